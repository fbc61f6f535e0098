namespace Hiord.Base;

internal static class MultiMaps
{
    /// <summary>Adds a value to the list that a key has, which is made if need be.</summary>
    public static void Append<TKey, TValue>(this Dictionary<TKey, List<TValue>> map, TKey key, TValue value)
        where TKey : notnull
    {
        if (!map.TryGetValue(key, out List<TValue>? values))
        {
            map.Add(key, values = []);
        }

        values.Add(value);
    }
}
