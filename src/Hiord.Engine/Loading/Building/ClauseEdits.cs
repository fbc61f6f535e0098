using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Building;

/// <summary>Walks and replaces the clauses of a module once all files are read.</summary>
internal static class ClauseEdits
{
    /// <summary>Replaces the clauses that a module wrote, whoever owns their predicates, and its directives.</summary>
    public static void ReplaceClauses(ModuleBuilder builder, Func<Clause, Clause> replace)
    {
        foreach (Mention mention in builder.Mentions)
        {
            mention.Clause = mention.Clause is { } clause ? replace(clause) : null;
        }

        List<Clause> directives = builder.Parts.Directives;
        for (int i = 0; i < directives.Count; i++)
        {
            directives[i] = replace(directives[i]);
        }
    }

    public static void WalkClause(Clause clause, Action<Term> visit)
    {
        foreach (Term argument in clause.Arguments)
        {
            TermTraversal.Walk(argument, visit);
        }

        TermTraversal.Walk(clause.Body, visit);
    }

    /// <summary>Marks a clause that an expansion may replace. Any name in it may then be called, with any arguments.</summary>
    public static Clause MarkRewritten(ModuleBuilder writer, Clause clause, Predicate? predicate, BlindSpot spot)
    {
        writer.Parts.Hidden.Add(new HiddenPart(spot, Reach.Clause, clause.Place));
        Distrust(writer, clause, predicate);
        return clause with { RewrittenBy = clause.RewrittenBy ?? spot };
    }

    /// <summary>Marks one goal that an expansion may replace. No proof rests on the clause, but its other goals are still linted.</summary>
    public static Clause MarkGoal(ModuleBuilder writer, Clause clause, Predicate? predicate, Span goal, BlindSpot spot)
    {
        writer.Parts.Hidden.Add(new HiddenPart(spot, Reach.Goal, clause.Place with { Span = goal }));
        Distrust(writer, clause, predicate);
        return clause with { DoubtfulGoals = [.. clause.DoubtfulGoals, goal] };
    }

    /// <summary>Lets no proof rest on a clause that may be rewritten.</summary>
    public static void Distrust(ModuleBuilder writer, Clause clause, Predicate? predicate)
    {
        predicate?.Traits |= PredicateTraits.Incomplete;
        WalkClause(clause, part =>
        {
            if (NameOf(part) is { } name)
            {
                writer.Parts.NamesInUnreadText.Add(name);
            }
        });
    }
}
