using Hiord.Base;
using Hiord.Loading.Discovery;
using Hiord.Platform.Dialects;
using Hiord.Program.Forms;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;

namespace Hiord.Loading.Finding;

/// <summary>A given file whose path ends as a specification does.</summary>
/// <param name="Path">The file.</param>
/// <param name="Root">The folder that would have to be on the search path.</param>
internal sealed record Namesake(string Path, string Root)
{
    public bool IsAbove(SourceFile file) => file.Path.StartsWith(Root + System.IO.Path.DirectorySeparatorChar, StringComparison.Ordinal);

    /// <summary>
    /// Whether there is more than the name to say that <c>library(rest)</c> means this file. It must lie where libraries are kept, and
    /// be the module of that name or export something that the loading file names.
    /// </summary>
    public bool IsLibraryOf(SourceFile from, string rest, OpenedSource source)
    {
        bool isPlaced = rest.Contains('/') || IsAbove(from)
            || System.IO.Path.GetFileName(Root) is "prolog" or "lib" or "libs" or "library" or "libraries" or "src";
        return isPlaced
            && (!source.Outline.DeclaresModule
                || source.Outline.ModuleName == System.IO.Path.GetFileNameWithoutExtension(Path)
                || ExportedNames(source.File)
                    .Overlaps(SkimmedWord.AllIn(from.Text, new Span(0, from.Text.Length)).Select(word => word.Name)));
    }

    private static HashSet<string> ExportedNames(SourceFile file)
    {
        TermReader reader = new(file, SyntaxProfile.Swi.NewReaderOptions());
        while (reader.Next()?.Term is Compound { Name: ":-", Arguments: [var directive] })
        {
            if (directive is Compound { Name: "module", Arguments: [_, var exports, ..] })
            {
                return [.. TermShapes.Items(exports).Select(item => TermShapes.Indicator(item)?.Name).OfType<string>()];
            }
        }

        return [];
    }
}

/// <summary>The given files by name, for a specification that no known search path resolves.</summary>
internal sealed class Namesakes(IEnumerable<string> given)
{
    private readonly ILookup<string, string> byStem = given
        .Where(path => !path.EndsWith(".plt", StringComparison.OrdinalIgnoreCase))
        .ToLookup(path => Path.GetFileNameWithoutExtension(path));

    /// <summary>The one nearest to the file that asks. Of two, one in a folder named as the alias wins; else neither does.</summary>
    public Namesake? Nearest(string? alias, string rest, SourceFile from)
    {
        string stem = Path.GetFileNameWithoutExtension(rest);
        string ending = "/" + StubLocation.Plain(rest);
        (Namesake? best, int bestRank) = (null, -1);
        foreach (string path in byStem[stem].Where(path => path != from.Path))
        {
            string plain = Path.ChangeExtension(path, null).Replace('\\', '/');
            if (Array.Find([ending, $"{ending}/{stem}"], each => plain.EndsWith(each, StringComparison.Ordinal)) is { } tail)
            {
                Namesake found = new(path, path[..(plain.Length - tail.Length)]);
                int rank = (2 * SearchPaths.Nearness(Path.GetDirectoryName(path)!, from)) + (Path.GetFileName(found.Root) == alias ? 1 : 0);
                (best, bestRank) = rank > bestRank ? (found, rank) : (rank == bestRank ? null : best, bestRank);
            }
        }

        return best;
    }
}
