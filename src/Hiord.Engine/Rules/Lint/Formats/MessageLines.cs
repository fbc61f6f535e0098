using Hiord.Analysis.Code;
using Hiord.Program;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Lint.Formats;

/// <summary>The terminals of grammar rules that <c>print_message/2</c> and <c>html//1</c> give to <c>format/3</c>.</summary>
internal static class MessageLines
{
    /// <summary>The message hooks of a unit, and the non-terminals that add to their lines.</summary>
    public static HashSet<Predicate> RulesIn(LintContext context)
    {
        ILookup<Predicate, CompiledClause> clauses = context.Modules.SelectMany(context.ClausesOf).ToLookup(clause => clause.Predicate);
        HashSet<Predicate> rules = [.. clauses.Select(group => group.Key).Where(IsHook)];
        Stack<Predicate> pending = new(rules);
        while (pending.TryPop(out Predicate? rule))
        {
            foreach (Call call in clauses[rule].SelectMany(Threaded))
            {
                if (call.Callee is { Module.IsLibrary: false } callee && rules.Add(callee))
                {
                    pending.Push(callee);
                }
            }
        }

        return rules;
    }

    /// <summary>Outside a message rule a terminal may be any data, so only <c>Text-List</c> with a directive in it counts there.</summary>
    public static IEnumerable<(Term Line, FormatUse Use)> In(CompiledClause clause, bool isMessageRule) =>
        from call in Threaded(clause)
        where call.Builtin == "="
        from line in Terms.ListPrefix(ArgumentsOf(call.Site.Goal)[1], out _)
        let use = UseOf(line)
        where use is not null && (isMessageRule || (line != use.Format && IsPlainlyFormat(use)))
        select (line, use);

    private static bool IsPlainlyFormat(FormatUse use) =>
        Terms.TryList(use.Arguments) is not null && FormatText.TextOf(use.Format) is { } text
        && (text.Contains("~w", StringComparison.Ordinal) || text.Contains("~p", StringComparison.Ordinal)
            || text.Contains("~q", StringComparison.Ordinal));

    private static bool IsHook(Predicate predicate) =>
        predicate.Functor is { Name: "message" or "error_message" or "message_context" or "message_location" or "deprecated", Arity: 3 }
        && predicate.Module.QualifiedHeads.Contains(("prolog", predicate.Functor));

    private static FormatUse? UseOf(Term line) => line switch
    {
        Compound { Name: "-", Arguments: [var format, var values] } => new FormatUse(format, values),
        Compound { Name: "ansi", Arguments: [_, var format, var values, ..] } => new FormatUse(format, values),
        Compound { Name: "url", Arguments: [_, Compound { Name: "-" } label] } => UseOf(label),
        Atom or StringTerm => new FormatUse(line),
        _ => null,
    };

    /// <summary>The goals that continue the list in the last two arguments of the head, and so not those in braces.</summary>
    private static IEnumerable<Call> Threaded(CompiledClause clause)
    {
        if (clause.Source.Arguments is not [.., Variable start, Variable])
        {
            yield break;
        }

        HashSet<int> lists = [start.Index];
        foreach (Primitive goal in clause.Primitives)
        {
            if (ArgumentsOf(goal.Site.Goal) is [.., Variable before, var after] && lists.Contains(before.Index))
            {
                Terms.ListPrefix(after, out Term tail);
                if (tail is Variable rest)
                {
                    lists.Add(rest.Index);
                    if (goal is Call call)
                    {
                        yield return call;
                    }
                }
            }
        }
    }
}
