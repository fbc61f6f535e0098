using System.Diagnostics;
using Hiord.Analysis.Code;
using Hiord.Platform.Builtins;
using Hiord.Platform.Libraries;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;

namespace Hiord.Tests.Libraries;

/// <summary>An effect that a row wrongly leaves out is a wrong proof for every user, so the rows are held against SWI-Prolog.</summary>
public class EffectTests
{
    // Their predicates touch no file, stream or thread, so they can be called with any terms.
    private static readonly string[] SelfContained =
    [
        "aggregate", "apply", "assoc", "dcg/basics", "dif", "error", "hashtable", "heaps", "lists", "nb_set", "occurs", "option", "ordsets",
        "pairs", "rbtrees", "solution_sequences", "sort", "terms", "ugraphs", "varnumbers", "when",
    ];

    private static readonly string Folder = Path.Combine(Architecture.EngineFolders.Source, "Platform", "Effects");

    [Fact]
    public void APredicateWithNoRowHasEveryEffect()
    {
        Module library = new("undescribed", Dialect.Swi) { IsLibrary = true };
        Assert.Equal(LibraryEffects.All, DescribedEffects.Of(new Predicate(library, new Functor("anything", 2))));
        Assert.Equal(LibraryEffects.None, DescribedEffects.Of(StandardLibrary.For(Dialect.Swi).Builtin(new Functor("atom_length", 2))!));
    }

    [Fact]
    public void EveryTableCanBeReadAndHasOneHeadingForAModule() => Assert.All(Directory.GetFiles(Folder, "*.effects"), file =>
    {
        string text = File.ReadAllText(file).ReplaceLineEndings("\n");
        Assert.Distinct(ModulesIn(text));
        Assert.All(ModulesIn(text), module => Assert.NotEmpty(new EffectTable(text).RowsOf(module)));
    });

    [Fact]
    public void TheDerivedTableHasEveryEffectThatTheInstalledLibrariesReach()
    {
        string text = RunSwi(Path.Combine(Folder, "derive_swi_effects.pl"));
        (EffectTable found, EffectTable kept) = (new(text), EffectTable.Named("swi_derived"));
        List<(string Module, string Key, LibraryEffects Effects)> rows =
            [.. ModulesIn(text).SelectMany(module => found.RowsOf(module).Select(row => (module, row.Key, row.Value)))];
        Assert.Contains(rows, row => row.Effects.HasFlag(LibraryEffects.Delays));
        Assert.DoesNotContain(rows, row => (row.Effects & ~kept.RowsOf(row.Module).GetValueOrDefault(row.Key, LibraryEffects.All)) != 0);
    }

    [Fact]
    public void NoCallShowsAnEffectThatItsRowLeavesOut()
    {
        const LibraryEffects Calling = LibraryEffects.Calls | LibraryEffects.CallsOptions | LibraryEffects.Formats | LibraryEffects.Stores;
        Dictionary<string, Predicate> subjects = Described
            .Reachable(Dialect.Swi)
            .Where(each => each.Library is null ? IsSelfContainedBuiltin(each.Predicate) : SelfContained.Contains(each.Library))
            .DistinctBy(each => KeyOf(each.Predicate))
            .ToDictionary(each => KeyOf(each.Predicate), each => each.Predicate);
        string[] seen = Try(subjects.Values);

        Assert.Superset(
            new HashSet<string> { "mutates setarg/3 system", "delays dif/2 dif", "sets b_setval/2 system", "calls format/2 system",
                "finished" },
            seen.ToHashSet()
        );
        Assert.DoesNotContain(seen, line =>
            line.Split(' ', 2) is [string effect, string key]
            && (
                DescribedEffects.Of(subjects[key])
                & effect switch
                {
                    "calls" => Calling,
                    "delays" => LibraryEffects.Delays,
                    "mutates" => LibraryEffects.Mutates,
                    _ => LibraryEffects.SetsGlobal,
                }
            ) == 0
        );
    }

    private static string KeyOf(Predicate predicate) => $"{predicate.Functor.Name}/{predicate.Functor.Arity} {predicate.Module.Name}";

    private static bool IsSelfContainedBuiltin(Predicate predicate) =>
        predicate.Module.Name == "system"
        && !CompiledBuiltins.IsControl(predicate.Functor)
        && predicate.Functor.Name is not ("apply" or "$" or "print_message")
        && (
            BuiltinCatalog.Has(predicate.Functor, BuiltinRoles.ReadsNoState)
            || DescribedEffects.Of(predicate) is LibraryEffects.Mutates or LibraryEffects.SetsGlobal or LibraryEffects.Delays
        );

    private static List<string> ModulesIn(string table) =>
        [.. table.Split('\n').Where(line => line.StartsWith('[')).Select(line => line[1..^1])];

    private static string[] Try(IEnumerable<Predicate> subjects)
    {
        static string Fact(Predicate subject)
        {
            IEnumerable<int> closures = (subject.MetaArguments ?? [])
                .Index()
                .Where(meta => meta.Item.Kind is not (MetaKind.Plain or MetaKind.ModuleSensitive))
                .Select(meta => meta.Index + 1);
            string name = subject.Functor.Name.Replace(@"\", @"\\", StringComparison.Ordinal);
            return $"subject({subject.Module.Name}, ('{name}')/{subject.Functor.Arity}, [{string.Join(',', closures)}]).\n";
        }

        using StreamReader reader = new(typeof(EffectTests).Assembly.GetManifestResourceStream("Hiord.Tests.Libraries.effects.pl")!);
        DirectoryInfo folder = Directory.CreateTempSubdirectory("hiord-effects-");
        try
        {
            string path = Path.Combine(folder.FullName, "effects.pl");
            IEnumerable<string> loads = SelfContained.Select(library => $":- use_module(library({library}), []).\n");
            File.WriteAllText(path, string.Concat([reader.ReadToEnd(), .. loads, .. subjects.Select(Fact)]));
            return RunSwi("-g", "main", "-t", "halt", path).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string RunSwi(params string[] arguments)
    {
        using Process process = Process.Start(
            new ProcessStartInfo("swipl", ["-q", "-f", "none", "--no-packs", .. arguments])
            {
                RedirectStandardInput =
                true,
                RedirectStandardOutput = true
            }
        )!;
        process.StandardInput.Close();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return output.ReplaceLineEndings("\n");
    }
}
