using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;

namespace Hiord.Domains.Types.Operations;

/// <summary>
/// Generalises types so that every ascending chain ends. Growth is folded into recursion where it repeats a functor
/// from higher up (after Vaucheret and Bueno, SAS 2002), and the result is cut back to the declared types that still
/// hold it. Every step returns a superset of its input, which is all that soundness needs.
/// </summary>
internal sealed class TypeWidening(TypeLattice lattice)
{
    private readonly TypeStore store = lattice.Store;
    private readonly Dictionary<RegularType, RegularType> bounded = [];
    private readonly List<RegularType> declared = [];
    private readonly List<Scalars> enumerations = [];
    private RegularType? anyList;
    private long[] thresholds = [-1, 0, 1];

    /// <summary>The most states that an inferred type keeps.</summary>
    public int MostStates { get; set; } = 80;

    /// <summary>The most atoms that a state of an inferred type lists.</summary>
    public int MostAtoms { get; set; } = 256;

    /// <summary>Offers a type from an assertion, with its parts and bounds, as places for widening to stop.</summary>
    public void Declare(RegularType type)
    {
        foreach (RegularType part in type.Reachable())
        {
            if (part.Symbols.Length > 0 && !part.CarriesKnown && declared.Count < 64 && !declared.Contains(part))
            {
                declared.Add(part);
            }

            if (part.Scalars.AtMost(MostAtoms) != part.Scalars && !enumerations.Contains(part.Scalars))
            {
                enumerations.Add(part.Scalars);
            }

            IntegerSet integers = part.Scalars.Integers;
            if (!integers.IsEmpty && !integers.IsAll && thresholds.Length < 16)
            {
                thresholds = [.. thresholds.Union([integers.Lowest, integers.Highest]).Order()];
            }
        }
    }

    /// <summary>A superset of both types.</summary>
    /// <param name="old">What was known before.</param>
    /// <param name="added">What has been seen since.</param>
    /// <param name="step">How often <paramref name="old"/> has been widened.</param>
    public RegularType Widen(RegularType old, RegularType added, int step)
    {
        RegularType grown = lattice.Join(old, added);
        if (grown == old || old.IsEmpty)
        {
            return grown;
        }

        if (step >= DomainLimits.LastWidening)
        {
            return Blur(grown);
        }

        long[] stops = step < DomainLimits.StructuredWidenings ? thresholds : [];
        RegularType widened =
            grown.Symbols.Length == 0
                ? store.Of(grown.Label with { Scalars = WidenScalars(old.Scalars, grown.Scalars, stops) }, [])
                : new Folding(store, stops, 4 * MostStates).Fold(old, grown);
        if (widened.Size > old.Size && step >= DomainLimits.PatientWidenings)
        {
            widened = step < DomainLimits.StructuredWidenings ? ByPosition(widened) : Blur(widened);
        }

        return WithinDeclared(Bound(widened), grown);
    }

    /// <summary>The type itself, or a superset of a bounded size.</summary>
    public RegularType Bound(RegularType type)
    {
        if (type.Size <= MostStates && type.WidestConstants <= Math.Min(16, MostAtoms))
        {
            return type;
        }

        if (!bounded.TryGetValue(type, out RegularType? smaller))
        {
            smaller = type.Size <= MostStates || declared.Contains(type) ? type : ByPosition(type);
            smaller = smaller.Size <= MostStates || smaller == type ? smaller : TopOnly(smaller);
            smaller = smaller.Size <= MostStates || declared.Contains(type) ? smaller : TopOnly(smaller);
            smaller = lattice.Map(smaller, state => new StateBuilder
            {
                Scalars = Bound(state.Scalars),
                Others = state.Others,
                Known = state.Known,
            });
            bounded[type] = smaller = WithinDeclared(smaller, type);
        }

        lattice.Reaches(ReachedLimits.TypeSize, type.Size > MostStates && smaller.Size < type.Size);
        lattice.Reaches(ReachedLimits.Constants, type.Size <= MostStates && smaller != type);
        return smaller;
    }

    /// <summary>A long list of constants becomes all of their kind, or the declared enumerations that hold it.</summary>
    private Scalars Bound(Scalars scalars) =>
        enumerations.Where(scalars.IsWithin).Aggregate(scalars.AtMost(MostAtoms), (wide, declared) => wide.Meet(declared));

    private static Scalars WidenScalars(Scalars old, Scalars grown, long[] stops) =>
        grown with
        {
            Integers = old.Integers.Widen(grown.Integers, stops),
        };

    private RegularType WithinDeclared(RegularType widened, RegularType actual)
    {
        foreach (RegularType type in widened == actual ? [] : declared)
        {
            if (lattice.IsWithin(actual, type))
            {
                RegularType both = lattice.Meet(widened, type);
                widened = both.Size <= MostStates ? both : type;
            }
        }

        return widened;
    }

    /// <summary>
    /// The kinds of a type's terms. A proper list keeps those of its elements, since lists are what most assertions ask for.
    /// </summary>
    private RegularType Blur(RegularType type)
    {
        if (type.Symbols.Length == 0 || !lattice.IsWithin(type, anyList ??= lattice.ListOf(store.Any)))
        {
            return Kinds(type);
        }

        (RegularType element, HashSet<RegularType> cells) = (store.Empty, []);
        for (RegularType cell = type; cell.Arguments is [[RegularType head, RegularType tail]] && cells.Add(cell); cell = tail)
        {
            element = lattice.Join(element, Kinds(head));
        }

        return store.WithKnown(lattice.ListOf(element), type.Known);
    }

    private RegularType Kinds(RegularType type)
    {
        OtherCompounds others =
            !type.HasCompounds ? OtherCompounds.None
            : type.IsGround ? OtherCompounds.Ground
            : OtherCompounds.All;
        return store.Of(new TypeLabel(type.Scalars.WholeKinds(), others, [], type.Known), []);
    }

    /// <summary>Keeps the principal functors if they are few, and the spine of a list.</summary>
    private RegularType TopOnly(RegularType type) =>
        type.Symbols.Length >= MostStates
            ? Blur(type)
            : lattice.Map(type, state =>
                state == type || state.Symbols is [] or [{ IsListCell: true }] ? StateBuilder.Like(state) : new StateBuilder(Blur(state))
            );

    /// <summary>Merges all states that stand at one argument position of one functor. A program has finitely many of those.</summary>
    private RegularType ByPosition(RegularType type)
    {
        Dictionary<Symbol, StateBuilder[]> rows = [];
        HashSet<StateBuilder> filled = [];
        StateBuilder root = new();
        Absorb(root, type);
        foreach (RegularType state in type.Reachable())
        {
            for (int i = 0; i < state.Symbols.Length; i++)
            {
                for (int position = 0; position < state.Arguments[i].Length; position++)
                {
                    Absorb(RowOf(state.Symbols[i])[position], state.Arguments[i][position]);
                }
            }
        }

        return Minimiser.Finish(store, root);

        StateBuilder[] RowOf(Symbol symbol) =>
            rows.TryGetValue(symbol, out StateBuilder[]? row)
                ? row
                : rows[symbol] = [.. Enumerable.Range(0, symbol.Arity).Select(_ => new StateBuilder())];

        void Absorb(StateBuilder draft, RegularType state)
        {
            draft.Known = filled.Add(draft) ? state.Known : KnownProperty.Common(draft.Known, state.Known);
            draft.Scalars = draft.Scalars.Join(state.Scalars);
            draft.Others = state.Others > draft.Others ? state.Others : draft.Others;
            foreach (Symbol symbol in state.Symbols)
            {
                if (!draft.Alternatives.Exists(alternative => alternative.Symbol == symbol))
                {
                    draft.Alternatives.Add((symbol, RowOf(symbol)));
                }
            }
        }
    }

    /// <summary>One walk over a type and its grown version, which ties new structure back to the same structure above it.</summary>
    private sealed class Folding(TypeStore store, long[] stops, int mostStates)
    {
        private readonly Determiniser determiniser = new(store, mostStates);
        private readonly PairTable<StateBuilder> drafts = new();
        private readonly List<(Symbol Symbol, StateBuilder[] Row, int Position)> path = [];

        public RegularType Fold(RegularType old, RegularType grown) => determiniser.Finish(Walk(old, grown));

        private StateBuilder Walk(RegularType old, RegularType grown)
        {
            if (old == grown)
            {
                return determiniser.Of(grown);
            }

            if (drafts.Find(old, grown) is { } begun)
            {
                return begun;
            }

            StateBuilder draft = drafts.Add(old, grown, StateBuilder.Like(grown));
            draft.Scalars = WidenScalars(old.Scalars, grown.Scalars, stops);
            bool lengthVaries = old.Scalars.Kinds != grown.Scalars.Kinds;
            for (int i = 0; i < grown.Symbols.Length; i++)
            {
                Symbol symbol = grown.Symbols[i];
                RegularType[]? before = old.ListedArguments(symbol);
                if (RowAbove(symbol, before is null, lengthVaries) is { } above)
                {
                    draft.Alternatives.Add((symbol, above));
                }

                StateBuilder[] row = new StateBuilder[symbol.Arity];
                draft.Alternatives.Add((symbol, row));
                for (int position = 0; position < row.Length; position++)
                {
                    path.Add((symbol, row, position));
                    row[position] = Walk((before ?? grown.Arguments[i])[position], grown.Arguments[i][position]);
                    path.RemoveAt(path.Count - 1);
                }
            }

            return draft;
        }

        private StateBuilder[]? RowAbove(Symbol symbol, bool isNew, bool lengthVaries)
        {
            if (symbol.IsListCell && (isNew || lengthVaries) && path is [.., { Symbol.IsListCell: true, Position: 1 } cell])
            {
                return cell.Row;
            }

            return !isNew
                || (symbol.IsListCell && path.Count(step => step.Symbol.IsListCell && step.Position == 0) < DomainLimits.ListNesting)
                ? null
                : path.FindLast(step => step.Symbol == symbol).Row;
        }
    }
}
