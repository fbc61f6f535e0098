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
