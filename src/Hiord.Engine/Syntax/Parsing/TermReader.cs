using System.Text;
using Hiord.Base;
using Hiord.Base.Budgets.Input;
using Hiord.Syntax.Lexing;

namespace Hiord.Syntax.Parsing;

/// <summary>Reads the sentences of a file in order, those in annotation comments among them, and resumes after a syntax error.</summary>
internal sealed class TermReader
{
    private readonly SourceFile file;
    private readonly HashSet<string> names;
    private readonly Tokenizer tokenizer;
    private readonly Parser parser;
    private readonly Queue<ReadResult> annotated = new();
    private readonly Span range;
    private (OperatorTable Source, int Version, QuotedText Quotes, ReaderOptions Options)? assertionOptions;
    private TermReader? annotationReader;
    private int annotationsRead;
    private bool isFinished;

    public TermReader(SourceFile file, ReaderOptions options, Span? range = null)
        : this(file, options, range ?? new Span(0, file.Text.Length), new HashSet<string>(StringComparer.Ordinal)) { }

    private TermReader(SourceFile file, ReaderOptions options, Span range, HashSet<string> names)
    {
        this.file = file;
        this.names = names;
        this.range = range;
        Options = options;
        tokenizer = new Tokenizer(file.Text, range, options, names);
        parser = new Parser(tokenizer, options);
    }

    /// <summary>Changes to these take effect at the next sentence.</summary>
    public ReaderOptions Options { get; }

    /// <summary>Each run of <c>%!</c> lines passed so far, from its first <c>%</c> to the end of its last line.</summary>
    public IReadOnlyList<Span> PlDocComments => tokenizer.PlDocComments;

    /// <summary>The next sentence; null at the end of the text or after <c>end_of_file</c>.</summary>
    public ReadResult? Next()
    {
        if (!isFinished && range.End - range.Start > ReadingLimits.FileLength)
        {
            isFinished = true;
            string message = $"this file has more than {ReadingLimits.FileLength:N0} characters";
            var at = new Span(range.Start, range.Start + 1);
            return new ReadResult
            {
                Span = range,
                Error = new SyntaxError(at, message, "split it, or exclude it") { IsLimit = true },
            };
        }

        while (true)
        {
            if (NextAnnotated() is { } annotation)
            {
                return annotation;
            }

            if (isFinished)
            {
                return null;
            }

            parser.Begin();
            if (annotationsRead < tokenizer.Annotations.Count)
            {
                // The comments come first, and may change how the sentence after them is read.
                tokenizer.MoveTo(parser.Current.Start);
                continue;
            }

            ReadResult? result = parser.Current.Kind == TokenKind.EndOfText ? null : Sentence();
            isFinished = result is null or { Term: Atom { Name: "end_of_file" } };
            if (!isFinished)
            {
                return result;
            }
        }
    }

    /// <summary>Where either Unicode syntax may hold, text that the older one reads keeps that meaning.</summary>
    private ReadResult Sentence()
    {
        int start = parser.Current.Start;
        ReadResult result = Attempt(start);
        if (result.Error is { IsLimit: false } error && Options.Unicode == UnicodeSyntax.Either
            && !Ascii.IsValid(file.Text.AsSpan(start..Math.Max(tokenizer.Position, error.Span.End))))
        {
            tokenizer.ReadsSoloUnicode = true;
            tokenizer.MoveTo(start);
            parser.Begin();
            ReadResult second = Attempt(start);

            // The reading that gets further is the one that was meant.
            tokenizer.ReadsSoloUnicode = second.Error is null || second.Error.Span.Start >= error.Span.Start;
            result = tokenizer.ReadsSoloUnicode ? second : result;
        }

        result = result.Error is null ? result : ErrorRecovery.Skip(tokenizer, Options, start, result.Error);
        tokenizer.ReadsSoloUnicode = Options.Unicode == UnicodeSyntax.Solo;
        return result;
    }

    private ReadResult Attempt(int start)
    {
        try
        {
            Term term = Parse(start);
            var span = new Span(start, parser.Current.End);
            return new ReadResult
            {
                Term = term,
                VariableCount = parser.VariableCount,
                Span = span,
                IsAnnotation = Options.IsAssertionText,
            };
        }
        catch (SyntaxErrorException failure)
        {
            return new ReadResult { Span = failure.Error.Span, Error = failure.Error };
        }
    }

    private Term Parse(int start)
    {
        try
        {
            return parser.Sentence();
        }
        catch (InsufficientExecutionStackException)
        {
            return ParseOnLargeStack(start);
        }
    }

    /// <summary>What is read must not depend on the stack that the caller happens to have.</summary>
    private Term ParseOnLargeStack(int start) =>
        LargeStack.Run(() =>
        {
            tokenizer.MoveTo(start);
            parser.Begin();
            return parser.Sentence();
        });

    private ReadResult? NextAnnotated()
    {
        while (true)
        {
            if (annotated.TryDequeue(out ReadResult? result) || (result = annotationReader?.Next()) is not null)
            {
                return result;
            }

            annotationReader = null;
            if (annotationsRead == tokenizer.Annotations.Count)
            {
                return null;
            }

            Open(tokenizer.Annotations[annotationsRead++]);
        }
    }

    private void Open(Span comment)
    {
        AnnotationEvidence evidence = AnnotationComments.Judge(file.Text.AsSpan(comment.Start..comment.End));
        if (evidence == AnnotationEvidence.Decoration)
        {
            return;
        }

        var reader = new TermReader(file, AssertionOptions(), comment, names);
        if (evidence == AnnotationEvidence.Certain)
        {
            annotationReader = reader;
            return;
        }

        while (reader.Next() is { } result)
        {
            if (result.Term is not Compound)
            {
                annotated.Clear();
                return;
            }

            annotated.Enqueue(result);
        }
    }

    private ReaderOptions AssertionOptions()
    {
        (OperatorTable, int, QuotedText) state = (Options.Operators, Options.Operators.Version, Options.DoubleQuotes);
        if (assertionOptions is not { } kept || (kept.Source, kept.Version, kept.Quotes) != state)
        {
            assertionOptions = (state.Item1, state.Item2, state.Item3, Options.ForAssertions());
        }

        return assertionOptions.Value.Options;
    }
}
