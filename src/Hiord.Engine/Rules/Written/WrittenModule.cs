using System.Runtime.CompilerServices;
using Hiord.Program;

namespace Hiord.Rules.Written;

/// <summary>The text of a module, taken apart once for all the rules that judge it as it was written.</summary>
internal sealed class WrittenModule
{
    private static readonly ConditionalWeakTable<Module, WrittenModule> Known = [];

    private WrittenModule(Module module)
    {
        Module = module;
        Dictionary<Place, (Predicate? Predicate, Clause? Clause)> loaded = [];
        foreach (Predicate predicate in module.Predicates.Values)
        {
            predicate.Clauses.ForEach(clause => loaded.TryAdd(clause.Place, (predicate, clause)));
        }

        foreach (Sentence sentence in module.Sentences)
        {
            (Predicate? predicate, Clause? clause) = sentence.IsClause ? loaded.GetValueOrDefault(sentence.Place) : default;
            WrittenClause written = new(sentence, module, predicate, clause);
            if (Clauses is [.., var before] && ReadsAsLastGoal(before, written))
            {
                (written.Continues, written.IsCutInTwo, before.IsCutInTwo) = (before, true, true);
            }

            Clauses.Add(written);
        }
    }

    public Module Module { get; }

    /// <summary>Its clauses and directives, in the order in which they were read.</summary>
    public List<WrittenClause> Clauses { get; } = [];

    public static WrittenModule Of(Module module) => Known.GetValue(module, key => new WrittenModule(key));

    /// <summary>Whether a fact stands directly under the last line of a rule's body, and is indented as that line is.</summary>
    private static bool ReadsAsLastGoal(WrittenClause rule, WrittenClause fact)
    {
        (Place first, Place second) = (rule.Sentence.Place, fact.Sentence.Place);
        if (!rule.IsRule || !rule.IsCompiled || fact.IsRule || !fact.IsCompiled || first.File != second.File)
        {
            return false;
        }

        SourceFile file = first.File;
        (int line, int column) = file.Position(second.Span.Start);
        int last = file.Position(first.Span.End - 1).Line;
        return line == last + 1
            && column > file.Position(first.Span.Start).Column
            && Indentation(file.Line(line)) == Indentation(file.Line(last))
            && (fact.Predicate is null || fact.Predicate != rule.Predicate);
    }

    private static string Indentation(string line) => line[..^line.TrimStart().Length];
}
