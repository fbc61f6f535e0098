using Hiord.Platform.Text;
using Hiord.Syntax;
using Hiord.Tools.Setup;

namespace Hiord.Reports.Text;

/// <summary>Tells a user what <c>hiord init</c> found in the project, and what is left for them to do.</summary>
internal static class SurveyText
{
    private const int ExamplesShown = 3;

    /// <summary>
    /// Each section comes after an empty line. The lines hold the project's names as they are, so the caller escapes them.
    /// </summary>
    public static IEnumerable<string> Lines(ProjectSurvey survey) =>
        [
            .. Section(
                "Excluded; take out of `exclude` what you want verified:",
                survey.Exclusions.Select(exclusion => $"{exclusion.Path}: {exclusion.Reason}")
            ),
            .. Section(
                "Path aliases, guessed from the names of the files; check them under `aliases`:",
                survey.Aliases.Select(alias => $"{alias.Alias} is {alias.Folder}, for {Examples(alias.Supplies)}")
            ),
            .. Section(
                "Folders that may belong on the library path; if so, turn on `library-paths`:",
                survey.LibraryFolders.Select(folder => $"{folder.Folder}, for {Examples(folder.Supplies)}")
            ),
            .. Section(
                "Libraries that were not found; calls of their predicates are not checked:",
                survey
                    .AbsentLibraries.GroupBy(absent => absent.Advice?.Split(';')[0], absent => $"library({absent.Library})")
                    .Select(same => $"{string.Join(", ", same)}: {same.Key}")
            ),
            .. Section("To install the packs that pack.pl requires, then record the findings again:", Installing(survey.RequiredPacks)),
            .. Section(
                "A library is often in a pack of its name. Look each up with pack_list/1, install it, then record the findings again:",
                Installing([.. survey.AbsentLibraries.Select(absent => absent.Pack).OfType<string>().Distinct()])
            ),
        ];

    private static IEnumerable<string> Installing(IReadOnlyList<string> packs) =>
        packs.Count == 0 ? [] : [.. packs.Select(pack => $"?- pack_install({TermWriter.Write(new Atom(pack))})."), "hiord baseline"];

    private static IEnumerable<string> Section(string heading, IEnumerable<string> items) =>
        items.ToList() is [_, ..] lines ? ["", heading, .. lines.Select(line => $"  {line}")] : [];

    private static string Examples(IReadOnlyList<WantedFile> files) =>
        string.Join(", ", files.Take(ExamplesShown)) + (files.Count > ExamplesShown ? $" and {files.Count - ExamplesShown} more" : "");
}
