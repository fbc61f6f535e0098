using System.Text;
using Hiord.Base;
using Hiord.Tools.Editing;
using Hiord.Workspace.Files;

namespace Hiord.Cli.Verbs;

/// <summary><c>hiord fix</c>: applies the fixes that findings carry.</summary>
internal static class FixVerb
{
    private static readonly Option Diff = new("--diff", null, "Print the changes as a unified diff, and change nothing.");

    public static Verb Verb { get; } =
        new("fix", "[PATH...]", "Apply the fixes that findings carry.", [Diff, Option.Baseline, .. Option.OfProject], Run);

    private static int Run(Invocation invocation)
    {
        Fixer fixer;
        using (ProgressLine progress = new(invocation.Terminal.Error))
        {
            fixer = new Fixer(new Revision(invocation.CheckOptions(), describesPredicates: false, progress.Report));
        }

        List<FileChange> changes = fixer.Revision.Changes;
        bool isDiff = invocation.Has(Diff);
        if (isDiff)
        {
            // patch follows no link, so the diff names the files themselves.
            PathStyle paths = new(Disk.RealPath(Path.GetFullPath(invocation.Terminal.WorkingDirectory)));
            changes.ForEach(change => Show(invocation.Terminal.Out, UnifiedDiff.Of(paths.Relative(change.Path), change)));
        }
        else
        {
            SourceWriter.Save(changes);
        }

        // Standard output holds the diff and nothing else.
        TextWriter report = (isDiff ? invocation.Terminal.Error : invocation.Terminal.Out).Text;
        foreach (
            Finding finding in isDiff
                ? []
                : fixer.Fixed.OrderBy(finding => finding.Location, Comparer<SourceLocation>.Create(SourceLocation.Compare)).ToList()
        )
        {
            report.WriteLine(Printable.Line($"{invocation.Paths.Show(finding.Location)}: {finding.Fix!.Description}"));
        }

        foreach (Finding finding in fixer.Unfixed)
        {
            string reason = finding.Fix!.Edits.All(edit => fixer.Revision.CanMake(new(edit.Location.Place, edit.Text)))
                ? "its fix does not verify"
                : "its fix cannot be written in the file's encoding";
            report.WriteLine(
                Printable.Line($"{invocation.Paths.Show(finding.Location)}: left as it is, since {reason}: {finding.Message}")
            );
        }

        report.WriteLine(
            changes.Count == 0
                ? "There is no fix to apply."
                : $"{(isDiff ? "Would fix" : "Fixed")} {OutputWords.Counted(fixer.Fixed.Count, "finding")} in {OutputWords.Counted(changes.Count, "file")}."
        );
        return ExitCode.Passed;
    }

    /// <summary>A pipe gets the file's own bytes, which <c>patch</c> needs. A terminal gets no control character from them.</summary>
    private static void Show(Channel channel, byte[] diff)
    {
        if (!channel.IsTerminal)
        {
            channel.Stream.Write(diff);
            return;
        }

        foreach (string line in Encoding.UTF8.GetString(diff).TrimEnd('\n').Split('\n'))
        {
            string text = Printable.Line(line.TrimEnd('\r'), int.MaxValue);
            channel.Text.WriteLine(line is ['+', ..] ? channel.Palette.Good(text) : text);
        }
    }
}
