using Hiord.Analysis.Code;
using Hiord.Base;

namespace Hiord.Verification.Messages;

/// <summary>
/// The two diagnostics about one condition. A unit makes both, since the status is known only when all units' evidence is merged.
/// </summary>
/// <param name="Open">For a condition that stays open.</param>
/// <param name="False">For one that is refuted.</param>
internal sealed record DiagnosticPair(Diagnostic Open, Diagnostic False)
{
    /// <summary>Why the condition is not proved, where "inferred against required" does not say it.</summary>
    public string? Reason { get; init; }

    public DiagnosticPair Both(Func<Diagnostic, Diagnostic> change) => this with { Open = change(Open), False = change(False) };

    public DiagnosticPair Contrasting(string? required, string inferred) =>
        Both(diagnostic => diagnostic with { Required = required, Inferred = inferred });

    public DiagnosticPair WithOpenHelp(string help) => this with { Open = Open with { Help = help } };

    public DiagnosticPair WithFalseHelp(string help) => this with { False = False with { Help = help } };

    public DiagnosticPair WithLabelFirst(Label label) => Both(diagnostic => diagnostic with { Related = [label, .. diagnostic.Related] });

    public DiagnosticPair WithLabels(IReadOnlyList<Label> labels) =>
        Both(diagnostic => diagnostic with { Related = [.. diagnostic.Related, .. labels] });

    /// <summary>Points at a goal whose answers are not known, if there is one, and asks for an assertion about them.</summary>
    public DiagnosticPair AskingForAnswersOf(Call? goal) => AskingAbout(goal, $"what {goal?.Callee} returns", "success");

    /// <summary>The same for a goal whose number of solutions is not known.</summary>
    public DiagnosticPair AskingForSolutionsOf(Call? goal) => AskingAbout(goal, $"how many solutions {goal?.Callee} has", "comp");

    private DiagnosticPair AskingAbout(Call? goal, string what, string assertion) =>
        goal is null
            ? this
            : WithOpenHelp($"nothing says {what}: if the proof needs that, state it with `:- trust {assertion}`; else {Open.Help}")
                .WithLabels([new Label(goal.Site.Place, $"nothing says {what}")]);
}
