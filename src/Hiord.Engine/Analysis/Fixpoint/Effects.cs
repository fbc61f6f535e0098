namespace Hiord.Analysis.Fixpoint;

[Flags]
internal enum Effects
{
    None = 0,

    /// <summary>It may stop on purpose or for a reported reason: <c>fail</c>, a test, an exception, a violated condition.</summary>
    Stops = 1,

    /// <summary>It may call a closure that it does not know, so what it reaches depends on who calls it.</summary>
    CallsUnknownGoal = 2,

    /// <summary>It may reach a condition that every state violates.</summary>
    Violates = 4,

    /// <summary>It may fetch a term from a global variable, and so bind variables that it was not given.</summary>
    ReadsGlobals = 8,

    /// <summary>It may reach a <c>throw/1</c> that this analysis saw.</summary>
    Throws = 16,

    /// <summary>It may throw an exception that this analysis did not see, other than an error of a built-in.</summary>
    ThrowsUnseen = 32,

    /// <summary>It may leave a clean-up goal with variables, which a later cut starts.</summary>
    LeavesCleanUp = 64,

    /// <summary>It may reach <c>halt/1</c> or <c>abort/0</c>. A recovery goal may run for those, but nothing after it does.</summary>
    Unwinds = 128,
}
