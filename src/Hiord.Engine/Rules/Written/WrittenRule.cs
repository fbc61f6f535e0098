using Hiord.Base;
using Hiord.Rules.Common;
using Hiord.Rules.Lint;
using Hiord.Rules.Refuted;
using Hiord.Syntax;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Written;

/// <summary>A lint rule that judges the text that the user wrote, and not what an expansion made of it.</summary>
internal abstract class WrittenRule(FindingRule descriptor) : LintRule(descriptor)
{
    /// <summary>The findings that show the effect of a fault at its goal. Stored gates and baselines name those.</summary>
    protected static IReadOnlyList<Cause> Effects =>
        field ??= [Cause.FalseBuiltinCall, .. new FalseCallRule().Causes, new NeverSucceedsRule().Cause];

    public sealed override IEnumerable<Diagnostic> Check(LintContext context) =>
        context.Modules.Where(module => module.IsVerified).SelectMany(module => Check(WrittenModule.Of(module), context));

    protected abstract IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context);

    /// <summary>A diagnostic of this rule at a part of a clause.</summary>
    protected Diagnostic At(WrittenClause clause, Term part, string message, string help) =>
        new(Cause, clause.PlaceOf(part), message, help) { Enclosing = clause.Enclosing, YieldsTo = Effects };
}
