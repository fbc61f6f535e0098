using Hiord.Domains.States;
using Hiord.Program;

namespace Hiord.Analysis.Fixpoint;

/// <summary>What one unit may use of the results of others.</summary>
/// <param name="shared">Holds the results.</param>
/// <param name="patterns">The lattice of this unit.</param>
/// <param name="isFinished">Whether a module is sure to be done before this unit begins. Only then is the result the same on any number of
/// threads.</param>
internal sealed class ImportedSolutions(SharedAnalysis shared, PatternLattice patterns, Func<Module, bool> isFinished)
{
    public bool IsFinished(Module module) => !module.IsLibrary && isFinished(module);

    public CallNode? FindFinal(CallKey key, bool orMoreGeneral)
    {
        if (key.IsLogical || key.HasWatchedVariable || !IsFinished(key.Predicate.Module))
        {
            return null;
        }

        IEnumerable<CallNode> nodes = shared.SolutionOf(key.Predicate.Module).CallsOf(key.Predicate);
        return nodes.FirstOrDefault(node => node.Key == key)
            ?? (
                orMoreGeneral
                    ? nodes.FirstOrDefault(node =>
                        node.Key.ActiveConditions == key.ActiveConditions && patterns.IsWithin(key.Pattern, node.Key.Pattern)
                    )
                    : null
            );
    }

    /// <summary>The facts that a private dynamic predicate of a finished module may hold.</summary>
    public CallNode? StoreOf(Predicate predicate) => shared.SolutionOf(predicate.Module).StoreOf(predicate);

    /// <inheritdoc cref="SharedAnalysis.OpenDynamics"/>
    public bool IsFilledElsewhere(Predicate predicate) => shared.OpenDynamics.Contains(predicate);
}
