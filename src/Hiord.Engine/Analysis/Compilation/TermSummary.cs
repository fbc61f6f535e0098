using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Syntax;

namespace Hiord.Analysis.Compilation;

/// <summary>One small type for many or large terms, in time linear in their size. A variable counts as any term.</summary>
internal sealed class TermSummary(TypeLattice lattice)
{
    private readonly TypeStore store = lattice.Store;

    public RegularType Of(IReadOnlyList<Term> terms)
    {
        for (int depth = CompilationLimits.SummaryDepth; ; depth--)
        {
            if (Of(terms, depth) is var type && (depth == 0 || type.Size <= CompilationLimits.SummaryStates))
            {
                return type;
            }
        }
    }

    private RegularType Of(IReadOnlyList<Term> terms, int depth)
    {
        if (terms.Any(term => term is Variable))
        {
            return store.Any;
        }

        Scalars scalars = Scalars.Of(terms.Where(term => term is not Compound));
        List<IGrouping<Functor, Compound>> groups =
        [
            .. terms.OfType<Compound>().GroupBy(compound => new Functor(compound.Name, compound.Arity)),
        ];
        if (groups.Count > CompilationLimits.SummaryFunctors || (depth == 0 && groups.Count > 0))
        {
            return store.Of(scalars, terms.All(Terms.IsGround) ? OtherCompounds.Ground : OtherCompounds.All);
        }

        return groups.Aggregate(store.Of(scalars), (type, group) => lattice.Join(type, OfFunctor(group, depth - 1)));
    }

    private RegularType OfFunctor(IGrouping<Functor, Compound> group, int depth)
    {
        if (group.Key != Functor.ListCell)
        {
            return store.Of(
                store.Symbol(group.Key),
                [.. Enumerable.Range(0, group.Key.Arity).Select(i => Of([.. group.Select(term => term.Arguments[i])], depth))]
            );
        }

        List<Term> elements = [],
            ends = [];
        foreach (Compound list in group)
        {
            elements.AddRange(Terms.ListPrefix(list, out Term end));
            ends.Add(end);
        }

        RegularType element = Of(elements, depth);
        return store.Of(store.ListCell, [element, lattice.ListOf(element, Of(ends, depth))]);
    }
}
