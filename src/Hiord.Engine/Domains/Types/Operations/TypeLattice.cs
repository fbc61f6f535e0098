using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;

namespace Hiord.Domains.Types.Operations;

/// <summary>
/// The order and the operations on regular types, memoised for one thread. <see cref="Meet(RegularType, RegularType)"/>
/// is the exact intersection. <see cref="Join"/> holds the union, and may hold more.
/// </summary>
internal sealed class TypeLattice(TypeStore store)
{
    private readonly PairTable<RegularType> orders = new();
    private readonly PairTable<RegularType> joins = new();
    private readonly PairTable<RegularType> meets = new();
    private readonly Dictionary<RegularType, RegularType> closures = [];

    public TypeStore Store { get; } = store;

    /// <summary>The limits that this thread has reached since it last cleared them.</summary>
    public ReachedLimits Reached { get; set; }

    /// <summary>Notes a limit if it is reached, and says whether it is.</summary>
    public bool Reaches(ReachedLimits limit, bool isReached)
    {
        Reached |= isReached ? limit : ReachedLimits.None;
        return isReached;
    }

    /// <summary>The argument types of a type's members with one functor; null where it has none.</summary>
    public RegularType[]? ArgumentsOf(RegularType type, Symbol symbol)
    {
        if (type.Others == OtherCompounds.None)
        {
            return type.ListedArguments(symbol);
        }

        RegularType[] arguments = new RegularType[symbol.Arity];
        Array.Fill(arguments, type.Others == OtherCompounds.Ground ? Store.Ground : Store.Any);
        return arguments;
    }

    /// <summary>Inclusion, with known properties compared by identity. <see cref="Covering"/> looks into them.</summary>
    public bool IsWithin(RegularType left, RegularType right)
    {
        if (left == right || right == Store.Any || left.IsEmpty)
        {
            return true;
        }

        if (left.Symbols.Length == 0 || right.Symbols.Length == 0)
        {
            return IsLabelWithin(left, right);
        }

        RegularType answer = orders.Find(left, right) ?? orders.Add(left, right, Simulates(left, right, new()) ? Store.Any : Store.Empty);
        return answer == Store.Any;
    }

    public RegularType Join(RegularType left, RegularType right) =>
        EasyJoin(left, right) ?? joins.Add(left, right, Minimiser.Finish(Store, DraftJoin(left, right, new())));

    public RegularType Meet(RegularType left, RegularType right) =>
        EasyMeet(left, right) ?? meets.Add(left, right, Minimiser.Finish(Store, DraftMeet(left, right, new(), prune: null)));

    /// <summary>The intersection, less what <paramref name="prune"/> says cannot have a property that the right side asks for.</summary>
    public RegularType Meet(RegularType left, RegularType right, Func<KnownProperty, RegularType, RegularType> prune) =>
        Minimiser.Finish(Store, DraftMeet(left, right, new(), prune));

    /// <summary>Every instance of every member: what the type may become when variables are bound.</summary>
    public RegularType Close(RegularType type) =>
        type.IsClosed ? type
        : type == Store.Free ? Store.Any
        : closures.TryGetValue(type, out RegularType? closed) ? closed
        : closures[type] = Map(type, state => state.IsClosed ? new StateBuilder(state)
            : state.MayBeFree ? new StateBuilder(Store.WithKnown(Store.Any, KnownProperty.Stable(state.Known)))
            : new StateBuilder
            {
                Scalars = state.Scalars,
                Others = state.Others,
                Known = state.IsGround ? state.Known : KnownProperty.Stable(state.Known),
            });

    /// <summary>Every term that unifying a member of one type with a member of the other can give.</summary>
    public RegularType Unify(RegularType left, RegularType right)
    {
        if (left.IsClosed && right.IsClosed)
        {
            return Meet(left, right);
        }

        // Binding a variable leaves the other side as it is. In every other case the result is an instance of both.
        RegularType bound = Meet(Close(Meet(left, Store.Bound)), Close(Meet(right, Store.Bound)));
        return Join(bound, Join(left.MayBeFree ? right : Store.Empty, right.MayBeFree ? left : Store.Empty));
    }

    /// <summary>A superset of the members of <paramref name="type"/> that are not in <paramref name="removed"/>.</summary>
    public RegularType Without(RegularType type, RegularType removed, int depth = 3)
    {
        if (IsWithin(type, removed))
        {
            return Store.Empty;
        }

        if (depth == 0 || !KnownProperty.AreAmong(removed.Known, type.Known))
        {
            return type;
        }

        List<Symbol> symbols = [];
        List<RegularType[]> rows = [];
        for (int i = 0; i < type.Symbols.Length; i++)
        {
            if (RowWithout(type.Arguments[i], ArgumentsOf(removed, type.Symbols[i]), depth - 1) is { } row)
            {
                symbols.Add(type.Symbols[i]);
                rows.Add(row);
            }
        }

        OtherCompounds others = type.Others <= removed.Others ? OtherCompounds.None : type.Others;
        return Store.Of(new TypeLabel(type.Scalars.Without(removed.Scalars), others, [.. symbols], type.Known), [.. rows]);
    }

    public RegularType ListOf(RegularType element) => ListOf(element, Store.EmptyList);

    /// <summary>Any number of list cells, followed by a member of <paramref name="end"/>.</summary>
    public RegularType ListOf(RegularType element, RegularType end)
    {
        Determiniser determiniser = new(Store, int.MaxValue);
        StateBuilder list = new();
        list.Includes.Add(determiniser.Of(end));
        list.Alternatives.Add((Store.ListCell, [determiniser.Of(element), list]));
        return element.IsEmpty ? end : determiniser.Finish(list);
    }

    /// <summary>Rebuilds a type state by state. A draft that is not finished gets the state's alternatives, rebuilt in turn.</summary>
    public RegularType Map(RegularType type, Func<RegularType, StateBuilder> relabel)
    {
        Dictionary<RegularType, StateBuilder> drafts = [];
        return Minimiser.Finish(Store, Visit(type));

        StateBuilder Visit(RegularType state)
        {
            if (!drafts.TryGetValue(state, out StateBuilder? draft))
            {
                draft = drafts[state] = relabel(state);
                for (int i = 0; draft.Finished is null && i < state.Symbols.Length; i++)
                {
                    RegularType[] row = state.Arguments[i];
                    draft.Add(state.Symbols[i], position => Visit(row[position]));
                }
            }

            return draft;
        }
    }

    private RegularType[]? RowWithout(RegularType[] row, RegularType[]? removed, int depth)
    {
        if (removed is null)
        {
            return row;
        }

        // What is left is a product only where a single argument reaches outside the removed row.
        int[] outside = [.. Enumerable.Range(0, row.Length).Where(i => !IsWithin(row[i], removed[i]))];
        if (outside is not [int only])
        {
            return outside.Length == 0 ? null : row;
        }

        RegularType[] left = [.. row];
        left[only] = Without(row[only], removed[only], depth);
        return left[only].IsEmpty ? null : left;
    }

    private static bool IsLabelWithin(RegularType left, RegularType right) =>
        left.Others <= right.Others
        && left.Scalars.IsWithin(right.Scalars)
        && KnownProperty.AreAmong(right.Known, left.Known)
        && (
            left.Symbols.Length == 0
            || right.Symbols.Length > 0
            || right.Others == OtherCompounds.All
            || (right.Others == OtherCompounds.Ground && HasGroundCompounds(left))
        );

    private static bool HasGroundCompounds(RegularType type) =>
        type.IsGround
        || (type.Others != OtherCompounds.All && Array.TrueForAll(type.Arguments, row => Array.TrueForAll(row, next => next.IsGround)));

    /// <summary>A pair that is met again is taken to hold: a counterexample would be finite, and show on the first visit.</summary>
    private bool Simulates(RegularType left, RegularType right, PairTable<RegularType> seen)
    {
        if (!IsLabelWithin(left, right))
        {
            return false;
        }

        for (int i = 0; right.Symbols.Length > 0 && i < left.Symbols.Length; i++)
        {
            if (right.ListedArguments(left.Symbols[i]) is not { } row)
            {
                return false;
            }

            for (int position = 0; position < row.Length; position++)
            {
                (RegularType small, RegularType large) = (left.Arguments[i][position], row[position]);
                if (
                    small != large
                    && large != Store.Any
                    && seen.Find(small, large) is null
                    && !Simulates(seen.Add(small, large, small), large, seen)
                )
                {
                    return false;
                }
            }
        }

        return true;
    }

    private RegularType? EasyJoin(RegularType left, RegularType right)
    {
        if (left == right || right.IsEmpty || left == Store.Any)
        {
            return left;
        }

        if (joins.Find(left, right) is { } known)
        {
            return known;
        }

        if (IsWithin(left, right))
        {
            return right;
        }

        if (left.Symbols.Length > 0 && right.Symbols.Length > 0)
        {
            return IsWithin(right, left) ? left : null;
        }

        RegularType listed = left.Symbols.Length > 0 ? left : right;
        TypeLabel label = listed.Label with
        {
            Scalars = left.Scalars.Join(right.Scalars),
            Known = KnownProperty.Common(left.Known, right.Known),
        };
        if (left.Others == OtherCompounds.None && right.Others == OtherCompounds.None)
        {
            return joins.Add(left, right, Store.Of(label, listed.Arguments));
        }

        OtherCompounds others = HasGroundCompounds(left) && HasGroundCompounds(right) ? OtherCompounds.Ground : OtherCompounds.All;
        return joins.Add(left, right, Store.Of(label with { Others = others, Symbols = [] }, []));
    }

    private StateBuilder DraftJoin(RegularType left, RegularType right, PairTable<StateBuilder> drafts)
    {
        if (drafts.Find(left, right) is { } begun)
        {
            return begun;
        }

        if (EasyJoin(left, right) is { } easy)
        {
            return new StateBuilder(easy);
        }

        StateBuilder draft = drafts.Add(
            left,
            right,
            new() { Scalars = left.Scalars.Join(right.Scalars), Known = KnownProperty.Common(left.Known, right.Known) }
        );
        foreach (Symbol symbol in left.Symbols.Union(right.Symbols))
        {
            (RegularType[]? one, RegularType[]? other) = (left.ListedArguments(symbol), right.ListedArguments(symbol));
            draft.Add(symbol, i => DraftJoin((one ?? other)![i], (other ?? one)![i], drafts));
        }

        return draft;
    }

    private RegularType? EasyMeet(RegularType left, RegularType right)
    {
        if (left == right || right == Store.Any)
        {
            return left;
        }

        if (left == Store.Any)
        {
            return right;
        }

        if (meets.Find(left, right) is { } known)
        {
            return known;
        }

        if (IsWithin(left, right))
        {
            return left;
        }

        if ((left.Symbols.Length > 0 && right.HasCompounds) || (right.Symbols.Length > 0 && left.HasCompounds))
        {
            return IsWithin(right, left) ? right : null;
        }

        return meets.Add(left, right, Store.Of(CommonLabel(left, right).Label, []));
    }

    private static StateBuilder CommonLabel(RegularType left, RegularType right) =>
        new()
        {
            Scalars = left.Scalars.Meet(right.Scalars),
            Others = left.Others < right.Others ? left.Others : right.Others,
            Known = KnownProperty.Both(left.Known, right.Known),
        };

    private StateBuilder DraftMeet(
        RegularType left,
        RegularType right,
        PairTable<StateBuilder> drafts,
        Func<KnownProperty, RegularType, RegularType>? prune
    )
    {
        if (drafts.Find(left, right) is { } begun)
        {
            return begun;
        }

        if ((prune is null || !right.CarriesKnown) && EasyMeet(left, right) is { } easy)
        {
            return new StateBuilder(easy);
        }

        RegularType kept = left;
        foreach (KnownProperty property in prune is null ? [] : right.Known.Except(left.Known))
        {
            kept = prune!(property, kept);
        }

        StateBuilder draft = drafts.Add(left, right, CommonLabel(kept, right));
        foreach (Symbol symbol in kept.Symbols.Length > 0 ? kept.Symbols : right.Symbols)
        {
            if (ArgumentsOf(kept, symbol) is { } one && ArgumentsOf(right, symbol) is { } other)
            {
                draft.Add(symbol, i => DraftMeet(one[i], other[i], drafts, prune));
            }
        }

        return draft;
    }
}
