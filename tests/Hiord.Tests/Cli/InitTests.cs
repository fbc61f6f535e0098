using Hiord.Rules.Reading;

namespace Hiord.Tests.Cli;

public class InitTests
{
    private const string Misspelt = ":- module(shop, [total/2]).\ntotal(Xs, T) :- sum_lst(Xs, T).\n";

    [Fact]
    public void TodaysFaultPassesTheGateAndTheNextOneFailsIt()
    {
        using ProjectFolder project = new(("shop.pl", Misspelt));
        Assert.Contains("Wrote 1 finding to hiord-baseline.json", project.Run("init").Out);
        Assert.Contains("version: 2", project.Read("hiord.yml"));
        Assert.Equal(0, project.Run("check").Code);
        Assert.Equal(["undefined-predicate"], project.Run("check --no-baseline --format json").Fields("findings", "rule"));

        project.Write("shop.pl", Misspelt + "count(Xs, N) :- lenght(Xs, N).\n");
        Assert.Equal(1, project.Run("check").Code);
    }

    [Fact]
    public void AnAliasThatOnlyTheCommandLineDefinesIsProposed()
    {
        using ProjectFolder project = new(
            ("main.pl", ":- use_module(parts(stock)).\n:- use_module(parts(db/store)).\nmain :- on_hand(_), open_store.\n"),
            ("my #parts/stock.pl", ":- module(stock, [on_hand/1]).\non_hand(1).\n"),
            ("my #parts/db/store.pl", ":- module(store, [open_store/0]).\nopen_store.\n"),
            ("old/stock.pl", ":- module(old_stock, []).\n")
        );
        Assert.Contains("parts is my", project.Run("init").Out);
        Assert.Empty(project.Run("check --no-baseline --format json").Fields("findings", "rule"));
    }

    [Fact]
    public void OtherPeoplesCodeAndOtherLanguagesAreExcluded()
    {
        using ProjectFolder project = new(
            ("main.pl", "main.\n"),
            ("vendor/shop.pl", Misspelt),
            ("tools/linter/.git", "gitdir: elsewhere\n"),
            ("tools/linter/broken.pl", "a b.\n"),
            ("models/birds.pl", new NotPrologRule().Example.Files().First().Text)
        );
        string said = project.Run("init").Out;
        Assert.Contains("models: mostly not Prolog", said);
        Assert.Contains("tools/linter: a repository of its own", said);
        Assert.Contains("vendor: other people's code", said);
        Assert.Contains("0 errors, 0 warnings", project.Run("check --no-baseline").Out);
    }

    [Fact]
    public void AProjectIsNeverExcludedWhole()
    {
        using ProjectFolder project = new(("vendor/shop.pl", Misspelt));
        Assert.Contains("Wrote 1 finding", project.Run("init").Out);
    }

    [Fact]
    public void ThePacksToInstallAreNamed()
    {
        using ProjectFolder project = new(
            ("pack.pl", "name(shop).\nrequires(an_absent_pack).\n"),
            ("prolog/shop.pl", ":- module(shop, []).\n:- use_module(library(an_absent_pack/maps)).\n")
        );
        string said = project.Run("init").Out;
        Assert.Contains("pack.pl requires `an_absent_pack`", said);
        Assert.Contains("?- pack_install(an_absent_pack).", said);
    }

    [Fact]
    public void APackIsGuessedFromItsLibraryOnlyWherePackPlNamesNone()
    {
        (string, string) shop = ("prolog/shop.pl", ":- module(shop, []).\n:- use_module(library(md/spans)).\n");
        using ProjectFolder described = new(("pack.pl", "name(shop).\nrequires(an_absent_pack).\n"), shop);
        string said = described.Run("init").Out;
        Assert.Contains("?- pack_install(an_absent_pack).", said);
        Assert.DoesNotContain("pack_install(md)", said);

        using ProjectFolder bare = new(shop);
        Assert.Contains("?- pack_install(md).", bare.Run("init").Out);
    }

    [Fact]
    public void ANamesakeOfALibraryIsOnlySuggested()
    {
        using ProjectFolder project = new(
            ("app/main.pl", ":- use_module(library(geocode)).\n"),
            ("etc/geocode.pl", ":- module(other, []).\n")
        );
        project.Run("init");
        Assert.Contains("\n#library-paths: [etc]\n", project.Read("hiord.yml"));
    }

    [Fact]
    public void AnEmptyFolderGetsAGateThatWorksOnceThereIsCode()
    {
        using ProjectFolder project = new();
        Assert.Equal(0, project.Run("init").Code);
        project.Write("shop.pl", Misspelt);
        Assert.Equal(1, project.Run("check").Code);
    }

    [Theory]
    [InlineData("{ \"version\": 1, \"findings\": [] }", 0)]
    [InlineData("my notes", 2)]
    public void AFileWithTheBaselinesNameIsLeftAlone(string text, int code)
    {
        using ProjectFolder project = new(("shop.pl", Misspelt), ("hiord-baseline.json", text));
        Assert.Equal(code, project.Run("init").Code);
        Assert.Equal(text, project.Read("hiord-baseline.json"));
        Assert.Equal(code == 0, File.Exists(project.PathOf("hiord.yml")));
    }
}
