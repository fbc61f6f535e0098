using Hiord.Tests.Cli;

namespace Hiord.Tests.Inference;

public sealed class InferVerbTests
{
    private const string Map = """
        map(_, [], []).
        map(F, [X|Xs], [Y|Ys]) :- call(F, X, Y), map(F, Xs, Ys).

        """;

    [Theory]
    [InlineData(
        "main(S) :- sum([3,17], 0, S).\nsum([], S, S).\nsum([X|Xs], Acc, S) :- A is Acc + X, sum(Xs, A, S).",
        ":- pred main(S) => int(S).",
        ":- pred sum(Xs, Acc, S) : (list(int, Xs), int(Acc)) => int(S)."
    )]
    [InlineData("main(G) :- greet(alice, G).\ngreet(Name, Text) :- Text = Name.", ":- pred greet(Name, Text) : atm(Name) => atm(Text).")]
    [InlineData(
        "main(C) :- next(red, B), next(B, C).\nnext(red, green).\nnext(green, red).",
        ":- regtype green_or_red/1.",
        "green_or_red(green)."
    )]
    [InlineData(
        "main(Tree) :- grow(nil, T), grow(T, Tree).\ngrow(nil, node(nil, 1, nil)).\ngrow(node(L, X, R), node(L, X, T)) :- grow(R, T).",
        "tree(nil).",
        "tree(node(A, B, C)) :- tree(A), int(B), tree(C).",
        ":- pred main(Tree) => tree(Tree)."
    )]
    [InlineData(
        "/*@ :- regtype color/1. color(red). color(blue). */\nmain(N) :- size(red, N).\nsize(Color, N) :- atom_length(Color, N).",
        ":- pred size(Color, N) : color(Color) => int(N)."
    )]
    [InlineData(
        "main(V) :- eval(add(n(1), add(n(2), n(3))), V).\neval(n(N), N).\neval(add(A, B), V) :- eval(A, X), eval(B, Y), V is X + Y.",
        "eval_input(add(A, B)) :- eval_input(A), eval_input(B).",
        "eval_input(n(A)) :- int(A)."
    )]
    [InlineData(
        "main(Ys) :- map(double, [1,2], Ys).\ndouble(X, Y) :- Y is 2 * X.\n" + Map,
        "map_step := { :- pred _(X, Y) : int(X) => int(Y). }.",
        ":- pred map(F, Xs, Ys) : (map_step(F), list(int, Xs)) => list(int, Ys)."
    )]
    public void WritesWhatAPersonWould(string clauses, params string[] expected)
    {
        using ProjectFolder workspace = new(("m.pl", $":- module(m, [main/1]).\n{clauses}\n"));
        string text = Infer(workspace, "m.pl");
        Assert.All(expected, line => Assert.Contains(line, text, StringComparison.Ordinal));
    }

    [Fact]
    public void PrintsWithoutWriting()
    {
        const string Text = ":- module(m, [one/1], []).\none(1).\n";
        using ProjectFolder workspace = new(("m.pl", Text));
        Assert.Contains(
            "% m.pl\n\n:- use_package(assertions).\n\n:- pred one(A) => int(A).\n",
            workspace.Run("infer").Out,
            StringComparison.Ordinal
        );
        Assert.Equal(Text, workspace.Read("m.pl"));
    }

    [Fact]
    public void CiaoGetsDirectivesAndTheirPackages()
    {
        using ProjectFolder workspace = new(
            ("m.pl", ":- module(m, [light/1], []). % lights\n\n% The colours.\nlight(red).\nlight(green).\n")
        );
        Assert.Equal(
            """
            :- module(m, [light/1], []). % lights
            :- use_package([assertions, regtypes]).

            :- regtype green_or_red/1.
            green_or_red(green).
            green_or_red(red).

            % The colours.
            :- pred light(A) => green_or_red(A).
            light(red).
            light(green).

            """,
            Infer(workspace, "m.pl")
        );
    }

    [Fact]
    public void AnExportGetsNoPreCondition()
    {
        using ProjectFolder workspace = new(("m.pl", ":- module(m, [main/1, same/2]).\nmain(Y) :- same(1, Y).\nsame(X, Y) :- Y = X.\n"));
        Assert.Contains(":- success same(X, Y) : int(X) => int(Y).", Infer(workspace, "m.pl"), StringComparison.Ordinal);
        workspace.Write("user.pl", ":- module(user_of_m, [go/1]).\n:- use_module(m).\ngo(Y) :- same(f(_), Y).\n");
        Assert.Equal(0, workspace.Run("check --fail-on warning").Code);
    }

    [Theory]
    [InlineData(":- module(m, [p/2]).\np(X, X).\n")]
    [InlineData(":- module(m, [p/1]).\n%! p(-X:number) is det.\np(1).\n")]
    [InlineData(":- module(m, [p/1], [assertions]).\n:- pred p(X) => num(X).\np(1).\n")]
    [InlineData(":- module(m, [p/1]).\n:- dynamic p/1.\np(1).\n")]
    public void LeavesAloneWhatIsStatedOrUnknown(string text)
    {
        using ProjectFolder workspace = new(("m.pl", text));
        Assert.Equal(text, Infer(workspace, "m.pl"));
    }

    [Fact]
    public void AClosureThatAcceptsMoreGetsNoCallsCondition()
    {
        using ProjectFolder workspace = new(
            ("m.pl", ":- module(m, [main/1, size/2]).\nmain(Ns) :- map(size, [a,b], Ns).\nsize(_, 1).\n" + Map)
        );
        string text = Infer(workspace, "m.pl");
        Assert.Contains(":- success _(A, B) : atm(A) => int(B).", text, StringComparison.Ordinal);
        Assert.DoesNotContain(":- pred _(", text, StringComparison.Ordinal);
    }

    [Fact]
    public void AnAssertionThatWouldSpoilAConformanceIsDropped()
    {
        using ProjectFolder workspace = new(
            (
                "m.pl",
                """
                :- module(m, [main/1, code/2]).
                /*@ coder := { :- pred _(X,Y) : key(X) => int(Y). }.
                    :- regtype key/1. key(a). key(b).
                    :- pred run(F,Y) : coder(F) => int(Y). */
                run(F, Y) :- call(F, a, Y).
                code(a, 1).
                code(b, 2).
                main(Y) :- run(code, Y).

                """
            )
        );
        string text = Infer(workspace, "m.pl");
        Assert.Contains(":- pred main(Y) => int(Y).", text, StringComparison.Ordinal);
        Assert.DoesNotContain(":- pred code(", text, StringComparison.Ordinal);
    }

    [Fact]
    public void NamesOfTheProgramAreNotTaken()
    {
        using ProjectFolder workspace = new(("m.pl", ":- module(m, [int/1, p/1]).\nint(_).\np(1).\n"));
        Assert.Contains(":- pred p(A) => integer(A).", Infer(workspace, "m.pl"), StringComparison.Ordinal);
    }

    [Fact]
    public void AnAtomCannotEndTheComment()
    {
        using ProjectFolder workspace = new(("m.pl", ":- module(m, [mark/1]).\nmark('*/').\nmark(x).\n"));
        Assert.Contains("/*@ :- pred mark(A) => atm(A). */\nmark('*/').", Infer(workspace, "m.pl"), StringComparison.Ordinal);
    }

    /// <summary>Writes, and holds the result to the promises: all proved, nothing to report, and nothing more to write.</summary>
    private static string Infer(ProjectFolder workspace, string name)
    {
        CliRun run = workspace.Run("infer --write");
        Assert.True(run.Code == 0, run.Error);
        string text = workspace.Read(name);
        CliRun check = workspace.Run("check --format json --fail-on warning");
        Assert.True(check.Code == 0, text + check.Out);
        Assert.All(
            check.Fields("conditions", "kind").Zip(check.Fields("conditions", "status")).Where(condition => condition.First != "site"),
            condition => Assert.Equal("checked", condition.Second)
        );
        Assert.Equal("There is no assertion to add.\n", workspace.Run("infer --write").Out);
        Assert.Equal(text, workspace.Read(name));
        return text;
    }
}
