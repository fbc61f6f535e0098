namespace Hiord.Base.Budgets.Runs;

/// <summary>What one run of the interpreter may use. A run that is dropped has an unknown outcome, and shows nothing.</summary>
internal static class InterpreterLimits
{
    /// <summary>How many nodes of terms may be visited for the price of one goal. A run that uses up its steps is dropped.</summary>
    public const int NodesPerStep = 16;

    /// <summary>
    /// How deep a term may be nested in arguments other than the last. A deeper one drops the run, and spares the stack.
    /// </summary>
    public const int TermDepth = 600;

    /// <summary>The size of a computed integer. A larger one drops the run.</summary>
    public const int IntegerBits = 4096;

    /// <summary>The size of the goals that a dropped run leaves undone. Beyond it, the whole goal counts as undone.</summary>
    public const int NodesInRest = 100_000;
}
