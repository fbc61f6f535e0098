using System.Collections.Concurrent;
using Hiord.Domains.Types.Labels;
using Hiord.Syntax;

namespace Hiord.Domains.Types.Automata;

/// <summary>Interns the symbols, known properties and types of one run. Any thread may use it.</summary>
internal sealed class TypeStore
{
    private readonly ConcurrentDictionary<Functor, Symbol> symbols = new();
    private readonly ConcurrentDictionary<string, KnownProperty> properties = new();
    private readonly ConcurrentDictionary<RegularType, RegularType> types = new(new OneLevelComparer());
    private readonly Dictionary<TypeLabel, int> labels = [];
    private readonly Dictionary<int[], RegularType[]> cycles = new(SequenceComparer.Instance);
    private readonly Lock cycleLock = new();
    private int lastId;

    public TypeStore()
    {
        ListCell = Symbol(Functor.ListCell);
        Qualifier = Symbol(new Functor(":", 2));
        Empty = Of(Scalars.None);
        Any = Of(Scalars.All, OtherCompounds.All);
        Ground = Of(Scalars.Atomic, OtherCompounds.Ground);
        Bound = Of(Scalars.Atomic, OtherCompounds.All);
        Free = Of(Scalars.None with { Kinds = ScalarKinds.Variable });
        EmptyList = Of(Scalars.None with { Kinds = ScalarKinds.EmptyList });
        Atoms = Of(Scalars.None with { Atoms = ConstantSet.All });
        Integers = Of(IntegerSet.All);
        Callable = Of(Atoms.Scalars, OtherCompounds.All);
    }

    public Symbol ListCell { get; }

    /// <summary>The functor of <c>Module:Goal</c>.</summary>
    public Symbol Qualifier { get; }

    public RegularType Empty { get; }

    public RegularType Any { get; }

    public RegularType Ground { get; }

    /// <summary>Every term but an unbound variable.</summary>
    public RegularType Bound { get; }

    public RegularType Free { get; }

    public RegularType EmptyList { get; }

    public RegularType Atoms { get; }

    public RegularType Integers { get; }

    public RegularType Callable { get; }

    public Symbol Symbol(Functor functor) => symbols.GetOrAdd(functor, static key => new Symbol(key));

    public T Intern<T>(T property)
        where T : KnownProperty => (T)properties.GetOrAdd(property.Key, property);

    public RegularType Of(Scalars scalars, OtherCompounds others = OtherCompounds.None) => Of(new TypeLabel(scalars, others, [], []), []);

    public RegularType Of(IntegerSet integers) => Of(Scalars.None with { Integers = integers });

    public RegularType AtomOf(string name) => Of(Scalars.Of(new Atom(name)));

    /// <summary>The compound terms with one functor.</summary>
    public RegularType Of(Symbol symbol, RegularType[] arguments, KnownProperty[]? known = null) =>
        Array.IndexOf(arguments, Empty) >= 0
            ? Empty
            : Of(new TypeLabel(Scalars.None, OtherCompounds.None, [symbol], known ?? []), [arguments]);

    /// <summary>The type with this label over types that are interned and not empty.</summary>
    public RegularType Of(TypeLabel label, RegularType[][] arguments)
    {
        RegularType candidate = new(label.Known.Length > 0 && label.IsEmpty ? label with { Known = [] } : label, arguments);
        if (types.TryGetValue(candidate, out RegularType? found))
        {
            return found;
        }

        candidate.Id = Interlocked.Increment(ref lastId);
        candidate.Traits = candidate.Label.Traits(TraitsOfArguments(candidate));
        return types.GetOrAdd(candidate, candidate);
    }

    /// <summary>The same terms with other known properties.</summary>
    public RegularType WithKnown(RegularType type, KnownProperty[] known) =>
        TypeLabel.AreSame(type.Known, known) ? type : Of(type.Label with { Known = known }, type.Arguments);

    /// <summary>A number that equal labels share.</summary>
    public int NumberOf(TypeLabel label)
    {
        lock (cycleLock)
        {
            return labels.TryGetValue(label, out int known) ? known : labels[label] = labels.Count;
        }
    }

    /// <summary>Interns a minimal, strongly connected set of states.</summary>
    /// <param name="key">A description of the states that depends only on their languages.</param>
    /// <param name="create">Makes the states, in the order of the description, if they are new.</param>
    public RegularType[] InternCycle(int[] key, Func<RegularType[]> create)
    {
        lock (cycleLock)
        {
            if (cycles.TryGetValue(key, out RegularType[]? found))
            {
                return found;
            }

            RegularType[] members = create();

            // Each member reaches every other, so they share what is inherited. The second round sees whether the
            // whole cycle is ground, which a label's own traits depend on.
            TypeTraits shared = TypeTraits.Several;
            foreach (RegularType member in (RegularType[])[.. members, .. members])
            {
                shared |= member.Label.Traits(shared | TraitsOfArguments(member)) & TypeTraits.Inherited;
            }

            foreach (RegularType member in members)
            {
                (member.Id, member.Cycle, member.Traits) = (Interlocked.Increment(ref lastId), members, shared);
            }

            // An unrolled copy of a member is then found to be that member.
            Array.ForEach(members, member => types.TryAdd(member, member));
            return cycles[key] = members;
        }
    }

    private static TypeTraits TraitsOfArguments(RegularType type)
    {
        TypeTraits traits = TypeTraits.None;
        foreach (RegularType[] row in type.Arguments)
        {
            foreach (RegularType argument in row)
            {
                traits |= argument.Traits;
            }
        }

        return traits;
    }

    private sealed class OneLevelComparer : IEqualityComparer<RegularType>
    {
        public bool Equals(RegularType? x, RegularType? y)
        {
            if (x is null || y is null || !x.Label.Equals(y.Label))
            {
                return false;
            }

            for (int i = 0; i < x.Arguments.Length; i++)
            {
                if (!TypeLabel.AreSame(x.Arguments[i], y.Arguments[i]))
                {
                    return false;
                }
            }

            return true;
        }

        public int GetHashCode(RegularType obj)
        {
            int hash = obj.Label.GetHashCode();
            foreach (RegularType[] row in obj.Arguments)
            {
                foreach (RegularType argument in row)
                {
                    hash = (hash * 486187739) + argument.Id;
                }
            }

            return hash;
        }
    }
}
