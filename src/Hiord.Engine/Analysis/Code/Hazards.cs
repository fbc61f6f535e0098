namespace Hiord.Analysis.Code;

/// <summary>What the text of a module does that changes the meaning of ordinary goals in every module that its terms reach.</summary>
[Flags]
internal enum Hazards
{
    None = 0,

    /// <summary>A variable may carry a constraint or a delayed goal.</summary>
    DelayedGoals = 1,

    /// <summary>A global variable may hold a term with variables.</summary>
    OpenGlobals = 2,

    /// <summary>A goal that a unification wakes may update any term in place.</summary>
    WokenUpdates = 4,

    /// <summary>An asserted rule may update any term in place.</summary>
    AssertedUpdates = 8,

    /// <summary>The flag <c>occurs_check</c> may be on, so binding a variable may fail.</summary>
    OccursCheck = 16,

    /// <summary>A float may be infinite or NaN.</summary>
    InfiniteFloats = 32,

    /// <summary>A hook may call <c>cancel_halt/1</c>, which makes <c>halt/1</c> fail.</summary>
    CancelledHalt = 64,

    /// <summary>A compound term may be a dict, which is not callable.</summary>
    Dicts = 128,

    /// <summary>The text calls <c>setarg/3</c> or its like, which overwrite a cell of any compound term.</summary>
    OverwrittenCells = 256,

    /// <summary>It does so under a hook, or under another predicate that unseen code may call.</summary>
    UnseenUpdates = 512,

    /// <summary>A woken goal may update in place the functors that the text tells.</summary>
    WokenKnownUpdates = 1024,

    /// <summary>An asserted rule may update in place the functors that the text tells.</summary>
    AssertedKnownUpdates = 2048,
}
