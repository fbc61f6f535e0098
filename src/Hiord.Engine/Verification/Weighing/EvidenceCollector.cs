using Hiord.Analysis.Code;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Escapes;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Verification.Phrases;

namespace Hiord.Verification.Weighing;

/// <summary>Reads the fixpoint of one unit, and weighs what each call pattern says of each condition. It runs no clause.</summary>
internal sealed class EvidenceCollector(CallGraph graph, TypeLattice lattice)
{
    private readonly Dictionary<ConditionKey, (Status Status, PatternVerdicts Weight, Witness? Witness)> inPattern = [];
    private readonly Dictionary<CallNode, List<Observation>> writtenAtUnknownGoals = [];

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
        foreach (Observation observation in root.Observations.Where(observation => observation.Subject.Kind == ObligationKind.Calls))
        {
            if (observation.Site!.Place.File is not null)
            {
                Note(observation, observation.Site, null, PatternVerdicts.SurelyViolated);
                Weigh(null);
            }
            else if (observation.Status != Status.Checked)
            {
                OpenCalls.TryAdd(
                    observation.Subject.Predicate!,
                    "text that could not be read or expanded names it, and may call it with anything"
                );
            }
        }

        foreach (CallNode node in graph.Nodes.Where(node => !node.Predicate.Module.IsLibrary && node.Last is not null))
        {
            foreach (Observation observation in node.Last!.Observations)
            {
                Note(observation, observation.Site, node, PatternVerdicts.SurelyViolated);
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
        Note(observation, null, node, PatternVerdicts.SurelyViolated);
        Weigh(node);
    }

    private static ConditionKey KeyOf(ProofObligation obligation, Site? site) =>
        obligation.Kind switch
        {
            ObligationKind.Success => new(ConditionKind.Success, obligation.Assertions[0].Place, obligation.Name),
            ObligationKind.Comp => new(ConditionKind.Comp, obligation.Assertions[0].Place, obligation.Name),
            ObligationKind.Point => new(ConditionKind.Point, site!.Place, site.Owner!.Enclosing),
            _ => new(site!.Owner is null ? ConditionKind.Calls : ConditionKind.Site, site.Place, obligation.Name),
        };

    /// <summary>Ground arguments give no instantiation error, and evaluating variables and integers gives no type error.</summary>
    private static ErrorKinds MayRaise(Observation observation)
    {
        if (observation.Status == Status.Checked || observation.Seen is not { } seen)
        {
            return observation.Status == Status.Checked ? ErrorKinds.None : ErrorKinds.All;
        }

        bool isWellTyped =
            observation.Subject is { Formula: null, Predicate: not null }
            && seen.SelectMany(type => type.Reachable())
                .All(part =>
                    part.Others == OtherCompounds.None
                    && part.Scalars.IsWithin(Scalars.None with { Integers = IntegerSet.All, Kinds = ScalarKinds.Variable })
                    && Array.TrueForAll(part.Symbols, symbol => Evaluables.TakesNumbers(symbol.Functor, Dialect.Iso))
                );
        IEnumerable<RegularType> inputs = observation.Subject.Formula is null
            ? seen
            : seen.Where(
                (type, i) =>
                    !type.IsFree || !Array.TrueForAll(observation.Subject.Formula.Conjuncts, conjunct => conjunct.Types[i].MayBeFree)
            );
        return (inputs.All(type => type.IsGround) ? ErrorKinds.None : ErrorKinds.Instantiation)
            | (isWellTyped ? ErrorKinds.None : ErrorKinds.Type);
    }

    private void NoteWithin(Inherited library, Edge edge, CallNode node)
    {
        bool isUnknownGoal = library.Node.Predicate.Functor.Name == UnknownFunctorCalls.Name;
        int listed = 0;

        // All unknown goals of a unit reach the same calls, so after the first only the written conditions are listed.
        IEnumerable<Observation> observations = library.Node.Last?.Observations ?? [];
        if (isUnknownGoal && !writtenAtUnknownGoals.TryAdd(library.Node, []))
        {
            observations = writtenAtUnknownGoals[library.Node];
        }
        else if (isUnknownGoal)
        {
            writtenAtUnknownGoals[library.Node] =
            [
                .. observations
                    .Where(one => one.Status != Status.Checked && one.Subject.Origin == AssertionOrigin.Written)
                    .Take(EvidenceLimits.ListedAtUnknownGoal),
            ];
        }

        foreach (Observation observation in observations)
        {
            if (!isUnknownGoal)
            {
                bool isCaught = observation.Subject.Kind == ObligationKind.Builtin && (library.IsCaught || observation.Site!.IsCaught);
                Note(
                    isCaught ? observation with { Status = Status.Checked } : observation,
                    edge.Site,
                    node,
                    CallGraph.Least(CallGraph.WeightOf(edge), library.Weight)
                );
            }
            else if (observation is { Status: not Status.Checked, Subject: { Kind: ObligationKind.Calls, Predicate: { } callee } })
            {
                bool isWritten = observation.Subject.Origin == AssertionOrigin.Written;
                bool isListed = isWritten && listed++ < EvidenceLimits.ListedAtUnknownGoal;
                OpenCalls.TryAdd(
                    callee,
                    $"{edge.Site.Owner!.Enclosing} calls a goal that is not known, which may be {callee} with any arguments"
                        + (isWritten && !isListed ? LimitNames.UnlistedAtUnknownGoal : null)
                );
                if (isListed)
                {
                    Note(observation, edge.Site, node, PatternVerdicts.DoubtfullyViolated, isUnknownGoal: true);
                }
            }
        }
    }

    private void Note(Observation observation, Site? site, CallNode? node, PatternVerdicts weight, bool isUnknownGoal = false)
    {
        weight =
            observation.IsDoubtful ? PatternVerdicts.DoubtfullyViolated
            : node is null ? weight
            : CallGraph.Least(weight, graph.WeightOf(node));
        ProofObligation obligation = observation.Subject;
        Clause? clause = (site?.Owner ?? observation.Clause)?.Source;
        if (obligation.Kind == ObligationKind.Solvable)
        {
            Unsolved.TryAdd(site!, node!);
            return;
        }

        if (obligation.Kind == ObligationKind.Defined)
        {
            if (
                observation.Status == Status.False
                && weight == PatternVerdicts.SurelyViolated
                && !site!.IsCaught
                && clause is { MayBeRewritten: false }
            )
            {
                Undefined.TryAdd((site.Place, obligation.Name), site);
            }

            return;
        }

        // Nothing is proved in a clause that may be rewritten, but a goal that stays as it is can still be at fault.
        bool isFaultBesideExpansion =
            observation.Status == Status.False && site is not null && clause?.MayRewrite(site.Place.Span) == false;
        bool isBuiltin = obligation.Kind == ObligationKind.Builtin;
        Status status =
            isBuiltin && site!.IsCaught
                ? (MayRaise(observation) & ~site.Caught) == ErrorKinds.None
                    ? Status.Checked
                    : Status.Check
                : clause is { MayBeRewritten: true } && !isFaultBesideExpansion
                    ? Status.Check
                    : observation.Status == Status.False && isBuiltin && (!graph.IsUncaught(node!) || clause!.IsConditional)
                        ? Status.Check
                        : observation.Status;
        ConditionKey key = KeyOf(obligation, site);
        if (!Evidence.ContainsKey(key))
        {
            Evidence.Add(
                key,
                new Evidence(key, obligation.Origin, obligation.Kind == ObligationKind.Calls ? obligation.Predicate : null)
                {
                    Fit = obligation.Kind is ObligationKind.Success or ObligationKind.Comp ? obligation.Assertions[0].Fit : default,
                }
            );
        }

        // Within one call pattern a condition is violated only if it is in every state.
        Witness? witness =
            status == Status.Checked ? null : new Witness(observation, site, node, PatternVerdicts.None) { IsUnknownGoal = isUnknownGoal };
        inPattern[key] = !inPattern.TryGetValue(key, out (Status Status, PatternVerdicts Weight, Witness? Witness) before)
            ? (status, weight, witness)
            : (
                status == before.Status ? status : Status.Check,
                weight > before.Weight ? weight : before.Weight,
                Worse(before.Witness, witness)
            );
    }

    /// <summary>States that fare alike are shown together, so that a message names all the values at fault.</summary>
    private Witness? Worse(Witness? one, Witness? other) =>
        one is null || other?.Observation.Status > one.Observation.Status ? other
        : other is { Observation: { Seen: { } more } next }
        && one.Observation is { Seen: { } seen } first
        && next.Status == first.Status
        && next.Clause == first.Clause
        && next.Subject.Formula == first.Subject.Formula
        && more.Length == seen.Length
            ? one with
            {
                Observation = first with { Seen = [.. seen.Zip(more, lattice.Join)] },
            }
        : one;

    private void Weigh(CallNode? node)
    {
        foreach ((ConditionKey key, (Status status, PatternVerdicts violation, Witness? witness)) in inPattern)
        {
            PatternVerdicts weight = status switch
            {
                Status.Checked => PatternVerdicts.Holds,
                Status.Check => PatternVerdicts.Undecided,
                _ => violation,
            };
            Evidence evidence = Evidence[key];
            evidence.Verdicts |= weight;
            if (witness is not null && weight > (evidence.Witness?.Weight ?? PatternVerdicts.None))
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
