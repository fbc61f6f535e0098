using Hiord.Analysis.Conditions;
using Hiord.Analysis.Driver;
using Hiord.Analysis.Fixpoint;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Analysis.Counting;

/// <summary>
/// Counts solutions, from the covering and the mutual exclusion of clauses. A recursive call is first taken to do
/// neither: a run that fails, or gives a second solution, is finite, so induction on its length finds a clause to blame.
/// </summary>
internal sealed class Determinism(Analyser analyser)
{
    private readonly OrderedDictionary<CallNode, Outcomes> known = [];
    private int settled;

    public ChoicePoints ChoicePoints { get; } = new(analyser);

    /// <summary>What a global property rules out; null for one that is not defined by that. The meanings are Ciao's.</summary>
    public static Outcomes? RuledOutBy(Term global) =>
        (global as Atom)?.Name switch
        {
            "is_det" or "semidet" or "fails" or "failure" => Outcomes.SeveralSolutions,
            "not_fails" or "multi" => Outcomes.NoSolution,
            "det" or "raises" => Outcomes.All,
            "no_choicepoints" => Outcomes.SeveralSolutions | Outcomes.ChoicePoint,
            "nondet" or "possibly_nondet" or "possibly_fails" or "possibly_not_covered" or "possibly_not_mut_exclusive" => Outcomes.None,
            _ => null,
        };

    /// <summary>Whether a global property holds of every call of a node; null where it is not one that we decide.</summary>
    public bool? Proves(CallNode node, Term global) =>
        (global as Atom)?.Name switch
        {
            "fails" or "failure" => node.Success.Count == 0,
            "non_det" => AlwaysRepeats(node),
            "no_choicepoints" => node.ProjectModule()?.Profile.Loading.HasDetDeclarations == true ? ChoicePoints.Of(node) is null : null,
            "raises" => null,
            _ => RuledOutBy(global) is { } forbidden ? forbidden == Outcomes.None || (Of(node) & forbidden) == 0 : null,
        };

    /// <summary>Whether no call of a node has the property. <c>non_det</c> says that every call has several solutions.</summary>
    public bool Refutes(CallNode node, Term global) =>
        global is Atom { Name: "non_det" } && node.Success.Count > 0 && (Of(node) & Outcomes.SeveralSolutions) == 0;

    public Outcomes Of(CallNode root)
    {
        known.TryAdd(root, Outcomes.None);
        for (bool changed = true; changed;)
        {
            changed = false;
            for (int i = settled; i < known.Count; i++)
            {
                (CallNode node, Outcomes before) = known.GetAt(i);
                Outcomes after = before == Outcomes.All ? before : before | Evaluate(node);
                known.SetAt(i, after);
                changed |= after != before;
            }
        }

        settled = known.Count;
        return known[root];
    }

    public static Outcomes RuledOutBy(IEnumerable<Assertion> assertions) =>
        assertions
            .SelectMany(assertion => assertion.Globals)
            .Aggregate(Outcomes.None, (all, global) => all | (RuledOutBy(global) ?? Outcomes.None));

    private Outcomes Evaluate(CallNode node)
    {
        CountingPass pass = new(analyser, node);
        Outcomes trusted = pass.Promises.Trusted(node);
        if (pass.Clauses() is not { } clauses)
        {
            return Outcomes.All & ~trusted;
        }

        // Tabling turns a loop into a failure, and a single-sided rule that no call matches raises an error.
        SolutionCounter counter = new(pass, Assumed);
        bool mayFail =
            node.Predicate.Has(PredicateTraits.Tabled)
            || counter.MayAllFail(clauses, pass.EntryStates(), orElseRaises: clauses.TrueForAll(one => one.Clause.Source.IsSingleSided));
        bool mayRepeat = node.Success.Count > 0 && counter.MayRepeat(clauses, pass.EntryStates());
        return ((mayFail ? Outcomes.NoSolution : Outcomes.None) | (mayRepeat ? Outcomes.SeveralSolutions : Outcomes.None)) & ~trusted;
    }

    /// <summary>Two clauses answer every call, and no cut comes before the second. A table would merge equal answers.</summary>
    private bool AlwaysRepeats(CallNode node)
    {
        CountingPass pass = new(analyser, node);
        SolutionCounter counter = new(pass, Of);
        return node.Success.Count > 0
            && !node.Predicate.Has(PredicateTraits.Tabled)
            && pass.Clauses() is { } clauses
            && clauses
                .TakeWhile(one => !one.Clause.Body.MayCut())
                .Where(one => pass.Succeeds(one, pass.EntryStates()) && !counter.MayAllFail([one], pass.EntryStates()))
                .Skip(1)
                .Any();
    }

    private Outcomes Assumed(CallNode node) => known.TryAdd(node, Outcomes.None) ? Outcomes.None : known[node];
}
