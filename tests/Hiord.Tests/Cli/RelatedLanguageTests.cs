namespace Hiord.Tests.Cli;

public sealed class RelatedLanguageTests
{
    private const string Negations = "p :- not q.\nq :- not p.\n";

    [Theory]
    [InlineData(Negations, "s(CASP)")]
    [InlineData("p :- not q.\n?- p.\n", "s(CASP)")]
    [InlineData("node(1..3).\n{ in(X) } :- node(X).\n#show in/1.\n", "clingo")]
    [InlineData("p(X) :- X .>. 0.\n?- p(X).\n", "s(CASP)")]
    [InlineData("node(a).\n1 { in(X) : node(X) } 1.\n", "clingo")]
    [InlineData("0.5::heads.\n0.2::rain.\nquery(heads).\n", "ProbLog")]
    [InlineData(":- object(stack).\n:- public(top/1).\ntop(X) :- ::item(X).\n:- end_object.\n", "Logtalk")]
    [InlineData(":- module hello.\n:- interface.\n:- pred main(io::di, io::uo) is det.\n", "Mercury")]
    [InlineData("// Edges.\n.decl edge(a: number, b: number)\npath(X, Y) :- edge(X, Y).\n", "Datalog")]
    public void AFileInAnotherLogicLanguageGetsOneWarning(string text, string language)
    {
        using ProjectFolder project = new(("other.pl", text), ("main.pl", "main.\n"));
        CliRun run = project.Run("check --format json");
        Assert.Equal(0, run.Code);
        Assert.Equal(["not-prolog"], run.Fields("findings", "rule"));
        Assert.Contains(language, run.Fields("findings", "message")[0]);
        Assert.Contains("`exclude`", run.Fields("findings", "help")[0]);
    }

    [Theory]
    [InlineData("p :- not q.\nq.\n", 1)]
    [InlineData("p(X) :- write('.>.'), X = 1.\n?- p(_).\nq(.\n", 1)]
    [InlineData("p :- not q, !.\nq :- not p.\n", 2)]
    [InlineData(":- module(m, []).\n" + Negations, 2)]
    [InlineData("p :- write('a, not b'), not(q).\nq :- write(\"a, not c\").\nr(.\n", 1)]
    public void BrokenPrologKeepsItsErrors(string text, int errors)
    {
        using ProjectFolder project = new(("a.pl", text));
        string[] rules = project.Run("check --format json").Fields("findings", "rule");
        Assert.Equal(errors, rules.Count(rule => rule == "syntax-error"));
        Assert.DoesNotContain("not-prolog", rules);
    }

    [Theory]
    [InlineData(":- module(main, []).\n:- op(900, fy, not).\n:- include(rules).\n")]
    [InlineData(":- op(900, fy, not).\n")]
    public void AFileThatGetsTheOperatorFromAnotherIsProlog(string main)
    {
        using ProjectFolder project = new(("rules.pl", Negations), ("main.pl", main));
        Assert.Empty(project.Run("check --format json").Fields("findings", "rule"));
    }

    [Fact]
    public void AFileOfWhichMostCannotBeReadGetsOneError()
    {
        string broken = string.Concat(Enumerable.Range(0, 30).Select(i => $"rule{i} says yes.\n"));
        string sound = string.Concat(Enumerable.Range(0, 30).Select(i => $"fact({i}).\n"));
        using ProjectFolder project = new(("most.pl", broken), ("half.pl", broken + sound));
        CliRun run = project.Run("check most.pl --format json");
        Assert.Equal(1, run.Code);
        Assert.Contains("29 more errors", Assert.Single(run.Fields("findings", "help"), help => help.Contains("`exclude`")));
        Assert.Single(run.Fields("findings", "rule"), "syntax-error");
        Assert.Equal(30, project.Run("check half.pl --format json").Fields("findings", "rule").Count(rule => rule == "syntax-error"));
    }
}
