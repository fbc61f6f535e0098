using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Program;

namespace Hiord.Analysis.Values;

/// <summary>
/// Marks the closure that an outside caller passes to a declared meta-predicate. Its name is resolved in that caller's module, so
/// calling it runs outside code, which uses only the entries. A term that is rebuilt, or joined with another, loses the mark.
/// </summary>
internal sealed class OutsideClosure() : KnownProperty("$outside")
{
    private static readonly KnownProperty[] Mark = [new OutsideClosure()];

    public override bool IsStable => true;

    public override string Name => "from an outside caller";

    /// <summary>Marks the closures among the qualified arguments of an entry.</summary>
    public static void Note(State state, Predicate entry, int[] arguments)
    {
        if (entry is not { MetaArguments: { } meta, Module.HasModuleDeclaration: true } || entry.Has(PredicateTraits.Hook))
        {
            return;
        }

        TypeStore store = state.Space.Store;
        for (int i = 0; i < Math.Min(meta.Length, arguments.Length); i++)
        {
            if (meta[i].Kind is MetaKind.Closure or MetaKind.QuantifiedGoal or MetaKind.GrammarBody)
            {
                state.Narrow(arguments[i], store.WithKnown(store.Any, Mark));
            }
        }
    }

    public static bool IsOn(in Node node) => Holds(node.Type?.Known ?? node.Known);

    public static bool IsIn(Pattern pattern) =>
        Array.Exists(pattern.Nodes, node => IsOn(node) || (node.Type is { CarriesKnown: true } type && type.Reachable().Exists(IsOn)));

    /// <summary>The same terms, whoever made them.</summary>
    public static Pattern Forget(TypeLattice lattice, Pattern pattern) =>
        !IsIn(pattern)
            ? pattern
            : new Pattern(
                pattern.Roots,
                Array.ConvertAll(pattern.Nodes, node =>
                    node.Type is { } type ? node with { Type = Forget(lattice, type) } : node with { Known = Without(node.Known) }
                ),
                pattern.Facts
            );

    private static RegularType Forget(TypeLattice lattice, RegularType type) =>
        lattice.Map(type, state =>
            state.CarriesKnown
                ? new StateBuilder { Scalars = state.Scalars, Others = state.Others, Known = Without(state.Known) }
                : new StateBuilder(state)
        );

    public static bool IsOn(RegularType type) => Holds(type.Known);

    private static bool Holds(KnownProperty[] known) => known.Length > 0 && KnownProperty.AreAmong(Mark, known);

    private static KnownProperty[] Without(KnownProperty[] known) => Array.FindAll(known, property => property is not OutsideClosure);
}
