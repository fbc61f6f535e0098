namespace Hiord.Verification;

/// <summary>Finds the goals that fail however their own predicate is called, and not on purpose.</summary>
internal sealed class FailureCheck(Analyser analyser, TypeWriter types)
{
    private readonly Unit unit = analyser.Unit;

    public IEnumerable<Diagnostic> NeverSucceeding(OrderedDictionary<Site, CallNode> unsolved)
    {
        foreach ((Site site, CallNode node) in unsolved.Where(goal => !analyser.Bodies.Succeeded.Contains(goal.Key)))
        {
            if (
                site.Owner is not { Source: { IsConditional: false, MayBeRewritten: false } } owner
                || !unit.Modules.Contains(node.Predicate.Module)
                || owner.Predicate.Has(PredicateTraits.Property)
                || owner.Primitives.Find(goal => goal.Site == site) is not Call { Callee: { } callee, Builtin: not "must_be" } call
            )
            {
                continue;
            }

            // A goal that fails only for the callers that there are today is a case that does not arise, and no fault.
            MostGeneral(node.Predicate);

            // Where the callee fails on every call, the fault is inside it, or it is meant to.
            IReadOnlyList<Pattern> answers = callee.Module.IsLibrary ? [] : MostGeneral(callee);
            if (!analyser.Bodies.Succeeded.Contains(site) && (callee.Module.IsLibrary || answers.Count > 0))
            {
                yield return new Diagnostic(Cause.NeverSucceeds, site.Place, $"`{Describe.Text(site.Goal)}` can never succeed")
                {
                    Enclosing = Describe.Enclosing(owner),
                    Help =
                        callee.Module is { IsLibrary: true, Name: "lists" }
                        && site.Goal is Compound goal
                        && goal.Arguments.Skip(1).Any(argument => argument is StringTerm)
                            ? "text in double quotes is a string, not a list: write it in back quotes, or set the flag double_quotes to codes"
                        : callee.Module.IsLibrary ? "check its arguments against the goals before it; if failure is meant, write `fail`"
                        : $"{callee} only succeeds as {types.Goal(call.Functor.Name, answers.Aggregate(unit.Patterns.Join).Types(unit.Store))}: check the arguments and their order",
                    Related = callee is { Module.IsLibrary: false, Clauses: [Clause first, ..] }
                        ? [new Label(first.Place with { Span = first.HeadSpan }, $"{callee} is defined here")]
                        : [],
                };
            }
        }
    }

    private IReadOnlyList<Pattern> MostGeneral(Predicate predicate) =>
        analyser.Solve(predicate, Pattern.Top(unit.Store, predicate.Functor.Arity)).Success;
}
