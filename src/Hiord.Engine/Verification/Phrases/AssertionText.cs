using Hiord.Base;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;

namespace Hiord.Verification.Phrases;

/// <summary>Puts assertions and their properties into a form that the module's own Prolog system loads.</summary>
internal static class AssertionText
{
    /// <summary>The lines as they are if the system reads assertions, else in a comment. Null where they cannot stand in one.</summary>
    public static string? For(DialectProfile profile, IEnumerable<string> lines) =>
        profile.Loading.HasAssertionDirectives ? string.Join('\n', lines) : Commented(lines);

    public static string? Commented(IEnumerable<string> lines)
    {
        string text = string.Join("\n    ", lines);
        return text.Contains("*/", StringComparison.Ordinal) || text.Contains("/*", StringComparison.Ordinal) ? null : $"/*@ {text} */";
    }

    /// <summary>The edit that gives a module the packages that it lacks; null where it lacks none.</summary>
    /// <param name="module">The module.</param>
    /// <param name="file">The file of it that is to need them.</param>
    /// <param name="packages">What is needed.</param>
    public static Label? UsePackages(Module module, SourceFile file, IEnumerable<string> packages)
    {
        List<string> missing = [.. packages.Distinct().Where(package => !module.Packages.Contains(package))];
        if (!module.Profile.Loading.HasPackages || missing.Count == 0)
        {
            return null;
        }

        ReadResult? first = new TermReader(file, module.Profile.Syntax.NewReaderOptions()).Next();
        if (first is { IsAnnotation: false, Term: Compound { Name: ":-", Arguments: [Compound { Name: "module" or "use_package" }] } })
        {
            int end = EndOfLineAfter(file, first.Span.End);
            return new Label(new Place(file, new Span(end, end)), $"\n{Directive(missing)}");
        }

        // A script that begins with use_package/1 gets no packages but those that it names.
        int start = first is { IsAnnotation: false } ? StartOfLineBefore(file, first.Span.Start) : 0;
        return new Label(
            new Place(file, new Span(start, start)),
            $"{Directive(module.HasModuleDeclaration ? missing : ["default", .. missing])}\n\n"
        );

        static string Directive(List<string> names) =>
            $":- use_package({(names is [string only] ? only : $"[{string.Join(", ", names)}]")}).";
    }

    /// <summary>Where text may follow a clause: after a <c>%</c> comment on its line, but before anything else there.</summary>
    public static int EndOfLineAfter(SourceFile file, int end)
    {
        int lineEnd = file.LineSpan(file.Position(end).Line).End;
        return file.Text.AsSpan(end, lineEnd - end).Trim() is [] or ['%', ..] ? lineEnd : end;
    }

    /// <summary>Where lines may go before a clause. A suppression comment stays next to the line that it is about.</summary>
    public static int StartOfLineBefore(SourceFile file, int start)
    {
        (int line, int column) = file.Position(start);
        if (!file.Text.AsSpan(start - column + 1, column - 1).IsWhiteSpace())
        {
            return start;
        }

        for (
            int above = line - 1;
            above > 0 && file.Line(above).TrimStart() is ([] or ['%', ..]) and var text && !text.Contains("*/", StringComparison.Ordinal);
            above--
        )
        {
            line = text.Contains("hiord-ignore", StringComparison.Ordinal) ? above : line;
        }

        return file.LineSpan(line).Start;
    }
}
