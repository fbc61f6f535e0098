using System.Globalization;

namespace Hiord.Platform.Dialects;

/// <summary>In how many of the versions and builds that a program may run on something exists.</summary>
internal enum Availability
{
    None,
    Some,
    All,
}

/// <summary>Versions of SWI-Prolog, numbered as in its flag <c>version</c>: 9.2.9 is 90209. Both ends are included.</summary>
internal readonly record struct VersionRange(int Lowest, int Highest)
{
    private const int Major = 10000,
        Minor = 100;

    /// <summary>What SWI-Prolog means unless the configuration names a version: 9.0 to 10.</summary>
    public static VersionRange Supported => new(90000, 109999);

    /// <summary>The series that the index was read from. One between two of them may have what either has.</summary>
    private static ReadOnlySpan<int> Indexed => [90000, 90200, 100000, 100100];

    /// <summary>The versions that <c>10</c>, <c>9.2</c> or <c>9.2.9</c> stands for; null if it is none that is supported.</summary>
    public static VersionRange? Parse(string text)
    {
        (int lowest, int unit) = (0, Major * Minor);
        foreach (string part in text.Split('.'))
        {
            if (unit == 1 || !int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out int number) || number >= Minor)
            {
                return null;
            }

            unit /= Minor;
            lowest += number * unit;
        }

        return lowest >= Supported.Lowest && lowest <= Supported.Highest ? new VersionRange(lowest, lowest + unit - 1) : null;
    }

    /// <summary>The versions of an index's <c>9.2-</c>, <c>-9.2</c> or <c>9.2-10.0</c>.</summary>
    public static VersionRange OfIndex(string span)
    {
        string[] ends = span.Split('-');
        return new((Parse(ends[0]) ?? Supported).Lowest, (Parse(ends[1]) ?? Supported).Highest);
    }

    /// <summary>The series of a version, as in <c>9.2</c>.</summary>
    public static string SeriesOf(int version) =>
        string.Create(CultureInfo.InvariantCulture, $"{version / Major}.{version / Minor % Minor}");

    /// <summary>In how many of these versions a name exists that the index gives to <paramref name="having"/>.</summary>
    public Availability Offer(VersionRange having)
    {
        (int first, int last) = (Indexed[0], Indexed[^1]);
        foreach (int series in Indexed)
        {
            first = series <= Lowest ? series : first;
            last = series + Minor > Highest ? Math.Min(last, series) : last;
        }

        return last < having.Lowest || first > having.Highest ? Availability.None
            : first >= having.Lowest && last <= having.Highest ? Availability.All
            : Availability.Some;
    }
}
