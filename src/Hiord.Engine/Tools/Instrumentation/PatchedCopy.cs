using System.Text;

namespace Hiord.Tools.Instrumentation;

/// <summary>
/// The copy of an SWI-Prolog file for SWI-Prolog. Only the clauses that change are written anew, so whatever we do not
/// understand (expansions, conditional text, test units) stays as it was.
/// </summary>
internal sealed class PatchedCopy(InstrumentationContext workshop, OutputUnit unit)
{
    private readonly SentenceWriter writer = new(unit.Module, underItsOperators: true);
    private readonly Dictionary<Place, string> edits = [];

    public IEnumerable<(SourceFile File, string Text)> Write()
    {
        foreach ((Predicate predicate, Clause clause) in unit.Clauses().Where(pair => !pair.Clause.MayBeRewritten))
        {
            ClauseRewriter rewriter = new(workshop, unit, clause.Place) { Enclosing = predicate.Functor };
            Term rewritten = UnitCode.Rewrite(workshop, unit, rewriter, predicate, clause);
            if (rewriter.HasChanged || workshop.NameOf(predicate, Layer.Body) != predicate.Functor.Name)
            {
                edits[clause.Place] = writer.Write(rewritten);
            }
        }

        foreach (Clause directive in unit.Module.Directives.Where(clause => unit.Files.Contains(clause.Place.File) && !clause.MayBeRewritten
            && !clause.IsAnnotation))
        {
            // The goal alone is replaced, so that whatever stands around it in the directive keeps its meaning.
            ClauseRewriter rewriter = new(workshop, unit, directive.Place);
            Term goal = rewriter.MapBody(directive.Body, directive.Module);
            if (rewriter.HasChanged && !AlsoDeclares(directive))
            {
                edits[directive.Place with { Span = directive.Body.Span }] = writer.WriteGoal(goal);
            }
        }

        string layers = writer.Write(UnitCode.Layers(workshop, unit));
        string wrappings = writer.Write(UnitCode.Wrappings(workshop, unit));
        string generated = writer.Write(unit.Generated) + layers;
        int start = HeaderEnd();
        if (generated.Length + wrappings.Length > 0)
        {
            edits[new(unit.File, new(start, start))] =
                $"\n% Run-time checks, written by Hiord.\n{UnitCode.SwiPreamble(unit)}{generated}% End of the run-time checks.\n";
        }

        return unit.Files.Select(file => (file, Apply(file) + (file == unit.File && wrappings.Length > 0 ? "\n" + wrappings : "")));
    }

    // The loader takes declarations out of a conjunction, so what is left is not all of its text.
    private bool AlsoDeclares(Clause directive) => unit.Module.Loads.Any(load => load.Place == directive.Place)
        || unit.Module.OtherDeclarations.Any(other => other.Place == directive.Place
            && other.Term is not Compound { Name: "initialization" });

    /// <summary>The offset after the <c>#!</c> line and the module declaration, before which nothing may stand.</summary>
    private int HeaderEnd()
    {
        string text = unit.File.Text;
        int end = text.StartsWith("#!", StringComparison.Ordinal) ? text.IndexOf('\n', StringComparison.Ordinal) is >= 0 and int line
            ? line : text.Length : 0;
        ReaderOptions options = ReaderOptions.For(Dialect.Swi);
        options.Annotations = false;
        TermReader reader = new(unit.File, options);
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
        foreach (Declaration encoding in unit.Module.OtherDeclarations.Where(other => other.Place.File == file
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
