using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Search.Exploration;

/// <summary>
/// Which dynamic predicates a predicate may read and write, going by the names in the code near it. It only chooses the calls
/// that are worth trying, so it may err either way.
/// </summary>
internal sealed class DatabaseUse
{
    private readonly Dictionary<Predicate, Use> direct = [];
    private readonly Dictionary<Predicate, Use> transitive = [];

    public HashSet<Predicate> ReadBy(Predicate predicate) => UseOf(predicate).Named;

    public HashSet<Predicate> WrittenBy(Predicate predicate) => UseOf(predicate).Written;

    private Use UseOf(Predicate predicate)
    {
        if (transitive.TryGetValue(predicate, out Use? use))
        {
            return use;
        }

        List<Predicate> reached = [predicate];
        use = new Use([predicate], []);
        for (int i = 0; i < Math.Min(reached.Count, SearchLimits.DatabasePredicates); i++)
        {
            Use own = direct.TryGetValue(reached[i], out Use? known) ? known : direct[reached[i]] = Read(reached[i]);
            reached.AddRange(own.Named.Where(use.Named.Add));
            use.Written.UnionWith(own.Written);
        }

        use.Named.RemoveWhere(named => !named.Has(PredicateTraits.Dynamic));
        return transitive[predicate] = use;
    }

    private static Use Read(Predicate predicate)
    {
        Use use = new([], []);
        foreach (Clause clause in predicate.Definition.Clauses.Take(SearchLimits.DatabaseClauses))
        {
            foreach (Term part in Conversion.Subterms(clause.Body))
            {
                use.Named.UnionWith(Meanings(part, clause.Module));
                if (part is Compound { Arguments: [Term changed] } goal && SeemsToWrite(goal.Name))
                {
                    use.Written.UnionWith(Conversion.Subterms(changed).SelectMany(inner => Meanings(inner, clause.Module)));
                }
            }
        }

        use.Written.RemoveWhere(named => !named.Has(PredicateTraits.Dynamic));
        return use;
    }

    /// <summary>It goes by the prefix, so that a project's own wrapper, such as <c>assert_once/1</c>, counts too.</summary>
    private static bool SeemsToWrite(string name) =>
        name.StartsWith("assert", StringComparison.Ordinal) ? name != "assertion" : name.StartsWith("retract", StringComparison.Ordinal);

    private static IEnumerable<Predicate> Meanings(Term term, Module module)
    {
        for (int extra = 0; extra <= SearchLimits.DatabaseExtraArguments && Functor.Of(term) is { } functor; extra++)
        {
            Functor called = functor with { Arity = functor.Arity + extra };
            Predicate? found = module.Predicates.GetValueOrDefault(called) ?? module.Imports.GetValueOrDefault(called);
            if (found is { Module.IsLibrary: false })
            {
                yield return found;
            }
        }
    }

    private sealed record Use(HashSet<Predicate> Named, HashSet<Predicate> Written);
}
