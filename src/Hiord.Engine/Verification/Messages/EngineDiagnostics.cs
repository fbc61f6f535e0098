using Hiord.Base;
using Hiord.Program;
using Hiord.Verification.Phrases;

namespace Hiord.Verification.Messages;

/// <summary>The diagnostics about the analysis itself: it failed, or used up its steps.</summary>
internal static class EngineDiagnostics
{
    public static Diagnostic Fault(Predicate? predicate, Module module, Exception fault) =>
        new(
            Cause.InternalError,
            predicate is { Module.IsLibrary: false, Clauses: [Clause first, ..] }
                ? Describe.Head(first)
                : new Place(module.Files[0], default),
            $"Hiord failed while analysing {predicate?.ToString() ?? $"module {module.Name}"}: {fault.GetType().Name}: {fault.Message}"
        )
        {
            Help = "this is a fault of Hiord's, and nothing is proved of that code; report it with the file and this place: "
                + fault.StackTrace?.Split('\n').FirstOrDefault(line => line.Contains("Hiord", StringComparison.Ordinal))?.Trim(),
        };

    /// <summary>A calls condition that is open, and has no finding at the goal that is the cause.</summary>
    public static Diagnostic Unlisted(DecidedCondition condition) =>
        new(Cause.LimitReached, condition.Place, $"the pre-condition of {condition.Predicate} is open: {condition.Reason}")
        {
            Condition = condition,
            Enclosing = condition.Predicate,
            Help = "give the closure that is called there a predicate property, or a type that lists what it may be",
        };

    public static Diagnostic Exhausted(Place place, Module module) =>
        new(
            Cause.LimitReached,
            place with
            {
                Span = place.Span with { End = place.Span.Start + 1 },
            },
            $"the analysis of module {module.Name} used up its steps, and went on with less precision"
        )
        {
            Help = "raise `limits: analysis-steps` in hiord.yml, or add assertions that bound the types",
        };
}
