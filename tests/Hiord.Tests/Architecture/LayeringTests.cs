using static Hiord.Tests.Architecture.EngineFolders;

namespace Hiord.Tests.Architecture;

/// <summary>Holds the compiled engine to docs/architecture.md.</summary>
public class LayeringTests
{
    private const int MostFilesInAFolder = 16;

    [Fact]
    public void ThePageListsEveryFolder() => Assert.Equal(Files().Select(Top).Distinct().Order(), Documented.Order());

    [Fact]
    public void EveryFolderIsSeenInTheCompiledCode() =>
        Assert.Equal(Documented.Order(), Uses.SelectMany(use => new[] { Top(use.From), Top(use.To) }).Distinct().Order());

    [Fact]
    public void AFolderUsesOnlyThoseAboveIt() =>
        Assert.Empty(Uses.Where(use => Documented.IndexOf(Top(use.To)) > Documented.IndexOf(Top(use.From))).Select(use => use.Types));

    /// <summary>The page's column "must not know", where the order of the table does not already say it.</summary>
    [Theory]
    [InlineData("Domains", "Platform")]
    [InlineData("Interpreter", "Domains")]
    [InlineData("Loading", "Domains")]
    [InlineData("Analysis", "Interpreter")]
    [InlineData("Analysis.Fixpoint", "Analysis.Transfer")]
    [InlineData("Search", "Domains")]
    [InlineData("Search", "Analysis")]
    [InlineData("Rules", "Analysis.Fixpoint")]
    [InlineData("Rules", "Analysis.Transfer")]
    [InlineData("Gate", "Domains")]
    [InlineData("Gate", "Analysis")]
    [InlineData("Gate", "Search")]
    [InlineData("Gate", "Conformance")]
    public void AFolderDoesNotKnow(string folder, string hidden)
    {
        Assert.Contains(Uses, use => Within(use.From, folder));
        Assert.Contains(Uses, use => Within(use.To, hidden));
        Assert.Empty(Uses.Where(use => Within(use.From, folder) && Within(use.To, hidden)).Select(use => use.Types));
    }

    [Fact]
    public void SubfoldersFormNoCycle()
    {
        ILookup<string, string> used = Uses.Select(use => (use.From, use.To)).Distinct().ToLookup(use => use.From, use => use.To);
        Dictionary<string, HashSet<string>> reach = Uses.Select(use => use.To).Distinct().ToDictionary(to => to, to => Reach(used, to));
        Assert.Empty(Uses.Where(use => reach[use.To].Contains(use.From)).DistinctBy(use => (use.From, use.To)).Select(use => use.Types));
    }

    /// <summary>The other tests go by namespaces, so a file with another's namespace would escape them.</summary>
    [Fact]
    public void AFileHasTheNamespaceOfItsFolder()
    {
        static string NamespaceOf(string file) =>
            Top(file) is "Model" or "Api" ? "Hiord" : $"Hiord.{file[..file.LastIndexOf('/')].Replace('/', '.')}";
        Assert.DoesNotContain(Files(), file => !File.ReadLines(Path.Combine(Source, file)).Contains($"namespace {NamespaceOf(file)};"));
    }

    [Fact]
    public void NoFolderIsAHeap() =>
        Assert.DoesNotContain(Files().CountBy(file => file[..file.LastIndexOf('/')]), folder => folder.Value > MostFilesInAFolder);

    [Fact]
    public void NoTwoTypesShareAName() =>
        Assert.DoesNotContain(
            typeof(Verifier)
                .Assembly.GetTypes()
                .Where(type => !type.IsNested && Top(type.Namespace ?? "") == "Hiord")
                .CountBy(type => type.Name),
            name => name.Value > 1
        );

    private static bool Within(string folder, string outer) => $"{folder}.".StartsWith($"{outer}.", StringComparison.Ordinal);

    private static HashSet<string> Reach(ILookup<string, string> used, string start)
    {
        HashSet<string> reached = [start];
        Stack<string> open = new(reached);
        while (open.TryPop(out string? folder))
        {
            foreach (string next in used[folder].Where(reached.Add))
            {
                open.Push(next);
            }
        }

        return reached;
    }
}
