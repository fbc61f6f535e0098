using System.Collections.Concurrent;
using System.Collections.Immutable;
using Hiord.Analysis.Code;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;

namespace Hiord.Analysis.Fixpoint;

/// <summary>
/// The functors whose arguments may be overwritten in place. Ground terms do not track sharing, and an update may
/// survive backtracking, so a clause that may reach one forgets those arguments in all its terms, at every goal.
/// </summary>
internal sealed class Mutations(ImmutableHashSet<Symbol> symbols, bool isEverything)
{
    private readonly ConcurrentDictionary<RegularType, RegularType> forgotten = new();
    private readonly ConcurrentDictionary<RegularType, bool> holders = new();

    public static Mutations None { get; } = new([], isEverything: false);

    public ImmutableHashSet<Symbol> Symbols => symbols;

    public bool IsEverything => isEverything;

    public bool IsNone => !IsEverything && Symbols.IsEmpty;

    /// <summary>No further update can add to it.</summary>
    public bool IsTotal => IsEverything && HasQualifier;

    private bool HasQualifier { get; } = symbols.Any(symbol => symbol is { Name: ":", Arity: 2 });

    public static Mutations Of(RegularType target) => new([.. target.Symbols], target.Others != OtherCompounds.None);

    /// <summary>
    /// For <c>setarg/3</c> itself on a term of unknown functor, which may be a <c>:/2</c>. Where it is only feared that something
    /// is updated, that functor is left alone, since it also tells which module a closure belongs to.
    /// </summary>
    public Mutations Including(Symbol qualifier) => IsEverything ? new(Symbols.Add(qualifier), isEverything: true) : this;

    /// <summary>This very object where the other adds nothing.</summary>
    public Mutations With(Mutations other) =>
        Covers(other) ? this
        : other.Covers(this) ? other
        : new(Symbols.Union(other.Symbols), IsEverything || other.IsEverything);

    public void Apply(State state)
    {
        if (!IsNone)
        {
            state.Overwrite(IsMutable, type =>
                !type.HasCompounds ? type : forgotten.GetOrAdd(type, Forget, state.Space.Lattice), HoldsCells, HasCells);
        }
    }

    /// <summary>A callee may make an unbound argument one with a cell of another, and bind it before it returns.</summary>
    public void BeforeCall(State state, int[] arguments)
    {
        if (!IsNone && Array.Exists(state.TypesOf(arguments), type => type != state.Space.Store.Any && HoldsCells(type)))
        {
            state.OpenLeaves(arguments).FindAll(leaf => state[leaf].Type!.MayBeFree).ForEach(state.PutInCell);
        }
    }

    /// <summary>A feared update of anything does not cover a real one of a named functor, whose cells may be shared.</summary>
    private bool Covers(Mutations other) =>
        other.IsNone || IsTotal || ((IsEverything || !other.IsEverything) && other.Symbols.IsSubsetOf(Symbols));

    private bool HoldsCells(RegularType type) =>
        type.HasCompounds
        && holders.GetOrAdd(type, whole =>
            (whole.Others == OtherCompounds.All && IsTotal)
            || whole.Reachable().Exists(part => Array.Exists(part.Symbols, HasCells))
        );

    private bool HasCells(Symbol symbol) => Symbols.Contains(symbol) || (HasQualifier && IsMutable(symbol));

    private bool IsMutable(Symbol symbol) =>
        symbol.Name == ":" || !IsEverything ? Symbols.Contains(symbol) : !symbol.Name.StartsWith(Lambda.Prefix, StringComparison.Ordinal);

    private RegularType Forget(RegularType type, TypeLattice lattice)
    {
        TypeStore store = lattice.Store;
        return type == store.Any ? type : lattice.Map(type, state =>
            {
                StateBuilder builder = new()
                {
                    Scalars = state.Scalars,
                    Others = state.Others == OtherCompounds.None ? OtherCompounds.None : OtherCompounds.All,
                };
                if (!Array.Exists(state.Symbols, IsMutable))
                {
                    return builder;
                }

                // The other functors of such a state lose their arguments too, which keeps this one pass.
                Array.ForEach(state.Symbols, symbol => builder.Add(symbol, _ => new StateBuilder(store.Any)));
                return new StateBuilder(Minimiser.Finish(store, builder));
            });
    }
}
