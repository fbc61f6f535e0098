using Hiord.Base.Budgets;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Syntax.Writing;

namespace Hiord.Verification.Phrases;

/// <summary>The phrases that messages share.</summary>
internal static class Describe
{
    private static readonly WriterOptions Brief = new() { MaxLength = MessageLimits.TermLength, SpaceAfterComma = true };

    public static string Text(Term term) => TermWriter.Write(term, Brief);

    public static string Count(int count, string thing) =>
        FormattableString.Invariant($"{count} {thing}{(count == 1 ? string.Empty : "s")}");

    /// <summary>Where a message about a whole clause points.</summary>
    public static Place Head(Clause clause) => clause.Place with { Span = clause.HeadSpan };

    public static string PreConditions(IEnumerable<Assertion> assertions) =>
        string.Join(" ; ", assertions.Select(assertion => FormulaWriter.Write(assertion.Pre)).Distinct());
}
