using System.Diagnostics;
using Hiord.Tests.Cli;
using Hiord.Tests.Syntax;

namespace Hiord.Tests.Rules;

/// <summary>Holds the rules that repeat SWI-Prolog's compiler against what the installed <c>swipl</c> says as it loads a file.</summary>
public sealed class CompilerWarningTests
{
    /// <summary>One sentence on each line.</summary>
    private const string Program = """
        :- module(m, []).
        use(_).
        c01(Lone).
        c02(_lone).
        c03(_Lone, __lone, _1, _2, _2).
        c04(_Twice, _Twice).
        c05(_twice, _twice).
        c06(X) :- ( X = 1 -> use(_A) ; use(_A) ).
        c07(X) :- ( X = 1 -> use(A) ; use(A) ).
        c08(X) :- ( X = 1 -> use(A) ; use(A) ), use(A).
        c09(X) :- ( X = 1 -> use(_A-_A) ; true ).
        c10(X) :- ( X = f(A) -> use(A) ; X = 2 -> true ; use(A) ).
        c11(X) :- ( X = 1 -> ( use(A) ; use(A) ), use(A) ; true ).
        c12(X) :- \+ use(A), use(A-X).
        c13(X) :- \+ use(A-A), use(X).
        c14(X) :- findall(X, ( use(A) ; use(A) ), _).
        c15 --> ( { use(A) } ; { use(A) } ).
        c16(X) :- ( X == _ -> true ; true ).
        c17(X) :- ( Y \== X -> use(Y-Y) ; true ).
        c18(X) :- ( var(Y) ; use(X) ), use(Y).
        c19(X) :- ( use(Y) ; use(X) ), var(Y).
        c20(X) :- ( atom(f(X)) -> true ; true ).
        c21(X), var(Y) => use(X-Y).
        c22(X) :- ( atom(X.key) -> true ; true ).
        :- use(Lone).
        :- use(_Twice-_Twice).
        :- dynamic stored/1.
        :- discontiguous spread/1.
        :- multifile hook/1.
        stored(1).
        spread(1).
        hook(1).
        apart(1).
        stored(2).
        spread(2).
        hook(2).
        apart(2).
        :- style_check(-singleton).
        c23(Lone, _Twice, _Twice) :- ( use(A) ; use(A) ).
        :- style_check([+singleton, -discontiguous, -no_effect]).
        c01(X) :- ( var(Y) ; use(X) ), use(Y).
        c24(Lone).
        """;

    private const string Listen = """
        assertz((user:message_hook(_, warning, _) :- source_location(_, Line), format("~d~n", [Line]))), load_files(m, [])
        """;

    [SwiPrologFact]
    public void The_same_lines_draw_a_warning()
    {
        using ProjectFolder project = new(("m.pl", Program));
        ProcessStartInfo start = new("swipl", ["-q", "-f", "none", "-g", Listen, "-t", "halt"])
        {
            WorkingDirectory = project.Root,
            RedirectStandardOutput = true,
        };
        using Process swipl = Process.Start(start)!;
        string[] theirs = [.. swipl.StandardOutput.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Distinct()];
        swipl.WaitForExit();

        IEnumerable<string> ours = Verifier.Check(new CheckOptions { WorkingDirectory = project.Root }).Findings
            .Where(finding => finding.Rule.Code.StartsWith("HIO31", StringComparison.Ordinal))
            .Select(finding => finding.Location.Line)
            .Order()
            .Select(line => $"{line}");
        Assert.NotEmpty(theirs);
        Assert.Equal(string.Join(' ', theirs), string.Join(' ', ours));
    }
}
