using Hiord.Base.Budgets.Input;

namespace Hiord.Syntax;

/// <summary>What is wrong with the text at a span and, where the reader can tell, how to mend it.</summary>
internal sealed record SyntaxError(Span Span, string Message, string? Hint = null)
{
    /// <summary>The text may be valid, but lies past one of the <see cref="ReadingLimits"/>.</summary>
    public bool IsLimit { get; init; }
}
