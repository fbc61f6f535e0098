using Hiord.Gate;
using Hiord.Loading.Discovery;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Verification.Results;
using Hiord.Verification.Scheduling;
using Hiord.Workspace.Discovery;

namespace Hiord.Workspace.Caching;

/// <summary>What is to be verified, and how.</summary>
/// <param name="Files">Full paths, sorted.</param>
/// <param name="Options">How they are loaded.</param>
/// <param name="SettingsFor">How a loaded project is verified.</param>
/// <param name="Observe">Adds to an outcome what loading found.</param>
internal sealed record Job(
    IReadOnlyList<string> Files,
    LoadOptions Options,
    Func<Project, VerifierSettings> SettingsFor,
    Func<Specification, Outcome, Observations> Observe
)
{
    /// <inheritdoc cref="SourceSet.VouchedFor"/>
    public IReadOnlyList<string> VouchedFor { get; init; } = [];
}
