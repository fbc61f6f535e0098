using Hiord.Domains.Types.Automata;

namespace Hiord.Domains.Types.Labels;

/// <summary>
/// A property that no shape captures, such as being sorted or conforming to a predicate property. A type that
/// carries one holds only those terms of its shape that have the property, so that every property is exactly some
/// type, and identical literals on the two sides of a comparison cancel.
/// </summary>
internal abstract class KnownProperty(string key)
{
    /// <summary>The same for two literals that mean the same. <see cref="TypeStore"/> interns by it.</summary>
    public string Key { get; } = key;

    /// <summary>Whether every instance of a term that has the property has it too.</summary>
    public abstract bool IsStable { get; }

    /// <summary>The property as the user wrote it, without its subject.</summary>
    public abstract string Name { get; }

    public static bool AreAmong(KnownProperty[] some, KnownProperty[] all)
    {
        foreach (KnownProperty property in some)
        {
            if (Array.IndexOf(all, property) < 0)
            {
                return false;
            }
        }

        return true;
    }

    public static KnownProperty[] Both(KnownProperty[] left, KnownProperty[] right) =>
        AreAmong(left, right) ? right
        : AreAmong(right, left) ? left
        : [.. left.Union(right).OrderBy(known => known.Key, StringComparer.Ordinal)];

    public static KnownProperty[] Common(KnownProperty[] left, KnownProperty[] right) =>
        AreAmong(left, right) ? left
        : AreAmong(right, left) ? right
        : [.. left.Intersect(right)];

    public static KnownProperty[] Stable(KnownProperty[] all) => all.Length == 0 ? all : Array.FindAll(all, known => known.IsStable);
}
