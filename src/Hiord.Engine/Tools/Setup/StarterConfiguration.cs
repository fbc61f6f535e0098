using System.Text.Encodings.Web;
using Hiord.Gate;
using Hiord.Gate.Configuration;

namespace Hiord.Tools.Setup;

/// <summary>
/// Writes the text of a first <c>hiord.yml</c>. A key for which the survey has nothing stands as a comment, as an example.
/// </summary>
internal static class StarterConfiguration
{
    public static string Text(ProjectSurvey survey, string dialect) =>
        $"""
            # The configuration of Hiord. Every key is optional, and paths start from this file's folder.
            version: {ConfigurationReader.FormatVersion}

            # One of {string.Join(", ", Choices.Dialects)}.
            dialect: {dialect}

            # The lowest level that fails the gate: error, warning or never.
            fail-on: warning

            # The findings in this file do not count. `hiord baseline` writes it again.
            baseline: {Baseline.DefaultName}

            # By default, every Prolog file under this folder is verified. An excluded file can still be imported.
            #include: [src]
            {Exclusions(survey.Exclusions)}

            # Where library(Name) is looked up, before the standard libraries and the installed packs.
            {LibraryPaths(survey.LibraryFolders)}

            # The folders that Alias(Name) stands for, where the project does not say so itself.
            {Aliases(survey.Aliases)}

            # For a closed application: the predicates that replace the exports as entries.
            #entries: [main/0]

            #sarif: hiord.sarif

            # error, warning, note or off. `hiord explain` lists the rules.
            #rules:
            #  undefined-predicate: error

            #overrides:
            #  - paths: [tests]
            #    rules:
            #      never-succeeds: "off"

            """.ReplaceLineEndings("\n");

    private static string Exclusions(IReadOnlyList<Exclusion> exclusions) =>
        exclusions.Count == 0
            ? "#exclude: [vendor, \"**/*_generated.pl\"]"
            : "exclude:" + string.Concat(exclusions.Select(exclusion => $"\n  - {Scalar(exclusion.Path)}  # {exclusion.Reason}"));

    /// <summary>Left as a comment: a file of the project may be a mere namesake of a pack that is not installed.</summary>
    private static string LibraryPaths(IReadOnlyList<ProposedFolder> folders) =>
        $"#library-paths: [{(folders.Count == 0 ? "lib" : string.Join(", ", folders.Select(folder => Scalar(folder.Folder))))}]";

    private static string Aliases(IReadOnlyList<ProposedFolder> aliases) =>
        aliases.Count == 0
            ? "#aliases:\n#  app: src"
            : "aliases:"
                + string.Concat(
                    aliases
                        .GroupBy(alias => alias.Alias, alias => Scalar(alias.Folder))
                        .Select(alias => $"\n  {Scalar(alias.Key)}: [{string.Join(", ", alias)}]")
                );

    /// <summary>A name as YAML reads it back. JSON's escapes are YAML's too.</summary>
    private static string Scalar(string text) =>
        text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '/' or '.')
        && text is not ("" or "null" or "Null" or "NULL")
            ? text
            : $"\"{string.Concat(text.EnumerateRunes().Select(rune => rune.IsBmp ? Escaped(rune.ToString()) : rune.ToString()))}\"";

    private static string Escaped(string text) => JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text);
}
