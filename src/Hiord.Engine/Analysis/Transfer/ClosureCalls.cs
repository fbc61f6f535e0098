using Hiord.Domains;
using Hiord.Programs;
using Hiord.Specs;
using Hiord.Syntax;

namespace Hiord.Analysis;

/// <summary>
/// Higher-order calls. A closure that carries predicate properties is checked against them and yields their
/// post-conditions. Where it is known which predicates it may be, their clauses are analysed at the call as well.
/// </summary>
internal sealed class ClosureCalls(Analyser analyser)
{
    public const string LostGoal = "$lost goal";

    /// <summary>A closure that may be more predicates than this is taken as unknown.</summary>
    private const int MostCandidates = 48;

    private readonly Unit unit = analyser.Unit;
    private readonly TypeStore store = analyser.Unit.Store;
    private readonly Dictionary<Predicate, Module> lostGoals = [];
    private readonly Dictionary<int, Demand> callables = [];

    public void Invoke(CallContext context, int closure, int[] extra)
    {
        State state = context.State;
        List<DeclaredProperty> properties = [];
        bool isQualified = false, isModuleKnown = true;
        for (int depth = 0; depth < 8; depth++)
        {
            properties.AddRange((state[closure].Type?.Known ?? state[closure].Known).OfType<DeclaredProperty>()
                .Where(known => known.Kind == PropertyKind.PredicateProperty && unit.DefinitionOf(known).Arity == extra.Length && !properties.Contains(known)).ToList());
            if ((state[closure].Symbol ?? state[closure].Type!.OnlySymbol) != store.Qualifier)
            {
                break;
            }

            int[] parts = state.Expand(closure, store.Qualifier)!;
            Module? named = state.TypeOf(parts[0]).OnlyAtom is { } name ? FindModule(context, name) : null;
            (context, closure, isQualified, isModuleKnown) = (context with { Module = named ?? context.Module }, parts[1], true, named is not null);
        }

        RegularType type = state.TypeOf(closure);
        Status callable = properties.Count > 0 || (unit.Lattice.IsWithin(type, store.Callable) && type.Others == OtherCompounds.None) ? Status.Checked
            : unit.Lattice.Meet(type, store.Callable).IsEmpty && !type.Scalars.Has(ScalarKinds.EmptyList | ScalarKinds.Blob) && !context.IsLogical ? Status.False
            : Status.Check;
        context.Observe(CallableDemand(extra.Length), callable, [closure]);
        if (callable != Status.False)
        {
            UnderProperties(context, context.IsLogical ? [] : properties, extra, inner => Dispatch(inner, closure, extra, isQualified, isModuleKnown, properties));
        }
    }

    /// <summary><c>phrase/3</c> of a body that the clause does not write out.</summary>
    public void InvokeGrammar(CallContext context, int[] arguments)
    {
        RegularType body = context.State.TypeOf(arguments[0]);
        while (body.OnlySymbol == store.Qualifier && body.Cycle is null)
        {
            body = body.Arguments[0][1];
        }

        bool isNonterminal = body.Others == OtherCompounds.None && body.Scalars.IsWithin(store.Atoms.Scalars) && !body.Scalars.Atoms.Contains("!")
            && !body.Scalars.Atoms.Contains("{}") && !Array.Exists(body.Symbols, symbol => symbol.IsListCell || symbol.Name is "{}" or ":" || ClauseCompiler.IsControl(symbol.Functor));
        if (isNonterminal)
        {
            Invoke(context, arguments[0], arguments[1..]);
            return;
        }

        HandOver(context, [arguments[0]]);
        if (body.Reachable().Exists(part => part.Others != OtherCompounds.None || part.Scalars.Atoms.IsAll || part.MayBeFree) && body.OnlySymbol != store.ListCell)
        {
            Lose(context, []);
        }

        context.SucceedWithAnything(arguments);
    }

    /// <summary>A library predicate that we know only by name may call its closure at any time, on anything.</summary>
    public void InvokeWithAnything(CallContext context, int[] arguments, int position, MetaArgument meta)
    {
        CallContext apart = context with { State = context.State.Clone(), Results = [] };
        apart.State.Instantiate(arguments);
        int[] extra = [.. Enumerable.Range(0, meta.Kind == MetaKind.GrammarBody ? 2 : meta.ExtraArguments).Select(_ => apart.State.NewLeafSharing(store.Any, arguments))];
        apart.State.Share([.. extra, .. arguments]);
        if (meta.Kind == MetaKind.GrammarBody)
        {
            InvokeGrammar(apart, [arguments[position], .. extra]);
        }
        else
        {
            // Such predicates also take things that are not goals in these places, so nothing is refuted of the term itself.
            context.With(unit.Lattice.IsWithin(apart.State.TypeOf(arguments[position]), store.Callable) ? Certainty.Sure : Certainty.OneOfSeveralGoals,
                () => Invoke(apart, arguments[position], extra));
        }
    }

    /// <summary>Terms go to code that cannot be seen, which may call any closure in them with anything.</summary>
    public void HandOver(CallContext context, int[] terms)
    {
        if (context.IsLogical)
        {
            return;
        }

        foreach (RegularType part in context.State.TypesOf(terms).SelectMany(type => type.Reachable()).Distinct().ToList())
        {
            // A closure that is passed under a predicate property is called as the property says.
            DeclaredProperty? property = part.Known.OfType<DeclaredProperty>().FirstOrDefault(known => known.Kind == PropertyKind.PredicateProperty);
            RegularType named = part.OnlySymbol == store.Qualifier && property is not null ? part.Arguments[0][1] : part;
            foreach (Functor closure in named.Scalars.Atoms.Members.Select(name => new Functor(name, 0)).Concat(named.Symbols.Select(symbol => symbol.Functor)))
            {
                IEnumerable<Predicate> callees = unit.Code.LambdaOf(closure.Name) is { } lambda
                    ? [lambda.CalledWith(lambda.Parameters.Count)!]
                    : unit.Shared.Facts.Named(Near(context), closure);
                foreach (Predicate callee in callees)
                {
                    CallUnseen(context, callee, closure.Arity == 0 && property is not null && unit.DefinitionOf(property).Arity == callee.Functor.Arity ? property : null);
                }
            }
        }
    }

    /// <summary>The body of an asserted rule may be run by anyone.</summary>
    public void AssertRule(CallContext context, int clause)
    {
        RegularType type = context.State.TypeOf(clause);
        if (type.Others != OtherCompounds.None || Array.Exists(type.Symbols, symbol => symbol.Name is ":-" or ":" or "=>" || symbol.IsListCell))
        {
            HandOver(context, [clause]);
            Lose(context, []);
        }
    }

    /// <summary>Evaluates the node that stands for any goal of a module. False for any other node.</summary>
    public bool EvaluateLostGoal(Evaluation evaluation)
    {
        if (evaluation.Node.Predicate.Functor.Name != LostGoal || !lostGoals.TryGetValue(evaluation.Node.Predicate, out Module? module))
        {
            return false;
        }

        analyser.Database.Open(module);
        evaluation.Certainty = Certainty.OneOfSeveralGoals;
        Site site = new(default, new Atom(LostGoal), module, owner: null);
        int given = evaluation.Node.Predicate.Functor.Arity;
        foreach (Predicate callee in unit.Shared.Facts.GoalCandidates(module).Where(callee => callee.Functor.Arity >= given))
        {
            State state = evaluation.Node.Key.Pattern.Open(unit.Space);
            int[] extra = state.SlotsFrom(0);
            int[] arguments = [.. state.Load(Pattern.Top(store, callee.Functor.Arity - given)), .. extra];
            state.Share(arguments.Length > given ? arguments : []);
            analyser.Calls.Invoke(new CallContext(evaluation, site, module, state, []), callee, arguments);
        }

        return true;
    }

    private Demand CallableDemand(int extra) =>
        callables.TryGetValue(extra, out Demand? demand) ? demand : callables[extra] = new Demand(DemandKind.Builtin, $"call/{extra + 1}", null);

    /// <summary>A module of the project from which closures may have come here.</summary>
    private Module Near(CallContext context) => context.Module.IsLibrary ? unit.Modules[0] : context.Module;

    /// <summary>Modules are named as their users name them, so a name in a library's clause is looked up from the project.</summary>
    private Module? FindModule(CallContext context, string name)
    {
        if (context.Module.Name == name)
        {
            return context.Module;
        }

        for (CallNode? node = context.Evaluation.Node; node is not null; node = node.Parent)
        {
            if (!node.Predicate.Module.IsLibrary)
            {
                return node.Predicate.Module.Name == name ? node.Predicate.Module : unit.Code.Project.FindModule(node.Predicate.Module, name);
            }
        }

        return unit.Code.Project.FindModule(Near(context), name);
    }

    /// <summary>Checks and assumes the pre-conditions of predicate properties, runs the call, and assumes their post-conditions.</summary>
    private void UnderProperties(CallContext context, List<DeclaredProperty> properties, int[] extra, Action<CallContext> call)
    {
        if (properties.Count == 0)
        {
            call(context);
            return;
        }

        Contract contract = unit.ContractOf(properties[0]);
        if (contract.Calls is { Requirement: { } pre } calls)
        {
            context.Observe(calls, unit.Checker.Decide(context.State, extra, pre), extra);
        }

        List<(State State, ulong Promises, bool IsWhole)> parts = analyser.Calls.Admit(context.State, extra, contract, assumesCalls: true);
        foreach ((State state, ulong promises, _) in parts)
        {
            List<State> answers = [];
            context.With(parts.Count == 1 ? Certainty.Sure : Certainty.OneOfSeveralStates,
                () => UnderProperties(context with { State = state, Results = answers }, properties[1..], extra, call));
            Promise[] kept = [.. contract.Promises.Take(Contract.MostPromises).Where((_, i) => (promises & (1UL << i)) != 0)];
            answers.ForEach(answer => context.Results.AddRange(analyser.Calls.AssumePosts(answer, extra, kept)));
            context.Evaluation.Effects |= Effects.Stops;
        }
    }

    private void Dispatch(CallContext context, int closure, int[] extra, bool isQualified, bool isModuleKnown, List<DeclaredProperty> properties)
    {
        RegularType type = context.State.TypeOf(closure);
        bool isUnknown = type.Others != OtherCompounds.None || type.Scalars.Atoms.IsAll || type.Scalars.Has(ScalarKinds.Blob)
            || type.Scalars.Atoms.Members.Length + type.Symbols.Length > MostCandidates || type.Symbols.Contains(store.Qualifier) || (context.IsLogical && type.MayBeFree);
        if (isUnknown)
        {
            context.Evaluation.Effects |= Effects.CallsUnknownGoal | Effects.Stops;
            context.Evaluation.OnCall?.Invoke(null, context.State, extra);
            HandOver(context, properties.Count > 0 && type.Others != OtherCompounds.None ? extra : [closure, .. extra]);
            if (properties.Count == 0)
            {
                Lose(context, extra);
            }

            context.SucceedWithAnything([closure, .. extra]);
            return;
        }

        List<(Symbol? Symbol, Functor Functor, Predicate? Callee)> candidates = [];
        foreach ((Symbol? symbol, Functor functor) in type.Scalars.Atoms.Members.Select(name => ((Symbol?)null, new Functor(name, 0)))
            .Concat(type.Symbols.Select(symbol => ((Symbol?)symbol, symbol.Functor))))
        {
            List<Predicate> meanings = Resolve(context, functor, extra.Length, isQualified && isModuleKnown);
            candidates.AddRange(meanings.ConvertAll(callee => (symbol, functor, (Predicate?)callee)));
            if (meanings.Count == 0 || !isModuleKnown)
            {
                candidates.Add((symbol, functor, null));
            }
        }

        foreach ((Symbol? symbol, Functor functor, Predicate? callee) in candidates)
        {
            CallContext one = context with { State = context.State.Clone() };
            if ((symbol is null ? (one.State.Narrow(closure, store.AtomOf(functor.Name)) ? [] : null) : one.State.Expand(closure, symbol)) is { } given)
            {
                context.With(candidates.Count == 1 ? Certainty.Sure : Certainty.OneOfSeveralGoals, () => InvokeKnown(one, functor, callee, [.. given, .. extra], isModuleKnown));
            }
        }
    }

    private void InvokeKnown(CallContext context, Functor closure, Predicate? callee, int[] arguments, bool isModuleKnown)
    {
        if (callee is null && closure.Name is ">>" or "\\" or "^" or "/" or ":-" or "apply")
        {
            // A lambda that was not lifted, such as one that stood in a head.
            context.Evaluation.Effects |= Effects.CallsUnknownGoal;
            Lose(context, []);
        }
        else if (callee is null && isModuleKnown && !context.Module.MayDefineMore && !context.Module.IsLibrary)
        {
            context.Observe(new Demand(DemandKind.Defined, $"{closure.Name}/{arguments.Length}", null), Status.False, []);
        }

        analyser.Calls.Invoke(context, callee, arguments);
    }

    private List<Predicate> Resolve(CallContext context, Functor closure, int extra, bool isQualified)
    {
        if (unit.Code.LambdaOf(closure.Name) is { } lambda)
        {
            return lambda.CalledWith(extra) is { } lifted ? [lifted] : [];
        }

        Functor goal = closure with { Arity = closure.Arity + extra };
        if (closure.Name is ">>" or "\\" || (closure.Name == "^" && extra > 0))
        {
            return [];
        }

        if (ClauseCompiler.IsControl(goal) && unit.Code.Project.Resolve(context.Module, goal) is not { Module.IsLibrary: false })
        {
            return [unit.Code.Generated(context.Module, goal, arguments => ControlClause(goal, arguments))];
        }

        List<Predicate> meanings = unit.Shared.Facts.Meanings(context.Module, Near(context), closure, extra, isQualified);
        return meanings.Count == 0 && unit.Code.Specification.ResolveProperty(context.Module, goal) is { } property
            && (context.IsLogical || context.Module.Dialect == Dialect.Ciao) ? [property] : meanings;
    }

    /// <summary>
    /// A control construct that is called as a term. Its parts are called one by one, so a cut in one is lost and the
    /// else of an if-then-else is always tried. That only adds answers; and <c>\+</c> never relies on a goal's success.
    /// </summary>
    private static Term ControlClause(Functor goal, Term[] arguments) => arguments.Length == 0 ? new Atom(goal.Name) : new Compound(goal.Name, arguments);

    /// <summary>A goal whose functor is not known may be anything that this module, or the one being verified, can name.</summary>
    private void Lose(CallContext context, int[] extra)
    {
        context.Evaluation.Effects |= Effects.CallsUnknownGoal;
        if (context.IsLogical)
        {
            return;
        }

        CallNode? caller = context.Evaluation.Node;
        while (caller is not null && !unit.Modules.Contains(caller.Predicate.Module))
        {
            caller = caller.Parent;
        }

        // A closure that has lost its module came from this unit, unless a single module is all there is to choose from.
        IEnumerable<Module> writers = caller is not null && unit.Modules.Count > 8 ? [caller.Predicate.Module] : unit.Modules;
        foreach (Module module in writers.Append(context.Module).Where(module => !module.IsLibrary).Distinct())
        {
            int[] given = unit.Effort.Reexecutes && unit.Shared.Facts.GoalCandidates(module).Count <= MostCandidates ? extra : [];
            Predicate lost = unit.Code.Generated(module, new Functor(LostGoal, given.Length));
            lostGoals[lost] = module;
            CallNode node = analyser.Table.Find(new CallKey(lost, Pattern.Of([.. context.State.TypesOf(given).Select(Coarse)]), 0, false), caller: null);
            context.Evaluation.Edges.Add(new Edge(context.Site, node, IsSure: false));
            analyser.Solver.Require(node);
        }
    }

    /// <summary>One of finitely many types, so that a module has few nodes for its lost goals.</summary>
    private RegularType Coarse(RegularType type) => !type.HasCompounds ? store.Of(type.Scalars.WholeKinds()) : type.IsGround ? store.Ground : store.Any;

    private void CallUnseen(CallContext context, Predicate callee, DeclaredProperty? property)
    {
        State state = Pattern.Top(store, callee.Functor.Arity).Open(unit.Space);
        int[] arguments = state.SlotsFrom(0);
        Requirement? pre = property is null ? null : unit.ContractOf(property).Pre;
        foreach (State part in pre is null ? [state] : unit.Checker.Assume(state, arguments, pre))
        {
            context.With(Certainty.OneOfSeveralGoals, () => analyser.Calls.Invoke(context with { State = part, Results = [] }, callee, arguments));
        }
    }
}
