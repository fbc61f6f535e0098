using System.Collections.Concurrent;
using System.Collections.Immutable;

namespace Hiord.Analysis.Fixpoint;

/// <summary>
/// The functors whose arguments may be overwritten in place. Ground terms do not track sharing, and an update may
/// survive backtracking, so a clause that may reach one forgets those arguments in all its terms, at every goal.
/// </summary>
internal sealed class Mutations(ImmutableHashSet<Symbol> symbols, bool isEverything)
{
    private readonly ConcurrentDictionary<RegularType, RegularType> forgotten = new();

    public static Mutations None { get; } = new([], isEverything: false);

    public ImmutableHashSet<Symbol> Symbols => symbols;

    public bool IsEverything => isEverything;

    public bool IsNone => !IsEverything && Symbols.IsEmpty;

    public static Mutations Of(RegularType target) => new([.. target.Symbols], target.Others != OtherCompounds.None);

    /// <summary>This very object where the other adds nothing.</summary>
    public Mutations With(Mutations other) =>
        other.IsNone || IsEverything || (!other.IsEverything && other.Symbols.IsSubsetOf(Symbols)) ? this
        : other.IsEverything || Symbols.IsSubsetOf(other.Symbols) ? other
        : new(Symbols.Union(other.Symbols), other.IsEverything);

    public void Apply(State state)
    {
        if (!IsNone)
        {
            state.Overwrite(IsMutable, type => !type.HasCompounds ? type : forgotten.GetOrAdd(type, Forget, state.Space.Lattice));
        }
    }

    private bool IsMutable(Symbol symbol) =>
        symbol.Name != ":" && (IsEverything ? !symbol.Name.StartsWith(Lambda.Prefix, StringComparison.Ordinal) : Symbols.Contains(symbol));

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
