using Hiord.Platform.Dialects;

namespace Hiord.Platform.Libraries;

/// <summary>Where something in the index exists.</summary>
/// <param name="Versions">The versions that have it. In a dialect whose index tells none apart, all.</param>
/// <param name="IsOptional">Only some builds have it: those for one operating system, or with an optional package.</param>
internal readonly record struct Presence(VersionRange Versions, bool IsOptional)
{
    public static Presence Everywhere => new(VersionRange.Supported, IsOptional: false);

    public Availability In(VersionRange versions) =>
        versions.Offer(Versions) is var offered && offered == Availability.All && IsOptional ? Availability.Some : offered;
}
