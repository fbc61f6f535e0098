using Hiord.Analysis.Code;
using Hiord.Base;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Common;

/// <summary>
/// A rule that holds its own check. It decides no condition. One instance serves all threads, so it keeps no state between calls.
/// </summary>
internal abstract class LintRule(FindingRule descriptor) : Rule(descriptor), ILintCheck
{
    public Cause Cause => new(Descriptor.Name);

    public sealed override IReadOnlyList<Cause> Causes => [Cause];

    public virtual Doubt Tolerates => Doubt.None;

    public abstract IEnumerable<Diagnostic> Check(LintContext context);

    /// <summary>A diagnostic of this rule at a goal.</summary>
    protected Diagnostic At(Site site, string message, string? help = null) => At(site.Owner!, site.Place, message, help);

    /// <summary>A diagnostic of this rule in a declaration.</summary>
    protected Diagnostic InDeclaration(Place place, string message, string help) => new(Cause, place, message, help);

    /// <summary>A diagnostic of this rule at any part of a clause.</summary>
    protected Diagnostic At(CompiledClause clause, Place place, string message, string? help = null) =>
        new(Cause, place, message, help) { Enclosing = clause.Enclosing };
}
