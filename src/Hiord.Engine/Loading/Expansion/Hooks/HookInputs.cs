using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Expansion.Hooks;

/// <summary>
/// Finds which terms a hook may take, from its head and the tests that open its body.
/// <code>
/// term_expansion(T, C) :- T = rule(_), compile(T, C).   % takes rule(_) only
/// </code>
/// </summary>
internal sealed class HookInputs(LoadedProject project, Dictionary<Predicate, List<Clause>> clausesOf)
{
    private readonly Dictionary<(Predicate, int), List<Term>> known = [];

    /// <summary>
    /// Patterns for an argument: the clause succeeds only if one unifies with it. A variable among them stands for any term.
    /// </summary>
    public List<Term> PatternsOf(Clause clause, int position, int depth) => clause.Arguments[position] is Variable variable
        ? Required(clause.Body, variable, clause.Module, depth) ?? [variable]
        : [clause.Arguments[position]];

    /// <summary>What a goal needs a variable to unify with in order to succeed; null where that may be anything.</summary>
    private List<Term>? Required(Term goal, Variable variable, Module module, int depth)
    {
        bool IsIt(Term term) => term is Variable other && other.Index == variable.Index;
        switch (goal)
        {
            case Atom { Name: "fail" or "false" }:
                return [];
            case Compound { Name: "," or "->" or "*->", Arity: 2 } both:
                return Operands(goal, both.Name).Select(each => Required(each, variable, module, depth))
                    .FirstOrDefault(each => each is not null);
            case Compound { Name: ";", Arguments: [var left, var right] }:
                return Required(left, variable, module, depth) is { } one && Required(right, variable, module, depth) is { } other
                    ? [.. one, .. other]
                    : null;
            case Compound { Name: "=" or "==" or "subsumes_term", Arguments: [var left, var right] } when IsIt(left) || IsIt(right):
                return (IsIt(left) ? right : left) is not Variable and var pattern ? [pattern] : null;
            case Compound call
                when depth < LoadingLimits.HookHelperDepth && Array.FindIndex(call.Arguments, IsIt) is >= 0 and var position
                && project.ResolveInProject(module, new Functor(call.Name, call.Arity)) is { } helper
                && !helper.Has(PredicateTraits.Dynamic | PredicateTraits.Multifile | PredicateTraits.Foreign | PredicateTraits.Incomplete)
                && clausesOf.TryGetValue(helper, out List<Clause>? clauses):
                if (!known.TryGetValue((helper, position), out List<Term>? patterns))
                {
                    known[(helper, position)] = patterns =
                        [.. clauses.SelectMany(clause => PatternsOf(clause, position, depth + 1)).Distinct()];
                }

                return patterns.Exists(each => each is Variable) ? null : patterns;
            default:
                return null;
        }
    }
}
