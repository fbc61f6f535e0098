using Hiord.Base;
using Hiord.Rules.Running;
using Hiord.Workspace;
using Hiord.Workspace.Files;

namespace Hiord.Tools.Editing;

/// <summary>The project with some edits made in memory. It is verified just as it would be once they are saved.</summary>
internal sealed class Revision
{
    private readonly CheckOptions options;
    private readonly EditedFiles files;

    /// <summary>The edits that led here from the revision before.</summary>
    private readonly Dictionary<string, EditedText> lastEdits = [];

    /// <summary>The project as it is on the disk.</summary>
    public Revision(CheckOptions options, bool describesPredicates, Action<int, int>? progress)
        : this(options, describesPredicates, progress, new EditedFiles()) { }

    private Revision(CheckOptions options, bool describes, Action<int, int>? progress, EditedFiles files)
    {
        (this.options, this.files) = (options, files);
        Pipeline = new Pipeline(options)
        {
            DescribePredicates = describes,
            Progress = progress,
            FileSystem = files,
        };
    }

    public Pipeline Pipeline { get; }

    public CheckResult Result => field ??= Pipeline.Check();

    public List<FileChange> Changes => files.Changes;

    /// <summary>Whether an edit leaves every other byte of its file alone, and its own text survives the file's encoding.</summary>
    public bool CanMake(Label edit)
    {
        SourceFile file = edit.Place.File;
        return Path.IsPathRooted(file.Path)
            && file.Encoding.GetString(file.Encoding.GetBytes(edit.Text)) == edit.Text
            && file.Encode(file.Text).AsSpan().SequenceEqual(files.Read(file.Path));
    }

    /// <param name="edits">Edits of this revision's files that <see cref="CanMake"/> allows and that do not overlap.</param>
    public Revision With(IEnumerable<Label> edits)
    {
        Revision next = new(options, Pipeline.DescribePredicates, Pipeline.Progress, files.Copy());
        foreach (IGrouping<string, Label> group in edits.GroupBy(edit => edit.Place.File.Path))
        {
            SourceFile file = group.First().Place.File;
            EditedText text = next.lastEdits[file.Path] = new(file, group);
            next.files.Replace(file.Path, file.Encode(text.Text));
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
}
