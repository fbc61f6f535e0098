using Hiord.Analysis.Code;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Analysis.Compilation;

/// <summary>
/// Where the names that one module writes or builds may go. A type forgets a name once it is joined with "any term", so this is told
/// from the text: variables and argument positions that may hold parts of one term form a class (Steensgaard, "Points-to analysis in
/// almost linear time", 1996). Whatever is not known to be first-order joins the class <see cref="Outside"/>.
/// </summary>
internal sealed class NameFlow
{
    private const int Outside = 0;

    private const LibraryEffects PassesOn = ~(LibraryEffects.MakesNames | LibraryEffects.Mutates | LibraryEffects.Formats);

    private readonly ProgramCode code;
    private readonly Module module;
    private readonly List<int> parents = [Outside];
    private readonly List<Uses> uses = [Uses.None];
    private readonly Dictionary<Predicate, int> firstPositions = [];
    private readonly List<(int Node, string Name)> written = [];
    private readonly List<(int Node, NamePattern Pattern)> built = [];

    /// <summary>The names that stand where a closure is called. They are used up there, and go nowhere else.</summary>
    private readonly HashSet<string> calledInPlace = [];

    private int firstVariable;

    public NameFlow(ProgramCode code, Module module, List<Predicate> heldLibraryPredicates)
    {
        (this.code, this.module) = (code, module);
        foreach (CompiledClause clause in code.FactsOf(module).Clauses)
        {
            firstVariable = Add(clause.VariableCount);
            Pass(clause.Head, clause.Predicate);
            Walk(clause.Body);
        }

        LinkClosures(heldLibraryPredicates);
        Escaping = [.. written.Where(name => Find(name.Node) == Find(Outside)).Select(name => name.Name)];
        Called = PatternsOf(node => Has(node, Uses.Called));
        Leaving = PatternsOf(node => Has(node, Uses.Exported) || Find(node) == Find(Outside));
        Callable = [.. calledInPlace, .. written.Where(name => Has(name.Node, Uses.Called | Uses.Exported)).Select(name => name.Name),
            .. Escaping];
        CallsForeignNames = Has(Outside, Uses.Called);
    }

    [Flags]
    private enum Uses
    {
        None = 0,
        Called = 1,
        Exported = 2,

        /// <summary>It holds a term with variables. If that is called, they go to a predicate that the text does not name.</summary>
        Captures = 4,
    }

    /// <summary>The written names and lambdas that may reach code which is not known to be first-order.</summary>
    public HashSet<string> Escaping { get; }

    /// <summary>The written names that this module or another may call.</summary>
    public HashSet<string> Callable { get; }

    /// <summary>The built names that the module may call.</summary>
    public List<NamePattern> Called { get; }

    /// <summary>The built names that may reach other modules or unseen code.</summary>
    public List<NamePattern> Leaving { get; }

    /// <summary>Whether the module may call a term that it got from one that it imports.</summary>
    public bool CallsForeignNames { get; }

    private List<NamePattern> PatternsOf(Func<int, bool> isWanted) =>
        [.. built.Where(name => isWanted(name.Node)).Select(name => name.Pattern).Distinct()];

    /// <summary>
    /// A predicate that may be called as a closure gets its arguments from anywhere. That may make more closures callable.
    /// </summary>
    private void LinkClosures(List<Predicate> heldLibraryPredicates)
    {
        List<Predicate> unlinked = [.. firstPositions.Keys, .. heldLibraryPredicates];
        for (bool changed = true; changed;)
        {
            changed = false;
            for (int node = 0; node < parents.Count; node++)
            {
                changed |= Has(node, Uses.Called) && Has(node, Uses.Captures) && Join(node, Outside);
            }

            HashSet<string> callable = [.. calledInPlace];
            callable.UnionWith(written.Where(name => Has(name.Node, Uses.Called) || Find(name.Node) == Find(Outside))
                .Select(name => name.Name));
            changed |= unlinked.RemoveAll(predicate => callable.Contains(predicate.Functor.Name) && LinkClosure(predicate)) > 0;
        }
    }

    private bool LinkClosure(Predicate predicate)
    {
        for (int i = 0; !predicate.Module.IsLibrary && i < predicate.Functor.Arity; i++)
        {
            Join(firstPositions[predicate] + i, Outside);
        }

        if (code.Has(predicate, LibraryEffects.MakesNames))
        {
            built.Add((Outside, NamePattern.Any));
        }

        Mark(Outside, predicate.Module.IsLibrary && predicate.MetaArguments is not null ? Uses.Called : Uses.None);
        return true;
    }

    private void Walk(Goal goal)
    {
        switch (goal)
        {
            case Call { Callee: { Module.IsLibrary: true } callee } call:
                CallLibrary(call, callee);
                break;
            case Call call:
                Pass(call.Arguments, call.Callee);
                break;
            case FactAccess access:
                Pass(access.Arguments, access.Predicate);
                break;
            case ClosureCall call:
                CallClosure(call.Arguments[0]);
                Link(Outside, call.Arguments.AsSpan(1));
                break;
            case Catch guarded:
                Link(Outside, guarded.Catcher);
                break;
            case AllSolutions collecting:
                Link(Add(1), collecting.Item, collecting.Result, collecting.Tail ?? collecting.Result);
                break;
        }

        Array.ForEach(goal.Parts, Walk);
    }

    private void Pass(Template[] arguments, Predicate? callee)
    {
        bool isOwn = callee?.Module == module && !callee.Definition.RunsUnseenCode;
        if (isOwn && !firstPositions.ContainsKey(callee!))
        {
            firstPositions[callee!] = Add(arguments.Length);
        }

        for (int i = 0; i < arguments.Length; i++)
        {
            int position = isOwn ? firstPositions[callee!] + i : Outside;
            if (!isOwn && callee?.MetaArguments?.ElementAtOrDefault(i).Kind is not (null or MetaKind.Plain))
            {
                Mark(Outside, arguments[i] is SlotTemplate ? Uses.Called : Uses.None);
            }

            Mark(position, isOwn && (callee!.IsExported || !callee.Definition.IsClosed) ? Uses.Exported : Uses.None);
            Link(position, arguments[i]);
        }
    }

    private void CallLibrary(Call call, Predicate callee)
    {
        const BuiltinRoles OnlyTests =
            BuiltinRoles.TypeTest | BuiltinRoles.AnyArithmetic | BuiltinRoles.OrderComparison;
        LibraryEffects effects = code.EffectsOf(callee);
        Template[] arguments = call.Arguments;
        if (BuiltinCatalog.Has(callee.Functor, OnlyTests))
        {
            return;
        }

        bool IsClosure(int i) =>
            callee == code.GrammarCall ? i == 0
            : callee.Functor is { Name: "apply", Arity: 2 } ? i == 0
            : callee.MetaArguments?[i].Kind is not (null or MetaKind.Plain or MetaKind.ModuleSensitive);

        bool formatsGoals =
            effects.HasFlag(LibraryEffects.Formats)
            && (
                call.Site.Goal is not Compound { Arguments: [.., Term format, _] }
                || NamePattern.TextOf(format) is not { Length: > 0 } text
                || FormatDirectives.MayCall(text)
            );
        bool passesOn = (effects & PassesOn) != 0 || formatsGoals || Enumerable.Range(0, arguments.Length).Any(IsClosure);
        (int Position, NamePattern Pattern)? joined =
            effects.HasFlag(LibraryEffects.MakesNames) ? NamePattern.JoinedBy(call.Site.Goal) : null;
        int all = passesOn ? Outside : Add(1);
        for (int i = 0; i < arguments.Length; i++)
        {
            if (IsClosure(i))
            {
                CallClosure(arguments[i]);
                continue;
            }

            // A name that is built is none of its parts, so the arguments stay apart. What is formatted is only read.
            bool isMade = effects.HasFlag(LibraryEffects.MakesNames) && (i == 0 || !effects.HasFlag(LibraryEffects.Formats));
            int node = !passesOn && (joined is not null || effects.HasFlag(LibraryEffects.Formats)) ? Add(1) : all;
            Link(node, arguments[i]);
            if (isMade)
            {
                built.Add((node, joined?.Position == i ? joined.Value.Pattern : NamePattern.Any));
            }
        }
    }

    private void CallClosure(Template closure)
    {
        if (closure is StructureTemplate { Symbol.Name: not ":" } structure && !CompiledBuiltins.IsControl(structure.Symbol.Functor))
        {
            calledInPlace.Add(structure.Symbol.Name);
            Link(Outside, structure.Arguments);
        }
        else if (closure is TypedTemplate { Type: { IsSingleton: true, Arguments: [] or [[]] } type })
        {
            calledInPlace.Add(type.OnlyAtom ?? type.OnlySymbol?.Name ?? string.Empty);
        }
        else
        {
            int node = Add(1);
            Mark(node, Uses.Called);
            Link(node, closure);
        }
    }

    private void Link(int node, params ReadOnlySpan<Template> terms)
    {
        foreach (Template term in terms)
        {
            if (term is StructureTemplate structure)
            {
                written.Add((node, structure.Symbol.Name));
                Mark(node, structure.Symbol.IsListCell || structure.Symbol.Name == ":" ? Uses.None : Uses.Captures);
                Link(node, structure.Arguments);
                continue;
            }

            List<int> slots = [];
            term.CollectSlots(slots);
            slots.ForEach(slot => Join(node, firstVariable + slot));
            foreach (RegularType part in (term as TypedTemplate)?.Type.Reachable() ?? [])
            {
                // A term that was too large to keep may hold any name of the module.
                IEnumerable<string> names = part.Others != OtherCompounds.None || part.Scalars.Atoms.IsAll
                    ? module.Predicates.Keys.Concat(module.Imports.Keys).Select(functor => functor.Name)
                        .Where(code.FactsOf(module).Data.HasName)
                    : part.Scalars.Atoms.Members.Concat(part.Symbols.Select(symbol => symbol.Name));
                written.AddRange(names.Select(name => (node, name)));
            }
        }
    }

    private int Add(int count)
    {
        int first = parents.Count;
        parents.AddRange(Enumerable.Range(first, count));
        uses.AddRange(Enumerable.Repeat(Uses.None, count));
        return first;
    }

    private int Find(int node)
    {
        while (parents[node] != node)
        {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }

        return node;
    }

    /// <summary>False where the two were one class already.</summary>
    private bool Join(int one, int other)
    {
        (one, other) = (Find(one), Find(other));
        (parents[other], uses[one]) = (one, uses[one] | uses[other]);
        return one != other;
    }

    private void Mark(int node, Uses use) => uses[Find(node)] |= use;

    private bool Has(int node, Uses use) => (uses[Find(node)] & use) != 0;
}
