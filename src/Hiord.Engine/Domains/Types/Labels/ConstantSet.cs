namespace Hiord.Domains.Types.Labels;

/// <summary>A set of atoms, floats or strings, each known by its text: either finitely many, or all of them.</summary>
internal sealed class ConstantSet : IEquatable<ConstantSet>
{
    private readonly int hash;

    private ConstantSet(string[] members, bool isAll)
    {
        Members = members;
        IsAll = isAll;
        hash = isAll ? 1 : 0;
        foreach (string member in members)
        {
            hash = (hash * 31) + member.GetHashCode(StringComparison.Ordinal);
        }
    }

    public static ConstantSet Empty { get; } = new([], isAll: false);

    public static ConstantSet All { get; } = new([], isAll: true);

    /// <summary>In ordinal order. None where <see cref="IsAll"/>.</summary>
    public string[] Members { get; }

    public bool IsAll { get; }

    public bool IsEmpty => ReferenceEquals(this, Empty);

    public static ConstantSet Of(string member) => new([member], isAll: false);

    public static ConstantSet Of(IEnumerable<string> members) => Sorted([.. members.Distinct().Order(StringComparer.Ordinal)]);

    public bool Contains(string member) => IsAll || Array.BinarySearch(Members, member, StringComparer.Ordinal) >= 0;

    public bool IsWithin(ConstantSet other)
    {
        if (other.IsAll || ReferenceEquals(this, other))
        {
            return true;
        }

        if (IsAll || Members.Length > other.Members.Length)
        {
            return false;
        }

        foreach (string member in Members)
        {
            if (!other.Contains(member))
            {
                return false;
            }
        }

        return true;
    }

    public ConstantSet Join(ConstantSet other) => IsWithin(other) ? other : other.IsWithin(this) ? this : Merge(Members, other.Members);

    public ConstantSet Meet(ConstantSet other) =>
        IsWithin(other) ? this : other.IsWithin(this) ? other : Sorted(Array.FindAll(Members, other.Contains));

    /// <summary>A superset of the difference: "all but a few" is kept as "all".</summary>
    public ConstantSet Without(ConstantSet other) =>
        other.IsAll ? Empty : IsAll || IsEmpty || other.IsEmpty ? this : Sorted(Array.FindAll(Members, member => !other.Contains(member)));

    public ConstantSet AtMost(int count) => Members.Length > count ? All : this;

    public bool Equals(ConstantSet? other) =>
        ReferenceEquals(this, other)
        || (other is not null && hash == other.hash && IsAll == other.IsAll && Members.AsSpan().SequenceEqual(other.Members));

    public override bool Equals(object? obj) => Equals(obj as ConstantSet);

    public override int GetHashCode() => hash;

    private static ConstantSet Sorted(string[] members) => members.Length == 0 ? Empty : new(members, isAll: false);

    private static ConstantSet Merge(string[] left, string[] right)
    {
        List<string> merged = new(left.Length + right.Length);
        int i = 0, j = 0;
        while (i < left.Length || j < right.Length)
        {
            int order = i == left.Length ? 1 : j == right.Length ? -1 : string.CompareOrdinal(left[i], right[j]);
            merged.Add(order <= 0 ? left[i] : right[j]);
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }

        return Sorted([.. merged]);
    }
}
