namespace Hiord.Analysis.Conditions;

/// <summary>What a call may do, apart from raising an error or not ending.</summary>
[Flags]
internal enum Outcomes
{
    None = 0,
    NoSolution = 1,
    SeveralSolutions = 2,

    /// <summary>Any number of solutions.</summary>
    All = NoSolution | SeveralSolutions,

    /// <summary>It succeeds and leaves a choice point. That is found apart from the counting, and only where it is asked.</summary>
    ChoicePoint = 4,
}
