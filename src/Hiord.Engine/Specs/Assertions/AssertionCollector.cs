using Hiord.Base;
using Hiord.Program;

namespace Hiord.Specs.Assertions;

/// <summary>Gathers what the readers find. If one pre-condition of a predicate is unreadable, the others must not pass for all.</summary>
internal sealed class AssertionCollector
{
    private readonly Dictionary<Predicate, List<Assertion>> assertions = [];
    private readonly HashSet<Predicate> lostPrecondition = [];

    public List<Diagnostic> Problems { get; } = [];

    public List<PredicateProperty> Properties { get; } = [];

    public IReadOnlyList<Assertion> Of(Predicate predicate) =>
        assertions.TryGetValue(predicate, out List<Assertion>? found) ? found : Array.Empty<Assertion>();

    public void Add(Predicate predicate, Assertion assertion, Branch? branch)
    {
        assertion.Branch = branch is null || Branch.Accompany([branch], predicate) ? null : branch;
        if (!assertions.TryGetValue(predicate, out List<Assertion>? known))
        {
            assertions[predicate] = known = [];
        }

        known.Add(assertion);
    }

    /// <summary>One disjunct of the predicate's calls condition could not be read, so the condition is not known.</summary>
    public void LosePrecondition(Predicate predicate) => lostPrecondition.Add(predicate);

    /// <summary>Ends the reading: where the calls condition is not known, each assertion keeps only its other conditions.</summary>
    public void Close()
    {
        foreach (Predicate predicate in lostPrecondition.Where(assertions.ContainsKey))
        {
            assertions[predicate] = [.. assertions[predicate].SelectMany(WithoutCalls)];
        }
    }

    public static IEnumerable<Assertion> WithoutCalls(Assertion assertion)
    {
        if (!assertion.StatesCalls)
        {
            yield return assertion;
            yield break;
        }

        if (!assertion.Post.IsTrue)
        {
            yield return assertion.As(AssertionKind.Success);
        }

        if (assertion.Globals.Count > 0)
        {
            yield return assertion.As(AssertionKind.Comp);
        }
    }
}
