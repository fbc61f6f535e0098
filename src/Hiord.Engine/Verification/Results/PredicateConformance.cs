using Hiord.Program;
using Hiord.Specs.Assertions;

namespace Hiord.Verification.Results;

/// <summary>One row of the conformance table: the verdicts for a predicate against a predicate property, without the reasons.</summary>
internal sealed record PredicateConformance(
    Predicate Predicate, PredicateProperty Property, Verdict Verdict, Verdict Calls, Verdict Success)
{
    public ConformanceRow ToRow() =>
        new(Predicate.Functor.ToString(), Predicate.Module.Name, Property.Predicate.Functor.Name, Property.Predicate.Module.Name)
        {
            Verdict = Verdict,
            Calls = Calls,
            Success = Success,
        };
}
