using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;

namespace Hiord.Domains.States;

/// <summary>A term in a <see cref="State"/> or <see cref="Pattern"/>: a structure over other nodes, or a leaf with a type.</summary>
internal struct Node
{
    /// <summary>The type of a leaf; null for a structure.</summary>
    public RegularType? Type;

    public Symbol? Symbol;

    public int[] Arguments;

    /// <summary>What a structure is known to be beyond its shape. A leaf keeps that in its type.</summary>
    public KnownProperty[] Known;

    /// <summary>One more than the node that this one was unified into; zero while it stands for itself.</summary>
    public int Forward;

    /// <summary>Two leaves may have a variable in common only if their groups are equal.</summary>
    public int Group;

    /// <summary>False only where no other leaf is in the group, which saves looking.</summary>
    public bool MayShare;

    public readonly bool IsOpenLeaf => Forward == 0 && Type is { IsGround: false };

    /// <summary>The functor of a structure, or of a leaf whose every member has the same one.</summary>
    public readonly Symbol? OnlySymbol => Symbol ?? Type!.OnlySymbol;

    public static Node Leaf(RegularType type, int group, bool mayShare = false) =>
        new()
        {
            Type = type,
            Arguments = [],
            Known = [],
            Group = group,
            MayShare = mayShare,
        };

    public static Node Structure(Symbol symbol, int[] arguments, KnownProperty[] known) =>
        new()
        {
            Symbol = symbol,
            Arguments = arguments,
            Known = known,
        };
}

/// <summary>A relation known to hold between terms: a property of several arguments, or how two numbers compare.</summary>
/// <param name="Property">The property; null for a comparison.</param>
/// <param name="Orders">The outcomes that comparing the two terms' values may have.</param>
/// <param name="Nodes">The terms.</param>
internal readonly record struct Fact(KnownProperty? Property, Orders Orders, int[] Nodes);

[Flags]
internal enum Orders
{
    None = 0,
    Less = 1,
    Equal = 2,
    Greater = 4,

    /// <summary>One side is not a number (NaN).</summary>
    Unordered = 8,
    All = Less | Equal | Greater | Unordered,
}
