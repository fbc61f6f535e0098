namespace Hiord.Syntax.Parsing;

/// <summary>One sentence of a file: its term, or the error that made the reader skip it.</summary>
internal sealed class ReadResult
{
    /// <summary>Null exactly when there is an <see cref="Error"/>.</summary>
    public Term? Term { get; init; }

    /// <summary>The variables of the term have the indexes below this number.</summary>
    public int VariableCount { get; init; }

    /// <summary>The sentence with its full stop; after an error, all the text that was skipped.</summary>
    public Span Span { get; init; }

    public SyntaxError? Error { get; init; }

    /// <summary>Whether the sentence stands in an annotation comment.</summary>
    public bool IsAnnotation { get; init; }

    /// <summary>After an error, the name of every atom and functor in the skipped text.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>After an error, a best guess at every clause head in the skipped text.</summary>
    public IReadOnlyList<SkippedHead> Heads { get; init; } = [];
}

/// <summary>The head of a clause that was lost. The arity is as written, without the two arguments that a grammar rule adds.</summary>
internal readonly record struct SkippedHead(string Name, int? Arity, bool IsGrammarRule);

/// <summary>Carries a syntax error out of the parser, to the reader that recovers from it.</summary>
internal sealed class SyntaxErrorException(SyntaxError error) : Exception(error.Message)
{
    public SyntaxError Error { get; } = error;
}
