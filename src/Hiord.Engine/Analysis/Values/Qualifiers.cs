using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Program;
using Hiord.Specs.Properties;

namespace Hiord.Analysis.Values;

/// <summary>A meta-predicate receives its meta-arguments as <c>Module:Term</c>, and may take them apart.</summary>
internal static class Qualifiers
{
    /// <summary>The arguments as the callee sees them.</summary>
    /// <param name="state">The state.</param>
    /// <param name="callee">The predicate.</param>
    /// <param name="arguments">The arguments as they are written.</param>
    /// <param name="caller">The type of the calling module's name.</param>
    public static int[] Add(State state, Predicate callee, int[] arguments, RegularType caller)
    {
        int[] received = [.. arguments];
        for (int i = 0; i < arguments.Length; i++)
        {
            if (IsQualified(callee, i))
            {
                int qualified = Add(state, arguments[i], caller);
                received[i] = callee.Module.Profile.Semantics.PassesInnermostQualifier ? Innermost(state, qualified) : qualified;
            }
        }

        return received;
    }

    /// <summary>A term under a module's name, unless it has one of its own.</summary>
    public static int Add(State state, int term, RegularType module)
    {
        TypeLattice lattice = state.Space.Lattice;
        Symbol qualifier = lattice.Store.Qualifier;
        Node node = state[term];
        if (node.OnlySymbol == qualifier)
        {
            return term;
        }

        if (node.Type is not { } type || lattice.ArgumentsOf(type, qualifier) is not { } already)
        {
            return state.NewStructure(qualifier, [state.NewLeaf(module), term]);
        }

        // It may or may not have a qualifier of its own. What is known of it as a closure holds either way.
        RegularType inner = lattice.Store.WithKnown(lattice.Join(type, already[1]), []);
        KnownProperty[] known = [.. Conformers.PropertiesOf(type)];
        return state.NewLeafSharing(lattice.Store.Of(qualifier, [lattice.Join(module, already[0]), inner], known), [term]);
    }

    /// <summary>An assertion speaks of a meta-argument as the caller wrote it, so what it asks also holds under a qualifier.</summary>
    public static CompiledFormula Allow(TypeLattice lattice, Predicate predicate, CompiledFormula formula)
    {
        TypeStore store = lattice.Store;
        return predicate.MetaArguments is null
            ? formula
            : formula with
            {
                Conjuncts =
                [
                    .. formula.Conjuncts.SelectMany(conjunct =>
                        Enumerable
                            .Range(0, conjunct.Types.Length)
                            .Where(i =>
                                IsQualified(predicate, i)
                                && !Conformers.PropertiesOf(conjunct.Types[i]).Any()
                            )
                            .Aggregate((IEnumerable<Conjunct>)[conjunct], (conjuncts, i) => conjuncts.SelectMany(one => Allow(one, i)))
                    ),
                ],
            };

        IEnumerable<Conjunct> Allow(Conjunct conjunct, int position)
        {
            RegularType qualified = store.Of(store.Qualifier, [store.Any, conjunct.Types[position]]);
            if (lattice.ArgumentsOf(conjunct.Types[position], store.Qualifier) is not null)
            {
                yield return conjunct;
            }

            if (!lattice.IsWithin(qualified, conjunct.Types[position]))
            {
                yield return conjunct with
                {
                    Types = [.. conjunct.Types[..position], qualified, .. conjunct.Types[(position + 1)..]],
                };
            }
        }
    }

    /// <summary>Of several qualifiers SWI-Prolog passes only the innermost.</summary>
    private static int Innermost(State state, int qualified)
    {
        TypeLattice lattice = state.Space.Lattice;
        TypeStore store = lattice.Store;
        RegularType type = state.TypeOf(qualified);
        if (
            type.Arguments is not [[RegularType module, RegularType inner]]
            || lattice.ArgumentsOf(inner, store.Qualifier) is not { } below
            || (inner.Symbols.Length == 0 && lattice.IsWithin(below[0], module) && lattice.IsWithin(below[1], inner))
            || (inner.Symbols.Length == 0 && module.Scalars.Atoms.IsAll && inner.MayBeFree)
        )
        {
            return qualified;
        }

        if (inner.OnlySymbol == store.Qualifier && lattice.IsWithin(module, store.Atoms) && type is { Cycle: null, Known: [] })
        {
            return Innermost(state, state.Expand(qualified, store.Qualifier)![1]);
        }

        RegularType any = store.Empty;
        HashSet<RegularType> seen = [];
        for (RegularType level = type; seen.Add(level) && lattice.ArgumentsOf(level, store.Qualifier) is { } parts; level = parts[1])
        {
            any = lattice.Join(any, store.Of(store.Qualifier, parts));
        }

        KnownProperty[] known = KnownProperty.Both(type.Known, [.. Conformers.PropertiesOf(inner)]);
        return state.NewLeafSharing(store.WithKnown(any, known), [qualified]);
    }

    /// <summary>
    /// Ciao hides the qualifier from programs, so there it is added only where it does no harm and tells where a name belongs.
    /// </summary>
    private static bool IsQualified(Predicate callee, int position) =>
        callee.MetaArguments is { } meta
        && position < meta.Length
        && meta[position].Kind != MetaKind.Plain
        && (callee.Module.Profile.Semantics.QualifiesEveryMetaArgument || meta[position].Kind == MetaKind.Closure)
        && !(callee.Module.IsLibrary && callee.Definition.IsOpaque);
}
