namespace Hiord.Interpreter.Runtime;

/// <summary>Why a run ended.</summary>
internal enum RunEnding
{
    /// <summary>There are no more answers.</summary>
    Exhausted,

    /// <summary>The caller wanted no more answers.</summary>
    Stopped,

    /// <summary>An exception that nothing caught.</summary>
    Thrown,

    /// <summary>The observer objected to what the run did.</summary>
    Violated,

    /// <summary>The budget ran out, or the run needed something that is not modelled. What a real system does is unknown.</summary>
    Dropped,
}
