using Hiord.Analysis.Code;
using Hiord.Base.Budgets;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Syntax;
using Hiord.Verification.Results;

namespace Hiord.Tools.Inference;

/// <summary>
/// Turns the types that the analysis saw into a larger one that a person would state: a declared type where one fits,
/// whole kinds of constants, lists of any length, and recursion where a functor occurs within itself.
/// </summary>
internal sealed class Generaliser(Module module, TypeContext context)
{
    private readonly TypeStore store = context.Store;

    public TypeLattice Lattice { get; } = new(context.Store);

    /// <summary>The atoms of the module: in its dialect <c>[]</c> may be one.</summary>
    public RegularType Atoms => TypeTests.For(Lattice, "atom", module.Dialect)!;

    private RegularType Lists => field ??= Lattice.ListOf(store.Any);

    /// <summary>The atoms that the module's clauses tell apart or hand out, as opposed to those that they merely pass on.</summary>
    private HashSet<string> Cases =>
        field ??= [
            .. module
                .Predicates.Values.SelectMany(predicate => predicate.Clauses)
                .SelectMany(clause =>
                    clause.Arguments.Concat(
                        Terms
                            .Subterms(clause.Body)
                            .OfType<Compound>()
                            .Where(goal => goal is { Name: "=" or "==", Arity: 2 })
                            .SelectMany(goal => goal.Arguments.OfType<Atom>())
                    )
                )
                .SelectMany(Terms.Subterms)
                .OfType<Atom>()
                .Select(atom => atom.Name),
        ];

    /// <summary>A type that holds all the given ones.</summary>
    /// <param name="seen">What the analysis found. With none, the result is any term.</param>
    /// <param name="isCoarse">Whether only the standard types may be used.</param>
    public RegularType Of(IEnumerable<RegularType> seen, bool isCoarse)
    {
        List<RegularType> types = [.. seen.Distinct()];
        if (types.Count == 0)
        {
            return store.Any;
        }

        // Detail is given up from the leaves inwards, until the definitions are few.
        for (int depth = isCoarse ? 0 : ToolLimits.NewTypes; ; depth--)
        {
            // The first pass learns which atoms stand where a functor does, as nil does for node/3, and the second makes them one type.
            Folding first = new(this, types, isCoarse, []);
            StateBuilder builder = first.Build(types, depth, nesting: 0);
            builder = first.Mixed.Count == 0 ? builder : new Folding(this, types, isCoarse, first.Mixed).Build(types, depth, nesting: 0);
            RegularType general = Minimiser.Finish(store, builder);
            if (depth == 0 || NewTypesIn(general, []) <= ToolLimits.NewTypes)
            {
                return general;
            }
        }
    }

    /// <summary>The type of the elements, where a type is that of all lists of them.</summary>
    public RegularType? ElementOf(RegularType type) =>
        type is { Symbols: [{ IsListCell: true }], Known: [] } && type.Arguments[0][1] == type && type.Scalars == store.EmptyList.Scalars
            ? type.Arguments[0][0]
            : null;

    public string? DeclaredName(RegularType type) => context.Declared.FirstOrDefault(declared => declared.Type == type).Name;

    /// <summary>The analysis gives a lambda a name of its own, and its variables are not where the real term has them.</summary>
    private static bool IsLambda(RegularType type) =>
        ClosureUse.FunctorsIn(type).Exists(functor => functor.Name.StartsWith(Lambda.Prefix, StringComparison.Ordinal));

    private int NewTypesIn(RegularType type, HashSet<RegularType> counted) =>
        !counted.Add(type) || DeclaredName(type) is not null ? 0
        : ElementOf(type) is { } element ? NewTypesIn(element, counted)
        : (type.Symbols.Length + type.Scalars.Atoms.Members.Length > 0 ? 1 : 0)
            + type.Arguments.SelectMany(row => row).Sum(argument => NewTypesIn(argument, counted));

    /// <summary>
    /// The least declared type that holds them all. A match by chance is ignored: 3 need not be a percentage, nor <c>[]</c> a path.
    /// </summary>
    private RegularType? Declared(List<RegularType> types, Scalars scalars)
    {
        bool areConstants = types.TrueForAll(type => !type.HasCompounds),
            areLists = types.TrueForAll(type => Lattice.IsWithin(type, Lists));
        RegularType? least = null;
        foreach ((RegularType declared, _) in context.Declared)
        {
            bool fits =
                types.Contains(declared)
                || (
                    declared.Others == OtherCompounds.None
                    && !declared.MayBeFree
                    && (declared.CarriesKnown || (areConstants ? !scalars.Atoms.IsEmpty && !declared.Scalars.Atoms.IsAll : !areLists))
                );
            if (
                fits
                && types.TrueForAll(type => Lattice.IsWithin(type, declared))
                && (least is null || (declared != least && Lattice.IsWithin(declared, least)))
            )
            {
                least = declared;
            }
        }

        return least;
    }

    private RegularType Coarsest(List<RegularType> types) =>
        types.Exists(type => type.MayBeFree) ? store.Any
        : types.TrueForAll(type => type.IsGround && !type.Reachable().Exists(IsLambda)) ? store.Ground
        : store.Bound;

    /// <summary>Whole kinds of constants. Atoms stay listed where they are the cases of a type.</summary>
    private Scalars Widened(Scalars scalars, int functors, bool isCoarse)
    {
        string[] atoms = scalars.Atoms.Members;
        bool areCases =
            !isCoarse && atoms.Length + functors is > 1 and <= ToolLimits.TypeAlternatives && Array.TrueForAll(atoms, Cases.Contains);
        Scalars whole = scalars.WholeKinds();
        whole = whole.Has(ScalarKinds.Rational) || (!whole.Integers.IsEmpty && !whole.Floats.IsEmpty) ? whole.Join(Scalars.Numbers) : whole;
        return areCases && !scalars.Atoms.IsAll ? whole with { Atoms = scalars.Atoms }
            : whole.Atoms.IsAll ? whole.Join(Atoms.Scalars)
            : whole;
    }

    /// <summary>A subset construction: each state of the result stands for a set of the states that were seen.</summary>
    private sealed class Folding(Generaliser owner, List<RegularType> roots, bool isCoarse, List<List<RegularType>> families)
    {
        private readonly Dictionary<HashSet<RegularType>, StateBuilder> builders = new(HashSet<RegularType>.CreateSetComparer());
        private readonly TypeLattice lattice = owner.Lattice;

        /// <summary>The sets that were found to hold both listed atoms and functors.</summary>
        public List<List<RegularType>> Mixed { get; } = [];

        /// <summary>The states that have each functor. Pairs and lists are left out, since unrelated types use them.</summary>
        private ILookup<Symbol, RegularType> Holders =>
            field ??= roots
                .SelectMany(root => root.Reachable())
                .Distinct()
                .Where(state => state.OnlySymbol?.Is("-", 2) != true)
                .SelectMany(state => state.Symbols.Where(symbol => !symbol.IsListCell).Select(symbol => (symbol, state)))
                .ToLookup(pair => pair.symbol, pair => pair.state);

        /// <param name="types">The states.</param>
        /// <param name="depth">How many more levels of functors may be spelled out.</param>
        /// <param name="nesting">How many lists lie around them.</param>
        public StateBuilder Build(List<RegularType> types, int depth, int nesting)
        {
            if (!isCoarse && owner.Declared(types, ScalarsOf(types)) is { } declared)
            {
                return new StateBuilder(declared);
            }

            List<RegularType> folded = WithSharedFunctors(types);
            folded = [.. folded.Union(families.Where(family => BelongTo(types, family)).SelectMany(family => family))];
            if (builders.TryGetValue([.. folded], out StateBuilder? builder))
            {
                return builder;
            }

            builders[[.. folded]] = builder = new StateBuilder();
            Scalars scalars = ScalarsOf(folded);
            List<Symbol> symbols = [.. folded.SelectMany(type => type.Symbols).Distinct().OrderBy(symbol => symbol.Functor)];
            if (nesting < ToolLimits.NestedLists && folded.TrueForAll(type => lattice.IsWithin(type, owner.Lists)))
            {
                List<RegularType> elements = Elements(folded);
                builder.Scalars = lattice.Store.EmptyList.Scalars;
                builder.Add(lattice.Store.ListCell, i => i == 1 ? builder
                    : elements.Count == 0 ? new StateBuilder(lattice.Store.Any)
                    : Build(elements, depth, nesting + 1));
            }
            else if (
                scalars.Has(ScalarKinds.Variable)
                || folded.Exists(type => type.Others != OtherCompounds.None || IsLambda(type))
                || symbols.Count > (depth == 0 ? 0 : ToolLimits.TypeAlternatives)
                || symbols.Exists(symbol => symbol.IsListCell || symbol.Name is ['$', ..])
                || (symbols.Count > 0 && scalars.Has(ScalarKinds.Blob))
            )
            {
                builder.Finished = owner.Coarsest(folded);
            }
            else
            {
                builder.Scalars = owner.Widened(scalars, symbols.Count, isCoarse || depth == 0);
                Mixed.AddRange(symbols.Count > 0 && builder.Scalars.Atoms.Members.Length > 0 ? [folded] : []);
                symbols.ForEach(symbol =>
                    builder.Add(symbol, i =>
                        Build(
                            [.. folded.Select(type => type.ListedArguments(symbol)?[i]).OfType<RegularType>().Distinct()],
                            depth - 1,
                            nesting
                        )
                    )
                );
            }

            return builder;
        }

        private static bool BelongTo(List<RegularType> types, List<RegularType> family) =>
            ScalarsOf(types).IsWithin(Scalars.None with { Atoms = ScalarsOf(family).Atoms })
            && types.TrueForAll(type =>
                type.Others == OtherCompounds.None
                && Array.TrueForAll(type.Symbols, symbol => family.Exists(member => member.ListedArguments(symbol) is not null))
            );

        private static Scalars ScalarsOf(List<RegularType> types) => types.Aggregate(Scalars.None, (all, type) => all.Join(type.Scalars));

        private static List<RegularType> Elements(List<RegularType> lists)
        {
            List<RegularType> spines = [.. lists];
            for (int i = 0; i < spines.Count; i++)
            {
                if (spines[i].Arguments is [[_, RegularType tail]] && !spines.Contains(tail))
                {
                    spines.Add(tail);
                }
            }

            return [.. spines.Where(spine => spine.Symbols.Length > 0).Select(spine => spine.Arguments[0][0]).Distinct()];
        }

        /// <summary>States that share a functor are taken for one type, which is what makes a few sample trees a recursive type.</summary>
        private List<RegularType> WithSharedFunctors(List<RegularType> types)
        {
            List<RegularType> all = [.. types];
            HashSet<RegularType> seen = [.. types];
            HashSet<Symbol> followed = [];
            for (int i = 0; i < all.Count; i++)
            {
                all.AddRange(all[i].Symbols.Where(followed.Add).SelectMany(symbol => Holders[symbol]).Where(seen.Add).ToList());
            }

            return all;
        }
    }
}
