using System.Text;
using Hiord.Platform.Dialects;
using Hiord.Platform.Text;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;

namespace Hiord.Tests.Syntax;

public class ReaderFuzzTests
{
    private const string Sample = """
        :- module(m, [p/2]).
        %! p(+X:int) is det.
        /*@ t := { :- pred _(X) : int(X). }. */
        p(X, "a\n") :- X = _{k:[1,2|T]}.k, \+ q('b\x41\', 0'c, 1.5e3, `d`), ( a -> - 1 ; {|s||t|} ).
        g --> [a], { b }, "c"||T.
        """;

    private static readonly string[] Pieces =
    [
        "'",
        "\"",
        "`",
        "\\",
        "\\x",
        "\\u",
        "\\^",
        "\\c",
        "0'",
        "0x",
        "16'",
        "1r",
        "1_",
        "1.",
        "e",
        "/*",
        "/*@ ",
        "*/",
        "%",
        "%!",
        "{|",
        "||",
        "|}",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        ".",
        ". ",
        "\n",
        "\r",
        ",",
        "|",
        ":-",
        ":=",
        "-",
        " ",
        "_",
        "\0",
        "\u001A",
        "\uD83D",
        "\uDE00",
        "é",
    ];

    [Theory]
    [InlineData(Dialect.Swi)]
    [InlineData(Dialect.Ciao)]
    [InlineData(Dialect.Iso)]
    public void DamagedTextAlwaysGivesOrderedResultsWithinTheFile(Dialect dialect)
    {
        var random = new Random(11);
        ReaderOptions options =
            dialect == Dialect.Ciao
                ? Reading.Ciao("functional", "loops", "arrays", "sr/bf")
                : DialectProfile.Of(dialect).Syntax.NewReaderOptions();
        for (int round = 0; round < (SwiProlog.IsFullRun ? 200_000 : 2_000); round++)
        {
            var damaged = new StringBuilder(round % 2 == 0 ? Sample : "");
            for (int edits = random.Next(1, 12); edits > 0; edits--)
            {
                int at = random.Next(damaged.Length + 1);
                damaged.Remove(at, Math.Min(random.Next(3), damaged.Length - at)).Insert(at, RandomText.Pick(random, Pieces));
            }

            Check(damaged.ToString(), options);
        }
    }

    [Fact]
    public void RandomBytesDecodeAndRead()
    {
        var random = new Random(13);
        for (int round = 0; round < 1_000; round++)
        {
            byte[] bytes = new byte[random.Next(80)];
            random.NextBytes(bytes);
            Check(SourceDecoder.Decode("a.pl", bytes).Text, SyntaxProfile.Swi.NewReaderOptions());
        }
    }

    private static void Check(string text, ReaderOptions options)
    {
        var reader = new TermReader(new SourceFile("a.pl", text), options);
        int lastStart = -1;
        while (reader.Next() is { } result)
        {
            Assert.True(result.Span.Start > lastStart && result.Span.End <= text.Length, text);
            Assert.True(result.Term is null != result.Error is null, text);
            IEnumerable<Span> spans = result.Term is null ? [result.Error!.Span] : Terms.Subterms(result.Term).Select(term => term.Span);
            Assert.True(spans.All(span => result.Span.Start <= span.Start && span.Start <= span.End && span.End <= result.Span.End), text);
            lastStart = result.Span.Start;
        }
    }
}
