using Hiord.Analysis.Code;

namespace Hiord.Analysis.Counting;

/// <summary>A clause, or a branch of a disjunction inside one.</summary>
internal sealed record Alternative(CompiledClause Clause, bool MatchesHead, Goal[] Goals)
{
    public static Goal[] GoalsOf(Goal body) => body is Conjunction all ? all.Goals : [body];

    public CompiledClause? Head => MatchesHead ? Clause : null;

    public int Variables => MatchesHead ? Clause.VariableCount : 0;

    public int FirstCut => Array.FindIndex(Goals, goal => goal is Cut);
}
