using Hiord.Tests.Cli;

namespace Hiord.Tests.Instrumentation;

public class InstrumentVerbTests
{
    private const string Main = ":- module(main, [p/1]).\n:- use_module('../lib/q').\n/*@ :- pred p(X) : int(X). */\np(X) :- q(X).\n";
    private const string Library = ":- module(q, [q/1]).\nq(_).\n";

    [Fact]
    public void CopiesKeepTheirLayoutAndASecondRunReplacesThem()
    {
        using ProjectFolder workspace = new(("app/main.pl", Main), ("lib/q.pl", Library));
        Assert.Equal("Wrote 2 files to out.\n", workspace.Run("instrument --out out --target swi").Out);
        string first = workspace.Read("out/app/main.pl");
        Assert.Contains("'app/main.pl'", first);
        Assert.Equal(Library, workspace.Read("out/lib/q.pl"));
        Assert.Equal("Wrote 2 files to out.\n", workspace.Run("instrument --out out --target swi").Out);
        Assert.Equal(first, workspace.Read("out/app/main.pl"));
    }

    [Theory]
    [InlineData("lib --out lib")]
    [InlineData("lib/q.pl --out other")]
    [InlineData("lib/q.pl --out linked")]
    public void NoSourceIsWrittenOver(string arguments)
    {
        using ProjectFolder workspace = new(("lib/q.pl", Library), ("other/q.pl", "mine.\n"));
        Directory.CreateSymbolicLink(workspace.PathOf("linked"), workspace.PathOf("lib"));
        CliRun run = workspace.Run($"instrument {arguments} --target gnu");
        Assert.Equal(2, run.Code);
        Assert.Contains("would write over", run.Error);
        Assert.Equal((Library, "mine.\n"), (workspace.Read("lib/q.pl"), workspace.Read("other/q.pl")));
    }

    [Theory]
    [InlineData("a.pl --out out --target gnu", "a.pl:1:3: error: GNU Prolog has no strings")]
    [InlineData("a.pl --out out", "needs `--target`")]
    [InlineData("a.pl --target swi", "needs `--out`")]
    public void ARefusalSaysWhyAndWritesNothing(string arguments, string cause)
    {
        using ProjectFolder workspace = new(("a.pl", "p(\"text\").\n"));
        CliRun run = workspace.Run($"instrument {arguments}");
        Assert.Equal(2, run.Code);
        Assert.Contains(cause, run.Error);
        Assert.False(Directory.Exists(workspace.PathOf("out")));
    }
}
