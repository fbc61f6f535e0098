using Hiord.Base;

namespace Hiord.Verification.Linting;

/// <summary>A check that verification runs on each unit after the analysis. Its diagnostics are cached with the unit.</summary>
internal interface ILintCheck
{
    /// <summary>The context hides whatever lies under any other doubt.</summary>
    Doubt Tolerates { get; }

    IEnumerable<Diagnostic> Check(LintContext context);
}
