using System.Text;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;
using Hiord.Tools.Instrumentation.Building;
using Hiord.Tools.Instrumentation.Context;
using Hiord.Tools.Instrumentation.Planning;

namespace Hiord.Tools.Instrumentation.Copies;

/// <summary>
/// The copy of an SWI-Prolog file for SWI-Prolog. Only the clauses that change are written anew, so whatever we do not
/// understand (expansions, conditional text, test units) stays as it was.
/// </summary>
internal sealed class PatchedCopy(InstrumentationContext context, OutputFile output)
{
    private readonly FileTranslator code = new(context, output);
    private readonly SentenceWriter writer = new(output.Module, underItsOperators: true);
    private readonly Dictionary<Place, string> edits = [];

    public IEnumerable<(SourceFile File, string Text)> Write()
    {
        foreach ((Predicate predicate, Clause clause) in output.Clauses().Where(pair => pair.Clause.IsAsWritten))
        {
            ClauseRewriter rewriter = code.RewriterOf(predicate, clause);
            Term rewritten = code.Rewrite(rewriter, predicate, clause);
            if (rewriter.HasChanged || context.Names.Of(predicate, Layer.Body) != predicate.Functor.Name)
            {
                edits[clause.Place] = writer.Write(rewritten);
            }
        }

        foreach (Clause directive in output.Module.Directives.Where(clause => output.Files.Contains(clause.Place.File)
            && clause.IsAsWritten && !clause.IsAnnotation))
        {
            // The goal alone is replaced, so that whatever stands around it in the directive keeps its meaning.
            ClauseRewriter rewriter = code.RewriterAt(directive.Place);
            Term goal = rewriter.MapBody(directive.Body, directive.Module);
            if (rewriter.HasChanged && !AlsoDeclares(directive))
            {
                edits[directive.Place with { Span = directive.Body.Span }] = writer.WriteGoal(goal);
            }
        }

        string layers = writer.Write(code.Layers());
        string wrappings = writer.Write(code.Wrappings());
        string generated = writer.Write(output.Generated) + layers;
        int start = HeaderEnd();
        if (generated.Length + wrappings.Length > 0)
        {
            edits[new(output.File, new(start, start))] =
                $"\n% Run-time checks, written by Hiord.\n{code.SwiPreamble()}{generated}% End of the run-time checks.\n";
        }

        return output.Files.Select(file => (file, Apply(file) + (file == output.File && wrappings.Length > 0 ? "\n" + wrappings : "")));
    }

    // Of `:- dynamic(p/1), init.` the loader keeps only `init` as the body. Replacing its text could lose the declaration.
    private bool AlsoDeclares(Clause directive) => output.Module.Loads.Any(load => load.Place == directive.Place)
        || output.Module.OtherDeclarations.Any(other => other.Place == directive.Place
            && other.Term is not Compound { Name: "initialization" });

    /// <summary>The offset after the <c>#!</c> line and the module declaration, before which nothing may stand.</summary>
    private int HeaderEnd()
    {
        string text = output.File.Text;
        int end = text.StartsWith("#!", StringComparison.Ordinal) ? text.IndexOf('\n', StringComparison.Ordinal) is >= 0 and int line
            ? line : text.Length : 0;
        ReaderOptions options = SyntaxProfile.Swi.NewReaderOptions();
        options.Annotations = false;
        TermReader reader = new(output.File, options);
        while (reader.Next() is { Term: Compound { Name: ":-", Arguments: [Compound { Name: "module" or "encoding" } header] } } sentence)
        {
            end = sentence.Span.End;
            if (header.Name == "module")
            {
                break;
            }
        }

        return end;
    }

    private string Apply(SourceFile file)
    {
        // The copy is saved as UTF-8, whatever the source was.
        foreach (Declaration encoding in output.Module.OtherDeclarations.Where(other => other.Place.File == file
            && other.Term is Compound { Name: "encoding" }))
        {
            edits[encoding.Place] = ":- encoding(utf8).";
        }

        StringBuilder text = new();
        int copied = 0;
        foreach ((Place place, string replacement) in edits.Where(edit => edit.Key.File == file)
            .OrderBy(edit => (edit.Key.Span.Start, edit.Key.Span.End)))
        {
            text.Append(file.Text, copied, place.Span.Start - copied).Append(replacement);
            copied = place.Span.End;
        }

        return text.Append(file.Text, copied, file.Text.Length - copied).ToString();
    }
}
