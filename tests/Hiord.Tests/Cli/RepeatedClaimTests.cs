namespace Hiord.Tests.Cli;

public sealed class RepeatedClaimTests
{
    [Theory]
    [InlineData("", 2)]
    [InlineData("% hiord-ignore false-pldoc: the lengths are always equal\n", 1)]
    public void PlDocLinesWithOneFalseClaimGiveOneFinding(string waiver, int findings)
    {
        using ProjectFolder project = new(("a.pl", $"""
            :- module(a, [same/2, code/2]).
            {waiver}%! same(+A:atom, -B:atom) is det.
            %! same(-A:atom, +B:atom) is det.
            same(red, red).

            %! code(+A:atom, -B:integer) is det.
            code(red, 1).

            """));
        CliRun run = project.Run("check --format json");
        Assert.Equal(Enumerable.Repeat("false-pldoc", findings), run.Fields("findings", "rule"));
        Assert.Equal(3, run.Fields("conditions", "status").Count(status => status == "false"));
    }
}
