using Hiord.Base.Budgets.Input;
using Hiord.Loading.Discovery;
using Hiord.Platform.Text;

namespace Hiord.Workspace.Discovery;

/// <summary>
/// Tells Prolog from what only shares its extensions: Perl (<c>.pl</c>), qmake, ProGuard and IDL (<c>.pro</c>), gnuplot (<c>.plt</c>),
/// makefiles and binary data. In doubt a file is Prolog, so that broken Prolog is still reported.
/// </summary>
internal static class OtherLanguages
{
    /// <param name="name">The file's name, or only its extension.</param>
    /// <param name="text">Its text, or the start of it.</param>
    public static bool IsForeign(string name, string text) =>
        IsBinary(text)
        || (name.Contains("makefile", StringComparison.OrdinalIgnoreCase) && HasRecipe(text))
        || HasNoClause(text)
        || Path.GetExtension(name).ToLowerInvariant() switch
        {
            ".pro" => Opens(text, "QT ", "TEMPLATE ", "TARGET ", "CONFIG ", "SOURCES ", "-keep", "-dont", "-optimiz")
                || IsIdl(text)
                || (text.Contains("+=", StringComparison.Ordinal) && !HasRule(text) && !text.TrimEnd().EndsWith('.')),
            ".plt" => Opens(text, "set ", "unset ", "plot ", "splot "),
            _ => SourceDecoder.LooksLikePerl(text),
        };

    /// <summary>A stray control character is a fault in a program. Binary data is full of them.</summary>
    private static bool IsBinary(string text)
    {
        int controls = text.Count(character => character < ' ' && !char.IsWhiteSpace(character));
        return controls > 1 && controls * WorkspaceLimits.CharactersPerControl > text.Length
            && !text.Contains("\n:- ", StringComparison.Ordinal);
    }

    private static bool HasRule(string text) =>
        text.Contains(":-", StringComparison.Ordinal) || text.Contains("-->", StringComparison.Ordinal);

    /// <summary>Whether a line opens a routine of IDL, and a line <c>end</c> with no full stop follows.</summary>
    private static bool IsIdl(string text) =>
        !text.Contains("\n:- ", StringComparison.Ordinal)
        && text.ToLowerInvariant().Split('\n', StringSplitOptions.TrimEntries)
            .SkipWhile(line => !line.StartsWith("pro ", StringComparison.Ordinal)
                && !line.StartsWith("function ", StringComparison.Ordinal))
            .Any(line => line.Split(';')[0].TrimEnd() == "end");

    /// <summary>Whether a line such as <c>all: app</c> is followed by one that starts with a tab.</summary>
    private static bool HasRecipe(string text)
    {
        string[] lines = text.Split('\n');
        return !Array.Exists(lines, line => line.StartsWith(":-", StringComparison.Ordinal))
            && lines.Zip(lines.Skip(1)).Any(pair =>
                pair is ([not ('\t' or ' ' or '%'), ..], ['\t', ..]) && pair.First.Contains(':') && !HasRule(pair.First));
    }

    /// <summary>Whether a text of several lines has no rule, does not start as a fact does, and has hardly a full stop.</summary>
    private static bool HasNoClause(string text)
    {
        int start = Skimming.SkipLayout(text, 0);
        string first = Skimming.WordAt(text, start);
        if (HasRule(text) || text.AsSpan(start + first.Length) is ['(', ..] && first.Length > 0 || text.AsSpan(start) is ['\'' or '?', ..])
        {
            return false;
        }

        string[] lines = text[start..].Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        int ended = lines.Count(line => line[0] != '#' && line.Split('%')[0].TrimEnd().EndsWith('.'));
        return lines.Length >= WorkspaceLimits.LinesOfForeignText
            && ended * WorkspaceLimits.LinesPerFullStop < lines.Length
            && !lines[^1].Split('%')[0].TrimEnd().EndsWith('.');
    }

    /// <summary>Whether the first line of code starts in one of the ways, and is no clause.</summary>
    private static bool Opens(string text, params string[] openings)
    {
        bool hasComment = false;
        foreach (string line in text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            if (line[0] != '#')
            {
                return Array.Exists(openings, opening => line.StartsWith(opening, StringComparison.Ordinal))
                    && !line.EndsWith('.')
                    && line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is not [_, ":-" or "-->" or "=>" or ":=", ..];
            }

            hasComment |= !line.StartsWith("#!", StringComparison.Ordinal);
        }

        return hasComment;
    }
}
