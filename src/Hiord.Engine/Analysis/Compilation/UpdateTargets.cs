using Hiord.Analysis.Code;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Analysis.Compilation;

/// <summary>
/// The functor that the text gives the term in a <c>setarg/3</c>. Most programs update only a state of their own, as in
/// <c>S = count(0), forall(p, nb_setarg(1, S, 1))</c>, and then no other functor need be forgotten.
/// </summary>
internal sealed class UpdateTargets(ProgramCode code, ProgramFacts program)
{
    /// <summary>The functor by the goal's own clause, or by the one around its lambda; null where that does not say.</summary>
    public static Functor? InClause(Site site) => TargetOf(site) is { } target ? Written(site.Owner!, target).Functor : null;

    /// <summary>The same, or by all the calls of a predicate that only its own module's goals can reach.</summary>
    public Functor? InModule(Site site) =>
        TargetOf(site) is { } target && Passed(site.Owner!, target, []).Distinct().ToList() is [var only] ? only : null;

    private static Term? TargetOf(Site site) =>
        site is { Owner: not null, Goal: Compound { Name: "setarg" or "nb_setarg" or "nb_linkarg", Arguments: [_, Term target, _] } }
            ? target
            : null;

    private static (Functor? Functor, CompiledClause Clause) Written(CompiledClause clause, Term term)
    {
        if (term is not Variable variable)
        {
            return (term is Compound { Name: not Compound.Dict } ? Functor.Of(term) : null, clause);
        }

        foreach (Term goal in Terms.Conjuncts(clause.Source.Body))
        {
            if (goal is Compound { Name: "=", Arguments: [Variable left, Compound shape] } && left.Index == variable.Index)
            {
                return Written(clause, shape);
            }
        }

        return clause.Lambda is { } lambda && lambda.Captured.Exists(one => one.Index == variable.Index)
            ? Written(lambda.Owner, variable)
            : (null, clause);
    }

    private List<Functor?> Passed(CompiledClause inner, Term term, HashSet<(Predicate, int)> seen)
    {
        (Functor? functor, CompiledClause clause) = Written(inner, term);
        Predicate callee = clause.Predicate;
        int position = Array.FindIndex(clause.Source.Arguments, one => one is Variable own && own.Index == (term as Variable)?.Index);
        if (functor is not null || position < 0 || !IsCalledOnlyByName(callee))
        {
            return [functor];
        }

        return !seen.Add((callee, position))
            ? []
            :
            [
                .. code.FactsOf(callee.Module)
                    .Clauses.SelectMany(caller => caller.Primitives)
                    .Where(goal => goal is Call call && call.Callee == callee)
                    .SelectMany(goal => Passed(goal.Site.Owner!, ((Compound)goal.Site.Goal).Arguments[position], seen)),
            ];
    }

    private bool IsCalledOnlyByName(Predicate callee) =>
        callee is { Module.IsLibrary: false, IsExported: false, Definition.IsClosed: true, MetaArguments: null }
        && !callee.Has(PredicateTraits.Hook)
        && !program.HeldPredicates(callee.Module).Contains(callee);
}
