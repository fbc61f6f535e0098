using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Conditions;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Analysis.Fixpoint;

/// <summary>One pass over the clauses of a call pattern. At the fixpoint, the last one describes every run of those calls.</summary>
internal sealed class Evaluation(CallNode node, ConditionChecker checker)
{
    /// <summary>The variables of each clause that have been passed to a merged call.</summary>
    private HashSet<(CompiledClause?, int)>? blurred;

    /// <summary>Decides conditions as the module of these clauses sees them; for a library, as its nearest caller does.</summary>
    public ConditionChecker Checker => checker;

    public CallNode Node => node;

    public bool IsLogical => node.Key.IsLogical;

    /// <summary>The successes that it used, each with the version that it saw.</summary>
    public List<(CallNode Node, int Version)> Reads { get; } = [];

    public List<Edge> Edges { get; } = [];

    public List<Observation> Observations { get; } = [];

    public List<Pattern> Exits { get; } = [];

    public Effects Effects { get; set; }

    public Mutations Mutations { get; set; } = node.Mutations;

    /// <summary>How sure it is that the goal being analysed is called as the state says.</summary>
    public Certainty Certainty { get; set; }

    /// <summary>The limits at which it gave something up.</summary>
    public ReachedLimits Limits { get; set; }

    /// <summary>Told of each <c>$</c> goal, with the states that it is called in.</summary>
    public Action<Goal, List<State>>? OnDetClaim { get; set; }

    /// <summary>Told of each predicate that a goal calls, just before it does; of null for code that is not known.</summary>
    public Action<Predicate?, State, int[]>? OnCall { get; set; }

    /// <summary>It has run the recovery of a goal that halts. In <c>catch(halt, _, true), p</c> no run reaches <c>p</c>.</summary>
    public bool RecoversFromUnwind { get; set; }

    /// <summary>The goal being analysed stands in a branch of a called body that a cut or an arrow may do away with.</summary>
    public bool IsInLostBranch { get; set; }

    /// <summary>Allows for the updates of code whose own analysis is not read. That code may also run a hook.</summary>
    public void MayUpdate(Updates updates, UnitProgram program)
    {
        TypeStore store = program.Code.Store;
        if (Mutations.IsTotal)
        {
            return;
        }

        if (updates == Updates.Anything || program.Has(Hazards.UnseenUpdates))
        {
            Mutations any = Mutations.Of(store.Any);
            Mutations = Mutations.With(program.Has(Hazards.OverwrittenCells) ? any.Including(store.Qualifier) : any);
        }
        else if (updates != Updates.None)
        {
            Mutations = Mutations.With(new Mutations([.. program.Updates.Functors.Select(store.Symbol)], isEverything: false));
        }
    }

    /// <summary>
    /// Notes a call. A merged pattern holds other calls too, and so do its answers. So neither it nor a goal that uses them is sure:
    /// <code>
    /// set(Key, Value) :- kind(Key, Kind), legal(Kind, Value).   % once kind/2 is merged, Kind is that of any key
    /// </code>
    /// </summary>
    public void Link(Site site, CallNode callee, State state, bool isMerged)
    {
        if (isMerged)
        {
            (blurred ??= []).UnionWith(Terms.Variables(site.Goal).Select(variable => (site.Owner, variable.Index)));
        }

        bool isBlurred = isMerged
            || (blurred is not null && Terms.Variables(site.Goal).Exists(variable => blurred.Contains((site.Owner, variable.Index))));
        Edges.Add(new Edge(site, callee, Certainty == Certainty.Sure && !isBlurred, state.IsDoubtful));
    }

    /// <summary>Notes the status of a condition in one state. The state is kept only where a message may need it.</summary>
    public void Observe(Observation observation, State state, int[] arguments)
    {
        if (observation.Status == Status.Checked)
        {
            Observations.Add(observation);
            return;
        }

        Effects |= observation.Status == Status.False ? Effects.Stops | Effects.Violates : Effects.None;
        Observations.Add(
            observation with
            {
                Status = Certainty == Certainty.OneOfSeveralGoals || (RecoversFromUnwind && state.IsDoubtful)
                    ? Status.Check : observation.Status,
                IsDoubtful = state.IsDoubtful,
                Seen = state.TypesOf(arguments),
            }
        );
    }
}

/// <summary>Only refutations depend on this. What is proved holds of every state, sure or not.</summary>
internal enum Certainty
{
    Sure,

    /// <summary>The goal is called, and this is one of several states that it may be called in.</summary>
    OneOfSeveralStates,

    /// <summary>This is one of several goals that may be the one called.</summary>
    OneOfSeveralGoals,
}

/// <summary>A call.</summary>
/// <param name="Site">The goal.</param>
/// <param name="Callee">The node that stands for the call.</param>
/// <param name="IsOnly">Whether the goal is not called in other states, or as other goals, as well.</param>
/// <param name="IsDoubtful">Whether the state may never arise.</param>
internal readonly record struct Edge(Site Site, CallNode Callee, bool IsOnly, bool IsDoubtful);

/// <summary>The status of one condition in one state.</summary>
/// <param name="Subject">What was asked.</param>
/// <param name="Site">The goal; null for a success or a comp condition.</param>
/// <param name="Status">The answer.</param>
internal readonly record struct Observation(ProofObligation Subject, Site? Site, Status Status)
{
    public bool IsDoubtful { get; init; }

    /// <summary>The types of the terms that the condition is about, where it is not proved.</summary>
    public RegularType[]? Seen { get; init; }

    /// <summary>The clause whose answer this is, for a success condition.</summary>
    public CompiledClause? Clause { get; init; }
}
