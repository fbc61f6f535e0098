using System.Collections.Concurrent;

namespace Hiord.Tools.Editing;

/// <summary>A source file as it was read and as it is to be.</summary>
internal sealed record FileChange(string Path, byte[] Before, byte[] After);

/// <summary>The project with some edits made in memory. It is verified just as it would be once they are saved.</summary>
internal sealed class Revision : IFileSystem
{
    private readonly CheckOptions options;

    /// <summary>Each file is read once, by its real path, so every revision starts from the same bytes.</summary>
    private readonly ConcurrentDictionary<string, byte[]?> disk;
    private readonly Dictionary<string, byte[]> edited;

    /// <summary>The edits that led here from the revision before.</summary>
    private readonly Dictionary<string, EditedText> lastEdits = [];

    /// <summary>The project as it is on the disk.</summary>
    public Revision(CheckOptions options, bool describesPredicates, Action<int, int>? progress)
        : this(options, describesPredicates, progress, new(), []) { }

    private Revision(
        CheckOptions options,
        bool describes,
        Action<int, int>? progress,
        ConcurrentDictionary<string, byte[]?> disk,
        Dictionary<string, byte[]> edited
    )
    {
        (this.options, this.disk, this.edited) = (options, disk, edited);
        Pipeline = new Pipeline(options)
        {
            DescribePredicates = describes,
            Progress = progress,
            FileSystem = this,
        };
    }

    public Pipeline Pipeline { get; }

    public CheckResult Result => field ??= Pipeline.Check();

    public List<FileChange> Changes =>
        [
            .. edited
                .Select(file => new FileChange(file.Key, disk[file.Key]!, file.Value))
                .OrderBy(change => change.Path, StringComparer.Ordinal),
        ];

    /// <summary>Whether an edit leaves every other byte of its file alone, and its own text survives the file's encoding.</summary>
    public bool CanMake(Label edit)
    {
        SourceFile file = edit.Place.File;
        return Path.IsPathRooted(file.Path)
            && file.Encoding.GetString(file.Encoding.GetBytes(edit.Text)) == edit.Text
            && file.Encode(file.Text).AsSpan().SequenceEqual(Read(file.Path));
    }

    /// <param name="edits">Edits of this revision's files that <see cref="CanMake"/> allows and that do not overlap.</param>
    public Revision With(IEnumerable<Label> edits)
    {
        Revision next = new(options, Pipeline.DescribePredicates, Pipeline.Progress, disk, new(edited));
        foreach (IGrouping<string, Label> group in edits.GroupBy(edit => edit.Place.File.Path))
        {
            SourceFile file = group.First().Place.File;
            EditedText text = next.lastEdits[file.Path] = new(file, group);
            next.edited[Disk.RealPath(file.Path)] = file.Encode(text.Text);
        }

        return next;
    }

    /// <summary>Where an offset of the revision before is in this one.</summary>
    public int Forward(string path, int offset) => lastEdits.GetValueOrDefault(path)?.Forward(offset) ?? offset;

    /// <summary>Where the text of one of the last edits starts.</summary>
    public int StartOf(Label edit) => lastEdits[edit.Place.File.Path].SpanOf(edit).Start;

    /// <summary>The one of the last edits that wrote the start of a place.</summary>
    public Label? EditAt(Place place) => lastEdits.GetValueOrDefault(place.File.Path)?.EditAt(place.Span.Start);

    /// <summary>The errors and warnings that the revision before did not have.</summary>
    public List<Finding> NewFindings(Revision before)
    {
        HashSet<(FindingRule, string, int)> known =
        [
            .. before
                .Result.Findings.Where(Counts)
                .Select(finding =>
                    (finding.Rule, finding.Location.File, Forward(finding.Location.File, finding.Location.Place.Span.Start))
                ),
        ];

        // A finding about a whole file stands at its start, whatever is put there.
        known.UnionWith(
            before
                .Result.Findings.Where(finding => Counts(finding) && finding.Location.Place.Span == default)
                .Select(finding => (finding.Rule, finding.Location.File, 0))
        );
        return
        [
            .. Result.Findings.Where(finding =>
                Counts(finding) && !known.Contains((finding.Rule, finding.Location.File, finding.Location.Place.Span.Start))
            ),
        ];

        static bool Counts(Finding finding) => finding.Level != FindingLevel.Note;
    }

    /// <summary>Edits that rest on a run in which the engine failed could not be verified.</summary>
    /// <exception cref="InvalidInputException">The run had an internal error.</exception>
    public void RequireComplete()
    {
        if (Result.Findings.FirstOrDefault(finding => finding.Rule == InternalErrorRule.Declared) is { } fault)
        {
            throw new InvalidInputException(
                $"nothing was changed, since the run is incomplete: {fault.Message}",
                fault.Location,
                fault.Help
            );
        }
    }

    public byte[]? Read(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        string real = Disk.RealPath(path);
        return edited.GetValueOrDefault(real) ?? disk.GetOrAdd(real, DiskFileSystem.Instance.Read);
    }
}
