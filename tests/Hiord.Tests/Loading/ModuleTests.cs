using Hiord.Base;
using Hiord.Loading;
using Hiord.Loading.Discovery;
using Hiord.Program;
using static Hiord.Tests.Loading.Loaded;

namespace Hiord.Tests.Loading;

public class ModuleTests
{
    private static readonly (string, string) B = ("b.pl", ":- module(b, [p/0, q/0, n//0, op(700, xfx, ===>)]). p. q. hidden. n --> [].");

    [Theory]
    [InlineData(":- module(a, [], []).", Dialect.Ciao)]
    [InlineData(":- use_package(dcg).", Dialect.Ciao)]
    [InlineData("p('%').\n:- trust pred p(X) : int(X).", Dialect.Ciao)]
    [InlineData(":- module(a, [p/1, q/2]).", Dialect.Swi)]
    [InlineData("/*@\n:- pred p(X) : int(X). */\np(0').\np(\"\n\").", Dialect.Swi)]
    [InlineData(":- op(1150, fx, pred).\n:- pred p(int).", Dialect.Swi)]
    [InlineData(":- entry(1).\nentry(_).", Dialect.Swi)]
    public void DetectsTheDialect(string text, Dialect expected) => Assert.Equal(expected, One(text).In().Dialect);

    [Theory]
    [InlineData("use_module(b)", "n/2 p/0 q/0")]
    [InlineData("use_module(b, [p/0, n//0])", "n/2 p/0")]
    [InlineData("use_module(b, [p/0 as r])", "r/0")]
    [InlineData("use_module(b, except([p/0, q/0 as r]))", "n/2 r/0")]
    [InlineData("autoload(b, [q/0])", "q/0")]
    [InlineData("ensure_loaded('b.pl')", "n/2 p/0 q/0")]
    [InlineData("[b]", "n/2 p/0 q/0")]
    [InlineData("load_files([b], [imports([p/0])])", "p/0")]
    public void ImportsWhatIsAskedFor(string directive, string expected)
    {
        Project project = TestProject.Load(("a.pl", $":- module(a, []).\n:- {directive}."), B);
        Assert.Empty(project.Problems);
        Assert.Equal(expected, string.Join(' ', project.In().Imports.Keys.Select(each => each.ToString()).Order()));
        Assert.Equal([project.In("b.pl")], project.In().Dependencies);
        Assert.Equal(TestProject.PathOf("b.pl"), Assert.Single(project.In().Loads).Path);
    }

    [Theory]
    [InlineData("use_module(b)", true)]
    [InlineData("use_module(b, [op(_, _, _)])", true)]
    [InlineData("use_module(b, [p/0])", false)]
    [InlineData("use_module(b, except([op(_, _, ===>)]))", false)]
    [InlineData("use_module(c)", true)]
    public void OperatorsComeWithImports(string directive, bool readable)
    {
        Project project = TestProject.Load(("a.pl", $":- module(a, []).\n:- {directive}.\nr(x ===> y)."), B,
            ("c.pl", ":- module(c, []). :- reexport(b)."));
        Assert.Equal(readable, project.Problems.Count == 0);
    }

    [Fact]
    public void ReexportsPassThroughCycles()
    {
        Project project = TestProject.Load(
            ("a.pl", ":- module(a, [x/0]). :- reexport(c). x."),
            ("c.pl", ":- module(c, [y/0]). :- reexport(d). y."),
            ("d.pl", ":- module(d, [z/0]). :- reexport(a). z."));
        Assert.All(project.Modules, module => Assert.Equal(3, module.Exports.Count));
        Assert.Contains(project.In("d.pl"), project.In().Dependencies);
    }

    [Fact]
    public void AFileThatIsOnlyImportedIsNotVerified()
    {
        IFileSystem files = TestProject.InMemory(("a.pl", ":- use_module(b)."), ("b.pl", ":- module(b, [p/0]). p :- ) ."));
        Project project = ProjectLoader.Load([TestProject.PathOf("a.pl"), TestProject.PathOf("gone.pl")], new LoadOptions(), files);
        Assert.Equal(Cause.UnreadableFile, Assert.Single(project.Problems).Cause);
        Assert.False(project.In("b.pl").IsVerified);
        Assert.True(project.Get("p/0").Has(PredicateTraits.LostClause));
    }

    [Fact]
    public void LibraryPathsWinOverTheStandardLibrary()
    {
        (string, string)[] files =
            [("a.pl", ":- use_module(library(lists))."), ("lib/lists.pl", ":- module(lists, [append/3]). append(_, _, _).")];
        Assert.True(TestProject.Load(files).Get("append/3").Module.IsLibrary);
        Project project = TestProject.Load(new LoadOptions { LibraryPaths = [TestProject.PathOf("lib")] }, files);
        Assert.Same(project.In("lib/lists.pl"), project.Get("append/3").Module);
    }

    [Theory]
    [InlineData("user:file_search_path(mine, 'x'). :- use_module(mine(m)).")]
    [InlineData("file_search_path(top, '.'). file_search_path(mine, top(x)). :- use_module(mine(m)).")]
    [InlineData(":- prolog_load_context(directory, D), asserta(user:file_search_path(top, D)). :- use_module(top(x/m)).")]
    [InlineData(":- use_module(library(x/m)).")]
    public void FollowsSearchPaths(string text)
    {
        Project project = TestProject.Load(("a.pl", text), ("x/m.pl", ":- module(m, [p/0]). p."), ("y/m.pl", ":- module(m, [p/0]). p."));
        Assert.Same(project.In("x/m.pl"), project.Get("p/0").Module);
        Assert.Same(project.In("x/m.pl"), project.FindModule(project.In(), "m"));
    }

    [Fact]
    public void AnIncludedFileIsNotLoadedByItself()
    {
        Project project = TestProject.Load(("a.pl", "p(\"x\")."), ("m.pl", ":- module(m, _, []). p(0). :- include(a). p(2)."));
        Assert.Single(project.Modules);
        Assert.Equal("p(0). p([120|[]]). p(2).", project.Get("p/1").Listing());
        Assert.Equal(PredicateTraits.None, project.Get("p/1").Traits);
    }

    [Fact]
    public void AFileThatIncludesItselfIsReported() =>
        Assert.Equal(Cause.UnresolvedModule, Assert.Single(One(":- include(a). p.").Problems).Cause);

    [Fact]
    public void FilesThatAThirdLoadsShareANamespace()
    {
        Project project =
            TestProject.Load(("a.pl", "p :- x likes y."), ("b.pl", "x likes y."), ("load.pl", ":- op(700, xfx, likes). :- [a, b]."));
        Assert.Empty(project.Problems);
        Assert.Equal(2, Assert.Single(project.Modules).Exports.Count);
    }

    [Fact]
    public void UnrelatedScriptsKeepTheirClausesAndSeeEachOther()
    {
        Project project = TestProject.Load(
            ("a.pl", "run :- only_b, append(_, _, _), x likes y."),
            ("b.pl", ":- op(700, xfx, likes). run. only_b. append(a, b, c)."),
            ("c.pl", "go :- run."));
        Assert.Empty(project.Problems);
        Assert.Single(project.Get("run/0").Clauses);
        Assert.Same(project.In("b.pl"), project.Get("append/3").Module);
        Assert.Same(project.In("b.pl"), project.Get("only_b/0").Module);
        Assert.Contains(project.In("b.pl"), project.In().Dependencies);
        Assert.True(project.Get("run/0", "c.pl").Has(PredicateTraits.Incomplete));
    }

    [Fact]
    public void ScriptsThatLoadOneFileAreNotMerged()
    {
        Project project =
            TestProject.Load(("a.pl", ":- [lib]. main. size(1)."), ("b.pl", ":- [lib]. main. size(x)."), ("lib.pl", "get(N) :- size(N)."));
        Assert.NotSame(project.Get("main/0"), project.Get("main/0", "b.pl"));
        Assert.Same(project.Get("get/1"), project.Get("get/1", "b.pl"));
        Assert.True(project.Get("size/1", "lib.pl").Has(PredicateTraits.Incomplete));
    }

    [Fact]
    public void AModuleInheritsFromTheScriptThatLoadsIt()
    {
        Project project = TestProject.Load(("a.pl", ":- module(a, []). p :- last(_, _)."), ("run.pl", ":- use_module(a). last(x, y)."));
        Assert.Same(project.In("run.pl"), project.Get("last/2").Module);
    }

    [Fact]
    public void AMultifilePredicateIsOneObject()
    {
        Project project = TestProject.Load(
            ("a.pl", ":- module(a, []). :- multifile h/1. h(1). user:portray(_) :- mine. prolog:message(x) --> []. mine."),
            ("b.pl", ":- module(b, []). a:h(2). user:portray(b)."));
        Assert.Equal(["a", "b"], project.Get("h/1").Clauses.Select(clause => clause.Module.Name));
        Assert.Contains(project.In("b.pl"), project.In().Dependencies);
        Assert.Equal(2, project.Get("portray/1", "b.pl").Clauses.Count);
        Assert.Null(project.Find("message/3"));
        Assert.True(project.In().Predicates.Values.Single(each => each.Functor.Name == "message").Has(PredicateTraits.Hook));
    }

    [Fact]
    public void CiaoSharesMultifilePredicatesByName()
    {
        Project project = TestProject.Load(("a.pl", ":- module(a, [], []). :- multifile h/1. h(1)."),
            ("b.pl", ":- module(b, [], []). :- multifile h/1. h(2)."));
        Assert.Same(project.Get("h/1"), project.Get("h/1", "b.pl"));
        Assert.Equal("h(1). h(2).", project.Get("h/1").Listing());
    }

    [Fact]
    public void CiaoFindsFoldersAndPackagesAndExportsAll()
    {
        Project project = TestProject.Load(
            ("a.pl", ":- module(_, _, [mine]). :- use_module(tools). :- note(x). p(x ===> y) :- t, append(_, _, _)."),
            ("mine.pl", ":- package(mine). :- op(700, xfx, ===>). :- new_declaration(note/1)."),
            ("tools/tools.pl", ":- module(_, [], []). :- export(t/0). t."));
        Assert.Empty(project.Problems);
        Assert.Equal(["a", "tools"], project.Modules.Select(module => module.Name));
        Assert.Empty(project.In().Directives);
        Assert.Equal([Indicator("p/1")], project.In().Exports.Keys);
        Assert.NotNull(project.Find("t/0"));
        Assert.NotNull(project.Find("append/3"));
    }

    [Fact]
    public void PropertiesInAnnotationsReachImporters()
    {
        Project project = TestProject.Load(
            ("a.pl", ":- module(a, []). :- use_module(b, [p/0])."),
            ("b.pl", ":- module(b, [p/0]). p. /*@ :- regtype t/1. t := x. step(A) := { :- pred _(X) : A(X). }. */"));
        Assert.Equal(PredicateTraits.Annotation | PredicateTraits.Property, project.Get("t/1").Traits);
        Assert.Equal(PredicateTraits.Annotation | PredicateTraits.PredicateProperty, project.Get("step/2").Traits);
        Assert.Equal(2, project.In("b.pl").Declarations.Count);
        Assert.Single(project.In("b.pl").Exports);
    }

    [Fact]
    public void ATestFileSeesThePrivatePredicatesOfItsSubject()
    {
        Project project = TestProject.Load(("b.plt", ":- begin_tests(b). test(x) :- hidden, x ===> y. :- end_tests(b)."), B);
        Assert.Empty(project.Problems);
        Assert.NotNull(project.Resolve(project.Modules.Single(module => module.IsTestUnit), Indicator("hidden/0")));
    }

    [Fact]
    public void NotesThePathsThatWereTried() =>
        Assert.Contains(TestProject.PathOf("gone.pl"), One(":- use_module(gone).").In().ProbedPaths);

    [Fact]
    public void ALongChainOfImportsLoadsAlikeOnAnyNumberOfThreads()
    {
        (string, string)[] files =
            [.. Enumerable.Range(0, 1000).Select(i => ($"m{i}.pl", $":- module(m{i}, [p{i}/0]). :- use_module(m{(i + 1) % 1000}). p{i}."))];
        Project project = TestProject.Load(new LoadOptions { Jobs = 4 }, files);
        Assert.NotNull(project.Find("p0/0", "m999.pl"));
        Assert.Equal(TestProject.Load(new LoadOptions { Jobs = 1 }, files).Modules.Select(each => each.Name),
            project.Modules.Select(each => each.Name));
    }
}
