using Hiord.Analysis.Fixpoint;
using Hiord.Base;
using Hiord.Gate;
using Hiord.Loading.Discovery;
using Hiord.Program;
using Hiord.Tests.Cli;
using Hiord.Verification.Results;
using Hiord.Verification.Scheduling;
using Hiord.Verification.Weighing;
using Hiord.Workspace.Caching;
using Hiord.Workspace.Caching.Storage;

namespace Hiord.Tests.Caching;

public sealed class CacheTests
{
    private const string Base = """
        :- module(base, [twice/2, run/2]).
        /*@ :- pred twice(X, Y) : int(X) => int(Y). */
        twice(X, Y) :- Y is 2 * X.
        run(F, Y) :- call(F, 1, Y).

        """;

    private static readonly CacheWork Nothing = new(0, 0);

    [Fact]
    public void An_unchanged_project_is_neither_loaded_nor_analysed()
    {
        using CachedProject project = Star();
        Assert.Equal(new CacheWork(7, 7), project.Check());
        Assert.Equal(Nothing, project.Check());
    }

    [Fact]
    public void A_changed_leaf_is_loaded_with_its_imports_alone_and_can_break_and_mend_their_conditions()
    {
        using CachedProject project = Star();
        project.Check();
        string before = project.Report,
            text = project.Files.Read("user2.pl");
        project.Append("user2.pl", "go2(Y) :- twice(red, Y).");
        Assert.Equal(new CacheWork(2, 1), project.Check());
        Assert.NotEqual(before, project.Report);
        Assert.Equal(Nothing, project.Check());
        project.Append("user3.pl", "go3(0).");
        Assert.Equal(new CacheWork(2, 1), project.Check());
        project.Files.Write("user2.pl", text);
        Assert.Equal(new CacheWork(2, 1), project.Check());
    }

    [Fact]
    public void A_blind_spot_is_kept_while_other_files_change_and_goes_with_its_cause()
    {
        using CachedProject project = Star();
        string text = project.Files.Read("user2.pl");
        project.Append("user2.pl", ":- use_foreign_library(foreign(fast)).");
        project.Check();
        Assert.Equal(Nothing, project.Check());
        project.Append("user3.pl", "go3(0).");
        Assert.Equal(new CacheWork(2, 1), project.Check());
        Assert.Contains("blind-spot", project.Report);
        project.Files.Write("user2.pl", text);
        project.Check();
        Assert.DoesNotContain("blind-spot", project.Report);
    }

    [Fact]
    public void A_changed_clause_that_a_condition_calls_changes_what_its_importer_holds()
    {
        using CachedProject project = Star();
        project.Files.Write("options.pl", ":- module(options, [wide/0]).\nwide :- true.\n");
        project.Files.Write("screen.pl", """
            :- module(screen, [width/1]).
            :- use_module(options).
            /*@ :- success width(W) => int(W). */
            :- if(wide).
            width(132).
            :- else.
            width(narrow).
            :- endif.
            """);
        project.Check();
        string before = project.Report;
        project.Files.Write("options.pl", ":- module(options, [wide/0]).\nwide :- 1 > 2.\n");
        project.Check();
        Assert.Contains("narrow", project.Report, StringComparison.Ordinal);
        Assert.DoesNotContain("narrow", before, StringComparison.Ordinal);
    }

    [Fact]
    public void A_stored_solution_keeps_recursive_types_properties_lambdas_and_facts()
    {
        const string Rich = """
            :- module(rich, [tree/2, pick/1, squares/2, note/1, noted/1, apart/2]).
            :- dynamic seen/1.
            /*@ step := { :- pred _(X, Y) : int(X) => int(Y). }.
                :- pred inc(X, Y) : int(X) => int(Y).
                :- pred pick(F) => step(F).
                :- pred tree(N, _) : int(N).
                :- pred squares(Xs, _) : list(int, Xs).
                :- pred note(X) : atm(X).
                :- pred apart(X, Y) : (atm(X), atm(Y)). */
            inc(X, Y) :- Y is X + 1.
            pick(inc).
            tree(0, leaf(1.5)).
            tree(N, node(T, "s", T)) :- N > 0, M is N - 1, tree(M, T).
            squares(Xs, Ys) :- maplist([X, Y]>>(Y is X * X), Xs, Ys).
            note(X) :- assertz(seen(X)).
            noted(X) :- seen(X).
            apart(X, Y) :- X \== Y, X @< Y.

            """;
        List<(string, string)> files = [("rich.pl", Rich), ("top.pl", ":- module(top, []).\n:- use_module(rich).\n")];
        files.AddRange(Enumerable.Range(0, 3).Select(i => ($"other{i}.pl", $":- module(other{i}, []).\n")));
        using CachedProject project = new([.. files]);
        project.Check();
        project.Append("top.pl", """
            /*@ :- pred go(N, T, Y, Ys, A) : int(N) => (gnd(T), int(Y), list(int, Ys), atm(A)). */
            go(N, T, Y, Ys, A) :- tree(N, T), pick(F), call(F, N, Y), squares([N], Ys), noted(A), apart(A, z).
            """);
        Assert.Equal(new CacheWork(2, 1), project.Check());
        Assert.DoesNotContain("open-success", project.Report);
    }

    [Fact]
    public void A_new_file_is_loaded_with_all_others_and_analysed_alone()
    {
        using CachedProject project = Star();
        project.Check();
        project.Files.Write("late.pl", ":- module(late, [late/1]).\n:- use_module(base).\nlate(Y) :- twice(2, Y).\n");
        Assert.Equal(new CacheWork(8, 1), project.Check());
    }

    [Fact]
    public void A_file_that_appears_where_one_was_sought_is_seen()
    {
        using CachedProject project = new(("a.pl", ":- module(a, []).\n:- use_module('.hidden/b').\n"));
        project.Check();
        Assert.Contains("unresolved-module", project.Report);
        project.Files.Write(".hidden/b.pl", ":- module(b, []).\n");
        project.Check();
        Assert.DoesNotContain("unresolved-module", project.Report);
    }

    [Theory]
    [InlineData("go1(Y) :- run(hop, Y).\nhop(_, 1).", "go2(Y) :- run(hop, Y).\nhop(_, Y) :- twice(a, Y).")]
    [InlineData("go1(M) :- M:far(a).", "/*@ :- pred far(X) : int(X). */\nfar(_).")]
    [InlineData(
        "go1(L) :- maplist(integer, L), L = [X], twice(X, _).",
        "is_list(_).\n:- redefine_system_predicate(integer(_)).\ninteger(_)."
    )]
    [InlineData(":- use_module(library(absent)).", ":- use_module(library(absent)).")]
    [InlineData("go1(_) :- far.", ":- export(far/0).\nfar.")]
    [InlineData("go1(X) :- var(X), X = 1, twice(X, _).", "go2(X) :- freeze(X, fail).")]
    [InlineData("go1(Y) :- hook(X), twice(X, Y).", "user:hook(a).")]
    [InlineData("go1(a ===> b).", ":- op(700, xfx, user:(===>)).")]
    [InlineData(":- dynamic d/1.\ngo1(Y) :- assertz(d(1)), d(X), twice(X, Y).", "go2(_) :- assertz(user1:d(a)).")]
    [InlineData("go1(1).", "/*@ :- success user1:go1(X) => atm(X). */")]
    public void A_change_reaches_a_module_that_does_not_import_it(string first, string second)
    {
        using CachedProject project = Star();
        project.Append("user1.pl", first);
        project.Check();
        string text = project.Files.Read("user2.pl");
        project.Append("user2.pl", second);
        project.Check("added");
        project.Append("user1.pl", "% touched");
        project.Check("the other touched");
        project.Files.Write("user2.pl", text);
        project.Check("removed");
    }

    [Fact]
    public void Settings_that_bear_on_the_analysis_have_entries_of_their_own_and_levels_apply_to_a_replay()
    {
        using CachedProject project = new(("a.pl", "p :- q.\n"));
        project.Check();
        project.Files.Write("hiord.yml", "rules:\n  undefined-predicate: error\n");
        Assert.Equal(Nothing, project.Check());
        project.Files.Write("hiord.yml", "dialect: iso\n");
        Assert.NotEqual(Nothing, project.Check());
        project.Files.Write("hiord.yml", "swi-version: 9.2\n");
        Assert.NotEqual(Nothing, project.Check());
        project.Files.Write("hiord.yml", "entries: [p/0]\n");
        Assert.NotEqual(Nothing, project.Check());
        Assert.Equal(Nothing, project.Check());
    }

    [Fact]
    public void A_file_that_has_turned_into_Perl_is_examined_again()
    {
        using CachedProject project = Star();
        project.Check();
        project.Files.Write("user1.pl", "#!/usr/bin/perl\nuse strict;\n");
        project.Check();
        Assert.Contains("skipped as not Prolog", project.Report);
    }

    [Fact]
    public void A_damaged_entry_is_passed_over()
    {
        using CachedProject project = Star();
        project.Check();
        byte[] whole = File.ReadAllBytes(project.Entry);
        project.Append("user1.pl", "go1(0).");
        Random dice = new(1);
        for (int i = 0; i < 12; i++)
        {
            int at = i < 2 ? 3 * i : dice.Next(whole.Length);
            File.WriteAllBytes(project.Entry, i % 2 == 0 ? whole[..at] : [.. whole[..at], (byte)~whole[at], .. whole[(at + 1)..]]);
            Assert.Equal(new CacheWork(7, 7), project.Check());
        }
    }

    [Fact]
    public void Runs_at_once_agree_and_leave_one_whole_entry()
    {
        using CachedProject project = Star();
        string cold = project.Run(null).Report;
        Parallel.For(0, 6, _ => Assert.Equal(cold, project.Run(project.CacheDirectory).Report));
        Assert.EndsWith(CacheFolder.Extension, project.Entry);
        Assert.Equal(Nothing, project.Check());
    }

    [Fact]
    public void A_cache_that_cannot_be_written_is_no_error()
    {
        using CachedProject project = Star();
        project.Files.Write(".cache", "a file in the way");
        Assert.Equal(new CacheWork(7, 7), project.Check());
    }

    [Fact]
    public void The_oldest_entries_and_stale_leftovers_go_and_other_files_stay()
    {
        using ProjectFolder files = new(("c/notes.txt", ""), ("c/.hiord-abcdefgh.ijk", ""));
        CacheFolder folder = new(files.PathOf("c")) { MostBytes = 1000 };
        for (ulong key = 1; key <= 4; key++)
        {
            Array.ForEach(new DirectoryInfo(files.PathOf("c")).GetFiles(), file => file.LastWriteTimeUtc -= TimeSpan.FromHours(2));
            folder.Write(key, new byte[key == 4 ? 2000 : 400]);
        }

        Assert.Equal([false, true, true, false], Enumerable.Range(1, 4).Select(key => folder.Read((ulong)key, 1) is not null));
        Assert.Equal(
            ["notes.txt"],
            Directory
                .GetFiles(files.PathOf("c"))
                .Select(Path.GetFileName)
                .Where(name => !name!.EndsWith(CacheFolder.Extension, StringComparison.Ordinal))
        );
    }

    [Fact]
    public void An_internal_error_is_not_kept()
    {
        using ProjectFolder files = new(("a.pl", "p.\n"));
        new ResultCache(new CacheFolder(files.PathOf("c")), 1).Observe(
            new Job(
                [files.PathOf("a.pl")],
                new LoadOptions(),
                _ => new VerifierSettings(),
                (specification, _) =>
                    new Observations(
                        [],
                        [],
                        new Outcome([], [new(Cause.InternalError, new(specification.Project.Modules[0].Files[0], default), "")], []),
                        []
                    )
            )
        );
        Assert.False(Directory.Exists(files.PathOf("c")));
    }

    [Theory]
    [InlineData("--format text --notes")]
    [InlineData("--format json")]
    [InlineData("--format github")]
    [InlineData("--format msbuild")]
    public void A_replay_writes_what_a_cold_run_does(string format)
    {
        using ProjectFolder files = new(
            ("base.pl", Base),
            ("a.pl", ":- use_module(base).\np(Y) :- twice(a, Y).\nq :- twise(1, _).\nr :- atom_length(_, _).\ns(.\n")
        );
        CliRun cold = files.Run($"check {format} --no-cache --cache-dir .c --sarif cold.sarif");
        Assert.False(Directory.Exists(files.PathOf(".c")));
        Assert.Equal(cold, files.Run($"check {format} --cache-dir .c"));
        Assert.Single(Directory.GetFiles(files.PathOf(".c")));
        Assert.Equal(cold, files.Run($"check {format} --cache-dir .c --sarif warm.sarif"));
        Assert.Equal(files.Read("cold.sarif"), files.Read("warm.sarif"));
    }

    [Theory]
    [InlineData(typeof(Diagnostic), 12)]
    [InlineData(typeof(DecidedCondition), 7)]
    [InlineData(typeof(Outcome), 3)]
    [InlineData(typeof(Observations), 7)]
    [InlineData(typeof(BlindFile), 3)]
    [InlineData(typeof(BlindSpot), 5)]
    [InlineData(typeof(Evidence), 9)]
    [InlineData(typeof(Explanation), 3)]
    [InlineData(typeof(UnitResult), 7)]
    [InlineData(typeof(Solution), 3)]
    public void A_new_member_of_a_stored_type_must_be_stored_too(Type type, int stored) =>
        Assert.Equal(stored, type.GetProperties().Length);

    private static CachedProject Star() =>
        new([
            ("base.pl", Base),
            .. Enumerable
                .Range(1, 6)
                .Select(i => ($"user{i}.pl", $":- module(user{i}, [go{i}/1]).\n:- use_module(base).\ngo{i}(Y) :- twice({i}, Y).\n")),
        ]);
}
