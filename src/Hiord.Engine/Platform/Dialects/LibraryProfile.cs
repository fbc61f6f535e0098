namespace Hiord.Platform.Dialects;

/// <summary>Which built-ins and libraries a dialect has, and how they are found.</summary>
internal sealed class LibraryProfile
{
    public static LibraryProfile Swi { get; } = new()
    {
        IndexFiles = ["swi.tsv"],
        DescriptionSection = "swi",
        HasSystemModule = true,
        FoldersOnLibraryPath = ["clp"],
        FindsLibraryInItsOwnFolder = false,
    };

    public static LibraryProfile Ciao { get; } = new()
    {
        IndexFiles = ["ciao.tsv", "ciao_additions.tsv"],
        DescriptionSection = "ciao",
        HasSystemModule = false,
        FoldersOnLibraryPath = [],
        FindsLibraryInItsOwnFolder = true,
    };

    public static LibraryProfile Iso { get; } = new()
    {
        IndexFiles = ["iso.tsv"],
        DescriptionSection = "iso",
        HasSystemModule = true,
        FoldersOnLibraryPath = [],
        FindsLibraryInItsOwnFolder = false,
    };

    public static LibraryProfile Scryer { get; } = new()
    {
        IndexFiles = ["scryer.tsv"],
        DescriptionSection = "scryer",
        HasSystemModule = false,
        FoldersOnLibraryPath = [],
        FindsLibraryInItsOwnFolder = false,
    };

    /// <summary>The files of <c>Platform/Index</c> that list its built-ins and libraries.</summary>
    public required string[] IndexFiles { get; init; }

    /// <summary>The word that stands for it in the <c>:- dialects(...)</c> lines of the descriptions.</summary>
    public required string DescriptionSection { get; init; }

    /// <summary><c>system:Goal</c> calls a built-in.</summary>
    public required bool HasSystemModule { get; init; }

    /// <summary>The library folders that are searched too, so that <c>library(clp/clpfd)</c> is <c>library(clpfd)</c>.</summary>
    public required string[] FoldersOnLibraryPath { get; init; }

    /// <summary><c>library(a)</c> may be found in <c>a/a.pl</c>, so <c>library(a/a)</c> is the same library.</summary>
    public required bool FindsLibraryInItsOwnFolder { get; init; }
}
