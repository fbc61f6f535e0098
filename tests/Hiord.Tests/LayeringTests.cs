using System.Runtime.CompilerServices;

namespace Hiord.Tests;

/// <summary>Holds the table in docs/architecture.md: a folder of the engine uses only what comes before it.</summary>
public class LayeringTests
{
    private static readonly string[] Core =
    [
        "Syntax",
        "Domains",
        "Programs",
        "Libraries",
        "Specs",
        "Execution",
        "Analysis",
        "Verification",
    ];

    [Theory]
    [InlineData("Syntax", "")]
    [InlineData("Domains", "Syntax")]
    [InlineData("Programs", "Syntax Libraries")]
    [InlineData("Libraries", "Syntax Programs")]
    [InlineData("Specs", "Syntax Domains Programs Libraries")]
    [InlineData("Execution", "Syntax Programs Specs")]
    [InlineData("Analysis", "Syntax Domains Programs Specs")]
    [InlineData("Verification", "Syntax Domains Programs Specs Execution Analysis")]
    public void AFolderUsesOnlyThoseBeforeIt(string folder, string allowed) =>
        Assert.Empty(Uses(folder).Except([folder, .. allowed.Split(' ')]));

    [Fact]
    public void ReportsDoNotKnowHowAVerdictWasReached() =>
        Assert.Empty(Uses("Reports").Intersect(Core.Except(["Syntax", "Programs", "Specs", "Verification"])));

    private static HashSet<string> Uses(string folder, [CallerFilePath] string here = "")
    {
        string engine = Path.Combine(Path.GetDirectoryName(here)!, "..", "..", "src", "Hiord.Engine");
        HashSet<string> used =
        [
            .. from file in Directory.GetFiles(Path.Combine(engine, folder), "*.cs", SearchOption.AllDirectories)
            from line in File.ReadLines(file)
            where line.StartsWith("using Hiord.", StringComparison.Ordinal) || line.StartsWith("namespace Hiord.", StringComparison.Ordinal)
            select line.Split('.', ';')[1],
        ];
        Assert.Contains(folder, used);
        return used;
    }
}
