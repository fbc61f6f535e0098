using Hiord.Analysis.Code;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Analysis.Compilation;

/// <summary>
/// Tells from the text whether a goal may lead to an update in place. It serves the calls whose own analysis no clause reads: unknown
/// goals, escaped closures, woken goals and asserted rules. For one thread.
/// </summary>
/// <param name="code">The compiled program.</param>
/// <param name="program">What its text says.</param>
/// <param name="onlyBuiltins">Leaves out the libraries, most of which are only feared to update.</param>
internal sealed class UpdateReach(ProgramCode code, ProgramFacts program, bool onlyBuiltins = false)
{
    /// <summary>The answer for a predicate, or for the closures that a module holds.</summary>
    private readonly Dictionary<object, Updates> known = [];
    private readonly UpdateTargets targets = new(code, program);

    /// <summary>The functors behind every answer <see cref="Updates.KnownFunctors"/> so far.</summary>
    public HashSet<Functor> Functors { get; } = [];

    public Updates From(Predicate predicate) => Search(predicate);

    public Updates FromAny(IEnumerable<Predicate> predicates) => predicates.Select(Search).DefaultIfEmpty().Max();

    public Updates FromClosuresOf(Module module) => Search(module);

    /// <summary>From the closures that a call of a library predicate is given.</summary>
    public Updates FromGoalsOf(Call call) => Passed(call).Select(Search).DefaultIfEmpty().Max();

    private Updates Search(object root)
    {
        if (known.TryGetValue(root, out Updates found))
        {
            return found;
        }

        HashSet<object> seen = [root];
        Stack<object> pending = new([root]);
        while (pending.TryPop(out object? next))
        {
            bool isKnown = known.TryGetValue(next, out Updates here);
            here = isKnown ? here : Directly(next);
            found = here > found ? here : found;
            if (found == Updates.Anything)
            {
                return known[root] = found;
            }

            foreach (object successor in isKnown ? [] : Successors(next).Where(seen.Add))
            {
                pending.Push(successor);
            }
        }

        // What lies below the root updates no more than the root does.
        foreach (object below in seen)
        {
            known.TryAdd(below, found);
        }

        return found;
    }

    private Updates Directly(object node)
    {
        // A built-in with no row has every effect, which says nothing of the project's text.
        if (onlyBuiltins && (node as Predicate ?? (node as Call)?.Callee) is { Module.IsLibrary: true } library
            && (library.Module.Name != "system" || code.EffectsOf(library) == LibraryEffects.All))
        {
            return Updates.None;
        }

        if (node is Call call && targets.InModule(call.Site) is { } target)
        {
            Functors.Add(target);
            return Updates.KnownFunctors;
        }

        return node is Call || (node is Predicate one && (one.Has(PredicateTraits.UpdatesInPlace) || code.Has(one, LibraryEffects.Mutates)))
            ? Updates.Anything
            : Updates.None;
    }

    private IEnumerable<object> Successors(object node) =>
        node switch
        {
            Module { IsLibrary: false } module =>
                program.CallableLibraryPredicates(module, LibraryEffects.Mutates).Concat(program.HeldPredicates(module)),
            Predicate { Module.IsLibrary: false } predicate =>
                code.ClausesOf(predicate).SelectMany(clause => clause.Primitives).SelectMany(goal => Called(goal).Concat(HandedOn(goal))),
            _ => [],
        };

    /// <summary>A closure may also be run by an option or a message, as in <c>format("~@", [m:bump(S)])</c>.</summary>
    private IEnumerable<object> HandedOn(Primitive goal) =>
        goal is Call { Callee: { Module.IsLibrary: true } callee } && (code.EffectsOf(callee) & LibraryEffects.RunsOtherCode) != 0
            ? [goal.Site.Module]
            : [];

    private IEnumerable<object> Called(Primitive goal) =>
        goal switch
        {
            Call { Callee: { Module.IsLibrary: true, MetaArguments: not null } callee } call => Passed(call).Append(callee),
            Call { Callee: { } callee } => [code.Has(callee, LibraryEffects.Mutates) ? goal : callee],
            Call or ClosureCall => [goal.Site.Module],
            _ => [],
        };

    /// <summary>A lambda that is written in its place runs its own clause. Any other closure may be any that the module holds.</summary>
    private IEnumerable<object> Passed(Call call) =>
        call.Arguments.Where((_, i) => call.Callee!.MetaArguments![i].Kind is not (MetaKind.Plain or MetaKind.ModuleSensitive))
            .Select(closure =>
                closure.OnlySymbol is { } symbol && code.LambdaOf(symbol.Name) is { } lambda && !ProgramFacts.Extended(lambda).Any()
                    ? lambda.CalledWith(lambda.Parameters.Count)!
                    : (object)call.Site.Module
            );
}

/// <summary>Which terms a goal may update in place, from the least.</summary>
internal enum Updates
{
    None,
    KnownFunctors,
    Anything,
}
