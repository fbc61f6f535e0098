using Hiord.Base;
using Hiord.Base.Budgets.Input;
using Hiord.Loading.Discovery;

namespace Hiord.Loading.Building;

/// <summary>Gives one syntax error for a file of which most cannot be read. The cause is then the file as a whole.</summary>
internal static class UnreadableFiles
{
    public static List<Diagnostic> Fold(List<Diagnostic> diagnostics)
    {
        Dictionary<SourceFile, Diagnostic> folded = [];
        foreach (IGrouping<SourceFile, Diagnostic> errors in diagnostics.Where(IsSyntaxError).GroupBy(error => error.Place.File))
        {
            int count = errors.Count();
            if (count >= LoadingLimits.SyntaxErrorsListed && count * 2 > CountSentences(errors.Key.Text))
            {
                Diagnostic first = errors.MinBy(error => error.Place.Span.Start)!;
                string advice = $"most of this file cannot be read, and {count - 1} more errors are not listed: "
                    + "if it is not Prolog, list it under `exclude` in hiord.yml";
                folded[errors.Key] =
                    first with { Cause = Cause.MostlyUnreadable, Help = first.Help is null ? advice : $"{first.Help} ({advice})" };
            }
        }

        return [.. diagnostics.Where(each => !(IsSyntaxError(each) && folded.ContainsKey(each.Place.File))), .. folded.Values];
    }

    private static bool IsSyntaxError(Diagnostic diagnostic) => diagnostic.Cause == Cause.SyntaxError;

    private static int CountSentences(string text)
    {
        int count = 0;
        for (int at = Skimming.SkipLayout(text, 0); at < text.Length; at = Skimming.SkipLayout(text, Skimming.EndOfClause(text, at)))
        {
            count++;
        }

        return count;
    }
}
