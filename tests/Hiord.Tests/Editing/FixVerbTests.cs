using System.Text.Json;
using Hiord.Tests.Cli;

namespace Hiord.Tests.Editing;

public sealed class FixVerbTests
{
    private const string Misspelt = ":- module(m, [main/1]).\nmain(X) :- answr(X). % ask\nanswer(42).\n";

    private const string Picker = """
        :- module(m, [one/1, two/1]).
        /*@ order := { :- pred _(X,Y) : (int(X), int(Y)). }.
            :- pred pick(P,X) : order(P) => int(X).
            :- pred before(X,Y) : (term(X), term(Y)).
            :- pred near(D,X,Y) : (term(D), term(X), term(Y)). */
        pick(P, 1) :- call(P, 1, 2).
        before(X, Y) :- X @< Y.
        near(D, X, Y) :- X-Y @< D.

        """;

    [Fact]
    public void MendsAName()
    {
        using ProjectFolder workspace = new(("m.pl", Misspelt));
        Assert.Equal("m.pl:2:12: call answer/1\nFixed 1 finding in 1 file.\n", workspace.Run("fix").Out);
        Assert.Equal(Misspelt.Replace("answr", "answer", StringComparison.Ordinal), workspace.Read("m.pl"));
        Assert.Equal("There is no fix to apply.\n", workspace.Run("fix").Out);
    }

    [Fact]
    public void TheDiffChangesNothing()
    {
        using ProjectFolder workspace = new(("m.pl", Misspelt));
        Assert.Equal(
            "--- a/m.pl\n+++ b/m.pl\n@@ -1,3 +1,3 @@\n :- module(m, [main/1]).\n-main(X) :- answr(X). % ask\n+main(X) :- answer(X). % ask\n answer(42).\n",
            workspace.Run("fix --diff").Out
        );
        Assert.Equal(Misspelt, workspace.Read("m.pl"));
    }

    [Fact]
    public void ASuppressedFindingStays()
    {
        string text = Misspelt.Replace("% ask", "% hiord-ignore undefined-predicate: loaded later", StringComparison.Ordinal);
        using ProjectFolder workspace = new(("m.pl", text));
        Assert.Equal("There is no fix to apply.\n", workspace.Run("fix").Out);
        Assert.Equal(text, workspace.Read("m.pl"));
    }

    [Theory]
    [InlineData("before", "before", "before_order", "before_order(X, Y) :- before(X, Y).")]
    [InlineData("near(1)", "near(2)", "near_order(2)", "near_order(Given, X, Y) :- near(Given, X, Y).")]
    [InlineData("before", "[X,Y]>>(X @> Y)", "two_order", "two_order(X1, Y1) :- call([X,Y]>>(X @> Y), X1, Y1).")]
    [InlineData("before", "{N}/[A,B]>>(A-B @> N)", "two_order(N)", "two_order(N, X, Y) :- call({N}/[A,B]>>(A-B @> N), X, Y).")]
    public void WrapsWeakConformersOnce(string first, string second, string passed, string wrapper)
    {
        using ProjectFolder workspace = new(("m.pl", $"{Picker}one(N) :- pick({first}, N).\ntwo(N) :- pick({second}, N)."));
        Assert.Equal(["weak-conformance", "weak-conformance"], Warnings(workspace));
        Assert.EndsWith("Fixed 2 findings in 1 file.\n", workspace.Run("fix").Out, StringComparison.Ordinal);
        string text = workspace.Read("m.pl");
        Assert.Contains($"two(N) :- pick({passed}, N).", text, StringComparison.Ordinal);
        Assert.Equal(2, text.Split(wrapper).Length);
        Assert.Empty(Warnings(workspace));
    }

    [Fact]
    public void AWrapperTakesNoNameThatIsInUse()
    {
        using ProjectFolder workspace = new(("m.pl", $"{Picker}one(N) :- pick(before, N).\ntwo(_).\nbefore_order(a, b).\n"));
        workspace.Run("fix");
        Assert.Contains("pick(before_order_2, N)", workspace.Read("m.pl"), StringComparison.Ordinal);
        Assert.Empty(Warnings(workspace));
    }

    [Fact]
    public void AFixThatDoesNotVerifyIsLeftOutAndTheOthersAreMade()
    {
        // In a script the wrapper is an entry, and callers may then give `below` any limit.
        const string Script = """
            /*@ order := { :- pred _(X,Y) : (int(X), int(Y)). }.
                :- pred pick(P,X) : order(P).
                :- pred below(D,X,Y) : int(D). */
            pick(P, 1) :- call(P, 1, 2).
            below(D, X, _) :- X @< D.
            one(N) :- pick(below(3), N).
            two(N) :- onee(N).

            """;
        using ProjectFolder workspace = new(("m.pl", Script));
        Assert.Contains("m.pl:6:11: left as it is, since its fix does not verify", workspace.Run("fix").Out, StringComparison.Ordinal);
        Assert.Equal(Script.Replace("onee", "one", StringComparison.Ordinal), workspace.Read("m.pl"));
    }

    [Fact]
    public void FixesShowInTheMessageAndInSarif()
    {
        using ProjectFolder workspace = new(("m.pl", $"{Picker}one(N) :- pick(before, N).\ntwo(N) :- onee(N).\n"));
        string message = workspace.Run("check --sarif out.sarif").Out;
        Assert.Contains("fix: call one/1", message, StringComparison.Ordinal);
        Assert.Contains("+ before_order(X, Y) :- before(X, Y).", message, StringComparison.Ordinal);
        Assert.Equal(
            ["before_order", "one"],
            JsonElement
                .Parse(workspace.Read("out.sarif"))
                .GetProperty("runs")[0]
                .GetProperty("results")
                .EnumerateArray()
                .Select(result =>
                    result
                        .GetProperty("fixes")[0]
                        .GetProperty("artifactChanges")[0]
                        .GetProperty("replacements")[0]
                        .GetProperty("insertedContent")
                        .GetProperty("text")
                        .GetString()
                )
        );
    }

    private static string[] Warnings(ProjectFolder workspace)
    {
        CliRun run = workspace.Run("check --format json");
        return
        [
            .. run.Fields("findings", "rule")
                .Zip(run.Fields("findings", "level"))
                .Where(finding => finding.Second != "note")
                .Select(finding => finding.First),
        ];
    }
}
