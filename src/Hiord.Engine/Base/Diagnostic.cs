namespace Hiord.Base;

/// <summary>Something to tell the user.</summary>
/// <param name="Cause">What it is about, which decides the rule that reports it.</param>
/// <param name="Place">The goal or clause to mend.</param>
/// <param name="Message">One sentence, with no line numbers, so that it survives moved lines.</param>
/// <param name="Help">The next step.</param>
internal sealed record Diagnostic(Cause Cause, Place Place, string Message, string? Help = null)
{
    /// <summary>The predicate whose clause or assertion holds the place, as <c>name/arity</c>.</summary>
    public string? Enclosing { get; init; }

    public DecidedCondition? Condition { get; init; }

    public string? Required { get; init; }

    public string? Inferred { get; init; }

    /// <summary>The assertion, and other places that explain it.</summary>
    public IReadOnlyList<Label> Related { get; init; } = [];

    /// <summary>The goals that lead from an entry to the place.</summary>
    public IReadOnlyList<Label> Flow { get; init; } = [];

    public CodeFix? Fix { get; init; }

    /// <summary>It is left out where a diagnostic with one of these causes covers its place, since both show one fault.</summary>
    public IReadOnlyList<Cause> YieldsTo { get; init; } = [];
}

/// <summary>A place with a note on it or, in a fix, with the text that replaces it.</summary>
internal sealed record Label(Place Place, string Text);

/// <summary>A mechanical change that mends a diagnostic. An edit's text replaces its place, with <c>\n</c> for line ends.</summary>
internal sealed record CodeFix(string Description, IReadOnlyList<Label> Edits);
