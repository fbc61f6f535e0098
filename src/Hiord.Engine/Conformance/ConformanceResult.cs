using Hiord.Analysis.Conditions;
using Hiord.Conformance.Definitions;
using Hiord.Domains.Types.Automata;
using Hiord.Specs.Properties;

namespace Hiord.Conformance;

/// <summary>The verdict on one candidate and one predicate property, by halves.</summary>
internal sealed record ConformanceResult(Verdict Calls, Verdict Success)
{
    public static ConformanceResult Undecided { get; } = new(Verdict.Maybe, Verdict.Maybe);

    public Verdict Verdict => AbstractConformance.OfAll(Calls, Success);

    /// <summary>The calls that the candidate admits, as declared or inferred.</summary>
    public Conjunct[] Admitted { get; init; } = [];

    /// <summary>Whether it admits every call that the property does, so that a wrapper would mend the calls half.</summary>
    public bool CanBeCovered { get; init; }

    /// <summary>An anonymous assertion that it was not shown to keep.</summary>
    public SuccessCondition? Unkept { get; init; }

    /// <summary>The answers that may break that assertion.</summary>
    public RegularType[]? Answers { get; init; }
}
