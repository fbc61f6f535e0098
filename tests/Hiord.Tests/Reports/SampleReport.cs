using Hiord.Base;
using Hiord.Gate;
using Hiord.Gate.Configuration;
using Hiord.Program;
using Hiord.Rules.Lint;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Verification.Results;
using Hiord.Workspace.Files;

namespace Hiord.Tests.Reports;

/// <summary>Outcomes that are made up, so that the tests of the outputs do not depend on what the analysis can prove.</summary>
internal static class SampleReport
{
    public const string Hostile = "<img src=x onerror=alert(1)> {0} [x](0) | 100% \e[31m ##[error]\u202E\n::error::forged";

    public static string Root { get; } = Path.GetFullPath("/project");

    public static PathStyle Paths { get; } = new(Root);

    public static SourceFile Sizes { get; } =
        File(
            "src/é 100%, #1.pl",
            """
            :- pred size(X,N) : atm(X) => int(N).
            size(small, 1).
            size(large, many).
            main(N) :- size(large, N), gret(N), N > 0.
            old :- gone. % hiord-ignore undefined-predicate: the host has it

            """.ReplaceLineEndings("\n")
        );

    public static SourceFile Other { get; } = File("other.pl", "p('</code><script>document.title = 1</script>') :- q.\n");

    public static SourceFile File(string name, string text) => new(Path.GetFullPath(name, Root), text);

    /// <summary>Where a text stands in a file.</summary>
    public static Place At(SourceFile file, string text, int from = 0)
    {
        int start = file.Text.IndexOf(text, from, StringComparison.Ordinal);
        Assert.True(start >= 0, $"no {text}");
        return new Place(file, new Span(start, start + text.Length));
    }

    /// <summary>An undefined predicate in <c>main/0</c> at each occurrence of a goal.</summary>
    public static Diagnostic[] Undefined(SourceFile file, string goal) =>
        [
            .. Enumerable
                .Range(0, file.Text.Length)
                .Where(i => file.Text.AsSpan(i).StartsWith(goal))
                .Select(i => new Diagnostic(new UndefinedPredicateRule().Cause, At(file, goal, i), "it is not defined")
                {
                    Enclosing = "main/0",
                }),
        ];

    public static CheckResult Result(SourceFile file, Diagnostic[] diagnostics, string configuration = "", Baseline? baseline = null) =>
        new ReportBuilder(ConfigurationReader.Read(File("hiord.yml", configuration), Disk.Probe)) { Baseline = baseline }.Build(
            new Observations([file], [], new Outcome([], diagnostics, []), [])
        );

    /// <summary>One of everything.</summary>
    public static CheckResult Full(string configuration = "")
    {
        Place assertion = At(Sizes, ":- pred size(X,N) : atm(X) => int(N).");
        DecidedCondition success = new(ConditionKind.Success, "size/2", assertion, Status.False, AssertionOrigin.Written)
        {
            Reason = "N may be many",
            Counterexample = "size(large,_)",
        };
        DecidedCondition open = new(ConditionKind.Site, ">/2", At(Sizes, "N > 0"), Status.Check, AssertionOrigin.Library);
        DecidedCondition proved = new(ConditionKind.Site, "size/2", At(Sizes, "size(large, N)"), Status.Checked, AssertionOrigin.Written);
        Diagnostic[] diagnostics =
        [
            new(Cause.OpenBuiltinCall, open.Place, "`>/2` may raise") { Condition = open },
            new(new UndefinedPredicateRule().Cause, At(Sizes, "gret(N)"), "`gret/1` is not defined")
            {
                Fix = new CodeFix("call `greet/1`", [new Label(At(Sizes, "gret"), "greet")]),
            },
            new(new UndefinedPredicateRule().Cause, At(Sizes, "gone"), "`gone/0` is not defined"),
            new(new NeverSucceedsRule().Cause, At(Other, "q"), Hostile) { Help = Hostile, Related = [new Label(At(Other, "p"), Hostile)] },
            new(Cause.FalseSuccess, At(Sizes, "size(large, many)."), "`size/2` answers outside its post-condition")
            {
                Enclosing = "size/2",
                Condition = success,
                Required = "int(N)",
                Inferred = "N = many",
                Help = "mend the clause",
                Related =
                [
                    new Label(assertion, "the assertion"),
                    new Label(At(new SourceFile("lists.pl", "x"), "x"), "as the library has it"),
                ],
                Flow = [new Label(At(Sizes, "main(N)"), "the entry"), new Label(proved.Place, "the call")],
            },
        ];
        InferredSignature signature = new(
            new Predicate(new Module("m", Dialect.Ciao), new Functor("size", 2)),
            At(Sizes, "size(small"),
            "size(atm, 1 | many)"
        );
        Outcome outcome = new([open, proved, success], diagnostics, [signature]);
        return new ReportBuilder(ConfigurationReader.Read(File("hiord.yml", configuration), Disk.Probe)).Build(
            new Observations([Other, Sizes], [], outcome, [new Label(At(Other, "p"), "p/1")])
        );
    }

    public static ConformanceRow Row(string predicate, Verdict calls, Verdict success)
    {
        Module module = new("m", Dialect.Ciao);
        PredicateProperty property = new(new Predicate(module, new Functor("step", 1)), 2, [], default);
        Predicate subject = new(module, new Functor(predicate, 2));
        return new PredicateConformance(subject, property, calls > success ? calls : success, calls, success).ToRow();
    }

    public static string Written(Action<TextWriter> write)
    {
        using StringWriter text = new() { NewLine = "\n" };
        write(text);
        return text.ToString();
    }

    public static byte[] Bytes(Action<Stream> write)
    {
        using MemoryStream stream = new();
        write(stream);
        return stream.ToArray();
    }
}
