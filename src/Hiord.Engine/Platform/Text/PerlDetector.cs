using Hiord.Base.Budgets.Input;
using Hiord.Platform.Dialects;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;

namespace Hiord.Platform.Text;

/// <summary>Recognises Perl. Skipping a Prolog file would hide its faults, so the evidence must be plain.</summary>
internal static class PerlDetector
{
    private static readonly string[] StatementStarts =
    [
        "use ",
        "no ",
        "my ",
        "our ",
        "local ",
        "package ",
        "require ",
        "print ",
        "printf ",
        "die ",
        "exit",
        "return ",
        "$",
        "@",
        "1;",
        "};",
    ];

    private static readonly string[] BlockStarts = ["sub ", "foreach ", "for ", "while ", "while(", "if ", "if(", "unless ", "BEGIN "];

    public static bool IsPerl(string text)
    {
        if (text.StartsWith("#!", StringComparison.Ordinal))
        {
            int lineEnd = text.AsSpan().IndexOfAny('\r', '\n');
            ReadOnlySpan<char> line = lineEnd < 0 ? text : text.AsSpan(0, lineEnd);
            foreach (Range word in line.SplitAny(" \t"))
            {
                if (line[word][(line[word].LastIndexOfAny("!/\\") + 1)..].TrimEnd("0123456789.") is "perl" or "perl.exe")
                {
                    return true;
                }
            }
        }

        int perlLines = 0;
        foreach (ReadOnlySpan<char> line in text.AsSpan().EnumerateLines())
        {
            ReadOnlySpan<char> code = line.Trim();
            if (code.StartsWith(":-") || code.EndsWith(":-"))
            {
                return false;
            }

            perlLines +=
                (code.EndsWith(";") && StartsWithAny(code, StatementStarts)) || (code.EndsWith("{") && StartsWithAny(code, BlockStarts))
                    ? 1
                    : 0;
        }

        return perlLines > 0 && !ReadsAsProlog(text);
    }

    /// <summary>
    /// Lines that look like Perl may stand in a Prolog comment or string. Such a text reads as clauses; real Perl does not.
    /// </summary>
    private static bool ReadsAsProlog(string text)
    {
        var reader = new TermReader(new SourceFile("", text), SyntaxProfile.Swi.NewReaderOptions());
        int clauses = 0;
        int errors = 0;
        while (clauses + errors < ReadingLimits.SampledSentences && reader.Next() is { } result)
        {
            if (result.Term is Compound { Name: ":-" or "-->" })
            {
                return true;
            }

            clauses += result.Term is Compound ? 1 : 0;
            errors += result.Error is null ? 0 : 1;
        }

        return clauses >= errors;
    }

    private static bool StartsWithAny(ReadOnlySpan<char> line, string[] starts)
    {
        foreach (string start in starts)
        {
            if (line.StartsWith(start))
            {
                return true;
            }
        }

        return false;
    }
}
