using Hiord.Analysis.Driver;
using Hiord.Domains.Types.Operations;
using Hiord.Program;
using Hiord.Search;
using Hiord.Search.Violations;
using Hiord.Specs.Assertions;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Conformance.Extensions;

/// <summary>
/// Finds the call that non-conformance on success needs, by running the clauses. An abstract success does not show that one exists:
/// the analysis may find answers for a predicate that in fact always fails, and such a predicate keeps every post-condition.
/// </summary>
internal sealed class ConformanceWitnesses(Unit unit, Func<WitnessSearch> search)
{
    /// <summary>Whether a call within the pre-condition of one of the predicate's assertions was seen to succeed.</summary>
    public bool Succeeds(Predicate predicate, Assertion assertion) => search().FindSuccess(predicate, assertion) is not null;

    /// <summary>A real call of a closure that is known in full, whose answer breaks the property.</summary>
    public Violation? Breach(Candidate candidate, DeclaredProperty property) =>
        candidate.Predicate is { } predicate
        && candidate.Closure.Members(1) is [Term closure]
        && unit.Code.LambdaOf(predicate.Functor.Name) is null
            ? search()
                .FindBreach(
                    closure,
                    predicate.Module.IsLibrary ? unit.Modules[0] : predicate.Module,
                    property.Literal.About([closure]),
                    property.Literal.Module
                )
            : null;
}
