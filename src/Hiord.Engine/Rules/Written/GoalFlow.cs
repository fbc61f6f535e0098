using System.Collections.Immutable;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Written;

/// <summary>A goal of a written clause, with what the goals before it have done.</summary>
internal sealed record WrittenGoal(Compound Term, Bindings Before);

/// <summary>What the text says of the variables at one point of a body.</summary>
/// <param name="Seen">Those that occur on some path to here. Any other is unbound.</param>
/// <param name="Numbers">Those that <c>is/2</c> has bound on every path.</param>
/// <param name="Skipped">Those that a branch on the way did not mention although another did, each with that branch.</param>
internal sealed record Bindings(ImmutableHashSet<int> Seen, ImmutableHashSet<int> Numbers, ImmutableDictionary<int, Term> Skipped);

/// <summary>Follows the variables of a clause through its control constructs.</summary>
internal sealed class GoalFlow(Module module)
{
    private readonly List<WrittenGoal> goals = [];

    public static List<WrittenGoal> Of(Term head, Term body, Module module)
    {
        GoalFlow flow = new(module);
        flow.Walk(body, Mention(new Bindings([], [], ImmutableDictionary<int, Term>.Empty), head));
        return flow.goals;
    }

    private static Bindings Mention(Bindings state, Term term)
    {
        int[] variables = [.. Terms.Variables(term).Select(variable => variable.Index)];
        return state with { Seen = state.Seen.Union(variables), Skipped = state.Skipped.RemoveRange(variables) };
    }

    /// <summary>A later test may repeat the one that chose the branch, so what lies under it need not follow that branch.</summary>
    private static Bindings Guarded(Bindings state) => state with { Skipped = state.Skipped.Clear() };

    private static Term LastGoal(Term body) => Terms.Conjuncts(body)[^1] switch
    {
        Compound { Name: "->" or "*->", Arguments: [_, var then] } => LastGoal(then),
        var last => Unqualify(last).Plain,
    };

    private static bool IsExit(Term goal) => NameOf(goal) is { } name
        && (name is "fail" or "false" or "halt" or "abort"
            || name.Contains("throw", StringComparison.Ordinal)
            || name.Contains("error", StringComparison.Ordinal));

    /// <summary>Whether control is likely to come out at the end of a branch.</summary>
    private bool Returns(Term branch) =>
        !Terms.Conjuncts(branch is Compound { Name: "->" or "*->", Arguments: [_, var then] } ? then : branch).Exists(goal =>
            IsExit(LastGoal(goal))
            || (Functor.Of(goal) is { } functor
                && (module.Predicates.GetValueOrDefault(functor) ?? module.Imports.GetValueOrDefault(functor)) is { } callee
                && callee.Module == module && callee.Clauses is [.., var last] && IsExit(LastGoal(last.Body))));

    private Bindings Walk(Term body, Bindings state)
    {
        foreach (Term goal in Terms.Conjuncts(body))
        {
            state = Step(goal, state);
        }

        return state;
    }

    private Bindings Step(Term goal, Bindings state)
    {
        switch (goal)
        {
            case Compound { Name: ";" or "|", Arity: 2 } choice:
                return Choose(Terms.Operands(choice, choice.Name), state);
            case Compound { Name: "->" or "*->", Arguments: [var condition, var then] }:
                return Walk(then, Guarded(Walk(condition, state)));
            case Compound { Name: "\\+", Arguments: [var negated] }:
                Walk(negated, state);
                return Guarded(state);
            case Compound { Name: "once", Arguments: [var inner] }:
                return Walk(inner, state);
            case Compound { Name: "forall", Arguments: [var condition, var action] }:
                Walk(action, Guarded(Walk(condition, state)));
                return Mention(state, goal);
            case Compound { Name: "findall", Arguments: [_, var inner, _] }:
                Walk(inner, Guarded(state));
                return Mention(state, goal);
            case Compound call:
                goals.Add(new WrittenGoal(call, state));
                state = Mention(state, call);
                return call is { Name: "is", Arguments: [Variable result, _] }
                    ? state with { Numbers = state.Numbers.Add(result.Index) }
                    : state;
            default:
                return Mention(state, goal);
        }
    }

    private Bindings Choose(List<Term> branches, Bindings state)
    {
        List<(Term Branch, Bindings After)> ends =
            [.. branches.Select((branch, i) => (branch, Walk(branch, i == 0 && NameOf(branch) == "->" ? state : Guarded(state))))];
        ImmutableHashSet<int> seen = state.Seen.Union(ends.SelectMany(end => end.After.Seen));
        ImmutableDictionary<int, Term> skipped = state.Skipped.RemoveRange(branches.SelectMany(Terms.Variables).Select(each => each.Index));
        int[] fresh = [.. seen.Except(state.Seen)];
        foreach ((Term branch, Bindings after) in fresh.Length == 0 ? [] : ends.FindAll(end => Returns(end.Branch)))
        {
            foreach (int variable in fresh)
            {
                if ((after.Seen.Contains(variable) ? after.Skipped.GetValueOrDefault(variable) : branch) is { } without)
                {
                    skipped = skipped.SetItem(variable, without);
                }
            }
        }

        return new Bindings(seen, state.Numbers, skipped);
    }
}
