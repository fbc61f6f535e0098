using Hiord.Analysis.Code;
using Hiord.Base;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Rules.Common;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using Hiord.Verification.Phrases;

namespace Hiord.Rules.Lint;

internal sealed class NeverSucceedsRule() : LintRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3002", "never-succeeds", FindingLevel.Warning,
        "A goal can never succeed.",
        "In every way that the goal is reached, it has no answer. What follows it in the clause never runs.",
        "Look for a misspelt atom or functor, or for swapped arguments.");

    public override RuleExample Example => new(
        """
        :- module(lights, [go/1]).
        next(red, green).
        next(green, amber).
        go(Light) :- next(rde, Light).
        """);

    public override Doubt Tolerates => Doubt.Conditional;

    public override IEnumerable<Diagnostic> Check(LintContext context)
    {
        foreach ((Site site, Predicate caller) in context.Analysis.FailingGoals)
        {
            if (
                site.Owner is not { } owner
                || !context.Admits(owner)
                || !context.Modules.Contains(caller.Module)
                || owner.Predicate.Has(PredicateTraits.Property)
                || owner.Primitives.Find(goal => goal.Site == site) is not Call { Callee: { } callee, Builtin: not "must_be" } call
                || TestsDocumentedResult(context, call)
                || IsSwitchedOff(callee, site.Goal)
            )
            {
                continue;
            }

            // A goal that fails only for today's callers is no fault, so its clause is tried with any arguments.
            context.Analysis.AnswersToAnyCall(caller);

            // Where the callee fails on every call, the fault is inside it, or it is meant to fail.
            InferredAnswers? answers = callee.Module.IsLibrary ? null : context.Analysis.AnswersToAnyCall(callee);
            if (!context.Analysis.MaySucceed(site) && answers is not { IsEmpty: true })
            {
                string help = answers is null
                    ? HelpWithLibrary(callee, site.Goal)
                    : $"{callee} only succeeds as {answers.AsGoal(call.Functor.Name)}: check the arguments and their order";
                yield return At(site, $"`{Describe.Text(site.Goal)}` can never succeed", help) with
                {
                    Related = callee is { Module.IsLibrary: false, Clauses: [Clause first, ..] }
                        ? [new Label(Describe.Head(first), $"{callee} is defined here")]
                        : [],
                };
            }
        }
    }

    /// <summary>
    /// PlDoc lines give a lazy or open result the type that it will have in the end. The analysis assumes that type at once, which is no
    /// reason to doubt a test that the result is still unbound.
    /// </summary>
    private static bool TestsDocumentedResult(LintContext context, Call test)
    {
        HashSet<int> tested = [.. Terms.Variables(test.Site.Goal).Select(variable => variable.Index)];
        return Terms.Subterms(test.Site.Goal).Any(part => part is Atom { Name: "var" } or Compound { Name: "var" or "attvar", Arity: 1 })
            && test.Site.Owner!.Primitives.OfType<Call>().Any(earlier =>
                earlier.End < test.End && earlier.Callee is { } callee
                && Terms.Variables(earlier.Site.Goal).Exists(variable => tested.Contains(variable.Index))
                && context.AssertionsOf(callee).Any(each => each is { Origin: AssertionOrigin.PlDoc, Post.IsTrue: false }));
    }

    /// <summary>A lone fact such as <c>verbose(false)</c> is there to be edited, so <c>verbose(true)</c> fails on purpose.</summary>
    private static bool IsSwitchedOff(Predicate callee, Term goal) =>
        callee.Clauses is [{ Arguments: [var setting], Body: Atom { Name: "true" } }]
        && TermShapes.Unqualify(goal).Plain is Compound { Arguments: [var asked] }
        && (TermShapes.NameOf(setting), TermShapes.NameOf(asked))
            is ("true" or "false", "true" or "false") or ("on" or "off", "on" or "off") or ("yes" or "no", "yes" or "no");

    private static string HelpWithLibrary(Predicate callee, Term goal) =>
        callee.Module.Name == "lists" && goal is Compound compound && compound.Arguments.Skip(1).Any(argument => argument is StringTerm)
            ? "text in double quotes is a string, not a list: write it in back quotes, or set the flag double_quotes to codes"
            : "check its arguments against the goals before it; if failure is meant, write `fail`";
}
