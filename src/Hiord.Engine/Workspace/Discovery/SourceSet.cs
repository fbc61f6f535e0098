using Hiord.Base;
using Hiord.Gate.Configuration;
using Hiord.Workspace.Files;

namespace Hiord.Workspace.Discovery;

/// <summary>The files that a run verifies, found in the same order on every system.</summary>
internal sealed class SourceSet
{
    private readonly ProjectSettings settings;
    private readonly Func<string, bool>? isProlog;

    /// <summary>The real paths of the files and folders met so far. It ends loops of links, and takes each file once.</summary>
    private readonly HashSet<string> seen = new(OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);

    /// <summary>Links wait until all else is found, so that a file with two names goes by its own.</summary>
    private readonly Queue<string> links = [];

    private readonly List<RelatedLanguage> suspects = [];

    private int filteredOut;

    private SourceSet(ProjectSettings settings, Func<string, bool>? isProlog) => (this.settings, this.isProlog) = (settings, isProlog);

    /// <summary>Full paths, sorted.</summary>
    public List<string> Files { get; } = [];

    /// <summary>Those of <see cref="Files"/> that count as Prolog only for what another file says. Every run examines them anew.</summary>
    public List<string> VouchedFor { get; } = [];

    /// <summary>Files that are left alone because they are in another language.</summary>
    public List<string> Foreign { get; } = [];

    /// <summary>Folders and links that could not be read, and files that only look like Prolog.</summary>
    public List<Diagnostic> Problems { get; } = [];

    public static bool HasPrologExtension(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".pl" or ".pro" or ".prolog" or ".plt";

    /// <param name="paths">Full paths of files and folders; none for the whole project.</param>
    /// <param name="settings">What to include and exclude. A file among the paths is taken whatever they say.</param>
    /// <param name="isProlog">True for a file that is known to be Prolog, and so need not be examined.</param>
    /// <exception cref="InvalidInputException">There is nothing to verify.</exception>
    public static SourceSet Discover(IReadOnlyList<string> paths, ProjectSettings settings, Func<string, bool>? isProlog = null)
    {
        SourceSet set = new(settings, isProlog);
        IReadOnlyList<string> roots =
            paths.Count > 0 ? paths
            : settings.Include.Count > 0 ? [.. settings.Include.Select(pattern => pattern.Anchor)]
            : [settings.Root];
        foreach (string root in roots)
        {
            set.Enter(root, isNamed: paths.Count > 0);
        }

        while (set.links.TryDequeue(out string? link))
        {
            set.Enter(link, isNamed: false);
        }

        set.SettleSuspects();
        if (set.Files.Count == 0 && set.Problems.Count == 0)
        {
            throw new InvalidInputException(
                $"there is no Prolog file to verify in `{string.Join("`, `", roots.Take(3))}`",
                help: set.WhyEmpty()
            );
        }

        set.Files.Sort(string.CompareOrdinal);
        set.Foreign.Sort(string.CompareOrdinal);
        return set;
    }

    private void SettleSuspects()
    {
        List<RelatedLanguage> cleared = LanguageSurvey.Cleared(suspects, Files);
        VouchedFor.AddRange(cleared.Select(suspect => suspect.Sign.File.Path));
        Files.AddRange(VouchedFor);
        Problems.AddRange(suspects.Except(cleared).Select(suspect => suspect.AsDiagnostic()));
    }

    private string WhyEmpty() =>
        filteredOut > 0 ? $"`include` and `exclude` in {settings.File} leave out all that there is"
        : Foreign.Count > 0 ? $"`{Foreign[0]}` is in another language, such as Perl"
        : "Hiord looks for .pl, .pro, .prolog and .plt; name a file to verify it whatever its extension";

    private void Enter(string path, bool isNamed)
    {
        try
        {
            if (Directory.Exists(path))
            {
                Walk(path, Disk.RealPath(path));
            }
            else if (isNamed || Selects(path))
            {
                string real = Disk.RealPath(path);
                Take(path, File.Exists(real) ? real : throw new IOException("it is a link that leads nowhere"));
            }
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            Unreadable(path, error);
        }
    }

    private void Walk(string folder, string real)
    {
        bool mayBeIncluded = settings.Include.Count == 0 || settings.Include.Any(pattern => pattern.MayMatchIn(folder));
        if (!mayBeIncluded || PathPattern.AnyMatches(settings.Exclude, folder))
        {
            filteredOut++;
            return;
        }

        if (!seen.Add(real))
        {
            return;
        }

        List<FolderEntry> entries;
        try
        {
            entries = FolderEntry.ListOf(folder);
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            Unreadable(folder, error);
            return;
        }

        bool isBuilt = entries.Exists(entry => entry.Name.EndsWith("proj", StringComparison.Ordinal) && !entry.IsFolder);
        foreach (FolderEntry entry in entries)
        {
            // A .NET project's bin and obj hold copies of its files.
            bool isPassedOver = entry.Name.StartsWith('.') || entry.Name == "node_modules" || (isBuilt && entry.Name is "bin" or "obj");
            if (isPassedOver || (!entry.IsFolder && !HasPrologExtension(entry.Name)))
            {
                continue;
            }

            string path = Path.Combine(folder, entry.Name);
            if (entry.IsLink)
            {
                links.Enqueue(path);
            }
            else if (entry.IsFolder)
            {
                Walk(path, Path.Combine(real, entry.Name));
            }
            else if (Selects(path))
            {
                Take(path, real == folder ? path : Path.Combine(real, entry.Name));
            }
        }
    }

    private bool Selects(string file)
    {
        bool selects =
            (settings.Include.Count == 0 || PathPattern.AnyMatches(settings.Include, file))
            && !PathPattern.AnyMatches(settings.Exclude, file);
        filteredOut += selects ? 0 : 1;
        return selects;
    }

    private void Take(string file, string real)
    {
        if (!seen.Add(real))
        {
            return;
        }

        (bool isForeign, RelatedLanguage? related) = isProlog?.Invoke(file) == true ? default : LanguageSurvey.Examine(file);
        if (related is null)
        {
            (isForeign ? Foreign : Files).Add(file);
        }
        else
        {
            suspects.Add(related);
        }
    }

    private void Unreadable(string path, Exception error) =>
        Problems.Add(
            new Diagnostic(
                Cause.UnreadableFile,
                new Place(new SourceFile(path, ""), default),
                $"cannot read `{Path.GetFileName(path)}`: {(error is UnauthorizedAccessException ? "permission denied" : error.Message)}",
                "mend it, or list it under `exclude`"
            )
        );
}
