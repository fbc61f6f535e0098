using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Program;

namespace Hiord.Search.Violations;

/// <summary>A violation as a run found it. Most are never reported, so its text is only written on demand.</summary>
/// <param name="Target">The condition.</param>
/// <param name="Observed">The offending call or answer, in stored form.</param>
/// <param name="Origin">Who stated the condition.</param>
/// <param name="Scope">The goals that led to it.</param>
internal sealed record CheckFailure(Target Target, Value Observed, AssertionOrigin Origin, ClauseContext Scope)
{
    public Predicate? Callee { get; init; }

    public Clause? Clause { get; init; }

    public bool HasArbitraryInput { get; init; }

    /// <summary>The goal at which it showed, if not the query itself.</summary>
    public ValueOrigin? Site { get; init; }

    public Violation ToViolation(string query)
    {
        List<Place> flow = Site?.Place is { } last ? [last] : [];
        for (ClauseContext? scope = Scope; scope is not null; scope = scope.Parent)
        {
            if (scope.Site?.Place is { } place && !flow.Contains(place))
            {
                flow.Add(place);
            }
        }

        flow.Reverse();
        return new Violation(Target, query, Conversion.ToText(Observed))
        {
            Callee = Callee,
            Origin = Origin,
            Clause = Clause,
            HasArbitraryInput = HasArbitraryInput,
            Flow = flow.Count > RunTimeCheckLimits.FlowLength
                ? [.. flow[..(RunTimeCheckLimits.FlowLength / 2)], .. flow[^(RunTimeCheckLimits.FlowLength / 2)..]]
                : flow,
        };
    }
}
