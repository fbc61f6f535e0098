using Hiord.Loading;
using Hiord.Loading.Discovery;
using Hiord.Loading.Resolution;
using Hiord.Program;
using Hiord.Tests.Caching;
using Hiord.Tests.Cli;
using Hiord.Workspace.Discovery;
using static Hiord.Tests.Loading.Loaded;

namespace Hiord.Tests.Loading;

public class PackTests
{
    private const string User = ":- module(a, []). :- use_module(library(geo)). p :- locate(_).";

    [Fact]
    public void AnInstalledPackIsImportedAndNotJudged()
    {
        Project project = Load(User, Installed("packs"), Pack("packs/geo", "broken :- ) . :- use_module(library(absent))."));
        Assert.Empty(project.Problems);
        Assert.Single(project.Get("locate/1").Clauses);
        Assert.False(project.Get("locate/1").Module.IsVerified);
    }

    [Theory]
    [InlineData(":- attach_packs(vendor).", true)]
    [InlineData(":- prolog_load_context(directory, D), directory_file_path(D, vendor, V), attach_packs(V, [duplicate(replace)]).", true)]
    [InlineData(":- pack_attach('vendor/geo', []).", true)]
    [InlineData("user:file_search_path(pack, vendor). :- attach_packs.", true)]
    [InlineData("", false)]
    public void AProjectAttachesPacks(string directive, bool isFound)
    {
        Project project = Load($":- module(a, []).\n{directive}\n:- use_module(library(geo)).", new LoadOptions(), Pack("vendor/geo"));
        Assert.Equal(isFound, project.Find("locate/1") is not null);
    }

    [Fact]
    public void TheOwnPackWinsOverAnInstalledCopyWhenOneFileIsChecked()
    {
        IFileSystem files = TestProject.InMemory([("geo/test/deep/a.pl", User), .. Pack("geo"), .. Pack("packs/geo")]);
        Project project = ProjectLoader.Load([TestProject.PathOf("geo/test/deep/a.pl")], Installed("packs"), files);
        Assert.Same(project.In("geo/prolog/geo.pl"), project.Get("locate/1", "geo/test/deep/a.pl").Module);
    }

    [Fact]
    public void OfTwoPacksWithOneNameTheEarlierFolderWins()
    {
        Project project = Load(User, Installed("z", "a"), [.. Pack("a/geo"), .. Pack("z/geo")]);
        Assert.Same(project.In("z/geo/prolog/geo.pl"), project.Get("locate/1").Module);
    }

    [Fact]
    public void AStandardLibraryWinsOverAPack()
    {
        Project project = Load(":- use_module(library(lists)).", Installed("packs"),
            [.. Pack("packs/geo"), ("packs/geo/prolog/lists.pl", ":- module(lists, [last/2]). last(_, _).")]);
        Assert.True(project.Get("last/2").Module.IsLibrary);
    }

    [Theory]
    [InlineData("index((locate), 1, geo, geo).", true)]
    [InlineData("index((other), 1, geo, geo). index((locate), -1, geo, geo). nonsense(.", false)]
    public void AnIndexMakesAPredicateAutoloadable(string index, bool isFound)
    {
        Project project = Load(
            ":- module(a, []). p :- locate(_).", Installed("packs"), [.. Pack("packs/geo"), ("packs/geo/prolog/INDEX.pl", index)]);
        Assert.Equal(isFound, project.Find("locate/1") is not null);
        Assert.Equal(isFound ? 2 : 1, project.Modules.Count);
    }

    [Theory]
    [InlineData("lib/geo.pl", "geo", "other/0", true)]
    [InlineData("app/geo.pl", "app_geo", "locate/1", true)]
    [InlineData("app/geo.pl", "app_geo", "other/0", false)]
    [InlineData("settings/geo.pl", "geo", "locate/1", false)]
    public void ANamesakeIsALibraryOnlyWithMoreSignsThanItsName(string path, string module, string export, bool isGuessed)
    {
        Project project = TestProject.Load(("app/a.pl", User), (path, $":- module({module}, [{export}]). locate(1). other."));
        Assert.Equal(isGuessed, project.In("app/a.pl").Loads[0].Path is not null);
        Assert.Empty(project.Find("locate/1", "app/a.pl")?.Clauses ?? []);
    }

    [UnixTheory]
    [InlineData("HOME=/h", "/h/.local/share/swi-prolog/pack /usr/local/share/swi-prolog/pack /usr/share/swi-prolog/pack /h/lib/swipl/pack")]
    [InlineData("XDG_DATA_HOME=/d XDG_DATA_DIRS=/x::/y", "/d/swi-prolog/pack /x/swi-prolog/pack /y/swi-prolog/pack")]
    [InlineData("HOME=/h SWIPL_PACK_PATH=/p:/q", "/p /q")]
    [InlineData("LOCALAPPDATA=/l ProgramData=/p APPDATA=/a", "/l/swi-prolog/pack /p/swi-prolog/pack /a/SWI-Prolog/pack", true)]
    public void PacksAreSoughtWhereSwiPrologKeepsThem(string variables, string expected, bool isWindows = false)
    {
        Dictionary<string, string> environment = variables.Split(' ').ToDictionary(each => each.Split('=')[0], each => each.Split('=')[1]);
        Assert.Equal(expected, string.Join(' ', PackFolders.Of(environment.GetValueOrDefault, isWindows)));
    }

    [Fact]
    public void TheCacheSeesAPackComeAndChangeAndAStubGiveWay()
    {
        const string Configuration = "version: 2\nexclude: vendor\naliases: {pack: vendor}\n";
        using CachedProject project = new(
            ("a.pl", ":- module(a, [p/1]). :- use_module(library(geo)).\n/*@ :- success p(X) => int(X). */\np(X) :- locate(X)."),
            ("stubs/geo.pl", ":- module(geo, [locate/1])."),
            ("vendor/README", ""),
            ("hiord.yml", Configuration));
        HashSet<string> reports = [];
        void Changes()
        {
            project.Check();
            Assert.True(reports.Add(project.Report), project.Report);
        }

        Changes();
        project.Files.Write("hiord.yml", Configuration + "stubs: stubs\n");
        Changes();
        Array.ForEach(Pack("vendor/geo"), file => project.Files.Write(file.Name, file.Text));
        Changes();
        project.Append("vendor/geo/prolog/geo.pl", "\nlocate(here).");
        Changes();
    }

    [Theory]
    [InlineData("aliases: [lib]", "`aliases` takes lines of the form")]
    [InlineData("aliases: {core: gone}", "there is no folder `gone`")]
    [InlineData("aliases: {core: []}", "the alias `core` has no folder")]
    [InlineData("stubs: gone.pl", "there is no stub file `gone.pl`")]
    [InlineData("stubs:\n  library(x: a.pl", "`library(x` is no file specification")]
    [InlineData("stubs:\n  library(x): [a.pl, a.pl]", "takes one value")]
    public void ABadAliasOrStubStopsTheRun(string configuration, string message)
    {
        using ProjectFolder folder = new(("a.pl", "p."), ("hiord.yml", configuration));
        CliRun run = folder.Run("check --no-cache");
        Assert.Equal(2, run.Code);
        Assert.Contains(message, run.Error);
    }

    private static LoadOptions Installed(params string[] folders) => new() { PackFolders = Array.ConvertAll(folders, TestProject.PathOf) };

    private static (string Name, string Text)[] Pack(string folder, string more = "") =>
        [($"{folder}/pack.pl", "name(geo)."), ($"{folder}/prolog/geo.pl", $":- module(geo, [locate/1]). locate(1). {more}")];

    private static LoadedProject Load(string text, LoadOptions options, (string Name, string Text)[] others) =>
        ProjectLoader.Load([TestProject.PathOf("a.pl")], options, TestProject.InMemory([("a.pl", text), .. others]));
}
