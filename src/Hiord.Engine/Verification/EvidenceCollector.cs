using Hiord.Analysis;
using Hiord.Programs;
using Hiord.Specs;
using Hiord.Syntax;

namespace Hiord.Verification;

/// <summary>Reads the fixpoint of one unit, and weighs what each call pattern says of each condition. It runs no clause.</summary>
internal sealed class EvidenceCollector(CallGraph graph)
{
    /// <summary>A goal that is not known may break many calls conditions. So many of them are listed at the goal.</summary>
    private const int ListedAtLostGoal = 3;

    private readonly Dictionary<ConditionKey, (Status Status, bool IsSure, Witness? Witness)> inPattern = [];

    public OrderedDictionary<ConditionKey, Evidence> Evidence { get; } = [];

    /// <summary>For each predicate whose calls condition is open for a reason that is no site, that reason.</summary>
    public Dictionary<Predicate, string> OpenCalls { get; } = [];

    /// <summary>The goals that had no solution in some call pattern.</summary>
    public OrderedDictionary<Site, CallNode> Unsolved { get; } = [];

    /// <summary>The goals that surely call a closure that names no predicate, with that name.</summary>
    public OrderedDictionary<(Place Place, string Name), Site> Undefined { get; } = [];

    /// <summary>The conditions that each node leaves unproved.</summary>
    public Dictionary<CallNode, List<Evidence>> Unproved { get; } = [];

    public void Collect(Evaluation root)
    {
        foreach (Observation observation in root.Observations.Where(observation => observation.Subject.Kind == DemandKind.Calls))
        {
            if (observation.Site!.Place.File is not null)
            {
                Note(observation, observation.Site, null, isSure: true);
                Weigh(null);
            }
            else if (observation.Status != Status.Checked)
            {
                OpenCalls.TryAdd(observation.Subject.Predicate!, "text that could not be read or expanded names it, and may call it with anything");
            }
        }

        foreach (CallNode node in graph.Nodes.Where(node => !node.Predicate.Module.IsLibrary && node.Last is not null))
        {
            foreach (Observation observation in node.Last!.Observations)
            {
                Note(observation, observation.Site, node, isSure: !observation.IsDoubtful);
            }

            foreach (Edge edge in node.Last.Edges.Where(edge => edge.Callee.Predicate.Module.IsLibrary))
            {
                graph.ObservedWithin(edge.Callee).ForEach(library => NoteWithin(library, edge, node));
            }

            Weigh(node);
        }
    }

    /// <summary>Adds what one node says of a condition that is decided for the node as a whole.</summary>
    public void Add(Observation observation, CallNode node)
    {
        Note(observation, null, node, isSure: true);
        Weigh(node);
    }

    private static ConditionKey KeyOf(Demand demand, Site? site) => demand.Kind switch
    {
        DemandKind.Success => new(ConditionKind.Success, demand.Assertions[0].Place, demand.Name),
        DemandKind.Comp => new(ConditionKind.Comp, demand.Assertions[0].Place, demand.Name),
        DemandKind.Point => new(ConditionKind.Point, site!.Place, Describe.Enclosing(site.Owner!)),
        _ => new(site!.Owner is null ? ConditionKind.Calls : ConditionKind.Site, site.Place, demand.Name),
    };

    private void NoteWithin(Inherited library, Edge edge, CallNode node)
    {
        bool isLost = library.Node.Predicate.Functor.Name == ClosureCalls.LostGoal;
        int listed = 0;
        foreach (Observation observation in library.Node.Last?.Observations ?? [])
        {
            if (!isLost)
            {
                bool isCaught = observation.Subject.Kind == DemandKind.Builtin && (library.IsCaught || observation.Site!.IsCaught);
                Note(isCaught ? observation with { Status = Status.Checked } : observation, edge.Site, node, edge.IsSure && library.IsSure && !observation.IsDoubtful);
            }
            else if (observation is { Status: not Status.Checked, Subject: { Kind: DemandKind.Calls, Predicate: { } callee } })
            {
                OpenCalls.TryAdd(callee, $"{Describe.Enclosing(edge.Site.Owner!)} calls a goal that is not known, which may be {callee} with any arguments");
                if (observation.Subject.Origin == AssertionOrigin.Written && listed++ < ListedAtLostGoal)
                {
                    Note(observation, edge.Site, node, isSure: false, isLost: true);
                }
            }
        }
    }

    private void Note(Observation observation, Site? site, CallNode? node, bool isSure, bool isLost = false)
    {
        Demand demand = observation.Subject;
        Clause? clause = (site?.Owner ?? observation.Clause)?.Source;
        if (demand.Kind == DemandKind.Solvable)
        {
            Unsolved.TryAdd(site!, node!);
            return;
        }

        if (demand.Kind == DemandKind.Defined)
        {
            if (observation.Status == Status.False && isSure && graph.IsSure(node!) && !site!.IsCaught && clause is { IsConditional: false, MayBeRewritten: false })
            {
                Undefined.TryAdd((site.Place, demand.Name), site);
            }

            return;
        }

        bool isBuiltin = demand.Kind == DemandKind.Builtin;
        Status status = isBuiltin && site!.IsCaught ? Status.Checked
            : clause is { MayBeRewritten: true } ? Status.Check
            : observation.Status == Status.False && isBuiltin && (!graph.IsUncaught(node!) || clause!.IsConditional) ? Status.Check
            : observation.Status;
        ConditionKey key = KeyOf(demand, site);
        if (!Evidence.ContainsKey(key))
        {
            Evidence.Add(key, new Evidence(key, demand.Origin, demand.Kind == DemandKind.Calls ? demand.Predicate : null));
        }

        // Within one call pattern a condition is violated only if it is in every state.
        Witness? witness = status == Status.Checked ? null : new Witness(observation, site, node, Findings.None) { IsLostGoal = isLost };
        inPattern[key] = !inPattern.TryGetValue(key, out (Status Status, bool IsSure, Witness? Witness) before) ? (status, isSure, witness)
            : (status == before.Status ? status : Status.Check, isSure || before.IsSure, before.Witness is null || observation.Status > before.Witness.Observation.Status ? witness ?? before.Witness : before.Witness);
    }

    private void Weigh(CallNode? node)
    {
        foreach ((ConditionKey key, (Status status, bool isSure, Witness? witness)) in inPattern)
        {
            Findings weight = status switch
            {
                Status.Checked => Findings.Holds,
                Status.Check => Findings.Undecided,
                _ => isSure && (node is null || graph.IsSure(node)) ? Findings.SurelyViolated : Findings.Violated,
            };
            Evidence evidence = Evidence[key];
            evidence.Findings |= weight;
            if (witness is not null && weight > (evidence.Witness?.Weight ?? Findings.None))
            {
                evidence.Witness = witness with { Weight = weight };
            }

            if (witness is not null && node is not null)
            {
                (Unproved.TryGetValue(node, out List<Evidence>? list) ? list : Unproved[node] = []).Add(evidence);
            }
        }

        inPattern.Clear();
    }
}
