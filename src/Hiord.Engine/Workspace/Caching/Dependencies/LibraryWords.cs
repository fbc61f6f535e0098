using Hiord.Platform.Libraries;

namespace Hiord.Workspace.Caching.Dependencies;

/// <summary>The words in the descriptions of built-ins and libraries, among which is the name of every term that they can make.</summary>
internal static class LibraryWords
{
    private const string Prefix = "Hiord.Libraries.";

    public static HashSet<string> Gather()
    {
        HashSet<string> words = [];
        foreach (string resource in typeof(LibraryWords).Assembly.GetManifestResourceNames())
        {
            if (resource.StartsWith(Prefix, StringComparison.Ordinal) && resource.EndsWith(".pl", StringComparison.Ordinal))
            {
                foreach (string line in EmbeddedText.Read(resource[Prefix.Length..]).Split('\n'))
                {
                    AddWords(line.StartsWith('%') ? "" : line, words);
                }
            }
        }

        return words;
    }

    private static void AddWords(string line, HashSet<string> words)
    {
        for (int start = 0, end = 0; end <= line.Length; end++)
        {
            if (end == line.Length || !(char.IsAsciiLetterOrDigit(line[end]) || line[end] == '_'))
            {
                if (end > start && char.IsAsciiLetterLower(line[start]))
                {
                    words.Add(line[start..end]);
                }

                start = end + 1;
            }
        }
    }
}
