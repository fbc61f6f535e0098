namespace Hiord.Analysis.Conditions;

/// <summary>What a call may do, apart from raising an error or not ending.</summary>
[Flags]
internal enum Outcomes
{
    None = 0,
    NoSolution = 1,
    SeveralSolutions = 2,
    All = NoSolution | SeveralSolutions,
}
