using System.Text;
using Hiord.Platform.Dialects;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Syntax;
using Hiord.Syntax.Writing;

namespace Hiord.Tools.Instrumentation.Building;

/// <summary>Writes generated clauses and directives so that every target reads them alike, whatever operators the file defines.</summary>
internal sealed class SentenceWriter
{
    private readonly WriterOptions options;

    public SentenceWriter(Module module, bool underItsOperators)
    {
        OperatorTable operators = SyntaxProfile.NewPortableOperators();
        bool redefines =
            underItsOperators && module.Operators.Any(defined => SyntaxProfile.NewPortableOperators().IsOperator(defined.Name));
        foreach ((int priority, string type, string name) in module.Operators)
        {
            operators.Define(redefines ? 0 : priority, type, name);
        }

        options = new() { Operators = operators, Portable = !redefines, SpaceAfterComma = true };
    }

    public string Write(IEnumerable<Term> sentences) => string.Concat(sentences.Select(sentence => Write(sentence) + "\n"));

    public string Write(Term sentence)
    {
        Dictionary<int, string> names = NameVariables(sentence);
        WriterOptions named = options with { VariableName = variable => names[variable.Index], Priority = OperatorTable.ArgumentPriority };
        string Goal(Term goal) => TermWriter.Write(goal, named);
        StringBuilder text = new();
        if (sentence is Compound { Name: ":-" or "=>", Arguments: [Term head, Term body] } rule)
        {
            text.AppendJoin(", ", (rule.Name == "=>" ? Terms.Conjuncts(head) : [head]).Select(Goal));
            text.Append(' ').Append(rule.Name).Append("\n    ").AppendJoin(",\n    ", Terms.Conjuncts(body).Select(Goal));
        }
        else
        {
            text.Append(sentence is Compound { Name: ":-", Arguments: [Term directive] } ? ":- " + Goal(directive) : Goal(sentence));
        }

        return TermWriter.WithFullStop(text.ToString());
    }

    /// <summary>A goal that replaces part of a sentence. Its variables keep their names, since the rest may use them.</summary>
    public string WriteGoal(Term goal) => TermWriter.Write(goal, options with { Priority = OperatorTable.ArgumentPriority });

    // A variable that occurs once is "_" and no other starts with one, so that no system warns.
    private static Dictionary<int, string> NameVariables(Term sentence)
    {
        Dictionary<int, string> names = [];
        HashSet<string> taken = [];
        foreach (IGrouping<int, Variable> occurrences in Terms.Subterms(sentence).OfType<Variable>().GroupBy(variable => variable.Index))
        {
            string stem = string.Concat(occurrences.First().Name.TrimStart('_').Where(c => char.IsAsciiLetterOrDigit(c) || c == '_'));
            stem = stem is [>= 'A' and <= 'Z', ..] ? stem : "V" + stem;
            string name = occurrences.Count() == 1 ? "_" : stem;
            for (int n = 1; name != "_" && !taken.Add(name); n++)
            {
                name = $"{stem}_{n}";
            }

            names[occurrences.Key] = name;
        }

        return names;
    }
}
