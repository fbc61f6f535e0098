namespace Hiord.Analysis.Transfer;

/// <summary>Goals whose functor is not known. One node stands for all of a module's, and calls each predicate that they may be.</summary>
internal sealed class UnknownFunctorCalls(Analyser analyser)
{
    /// <summary>The name of the predicate of such a node.</summary>
    public const string Name = "$lost goal";

    /// <summary>The arguments of a lost goal are kept only in a module with no more candidates than this.</summary>
    private const int FewCandidates = 48;

    private readonly Unit unit = analyser.Unit;
    private readonly TypeStore store = analyser.Unit.Store;
    private readonly Dictionary<Predicate, IReadOnlyList<Module>> nodes = [];
    private readonly Dictionary<Module, bool> passesArgumentsOn = [];
    private List<Predicate>? qualifiedBelow;
    private bool? updatesInPlace;

    /// <summary>A goal whose functor is not known may be anything that this module, or one being verified, can name.</summary>
    public void Call(CallContext context, int[] extra)
    {
        context.Evaluation.Effects |= Effects.CallsUnknownGoal | Effects.ReadsGlobals;
        if (context.IsLogical)
        {
            return;
        }

        // The goal's own node is not read, so its updates are allowed for here.
        if (updatesInPlace ??= unit.Modules.Any(UpdatesInPlace))
        {
            context.Evaluation.Mutations = context.Evaluation.Mutations.With(Mutations.Of(store.Any));
        }

        CallIn(context, unit.Modules, extra);
        if (!context.Module.IsLibrary && !unit.Modules.Contains(context.Module))
        {
            CallIn(context, [context.Module], extra);
        }
    }

    /// <summary>What a goal whose functor was lost in these modules may be.</summary>
    public List<Predicate> CandidatesOf(IReadOnlyList<Module> modules) =>
        [
            .. modules
                .SelectMany(unit.Shared.Facts.GoalCandidates)
                .Concat(modules == unit.Modules ? qualifiedBelow ??= [.. unit.Shared.Facts.QualifiedBelow(modules)] : [])
                .Distinct(),
        ];

    /// <summary>Evaluates the node that stands for any goal of a module. False for any other node.</summary>
    public bool Evaluate(Evaluation evaluation)
    {
        if (
            evaluation.Node.Predicate.Functor.Name != Name
            || !nodes.TryGetValue(evaluation.Node.Predicate, out IReadOnlyList<Module>? modules)
        )
        {
            return false;
        }

        modules.ToList().ForEach(analyser.Database.Open);
        evaluation.Certainty = Certainty.OneOfSeveralGoals;
        Site site = new(default, new Atom(Name), modules[0], owner: null);
        int given = evaluation.Node.Predicate.Functor.Arity;
        foreach (Predicate callee in CandidatesOf(modules).Where(callee => callee.Functor.Arity >= given))
        {
            State state = evaluation.Node.Key.Pattern.Open(unit.Space);
            CallContext context = new(evaluation, site, callee.Module, state, []);
            if (given == 0)
            {
                analyser.Unseen.Call(context, callee, property: null);
                continue;
            }

            int[] extra = state.SlotsFrom(0),
                arguments = [.. state.Load(Pattern.Top(store, callee.Functor.Arity - given)), .. extra];
            state.Share(arguments);
            evaluation.Mutations = Mutations.None;
            analyser.Calls.Invoke(context, callee, arguments);
        }

        // Nobody reads this node, so nobody needs to hear of the updates below it.
        evaluation.Mutations = evaluation.Node.Mutations;
        return true;
    }

    private void CallIn(CallContext context, IReadOnlyList<Module> modules, int[] extra)
    {
        int[] given =
            unit.Effort.Reexecutes
            && modules.Sum(module => unit.Shared.Facts.GoalCandidates(module).Count) <= FewCandidates
            && modules.All(PassesArgumentsOn)
                ? extra
                : [];
        Predicate lost = unit.Code.Generated(modules[0], new Functor(Name, given.Length));
        nodes[lost] = modules;
        analyser.Unseen.Require(
            context,
            analyser.Table.Find(new CallKey(lost, Pattern.Of([.. context.State.TypesOf(given).Select(Coarse)]), 0, false), caller: null)
        );
    }

    /// <summary>One of finitely many types, so that a module has few nodes for its lost goals.</summary>
    private RegularType Coarse(RegularType type) =>
        !type.HasCompounds ? store.Of(type.Scalars.WholeKinds())
        : type.IsGround ? store.Ground
        : store.Any;

    /// <summary>A closure such as <c>exclude(p)</c>, or a lambda, calls its predicate with other arguments than it gets.</summary>
    private bool PassesArgumentsOn(Module module) =>
        passesArgumentsOn.TryGetValue(module, out bool passes)
            ? passes
            : passesArgumentsOn[module] =
                unit.Code.FactsOf(module).Lambdas.TrueForAll(lambda => !ProgramFacts.Extended(lambda).Any())
                && !SystemPredicates.Named(module, unit.Code.FactsOf(module).Data.HasName).Any(held => held.MetaArguments is not null);

    private bool UpdatesInPlace(Module module) =>
        unit.Code.FactsOf(module).Data.HasAnyName("setarg", "nb_setarg", "nb_linkarg", "b_set_dict", "nb_set_dict", "nb_link_dict")
        || unit
            .Code.FactsOf(module)
            .Clauses.Exists(clause =>
                clause.Primitives.Exists(goal =>
                    goal is Call { Callee: { Module.IsLibrary: true } callee } && unit.LibraryContractOf(callee).Mutated.Length > 0
                )
            );
}
