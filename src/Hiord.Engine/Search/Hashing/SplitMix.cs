namespace Hiord.Search.Hashing;

/// <summary>A fixed pseudo-random sequence (SplitMix64), so that a search is the same on every run and platform.</summary>
internal sealed class SplitMix
{
    private ulong state;

    public static ulong Scramble(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    public int Below(int bound) => (int)(Scramble(state += 0x9E3779B97F4A7C15) % (ulong)bound);

    public bool OneIn(int count) => Below(count) == 0;

    public T Pick<T>(IReadOnlyList<T> items) => items[Below(items.Count)];
}
