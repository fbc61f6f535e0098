using Hiord.Specs;

namespace Hiord.Verification;

/// <summary>The way into verification. It decides nothing yet.</summary>
internal static class ProjectVerifier
{
    public static Outcome Verify(Specification specification, VerifierSettings settings) => new([], [], []);

    public static IReadOnlyList<Conformity> ConformanceTable(Specification specification, VerifierSettings settings) => [];
}
