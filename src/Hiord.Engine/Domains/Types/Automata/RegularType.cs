using Hiord.Domains.Types.Labels;

namespace Hiord.Domains.Types.Automata;

/// <summary>
/// A set of terms as they stand at one moment, unbound variables included: a state of a minimal, top-down
/// deterministic tree automaton. <see cref="TypeStore"/> interns them, so two types with one language are one object.
/// </summary>
internal sealed class RegularType(TypeLabel label, RegularType[][] arguments)
{
    private int size;
    private int widestConstants;

    public TypeLabel Label { get; } = label;

    /// <summary>The argument types for each of <see cref="Symbols"/>. None of them is empty.</summary>
    public RegularType[][] Arguments { get; } = arguments;

    public Scalars Scalars => Label.Scalars;

    public OtherCompounds Others => Label.Others;

    public Symbol[] Symbols => Label.Symbols;

    public KnownProperty[] Known => Label.Known;

    /// <summary>For hashing only: it depends on the order in which threads came by.</summary>
    public int Id { get; set; }

    /// <summary>The types that this one is mutually recursive with, itself included; null where it is not recursive.</summary>
    public RegularType[]? Cycle { get; set; }

    public TypeTraits Traits { get; set; }

    public bool IsGround => (Traits & TypeTraits.MayHoldVariables) == 0;

    /// <summary>Whether every instance of a member is a member.</summary>
    public bool IsClosed => (Traits & TypeTraits.ChangesWhenBound) == 0;

    public bool CarriesKnown => (Traits & TypeTraits.CarriesKnown) != 0;

    /// <summary>Whether it holds one ground term and no other.</summary>
    public bool IsSingleton => (Traits & TypeTraits.Several) == 0;

    public bool IsEmpty => (Traits & TypeTraits.Empty) != 0;

    /// <summary>Whether every member is an unbound variable.</summary>
    public bool IsFree => (Traits & TypeTraits.Free) != 0;

    public bool MayBeFree => Scalars.Has(ScalarKinds.Variable);

    public bool HasCompounds => Symbols.Length > 0 || Others != OtherCompounds.None;

    /// <summary>The atom, where the type holds just one.</summary>
    public string? OnlyAtom => IsSingleton && Scalars.Atoms.Members is [string name] ? name : null;

    /// <summary>The functor, where every member is a compound with that one.</summary>
    public Symbol? OnlySymbol => Symbols.Length == 1 && Scalars.IsEmpty ? Symbols[0] : null;

    /// <summary>The number of states with compound terms that can be reached from this one, plus one.</summary>
    public int Size => size != 0 ? size : Measure().Size;

    /// <summary>The longest list of constants or ranges in any state that can be reached.</summary>
    public int WidestConstants => size != 0 ? widestConstants : Measure().Widest;

    /// <summary>The argument types for a functor that is listed in <see cref="Symbols"/>.</summary>
    public RegularType[]? ListedArguments(Symbol symbol)
    {
        Symbol[] symbols = Symbols;
        for (int i = 0; i < symbols.Length; i++)
        {
            if (ReferenceEquals(symbols[i], symbol))
            {
                return Arguments[i];
            }
        }

        return null;
    }

    /// <summary>This type and every type below it, each once.</summary>
    public List<RegularType> Reachable()
    {
        List<RegularType> found = [this];
        HashSet<RegularType> seen = [this];
        for (int i = 0; i < found.Count; i++)
        {
            foreach (RegularType[] row in found[i].Arguments)
            {
                foreach (RegularType argument in row)
                {
                    if (seen.Add(argument))
                    {
                        found.Add(argument);
                    }
                }
            }
        }

        return found;
    }

    public override int GetHashCode() => Id;

    private (int Size, int Widest) Measure()
    {
        int states = 1, widest = 0;
        foreach (RegularType type in Symbols.Length == 0 ? [this] : Reachable())
        {
            Scalars scalars = type.Scalars;
            states += type.Symbols.Length;
            widest = Math.Max(widest, Math.Max(scalars.Atoms.Members.Length, scalars.Integers.RangeCount));
            widest = Math.Max(widest, Math.Max(scalars.Floats.Members.Length, scalars.Strings.Members.Length));
        }

        widestConstants = widest;
        Volatile.Write(ref size, states);
        return (states, widest);
    }
}
