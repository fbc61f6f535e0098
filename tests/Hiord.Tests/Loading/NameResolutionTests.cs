using System.Diagnostics;
using Hiord.Program;
using Hiord.Tests.Cli;
using static Hiord.Tests.Loading.Loaded;

namespace Hiord.Tests.Loading;

/// <summary>Holds the module that a name leads to against what <c>predicate_property/2</c> says in SWI-Prolog.</summary>
public class NameResolutionTests
{
    private const string Unknown = "unknown";

    /// <summary>The ways to get last/2, where X is a module that exports one.</summary>
    private static readonly string[] Ways =
    [
        ":- use_module(X).", ":- use_module(X, except([])).", ":- reexport(X).", ":- autoload(X).", ":- use_module(library(lists)).",
        "last(_, own).", ":- use_module(X, []).", ":- use_module(X, [last/2]).", ":- reexport(X, [last/2]).", ":- autoload(X, [last/2]).",
    ];

    private static readonly (string, string)[] Exporters =
        [("a.pl", ":- module(a, [last/2]). last(_, a)."), ("b.pl", ":- module(b, [last/2]). last(_, b).")];

    [Fact]
    public void EachPairOfImportsAndDefinitionsResolvesAsInSwiProlog()
    {
        string[] bodies = [.. Ways.SelectMany(first => Ways.Select(second => $"{first.Replace("X", "a")}\n{second.Replace("X", "b")}"))];
        (string, string)[] files = [.. Exporters, .. bodies.Select((body, i) => ($"m{i}.pl", $":- module(m{i}, []).\n{body}"))];
        string[] real = Ask(
            files, "a.pl", $"forall(between(0, {bodies.Length - 1}, I), (atom_concat(m, I, M), use_module(M, []), say(M)))", "[]");
        Project project = TestProject.Load(files);
        Assert.Equal(bodies.Length, real.Length);
        for (int i = 0; i < bodies.Length; i++)
        {
            // The clauses that SWI-Prolog refuses leave the name unknown. All else is exact.
            bool isRefused = bodies[i].EndsWith("[last/2]).\nlast(_, own).", StringComparison.Ordinal);
            Assert.Equal($"{bodies[i]} {(isRefused ? Unknown : real[i])}", $"{bodies[i]} {Ours(project, $"m{i}.pl")}");
        }
    }

    [Theory]
    [InlineData("last(_, own).", "", "user")]
    [InlineData(":- use_module(a).", "", "a")]
    [InlineData(":- use_module(a).", ":- autoload(b).", "a")]
    [InlineData(":- use_module(a).", ":- autoload(b, [last/2]).", "b")]
    [InlineData(":- use_module(a).", ":- use_module(library(lists)).", "lists")]
    [InlineData(":- module(first, []). :- use_module(a).", "", "lists")]
    [InlineData(":- module(first, []). :- reexport(a).", "", Unknown)]
    [InlineData(":- module(first, [last/2]). last(_, own).", "", Unknown)]
    public void AModuleInheritsWhatTheFirstFilePutsIntoUser(string first, string imports, string expected)
    {
        (string, string)[] files =
            [.. Exporters, ("first.pl", $"{first}\n:- use_module(m)."), ("m.pl", $":- module(m, []). {imports} p(X) :- last([1], X).")];
        string real = Assert.Single(Ask(files, "first.pl", "say(m)"));
        Assert.Equal(expected, Ours(TestProject.Load(files), "m.pl"));
        if (expected == Unknown)
        {
            Assert.NotEqual(real, Assert.Single(Ask(files, "m.pl", "say(m)")));
        }
        else
        {
            Assert.Equal(expected, real);
        }
    }

    private static string Ours(Project project, string file) =>
        project.Get("last/2", file) is var found && found.Has(PredicateTraits.Incomplete) ? Unknown : found.Module.Name;

    /// <summary>Loads a file into <c>user</c> and runs a goal, in which <c>say(M)</c> prints where last/2 of M is defined.</summary>
    private static string[] Ask((string Name, string Text)[] files, string first, string goal, string imports = "all")
    {
        using ProjectFolder folder = new(files);
        folder.Write("ask.pl", $"""
            say(M) :- ignore(M:last([1], _)), predicate_property(M:last(_, _), implementation_module(I)), writeln(I).
            user:message_hook(_, _, _).
            :- load_files('{first}', [imports({imports})]).
            ask :- {goal}.
            """);
        using Process swipl =
            Process.Start(new ProcessStartInfo("swipl", ["-q", "-f", "none", "--no-packs", "-g", "ask", "-t", "halt", "ask.pl"])
            {
                WorkingDirectory = folder.Root,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            })!;
        swipl.StandardInput.Close();
        return swipl.StandardOutput.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }
}
