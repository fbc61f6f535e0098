using Hiord.Platform.Dialects;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;
using static Hiord.Tests.Syntax.Reading;

namespace Hiord.Tests.Syntax;

public class UnicodeSyntaxTests
{
    [Theory]
    [InlineData("p(N⁰, N₁, N⁰, a²).", "p(N, M, N, 'a²').")]
    [InlineData("p(x≤-2).", "p('≤'(x, -2)).")]
    [InlineData("p(⟨0, 1+2⟩).", "p('⟨⟩'((0, 1+2))).")]
    [InlineData("p(⟦⟨a⟩⟧, ⟨ ⟩, ⟨⟩(b)).", "p('⟦⟧'('⟨⟩'(a)), '⟨⟩', '⟨⟩'(b)).")]
    [InlineData("p(«it's. a\\n», “”).", "p('«»'(\"it's. a\\n\"), '“”'(\"\")).")]
    [InlineData("p(a,\u200E b).", "p(a, b).")]
    public void TheNewerSyntaxIsReadUnlessAnOlderVersionIsNamed(string text, string plain)
    {
        string expected = Shape(One(plain, Options("9.0")));
        Assert.Equal(expected, Shape(One(text, Options(null))));
        Assert.Equal(expected, Shape(One(text, Options("10"))));
        Assert.Equal(expected, Shape(One(text, Options("10.1"))));
        Assert.NotNull(All(text, Options("9.2"))[0].Error);
    }

    [Theory]
    [InlineData("p(≤≤).", "p('≤≤').")]
    [InlineData("p(«+»).", "p('«+»').")]
    [InlineData("p(≤-).", "p('≤-').")]
    public void TextThatNineReadsKeepsItsMeaning(string text, string plain)
    {
        string expected = Shape(One(plain, Options(null)));
        Assert.Equal(expected, Shape(All("q(⟨a⟩). " + text, Options(null))[1].Term));
        Assert.NotEqual(expected, Shape(All(text, Options("10.1"))[0].Term));
    }

    [Theory]
    [InlineData("p(⟨a, b⟧).", "⟩")]
    [InlineData("p(⟨a, b}).", "⟩")]
    [InlineData("p({a, b⟩).", "}")]
    [InlineData("p(«a b).", "»")]
    public void AWrongPairIsOneErrorThatNamesTheCloser(string text, string closer)
    {
        foreach (string? version in (string?[])[null, "10.1"])
        {
            List<ReadResult> read = All(text + "\nq(a).", Options(version));
            Assert.Equal(2, read.Count);
            Assert.Null(read[1].Error);
            Assert.True(version is null || read[0].Error!.ToString().Contains(closer, StringComparison.Ordinal), $"{read[0].Error}");
            Assert.NotNull(read[0].Error);
        }
    }

    private static ReaderOptions Options(string? version)
    {
        ReaderOptions options = SyntaxProfile.Swi.NewReaderOptions(version is null ? null : VersionRange.Parse(version));
        options.Operators.Define(700, "xfx", "≤");
        return options;
    }
}
