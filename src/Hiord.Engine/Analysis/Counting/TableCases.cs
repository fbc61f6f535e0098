using Hiord.Analysis.Code;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Domains.Types.Labels;

namespace Hiord.Analysis.Counting;

/// <summary>
/// Splits the calls of a long predicate by an argument that is one of a list of constants. Taking each row's constant away from
/// that list in turn would cost quadratic time.
/// </summary>
internal static class TableCases
{
    /// <summary>Cases that hold all the calls, each with the clauses that it may match; null where no argument splits them.</summary>
    public static IEnumerable<(State Call, List<Alternative> Rows)>? Of(List<Alternative> clauses, List<State> calls)
    {
        if (clauses.Count < CompilationLimits.GroundFacts || !clauses[0].MatchesHead || calls.Count == 0)
        {
            return null;
        }

        for (int i = 0; i < clauses[0].Clause.Head.Length; i++)
        {
            int column = i;
            if (calls.TrueForAll(call =>
                    call[call.Slot(column)].Type is { HasCompounds: false } type && type.Scalars.Count() is > 1 and var count
                    && count <= clauses.Count)
                && Enumerable.Range(0, clauses.Count).ToLookup(row => HeadKeys.Of(clauses[row].Clause.Source.Arguments[column])) is var rows
                && rows[null].Count() < CompilationLimits.GroundFacts)
            {
                return
                    from call in calls
                    from constant in call.TypeOf(call.Slot(column)).Scalars.Members()
                    let part = call.Clone()
                    where part.Narrow(part.Slot(column), call.Space.Store.Of(Scalars.Of(constant)))
                    select (part, rows[HeadKeys.Of(constant)].Union(rows[null]).Order().Select(row => clauses[row]).ToList());
            }
        }

        return null;
    }
}
