using Hiord.Base.Budgets.Input;
using Hiord.Loading.Discovery;
using Hiord.Loading.Finding;
using Hiord.Platform.Text;
using Hiord.Workspace.Files;

namespace Hiord.Workspace.Discovery;

/// <summary>Reads enough of the files to tell which are in another language. What cannot be read is left to the loader.</summary>
internal static class LanguageSurvey
{
    /// <summary>Whether a file has nothing to do with Prolog, or else the related language that it seems to be in.</summary>
    public static (bool IsForeign, RelatedLanguage? Related) Examine(string path)
    {
        // A sample may end within a comment or a string, so only the whole text convicts.
        (bool, RelatedLanguage?) sampled = Examine(path, WorkspaceLimits.LanguageSample);
        return sampled is (false, null) ? sampled : Examine(path, WorkspaceLimits.LanguageSuspect);
    }

    /// <summary>The suspects that are Prolog after all: a file loads them, or a script beside them declares their operator.</summary>
    public static List<RelatedLanguage> Cleared(List<RelatedLanguage> suspects, List<string> prologFiles)
    {
        HashSet<string> loaded = [];
        HashSet<(string Folder, string Name)> operators = [];
        foreach (string path in suspects.Exists(suspect => suspect.Operator is not null) ? prologFiles : [])
        {
            if (Start(path, WorkspaceLimits.LanguageSuspect) is { } file && FileOutline.Of(file) is var outline)
            {
                operators.UnionWith(
                    outline.DeclaresModule ? [] : outline.Operators.Select(each => (SourceFinder.FolderOf(file), each.Name)));
                loaded.UnionWith(outline.LoadedFiles.Select(SourceFinder.RelativePath).OfType<string>()
                    .Select(name => Path.ChangeExtension(Path.GetFullPath(name, SourceFinder.FolderOf(file)), null)));
            }
        }

        return suspects.FindAll(suspect => suspect is { Operator: { } name, Sign.File: var file }
            && (operators.Contains((SourceFinder.FolderOf(file), name)) || loaded.Contains(Path.ChangeExtension(file.Path, null))));
    }

    private static (bool, RelatedLanguage?) Examine(string path, int most) =>
        Start(path, most) is not { } file ? (false, null)
        : OtherLanguages.IsForeign(Path.GetFileName(path), file.Text) ? (true, null)
        : (false, RelatedLanguages.Recognise(file));

    private static SourceFile? Start(string path, int most)
    {
        try
        {
            // An empty file tells nothing, and a pipe, which also has no length, must be left unread.
            long length = new FileInfo(Disk.RealPath(path)).Length;
            if (length == 0)
            {
                return null;
            }

            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            byte[] start = new byte[Math.Min(length, most)];
            stream.ReadExactly(start);
            return SourceDecoder.Decode(path, start);
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            return null;
        }
    }
}
