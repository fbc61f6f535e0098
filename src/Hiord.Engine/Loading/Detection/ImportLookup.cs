using Hiord.Loading.Building;
using Hiord.Loading.Discovery;
using Hiord.Loading.Finding;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;

namespace Hiord.Loading.Detection;

/// <summary>Looks into the files that a file loads, before any is read. A file that only running would find is missed.</summary>
internal sealed class ImportLookup(SourceFinder finder)
{
    private readonly ReaderOptions options = SyntaxProfile.Swi.NewReaderOptions();

    /// <summary>The name in <c>library(Name)</c>; empty where it is computed.</summary>
    public static string NameOf(Compound library) => SourceFinder.RelativePath(library.Arguments[0]) ?? "";

    /// <summary>Whether the system of a dialect comes with a library, in some version.</summary>
    public static bool IsStandard(string library, Dialect dialect) => StandardLibrary.For(dialect).Find(library) is not null;

    /// <summary>Whether the project, the library path or an installed pack has a file for a specification.</summary>
    public bool IsSupplied(Term specification, OpenedSource from) => Locate(specification, from) is not null;

    public IEnumerable<OpenedSource> LoadedBy(OpenedSource source) =>
        source.Outline.LoadedFiles.Select(file => Locate(file, source)).OfType<OpenedSource>();

    /// <summary>Whether something that a file loads, directly or not, makes an operator of a word such as <c>pred</c>.</summary>
    public bool BringsOperator(OpenedSource source, string word)
    {
        HashSet<OpenedSource> seen = [source];
        Queue<OpenedSource> waiting = new(seen);
        while (waiting.TryDequeue(out OpenedSource? next))
        {
            // The pack s(CASP) has a `pred` directive of its own, and need not be installed.
            DialectSigns signs = next.Outline.Signs;
            if ((next != source && signs.AssertionWordsDeclared.Contains(word))
                || (word == "pred" && signs.Libraries.Exists(library => NameOf(library).Split('/')[0] == "scasp")))
            {
                return true;
            }

            foreach (OpenedSource loaded in LoadedBy(next).Where(each => !each.Outline.Signs.HasCiaoHeader && seen.Add(each)))
            {
                waiting.Enqueue(loaded);
            }
        }

        return false;
    }

    // The file is sought as SWI-Prolog would seek it, for a module that is then thrown away.
    private OpenedSource? Locate(Term specification, OpenedSource from)
    {
        ModuleParts parts = new();
        Module asker = new("user", Dialect.Swi, parts);
        asker.Files.Add(from.File);
        return finder.Find(specification, from.File, new ModuleBuilder(asker, parts, options)).Source;
    }
}
