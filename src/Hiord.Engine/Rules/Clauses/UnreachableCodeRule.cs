using Hiord.Base;
using Hiord.Base.Budgets;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Rules.Common;
using Hiord.Rules.Written;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Clauses;

internal sealed class UnreachableCodeRule() : WrittenRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3124", "unreachable-code", FindingLevel.Warning,
        "An earlier clause or branch takes every call that this one could.",
        "The earlier clause matches whatever this one does, makes the same tests or none, and then cuts. Or a chain of conditions "
            + "makes one test twice.",
        "Mend the head or the test, put the clause first, or delete it.");

    public override RuleExample Example => new(
        """
        kind(X, Kind) :- integer(X), !, Kind = whole.
        kind(X, Kind) :- integer(X), !, Kind = real.
        """);

    protected override IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context) =>
        text.Clauses.Where(clause => clause is { IsCompiled: true, Clause.IsAsWritten: true })
            .GroupBy(clause => (clause.Predicate, clause.Sentence.Place.File))
            .SelectMany(clauses => HiddenClauses(clauses).Concat(clauses.SelectMany(RepeatedConditions)));

    private static bool IsTest(Term goal) => BuiltinCatalog.Has(
        goal,
        BuiltinRoles.TypeTest | BuiltinRoles.Equality | BuiltinRoles.Disequality
            | BuiltinRoles.OrderComparison | BuiltinRoles.ArithmeticComparison)
        && !TermTraversal.Contains(goal, part => NameOf(part) is "random" or "random_float" or "cputime" or "realtime");

    /// <summary>Whether a term is an instance of a pattern, whose variables are bound on the way.</summary>
    private static bool Matches(Term pattern, Term term, Dictionary<int, Term> bindings)
    {
        Stack<(Term Pattern, Term Term)> pending = new([(pattern, term)]);
        while (pending.TryPop(out (Term Pattern, Term Term) next))
        {
            if (next is (Compound left, Compound right) && right.Is(left.Name, left.Arity))
            {
                for (int i = 0; i < left.Arity; i++)
                {
                    pending.Push((left.Arguments[i], right.Arguments[i]));
                }
            }
            else if (next.Pattern is Variable variable
                ? !bindings.TryAdd(variable.Index, next.Term) && !Terms.AreIdentical(bindings[variable.Index], next.Term)
                : !Terms.AreIdentical(next.Pattern, next.Term))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A test may depend on what the head has bound, so with a guard the two clauses must start alike up to renaming.</summary>
    private static bool Hides(Clause earlier, List<Term> guard, Clause later)
    {
        Compound first = new("", [.. earlier.Arguments, .. guard]);
        Compound second = new("", [.. later.Arguments, .. guard.Count == 0 ? [] : Terms.Conjuncts(later.Body).Take(guard.Count)]);
        return Branch.Implies(later.Branch, earlier.Branch) && Matches(first, second, [])
            && (guard.Count == 0 || Matches(second, first, []));
    }

    private IEnumerable<Diagnostic> HiddenClauses(IEnumerable<WrittenClause> clauses)
    {
        List<(WrittenClause Written, List<Term> Guard)> cutting = [];
        foreach (WrittenClause written in clauses.Where(clause => !clause.Predicate!.Has(PredicateTraits.Dynamic | PredicateTraits.Hook)))
        {
            Clause clause = written.Clause!;
            if (cutting.Find(earlier => Hides(earlier.Written.Clause!, earlier.Guard, clause)).Written is { } hiding)
            {
                // All the clauses that one clause hides have one cause.
                cutting.RemoveAll(earlier => earlier.Written == hiding);
                yield return At(
                    written,
                    written.Head,
                    $"this clause of {written.Predicate} is never used, since an earlier one takes its calls and cuts",
                    "mend its head or its test, put it first, or delete it") with
                {
                    Related = [new Label(hiding.PlaceOf(hiding.Head), "this clause takes them")],
                };
                continue;
            }

            List<Term> goals = Terms.Conjuncts(clause.Body);
            int tests = goals.FindIndex(goal => !IsTest(goal));
            if (tests >= 0 && goals[tests] is Atom { Name: "!" } && cutting.Count < LintLimits.EarlierAlternatives
                && !IsSwitch(clause, goals))
            {
                cutting.Add((written, goals[..tests]));
            }
        }
    }

    /// <summary><c>trace(_) :- !.</c> before the real clauses is the usual way to switch them off.</summary>
    private static bool IsSwitch(Clause clause, List<Term> goals) =>
        goals is [Atom] or [Atom, Atom { Name: "fail" or "false" }] && !clause.IsSingleSided
        && Array.TrueForAll(clause.Arguments, argument => argument is Variable { Name: ['_', ..] });

    private IEnumerable<Diagnostic> RepeatedConditions(WrittenClause clause)
    {
        HashSet<Term> reported = [];
        foreach (Term choice in Terms.Subterms(clause.Body).Where(part => part is Compound { Name: ";", Arity: 2 }))
        {
            // Each link of a chain is visited in turn, so only its first condition is compared with the rest.
            if (ArgumentsOf(choice)[0] is not Compound { Name: "->", Arguments: [var first, _] }
                || !Terms.Conjuncts(first).TrueForAll(IsTest))
            {
                continue;
            }

            Term rest = ArgumentsOf(choice)[1];
            for (int i = 0; i < LintLimits.EarlierAlternatives && rest is Compound { Arguments: [var left, var right] } link; i++)
            {
                if ((link.Name == ";" ? left : link) is Compound { Name: "->", Arguments: [var again, _] }
                    && Terms.AreIdentical(first, again) && reported.Add(again))
                {
                    string message = $"this branch is never taken, since `{clause.TextOf(again)}` has already failed";
                    yield return At(clause, again, message, "mend the condition, or delete the branch") with
                    {
                        Related = [new Label(clause.PlaceOf(first), "the same condition")],
                    };
                }

                if (link.Name != ";")
                {
                    break;
                }

                rest = right;
            }
        }
    }
}
