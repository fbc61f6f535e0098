using Hiord.Base;
using Hiord.Tools.Editing;
using Hiord.Tools.Inference;
using Hiord.Workspace.Files;

namespace Hiord.Cli.Verbs;

/// <summary><c>hiord infer</c>: states what the analysis knows as assertions, each of them proved.</summary>
internal static class InferVerb
{
    private static readonly Option Write = new("--write", null, "Put the assertions into the source files.");

    public static Verb Verb { get; } =
        new("infer", "[PATH...]", "Show or write assertions for the predicates that have none.", [Write, .. Option.OfProject], Run);

    private static int Run(Invocation invocation)
    {
        AssertionInference inference;
        using (ProgressLine progress = new(invocation.Terminal.Error))
        {
            inference = new AssertionInference(new Revision(invocation.CheckOptions(), describesPredicates: true, progress.Report));
        }

        TextWriter output = invocation.Terminal.Out.Text;
        string assertions = OutputWords.Counted(inference.Additions.Sum(addition => addition.Assertions), "assertion");
        List<FileChange> changes = inference.Revision.Changes;
        if (invocation.Has(Write))
        {
            SourceWriter.Save(changes);
            output.WriteLine(
                changes.Count == 0
                    ? "There is no assertion to add."
                    : $"Wrote {assertions} to {OutputWords.Counted(changes.Count, "file")}."
            );
            return ExitCode.Passed;
        }

        // All that is not an assertion is a comment, so that the output is Prolog text.
        foreach (IGrouping<string, Addition> file in inference.Additions.GroupBy(addition => addition.Path))
        {
            output.WriteLine($"% {Printable.Line(invocation.Paths.Show(file.Key))}\n");
            foreach (Addition addition in file)
            {
                Array.ForEach(addition.Text.Trim('\n').Split('\n'), line => output.WriteLine(Printable.Line(line, int.MaxValue)));
                output.WriteLine();
            }
        }

        output.WriteLine(
            changes.Count == 0
                ? "% There is no assertion to add."
                : $"% {assertions}, all proved. `hiord infer --write` puts them into the source."
        );
        return ExitCode.Passed;
    }
}
