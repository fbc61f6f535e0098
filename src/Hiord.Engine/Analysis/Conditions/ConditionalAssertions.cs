using Hiord.Analysis.Code;
using Hiord.Program;
using Hiord.Specs.Properties;

namespace Hiord.Analysis.Conditions;

/// <summary>
/// Adjusts a status for assertions under an undecided <c>:- if</c>. A proof must hold whichever of them are loaded, and a
/// refutation needs the code and the assertion to be loaded together.
/// </summary>
internal static class ConditionalAssertions
{
    /// <param name="status">The status against all the pre-conditions together.</param>
    /// <param name="conditions">The callee's conditions.</param>
    /// <param name="caller">The branch of the calling clause.</param>
    /// <param name="holds">Whether the call meets a pre-condition.</param>
    public static Status OfCall(Status status, AssertionConditions conditions, Branch? caller, Func<CompiledFormula, bool> holds)
    {
        SuccessCondition[] possible = Array.FindAll(
            conditions.Successes, condition => condition.Assertion.StatesCalls && !Branch.AreRivals(caller, condition.Assertion.Branch));
        SuccessCondition[] present = Array.FindAll(possible, condition => Branch.Implies(caller, condition.Assertion.Branch));

        // Each further assertion only admits more calls, so the worst case is the fewest that can be loaded.
        bool isMet = present.Length > 0
            ? holds(CompiledFormula.Union(Array.ConvertAll(present, condition => condition.Pre)))
            : Array.TrueForAll(possible, condition => holds(condition.Pre));
        return isMet && (status == Status.Checked || possible.Length == 0) ? Status.Checked
            : status == Status.False && (caller is null || present.Length > 0) ? Status.False
            : Status.Check;
    }

    /// <param name="status">The status of an answer against the post-condition.</param>
    /// <param name="assertion">The branch of the assertion.</param>
    /// <param name="clause">The clause that gave the answer, where one did.</param>
    public static Status OfAnswer(Status status, Branch? assertion, CompiledClause? clause)
    {
        if (assertion is null || clause is null)
        {
            return status;
        }

        // A summary may hold facts of several branches.
        Branch? source = clause.Source.Branch;
        bool areTogether = !clause.IsSummary && (Branch.Implies(assertion, source) || Branch.Implies(source, assertion));
        return !clause.IsSummary && Branch.AreRivals(assertion, source) ? Status.Checked
            : status == Status.False && !areTogether ? Status.Check
            : status;
    }
}
