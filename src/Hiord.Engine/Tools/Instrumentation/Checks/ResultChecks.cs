using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Context;
using Hiord.Tools.Instrumentation.Planning;
using Hiord.Tools.Instrumentation.Properties;
using Hiord.Tools.Instrumentation.Targets;
using static Hiord.Tools.Instrumentation.Building.Goals;

namespace Hiord.Tools.Instrumentation.Checks;

/// <summary>Generates the checks of success and comp conditions around a goal.</summary>
internal sealed class ResultChecks(InstrumentationContext context, OutputFile output, CheckGenerators generators)
{
    /// <summary>Runs a goal with its success and comp conditions, each under the pre-condition as it stood at the call.</summary>
    public Term Around(
        Assertion[] successes,
        Assertion[] comps,
        Assertion[] stated,
        bool callsHold,
        Func<Assertion, AssertionInstance> instanceOf,
        Term goal,
        Func<string, Assertion, Atom, Term> violation
    )
    {
        List<Term> before = [];
        Dictionary<Assertion, Term> applies = [];
        foreach (Assertion assertion in successes.Union(comps))
        {
            Term guard = callsHold && assertion.StatesCalls ? True : Guard(assertion, instanceOf(assertion), stated);
            Variable flag = context.Fresh("Applies");
            before.Add(IsTrue(guard) ? True : If(guard, Make("=", flag, True), Make("=", flag, Fail)));
            applies[assertion] = IsTrue(guard) ? True : Make("==", flag, True);
        }

        foreach (Assertion assertion in comps)
        {
            foreach (Atom global in assertion.Globals.Where(PredicateChecks.IsCheckable).Cast<Atom>())
            {
                goal = Counted(goal, global.Name, If(applies[assertion], violation("comp", assertion, global), True));
            }
        }

        IEnumerable<Term> after = successes.Select(assertion =>
            If(
                applies[assertion],
                And(
                    If(instanceOf(assertion).Test(assertion.Post), True, violation("success", assertion, Quoted(assertion.Post))),
                    generators.Watchers.Watch(assertion.Post, instanceOf(assertion), null, null)
                ),
                True
            )
        );
        return And([.. before, goal, .. after]);
    }

    // Answers are counted as the program asks for them, so the goal does no more work and leaves no more choice points.
    private Term Counted(Term goal, string global, Term violation)
    {
        if (global is "is_det" or "semidet" or "det")
        {
            (Variable seen, Variable mark) = (context.Fresh("Seen"), context.Fresh("Mark"));
            Term isSecond = And(Make("arg", new IntegerTerm(1), seen, mark), Make("==", mark, new Atom("yes")));
            goal = And(
                Make("=", seen, Make("seen", new Atom("no"), context.Fresh("_"))),
                goal,
                If(isSecond, violation, output.Support("h_mark", seen))
            );
        }

        if (global is "not_fails" or "multi" or "det")
        {
            goal =
                context.Target == InstrumentTarget.Ciao
                    ? Make("if", goal, True, And(violation, Fail))
                    : Make(";", Make("*->", goal, True), And(violation, Fail));
        }

        return global == "fails" ? And(goal, violation) : goal;
    }

    // No test decides a predicate property in a pre-condition. It counts as true if each alternative of the calls condition states it,
    // or if the closure is being watched for it or conforms strongly. Otherwise the assertion is not applied to this call.
    private Term Guard(Assertion assertion, AssertionInstance instance, Assertion[] stated)
    {
        IReadOnlyList<IReadOnlyList<Term>> alternatives = AnyPre(stated).Conjuncts;
        Term Known(Term literal) =>
            alternatives.Count > 0 && alternatives.All(conjunct => conjunct.Any(other => Terms.AreIdentical(literal, other))) ? True
            : WatchedLiteral.Of(context.Specification, literal, assertion.Module) is { IsList: false } watched
                ? AnyOf([
                    generators.Watchers.IsWatched(watched, instance.Of(watched.Subject)),
                    generators.Verdicts.HasVerdict(watched.Property, instance.Of(watched.Subject), Verdict.Yes),
                ])
            : Fail;
        return AnyOf(
            assertion.Pre.Conjuncts.Select(conjunct =>
                And([
                    instance.Test(conjunct),
                    .. conjunct.Where(literal => generators.Watchers.DescribesAClosure(literal, assertion.Module, [])).Select(Known),
                ])
            )
        );
    }
}
