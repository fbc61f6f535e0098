namespace Hiord.Verification.Messages;

/// <summary>The parts of a message about one condition, for both statuses that it may have.</summary>
internal sealed record Wording(Place Place, Cause OpenCause, Cause FalseCause, string Open, string False)
{
    public string Required { get; init; } = string.Empty;

    public string Inferred { get; init; } = string.Empty;

    public string OpenHelp { get; init; } = string.Empty;

    public string FalseHelp { get; init; } = string.Empty;

    /// <summary>Where "inferred against required" is not the reason.</summary>
    public string? Reason { get; init; }

    public IReadOnlyList<Label> Related { get; init; } = [];

    public CodeFix? Fix { get; init; }

    /// <summary>Points at a goal of which nothing is known, and at the assertion that would say it.</summary>
    public Wording Naming(Call? blind, string what, string assertion) =>
        blind is null
            ? this
            : this with
            {
                OpenHelp = $"nothing says {what}: if the proof needs that, state it with `:- trust {assertion}`; else {OpenHelp}",
                Related = [.. Related, new Label(blind.Site.Place, $"nothing says {what}")],
            };
}
