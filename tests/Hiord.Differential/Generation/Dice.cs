namespace Hiord.Differential.Generation;

/// <summary>SplitMix64, so that a seed means the same program on every runtime and neighbouring seeds are unrelated.</summary>
internal sealed class Dice(int seed)
{
    private ulong state = (ulong)seed * 0xD1342543DE82EF95;

    public int Below(int bound)
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return (int)((bits ^ (bits >> 31)) % (ulong)bound);
    }

    public int Between(int least, int most) => least + Below(most - least + 1);

    public bool Percent(int chance) => Below(100) < chance;

    public T Pick<T>(params IReadOnlyList<T> choices) => choices[Below(choices.Count)];

    public List<T> Several<T>(int least, int most, Func<T> make) => [.. Enumerable.Range(0, Between(least, most)).Select(_ => make())];
}
