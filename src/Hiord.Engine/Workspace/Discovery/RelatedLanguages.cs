using Hiord.Base;
using static Hiord.Loading.Discovery.Skimming;

namespace Hiord.Workspace.Discovery;

/// <summary>A language that a file seems to be in, and the text that shows it.</summary>
/// <param name="Name">As it is called in a message.</param>
/// <param name="Sign">The first sentence that shows it.</param>
/// <param name="Operator">The operator whose declaration would make that sentence Prolog, if there is one.</param>
internal sealed record RelatedLanguage(string Name, Place Sign, string? Operator = null)
{
    public Diagnostic AsDiagnostic() => new(
        Cause.NotProlog,
        Sign,
        $"this file seems to be {Name}, not Prolog, and is not verified",
        "list it under `exclude` in hiord.yml"
            + (Operator is null ? "" : $"; if it is Prolog, declare or import the operator `{Operator}`"));
}

/// <summary>
/// Recognises the logic languages whose text is much like Prolog's. Read as Prolog, such a file gives a finding for nearly every
/// clause. The signs are less sure than those of <see cref="OtherLanguages"/>, so the user is told of each file.
/// </summary>
internal static class RelatedLanguages
{
    private const string AnswerSets = "an answer set program (s(CASP) or clingo)";

    public static RelatedLanguage? Recognise(SourceFile file)
    {
        string text = file.Text;
        RelatedLanguage? sure = null, likely = null;
        (int hints, bool hasQuery, bool isProcedural) = (0, false, false);
        for (int start = SkipLayout(text, 0), end; start < text.Length; start = SkipLayout(text, end))
        {
            end = EndOfClause(text, start);
            ReadOnlySpan<char> sentence = text.AsSpan(start..end);
            Place sign = new(file, new Span(start, Math.Min(end, EndOfLine(text, start))));
            int wordStart = SkipLayout(text, Math.Min(end, start + (sentence is [':', '-', ..] ? 2 : 1)));
            string word = WordAt(text, wordStart);
            char after = text.ElementAtOrDefault(wordStart + word.Length);
            switch (sentence)
            {
                case [':', '-', ..] when word is "object" or "protocol" or "category"
                    && text.Contains($"end_{word}.", StringComparison.Ordinal):
                    return new("Logtalk", sign);
                case [':', '-', ..] when word is "interface" or "implementation" && after == '.':
                    return new("Mercury", sign);
                case [':', '-', ..] when word is "use_module" or "op" or "use_package" or "ensure_loaded" or "include" or "consult"
                    || (word == "module" && after == '('):
                    // What it loads or declares may make Prolog of the rest.
                    return null;
                case ['.' or '/', ..] when StartsALine(sentence, ".decl "):
                    return new("Datalog", sign);
                case ['#', ..] when word is "show" or "hide" or "pred" or "const" or "abducible" or "compute" or "include" or "table"
                    or "minimize" or "maximize" or "program" or "external" or "defined" or "script":
                    sure ??= new(AnswerSets, sign, "#");
                    break;
                case [>= '0' and <= '9', ..] when sentence.TrimStart("0123456789./ ").StartsWith("::"):
                    sure ??= new("a probabilistic program (ProbLog)", sign, "::");
                    break;
                case [>= '0' and <= '9', ..] when sentence.TrimStart("0123456789 ") is ['{', ..]:
                    sure ??= new(AnswerSets, sign);
                    break;
            }

            if (likely is null or { Operator: "not" } && ConstraintIn(text, new Span(start, end)) is { } constraint)
            {
                likely = new(AnswerSets, sign, constraint);
                hints++;
            }

            hasQuery |= sentence is ['?', '-', ..];
            isProcedural |= sentence.Contains('!') || sentence.Contains("\\+", StringComparison.Ordinal);
            if (sentence.Contains("not ", StringComparison.Ordinal) && NegatesByOperator(text, new Span(start, end)))
            {
                likely ??= new(AnswerSets, sign, "not");
                hints++;
            }
        }

        // One `not p` among ordinary clauses is a slip, and a syntax error says so best.
        return sure ?? (!isProcedural && hints + (hasQuery ? 1 : 0) > 1 ? likely : null);
    }

    private static bool StartsALine(ReadOnlySpan<char> sentence, string start) =>
        sentence.StartsWith(start) || sentence.Contains("\n" + start, StringComparison.Ordinal);

    /// <summary>The first of s(CASP)'s comparisons, such as <c>.&gt;.</c>, that stands in a sentence outside quotes and comments.</summary>
    private static string? ConstraintIn(string text, Span sentence)
    {
        bool mayHaveOne = text.AsSpan(sentence.Start..sentence.End) is var written
            && (written.Contains(">.", StringComparison.Ordinal) || written.Contains("<.", StringComparison.Ordinal)
                || written.Contains("=.", StringComparison.Ordinal));
        for (int at = sentence.Start; mayHaveOne && at < sentence.End; at = SkipLayout(text, NextToken(text, at)))
        {
            foreach (string name in (ReadOnlySpan<string>)[".=.", ".<>.", ".<.", ".>.", ".=<.", ".>=."])
            {
                if (text.AsSpan(at).StartsWith(name))
                {
                    return name;
                }
            }
        }

        return null;
    }

    /// <summary>Whether a goal is written <c>not p</c>, and not <c>not(p)</c>.</summary>
    private static bool NegatesByOperator(string text, Span sentence)
    {
        char previous = ',';
        for (int at = sentence.Start; at < sentence.End; at = SkipLayout(text, NextToken(text, at)))
        {
            if (previous is ',' or '-' && text.AsSpan(at).StartsWith("not ")
                && text.ElementAtOrDefault(SkipLayout(text, at + "not".Length)) is '-' or (>= 'a' and <= 'z'))
            {
                return true;
            }

            previous = text[at];
        }

        return false;
    }
}
