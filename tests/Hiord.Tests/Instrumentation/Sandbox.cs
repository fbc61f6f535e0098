using System.Diagnostics;
using Hiord.Base;
using Hiord.Loading;
using Hiord.Loading.Discovery;
using Hiord.Specs;
using Hiord.Specs.Assertions;
using Hiord.Tools.Instrumentation;
using Hiord.Tools.Instrumentation.Context;
using Hiord.Tools.Instrumentation.Targets;
using Hiord.Verification.Results;
using Hiord.Verification.Scheduling;
using Hiord.Workspace.Files;

namespace Hiord.Tests.Instrumentation;

/// <summary>A program in a temporary folder, instrumented and run in a real Prolog system. Its first file is the one loaded.</summary>
internal sealed class Sandbox : IDisposable
{
    private const string Driver = """
        ask(Goal) :-
            catch(findall(Goal, Goal, Result), error(Error, _), summary(Error, Result)),
            copy_term(Result, Shown), numbervars(Shown, 0, _), write('@@ '), writeq(Shown), nl.
        summary(assertion_violation(Kind, Indicator, _:Line), violated(Kind, Indicator, Line)) :- !.
        summary(Error, raised(Error)).

        """;

    private readonly string root = Directory.CreateTempSubdirectory("hiord-").FullName;
    private readonly string main;

    public Sandbox(string text, params (string Name, string Text)[] others)
    {
        foreach ((string name, string content) in others.Prepend(("main.pl", text)))
        {
            string path = Path.Combine(root, "source", name);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, content + "\n");
        }

        main = Path.Combine(root, "source", "main.pl");
    }

    public InstrumentedProgram Instrument(InstrumentTarget target, bool everything = true)
    {
        string[] files =
            [.. Directory.GetFiles(Path.Combine(root, "source"), "*.pl", SearchOption.AllDirectories).Order(StringComparer.Ordinal)];
        Specification specification = SpecificationReader.Read(ProjectLoader.Load(files, new LoadOptions(), DiskFileSystem.Instance));
        return everything
            ? Instrumenter.Instrument(specification, new Outcome([], [], []), target, checkEverything: true)
            : Instrumenter.Instrument(
                specification,
                LargeStack.Run(() => ProjectVerifier.Verify(specification, new())),
                target,
                new InstrumentOptions { Conformance = LargeStack.Run(() => ProjectVerifier.ConformanceTable(specification, new())) });
    }

    /// <summary>Each line is a query, <c> ==> </c>, and its answers or <c>violated(Kind,Name/Arity,Line)</c>.</summary>
    public void Expect(InstrumentTarget target, string table, bool everything = true)
    {
        string[][] rows = [.. table.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(row => row.Split(" ==> "))];
        string[] answers = Run(target, [.. rows.Select(row => row[0])], everything);
        Assert.Equal(string.Join("\n", rows.Select(row => row[1])), string.Join("\n", answers));
    }

    public string[] Run(InstrumentTarget target, string[] queries, bool everything = true) =>
        Answers(target, Copy(target, everything), queries);

    public string[] RunPlain(InstrumentTarget target, string[] queries) => Answers(target, main, queries);

    /// <summary>What SWI-Prolog prints when a goal's exception is not caught.</summary>
    public string Uncaught(string goal) => Start("swipl", "-q", "-g", goal, "-t", "halt", Copy(InstrumentTarget.Swi, everything: true));

    public void Dispose() => Directory.Delete(root, recursive: true);

    private string Copy(InstrumentTarget target, bool everything)
    {
        InstrumentedProgram program = Instrument(target, everything);
        Assert.Empty(program.Errors.Select(error => error.Text));
        foreach (InstrumentedFile file in program.Files)
        {
            string path = Path.Combine(root, "copy", Path.GetRelativePath(Path.Combine(root, "source"), file.SourcePath));
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, file.Text);
        }

        return Path.Combine(root, "copy", "main.pl");
    }

    private string[] Answers(InstrumentTarget target, string program, string[] queries)
    {
        string driver = Path.Combine(root, "driver.pl");
        string outsiders = Path.Combine(root, "source", "outside.txt");
        File.WriteAllText(
            driver,
            Driver + (File.Exists(outsiders) ? File.ReadAllText(outsiders) : "")
                + string.Concat(queries.Select(query => $"query(({query})).\n")) + "ask_all :- query(Goal), ask(Goal), fail ; true.\n");
        string output = target == InstrumentTarget.Swi
            ? Start("swipl", "-q", "--stack-limit=16m", "-g", "ask_all", "-t", "halt", program, driver)
            : Start("gprolog", "--consult-file", program, "--consult-file", driver, "--entry-goal", "ask_all, halt");
        string[] lines = output.Split('\n', StringSplitOptions.TrimEntries);
        Assert.False(lines.Any(line => line.Contains("warning:", StringComparison.OrdinalIgnoreCase)
            || line.Contains("error:", StringComparison.OrdinalIgnoreCase)), output);
        return [.. lines.Where(line => line.StartsWith("@@ ", StringComparison.Ordinal)).Select(line => line[3..])];
    }

    private static string Start(string program, params string[] arguments)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(
                program, arguments)
            { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true })!;
        process.StandardInput.Close();
        (Task<string> output, Task<string> errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            process.Kill();
        }

        return output.Result + errors.Result;
    }
}
