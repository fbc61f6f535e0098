using Hiord.Base;
using Hiord.Base.Budgets.Input;
using Hiord.Platform.Text;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;
using Hiord.Syntax.Writing;
using static Hiord.Tests.Syntax.Reading;

namespace Hiord.Tests.Syntax;

public class LimitTests
{
    [Theory]
    [InlineData("f(", ")")]
    [InlineData("[", "]")]
    [InlineData("{", "}")]
    [InlineData("\\+ ", "")]
    [InlineData("a,", "")]
    [InlineData("", "+a")]
    public void DepthIsAcceptedUpToTheLimitOnAnyStack(string before, string after)
    {
        string Nested(int depth) => $"{Repeat(before, depth)}a{Repeat(after, depth)}.";
        List<ReadResult> results = OnSmallStack(() => All($"{Nested(ReadingLimits.Depth)} {Nested(ReadingLimits.Depth + 1)} next."));

        Assert.Equal(3, results.Count);
        Assert.Equal(Nested(ReadingLimits.Depth), OnSmallStack(() => TermWriter.Write(results[0].Term!, new WriterOptions()) + "."));
        Assert.True(results[1].Error!.IsLimit);
        Assert.Equal("next", Shape(results[2].Term));
    }

    [Theory]
    [InlineData("(", Dialect.Swi)]
    [InlineData("_{a:", Dialect.Swi)]
    [InlineData("\"a\"||", Dialect.Ciao)]
    [InlineData("9", Dialect.Iso)]
    public void EndlessTextIsRefused(string piece, Dialect dialect) =>
        Assert.True(OnSmallStack(() => All(Repeat(piece, 110_000) + " .", dialect))[0].Error!.IsLimit);

    [Theory]
    [InlineData("/* ")]
    [InlineData("\\' ")]
    [InlineData("{|a|| ")]
    public void UnclosedDelimitersAreNotSearchedAgainAndAgain(string piece) =>
        Assert.NotNull(Assert.Single(All(Repeat(piece, 100_000))).Error);

    [Fact]
    public void AFileBeyondTheLimitIsRefusedWhole() =>
        Assert.True(Assert.Single(All(new string(' ', ReadingLimits.FileLength + 1))).Error!.IsLimit);

    [Fact]
    public void LongListsAreOrdinary()
    {
        string text = $"[{Repeat("X,", 199_999)}X]";
        OnSmallStack(() =>
        {
            Term list = All(text + ".")[0].Term!;
            Assert.Equal(200_000, Terms.TryList(list)!.Count);
            Assert.Equal(text, TermWriter.Write(list));
            Assert.Single(Terms.Variables(list));
            Assert.False(Terms.IsGround(list));
            Assert.True(Terms.IsGround(Terms.Substitute(list, _ => new Atom("a"))));
            return list;
        });
    }

    [Fact]
    public void ManyFactsAreOrdinary() =>
        Assert.Equal(100_000, All(Repeat("edge(a, 12).\n", 100_000)).Count(result => result.Term is not null));

    [Fact]
    public void LargeStackRunsEveryIndexAndRethrowsTheFirstFailure()
    {
        int[] squares = new int[50];
        LargeStack.ForEach(squares.Length, 4, i => squares[i] = i * i);
        Assert.Equal(Enumerable.Range(0, 50).Select(i => i * i), squares);
        Assert.Equal("0", Assert.Throws<FormatException>(() => LargeStack.ForEach(9, 3, i => throw new FormatException($"{i}"))).Message);
        Assert.Equal(500_000, LargeStack.Run(() => Descend(500_000)));

        static int Descend(int levels) => levels == 0 ? 0 : 1 + Descend(levels - 1);
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
