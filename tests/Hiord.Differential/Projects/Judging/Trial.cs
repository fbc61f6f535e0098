using Hiord.Differential.Projects.Watching;
using Hiord.Differential.Projects.Writing;

namespace Hiord.Differential.Projects.Judging;

/// <summary>One assertion whose truth a run has shown. It is the project's only one, so no other can be violated first.</summary>
/// <param name="Predicate">The name of the predicate that the condition is about.</param>
/// <param name="Kind">The kind of condition.</param>
/// <param name="Assertion">Its text. That of a built-in's site is empty.</param>
/// <param name="Holds">If so it must not be <c>false</c>, and otherwise it must not be <c>checked</c>.</param>
internal sealed record Trial(string Predicate, ConditionKind Kind, string Assertion, bool Holds)
{
    private const string Entry = GeneratedProject.Entry;

    private static readonly string[] Kinds = ["var", "int", "flt", "atm", "string", "compound"];

    public Dictionary<string, string> Assertions => Assertion == "" ? [] : new() { [Predicate] = $"/*@ :- {Assertion}. */" };

    /// <summary>A violated assertion allows every kind of term but one that was seen: it is the easiest to prove by mistake.</summary>
    public static IEnumerable<Trial> From(WatchedRun run, IEnumerable<string> defined)
    {
        // In an assertion, the project's own string/1 would stand for the type.
        string[] kinds = [.. Kinds.Except(defined)];
        bool isComplete = run.Ending == QueryEnding.Exhausted;
        foreach (IGrouping<string, string> seen in run.Seen)
        {
            foreach (string kind in kinds.Intersect(seen))
            {
                yield return Typed(seen.Key, kinds.Except([kind]), holds: false);
            }

            // A probe may rightly be refuted at a call that this run did not reach.
            if (isComplete && seen.All(kinds.Contains) && seen.Key == Entry)
            {
                yield return Typed(seen.Key, kinds.Intersect(seen), holds: true);
            }
        }

        int answers = run.Seen[Entry].Count();
        if (answers > 1 || (answers == 0 && isComplete))
        {
            yield return new Trial(
                Entry,
                ConditionKind.Comp,
                $"comp {Entry}(X) : var(X) + {(answers == 0 ? "not_fails" : "semidet")}",
                false
            );
        }

        if (run.Ending == QueryEnding.ArithmeticError)
        {
            yield return new Trial("is", ConditionKind.Site, "", Holds: false);
        }
    }

    private static Trial Typed(string predicate, IEnumerable<string> kinds, bool holds)
    {
        string formula = $"({string.Join(" ; ", kinds.Select(kind => $"{kind}(X)"))})";
        return predicate == Entry
            ? new Trial(predicate, ConditionKind.Success, $"success {predicate}(X) : var(X) => {formula}", holds)
            : new Trial(predicate, ConditionKind.Calls, $"calls {predicate}(X) : {formula}", holds);
    }
}
