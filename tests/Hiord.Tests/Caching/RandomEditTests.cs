using System.Globalization;
using Hiord.Workspace.Caching;

namespace Hiord.Tests.Caching;

public sealed class RandomEditTests
{
    private const int Modules = 14;

    /// <summary>Lines to add to a module. # is its own number, and @ that of any module.</summary>
    private static readonly string[] Local =
    [
        "p#(a, 1).",
        "p#(X, Y) :- p@(X, Z), Y is Z + 1.",
        "p#(X, Y) :- Y is X / 2.",
        "q#(X) :- p@(X, _).",
        "q#(X) :- p@(red, X).",
        "q#(X) :- atom_length(X, N), N > 2.",
        "q#([]).",
        "% a comment",
        "q#(X) :- ap@(p#, X).",
        "q#(X) :- ap#(p@, X).",
        "/*@ :- pred p#(X, Y) : int(X) => int(Y). */",
        "/*@ :- pred q#(X) : atm(X). */",
        "/*@ :- success p#(X, Y) => atm(Y). */",
        "/*@ :- pred ap#(F, X) : (step#(F), int(X)).\n    step# := { :- pred _(X, Y) : int(X) => int(Y). }. */",
        "%! q#(+X:integer) is det.",
        "q#(X) :- X = (a ===> b).",
        "q#(X) :- maplist([A, B]>>p@(A, B), [1], X).",
        ":- dynamic d#/1.\nq#(X) :- assertz(d#(1)), d#(X), X > 0.",
    ];

    private static readonly string[] FarReaching =
    [
        ":- use_module(m@).",
        ":- use_module(m@).",
        ":- reexport(m@).",
        ":- op(700, xfx, ===>).",
        ":- op(700, xfx, user:(===>)).",
        ":- export(op(200, xfy, ===>)).",
        "m@:p@(b, c).",
        "q#(X) :- m@:q@(X).",
        "user:h(#).",
        "q#(X) :- h(X), X > 3.",
        "q#(X) :- freeze(X, true).",
        "q#(X) :- assertz(m@:d@(X)).",
        "q#(X) :- assertz(X).",
        "/*@ :- pred m@:q@(X) : int(X). */",
        ":- initialization(q#(1)).",
        "step(X, Y) :- Y is X + #.\nq#(X) :- ap@(step, X).",
        "user:term_expansion(q@(_), []).",
        ":- include(shared).",
        "q#(X) :- X =.. [F], call(F).",
        ":- export(extra/0).\nextra.",
        "q#(_) :- extra.",
        ":- begin_tests(t#).\ntest(a) :- q#(1).\n:- end_tests(t#).",
        "p#(X, :- .",
        "q#(X) :- M = m@, M:q@(X).",
        ":- use_module(library(clpfd)).",
    ];

    /// <summary>HIORD_EDIT_SEEDS asks for a longer search. Under seed 22 two findings read the same.</summary>
    public static TheoryData<int> Seeds =>
        [
            .. Enumerable
                .Range(1, int.Parse(Environment.GetEnvironmentVariable("HIORD_EDIT_SEEDS") ?? "4", CultureInfo.InvariantCulture))
                .Union([22]),
        ];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void After_each_edit_the_cached_result_is_that_of_a_cold_run(int seed)
    {
        Random dice = new(seed);
        List<int>[] imports =
        [
            .. Enumerable.Range(0, Modules).Select(i => i < 4 ? [] : new List<int> { dice.Next(Math.Min(i, 8)), dice.Next(4) }),
        ];
        List<string>[] lines =
        [
            .. imports.Select(
                (imported, i) =>
                    imported
                        .Select(other => $":- use_module(m{other}).")
                        .Concat([$"p{i}(X, Y) :- Y is X + 1.", $"q{i}(1).", $"ap{i}(F, X) :- call(F, X, Y), Y > 0."])
                        .ToList()
            ),
        ];
        string Line(string[] choices, int i, int other) =>
            choices[dice.Next(choices.Length)].Replace("#", $"{i}").Replace("@ :-", "\0").Replace("@", $"{other}").Replace("\0", "@ :-");
        string LocalLine(int i) => Line(Local, i, imports[i].Count == 0 ? i : imports[i][dice.Next(2)]);

        // A file with no module that is given by itself is ambient, so half of the projects have none.
        using CachedProject project = new(
            (seed % 2 == 0 ? "shared.pl" : "shared", "common(1).\n"),
            ("hiord.yml", "limits:\n  search-steps: 2000\n")
        );
        void Save(int i) =>
            project.Files.Write($"m{i}.pl", $":- module(m{i}, [p{i}/2, q{i}/1, ap{i}/2]).\n{string.Join('\n', lines[i])}\n");
        for (int i = 0; i < Modules; i++)
        {
            lines[i].AddRange([LocalLine(i), LocalLine(i)]);
            Save(i);
        }

        List<CacheWork> works = [project.Check()];
        for (int step = 0; step < 24; step++)
        {
            (int i, int kind) = (dice.Next(Modules), dice.Next(12));
            if (kind < 3)
            {
                lines[i].RemoveAt(dice.Next(lines[i].Count));
            }

            // The first edits are of the kinds that leave most of a project alone.
            string added = kind < 7 || step < 6 ? LocalLine(i) : Line(FarReaching, i, dice.Next(Modules));
            lines[i].Insert(dice.Next(lines[i].Count + 1), added);
            Save(i);
            if (kind == 11 && step >= 6)
            {
                File.Delete(project.Files.PathOf($"m{i}.pl"));
            }

            works.Add(project.Check($"step {step}, m{i}, kind {kind}: {added}"));
        }

        Assert.Contains(works.Skip(1), work => work.Analysed < Modules / 2 && work.Loaded < Modules - 2);
        Assert.Equal(project.Run(null, jobs: 1).Report, project.Run(null, jobs: 8).Report);
    }
}
