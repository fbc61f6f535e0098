using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Stores;
using Hiord.Analysis.Values;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Analysis.Transfer.Escapes;

/// <summary>Goals whose functor is not known. One node stands for all of a module's, and calls each predicate that they may be.</summary>
internal sealed class UnknownFunctorCalls(
    UnitProgram program,
    UnitDomain domain,
    StepBudget budget,
    CallTable table,
    ICallDispatcher dispatcher,
    FactStores facts,
    EscapedCalls escaped
)
{
    /// <summary>The name of the predicate of such a node.</summary>
    public const string Name = "$lost goal";

    private readonly TypeStore store = domain.Store;
    private readonly Dictionary<Predicate, IReadOnlyList<Module>> nodes = [];

    /// <summary>The nodes for closures that escape with their names lost, and what each may be.</summary>
    private readonly Dictionary<Predicate, List<Predicate>> escapes = [];
    private readonly Dictionary<(Module? Module, bool IsQualified), (CallNode Node, Updates Updates)?> escapeNodes = [];
    private readonly Dictionary<Module, bool> passesArgumentsOn = [];
    private List<Predicate>? qualifiedBelow;
    private readonly Dictionary<Module, Updates> updatesInPlace = [];

    /// <summary>A goal whose functor is not known may be anything that this module, or one being verified, can name.</summary>
    public void Call(CallContext context, int[] extra)
    {
        context.Evaluation.Effects |= Effects.CallsUnknownGoal | Effects.ReadsGlobals;
        if (context.IsLogical)
        {
            return;
        }

        // The goal's own node is not read, so its updates are allowed for here.
        context.Evaluation.MayUpdate(program.Modules.Append(context.Near(program)).Max(UpdatesInPlace), program);

        CallIn(context, program.Modules, extra);
        if (!context.Module.IsLibrary && !program.Modules.Contains(context.Module))
        {
            CallIn(context, [context.Module], extra);
        }
    }

    /// <summary>
    /// A term of unknown type goes to unseen code, and may be a closure whose name a join has lost:
    /// <c>handler(on_event). handler(G) :- read(G). main :- handler(G), register(G).</c>
    /// </summary>
    /// <param name="context">The goal that hands it over.</param>
    /// <param name="isQualified">Whether that code can only call a closure that bears its module's name.</param>
    public void Escape(CallContext context, bool isQualified)
    {
        Escape(context, null, isQualified);
        if (context.Near(program) is var near && !program.Modules.Contains(near))
        {
            Escape(context, near, isQualified);
        }
    }

    /// <summary>What a goal whose functor was lost in these modules may be.</summary>
    public List<Predicate> CandidatesOf(IReadOnlyList<Module> modules) =>
        [
            .. modules
                .SelectMany(program.Facts.GoalCandidates)
                .Concat(modules.SelectMany(program.Facts.Built))
                .Concat(modules == program.Modules ? qualifiedBelow ??= [.. program.Facts.QualifiedBelow(modules)] : [])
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

        if (!escapes.TryGetValue(evaluation.Node.Predicate, out List<Predicate>? candidates))
        {
            modules.ToList().ForEach(facts.Open);
            candidates = CandidatesOf(modules);
        }

        evaluation.Certainty = Certainty.OneOfSeveralGoals;
        Site site = new(default, new Atom(Name), modules[0], owner: null);
        int given = evaluation.Node.Predicate.Functor.Arity;
        foreach (Predicate callee in candidates.Where(callee => callee.Functor.Arity >= given))
        {
            State state = evaluation.Node.Key.Pattern.Open(domain.Space);
            CallContext context = new(evaluation, site, callee.Module, state, []);
            if (given == 0)
            {
                escaped.Call(context, callee, property: null);
                continue;
            }

            int[] extra = state.SlotsFrom(0),
                arguments = [.. state.Load(Pattern.Top(store, callee.Functor.Arity - given)), .. extra];
            state.Share(arguments);
            evaluation.Mutations = Mutations.None;
            dispatcher.Invoke(context, callee, arguments);
        }

        // No clause reads the success of this node, so the updates of its callees need not be passed on.
        evaluation.Mutations = evaluation.Node.Mutations;
        return true;
    }

    private void CallIn(CallContext context, IReadOnlyList<Module> modules, int[] extra)
    {
        int[] given =
            budget.Effort.Reexecutes
            && !domain.Lattice.Reaches(
                ReachedLimits.UnknownGoalCandidates,
                extra.Length > 0
                    && modules.Sum(module => program.Facts.GoalCandidates(module).Count + program.Facts.Built(module).Count)
                        > TransferLimits.UnknownGoalCandidates)
            && modules.All(PassesArgumentsOn)
                ? extra
                : [];
        Predicate unknown = program.Code.Generated(modules[0], new Functor(Name, given.Length));
        nodes[unknown] = modules;
        escaped.Require(
            context,
            table.Find(new CallKey(unknown, Pattern.Of([.. context.State.TypesOf(given).Select(Coarse)]), 0, false), caller: null)
        );
    }

    /// <summary>One of finitely many types, so that a module has few nodes for its unknown goals.</summary>
    private RegularType Coarse(RegularType type) =>
        !type.HasCompounds ? store.Of(type.Scalars.WholeKinds())
        : type.IsGround ? store.Ground
        : store.Any;

    /// <summary>A closure such as <c>exclude(p)</c>, or a lambda, calls its predicate with other arguments than it gets.</summary>
    private bool PassesArgumentsOn(Module module) =>
        passesArgumentsOn.TryGetValue(module, out bool passes)
            ? passes
            : passesArgumentsOn[module] =
                program.Code.FactsOf(module).Lambdas.TrueForAll(lambda => !ProgramFacts.Extended(lambda).Any())
                && !program.Facts.HeldLibraryPredicates(module).Exists(held => held.MetaArguments is not null);

    private Updates UpdatesInPlace(Module module) =>
        updatesInPlace.TryGetValue(module, out Updates updates)
            ? updates
            : updatesInPlace[module] = (Updates)Math.Max(
                (int)program.Updates.FromClosuresOf(module),
                (int)program.Updates.FromAny(program.Facts.GoalCandidates(module))
            );

    /// <param name="context">The goal that hands a term over.</param>
    /// <param name="other">The module whose closures it may hold; null for those of the unit.</param>
    /// <param name="isQualified">Whether only those that bear a module's name count.</param>
    private void Escape(CallContext context, Module? other, bool isQualified)
    {
        if (!escapeNodes.TryGetValue((other, isQualified), out (CallNode Node, Updates Updates)? escape))
        {
            IReadOnlyList<Module> modules = other is null ? program.Modules : [other];
            List<Predicate> candidates =
            [
                .. modules
                    .SelectMany(module => isQualified ? program.Facts.EscapingQualified(module) : program.Facts.Escaping(module))
                    .Concat(other is null ? qualifiedBelow ??= [.. program.Facts.QualifiedBelow(modules)] : [])
                    .Distinct(),
            ];
            Predicate unknown = program.Code.Unshared(new Functor(Name, 0));
            (nodes[unknown], escapes[unknown]) = (modules, candidates);
            escapeNodes[(other, isQualified)] = escape = candidates.Count == 0
                ? null
                : (table.Find(new CallKey(unknown, Pattern.Top(store, 0), 0, false), caller: null),
                    program.Updates.FromAny(candidates));
        }

        if (escape is var (node, updates))
        {
            escaped.Require(context, node);
            context.Evaluation.MayUpdate(isQualified ? Updates.None : updates, program);
        }
    }
}
