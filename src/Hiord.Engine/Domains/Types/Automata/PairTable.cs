namespace Hiord.Domains.Types.Automata;

/// <summary>A memo for an operation on two types.</summary>
internal sealed class PairTable<T>
    where T : class
{
    private readonly Dictionary<long, object> entries = [];

    public T? Find(RegularType left, RegularType right) => entries.TryGetValue(Key(left, right), out object? value) ? (T)value : null;

    public T Add(RegularType left, RegularType right, T value)
    {
        entries[Key(left, right)] = value;
        return value;
    }

    // The odd multiplier keeps keys distinct, and spreads them: a long hashes to its two halves combined.
    private static long Key(RegularType left, RegularType right) =>
        unchecked((((long)left.Id << 32) | (uint)right.Id) * -7046029254386353131L);
}
