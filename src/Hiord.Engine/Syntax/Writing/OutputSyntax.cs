namespace Hiord.Syntax.Writing;

/// <summary>What the system that will read a written term takes its text to mean.</summary>
/// <param name="Operators">The operators to write with.</param>
/// <param name="SpecialFloats">How to spell infinity and not-a-number.</param>
/// <param name="IsOperatorElsewhere">The further atoms that some reader may take for operators, and that need parentheses.</param>
internal readonly record struct OutputSyntax(OperatorTable Operators, SpecialFloats SpecialFloats, Func<string, bool>? IsOperatorElsewhere);
