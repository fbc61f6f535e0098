using static Hiord.Loading.Discovery.Skimming;

namespace Hiord.Loading.Discovery;

/// <summary>A name in text that could not be parsed.</summary>
/// <param name="Name">The atom or symbol.</param>
/// <param name="Start">Its offset in the file.</param>
/// <param name="Depth">How many brackets are open around it.</param>
/// <param name="HasArguments">A parenthesis follows at once.</param>
internal readonly record struct SkimmedWord(string Name, int Start, int Depth, bool HasArguments)
{
    private const string SymbolCharacters = "+-*/\\^<>=~:.?@#&$";

    public bool IsSymbol => SymbolCharacters.Contains(Name[0]);

    /// <summary>The names in a text. Its quotes may not pair up, so words inside double quotes count as well.</summary>
    public static List<SkimmedWord> AllIn(string text, Span span)
    {
        List<SkimmedWord> words = [];
        int depth = 0;
        for (int at = SkipLayout(text, span.Start); at < span.End; at = SkipLayout(text, at))
        {
            (int start, char first) = (at, text[at]);
            string name = "";
            if (char.IsLetterOrDigit(first) || first == '_')
            {
                string word = WordAt(text, at);
                at += word.Length;
                name = char.IsLetter(first) && !char.IsUpper(first) ? word : "";
            }
            else if (SymbolCharacters.Contains(first))
            {
                while (at < span.End && SymbolCharacters.Contains(text[at]))
                {
                    at++;
                }

                name = text[start..at] is "." ? "" : text[start..at];
            }
            else if (first == '\'' && NextToken(text, at) is var end && end > at + 1 && !text.AsSpan(at, end - at).ContainsAny('\n', '\r'))
            {
                (name, at) = (text[(at + 1)..(end - 1)], end);
            }
            else
            {
                depth += first switch
                {
                    '(' or '[' or '{' => 1,
                    ')' or ']' or '}' => depth > 0 ? -1 : 0,
                    _ => 0,
                };
                at++;
            }

            if (name.Length > 0)
            {
                words.Add(new SkimmedWord(name, start, depth, at < text.Length && text[at] == '('));
            }
        }

        return words;
    }
}
