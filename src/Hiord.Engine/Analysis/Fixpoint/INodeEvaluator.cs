namespace Hiord.Analysis.Fixpoint;

/// <summary>All that the fixpoint knows of the transfer functions.</summary>
internal interface INodeEvaluator
{
    /// <summary>Makes one pass over a call pattern, reading what it calls through <see cref="Solver.Read"/>.</summary>
    Evaluation Evaluate(CallNode node);
}
