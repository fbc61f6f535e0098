using Hiord.Syntax;

namespace Hiord.Rules.Lint.Formats;

/// <summary>A format and its arguments, as they are written.</summary>
internal sealed record FormatUse(Term Format, Term Arguments)
{
    /// <summary>A format that is given no arguments.</summary>
    public FormatUse(Term format)
        : this(format, new Atom(Atom.EmptyList)) { }

    public string? Mismatch(bool knowsAllDirectives) =>
        FormatText.TextOf(Format) is { } text ? FormatText.Mismatch(text, Arguments, knowsAllDirectives) : null;
}
