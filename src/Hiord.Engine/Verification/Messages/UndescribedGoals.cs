using Hiord.Analysis.Code;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Counting;
using Hiord.Analysis.Driver;
using Hiord.Base.Budgets;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Syntax;
using Hiord.Verification.Weighing;

namespace Hiord.Verification.Messages;

/// <summary>
/// Traces an open condition back to a goal that no assertion or library description covers, so that a message can ask for one.
/// It reads the text of one module and decides no verdict.
/// </summary>
internal sealed class UndescribedGoals(Unit unit)
{
    /// <summary>The goal that gives some arguments of a clause's head their values.</summary>
    public Call? BehindAnswer(CompiledClause clause, IEnumerable<int> positions) => BehindHead(clause, positions, []);

    /// <summary>The goal that gives some terms of a later goal their values. Variables of the head are not traced.</summary>
    public Call? BehindArguments(Site site, IEnumerable<Term> terms) =>
        site.Owner is { } clause ? Behind(clause, LocalIn(clause, terms), site, []) : null;

    /// <summary>The same for some arguments of the goal at which a condition is open, if that goal calls the callee directly.</summary>
    public Call? BehindOpenCall(Witness witness, IEnumerable<int> positions) =>
        witness.Weight < PatternVerdicts.DoubtfullyViolated
        && witness.Site!.Goal is Compound goal
        && Functor.Of(goal).ToString() == witness.Observation.Subject.Name
            ? BehindArguments(witness.Site, positions.Select(i => goal.Arguments[i]))
            : null;

    /// <summary>A goal of a predicate, or of its helpers, of which nothing says how many solutions it has.</summary>
    public Call? BehindSolutions(Predicate predicate)
    {
        List<Predicate> reached = [predicate];
        for (int i = 0; i < reached.Count && i < MessageLimits.PredicatesTraced; i++)
        {
            foreach (Call call in unit.Code.ClausesOf(reached[i]).SelectMany(clause => clause.Primitives).OfType<Call>())
            {
                if (call.Site.IsTest || call.Callee is not { } callee)
                {
                    continue;
                }

                if (IsKnownByName(callee) && !unit.Conditions.OfLibrary(callee).Successes.Any(CountsSolutions))
                {
                    return call;
                }

                if (callee.Module == predicate.Module && !reached.Contains(callee))
                {
                    reached.Add(callee);
                }
            }
        }

        return null;
    }

    private static bool CountsSolutions(LibrarySuccessCondition promise) =>
        promise.Has("raises") || promise.Assertion.Globals.Any(global => Determinism.RuledOutBy(global) is not null);

    private static List<Variable> LocalIn(CompiledClause clause, IEnumerable<Term> terms) =>
        [.. terms.SelectMany(Terms.Variables).Where(variable => !clause.Source.Arguments.Any(argument => Holds(argument, variable)))];

    private static bool Holds(Term term, Variable variable) => Terms.Variables(term).Exists(one => one.Index == variable.Index);

    /// <summary>A library predicate with no model, other than those that the engine implements.</summary>
    private bool IsKnownByName(Predicate callee) =>
        callee is { Module.IsLibrary: true, Clauses.Count: 0, Functor.Name: [>= 'a' and <= 'z', ..] and not "is" }
        && CompiledBuiltins.OperationOf(callee.Functor.Name) is null
        && !unit.Domain.IsTypeTest(callee.Functor.Name);

    private bool HasUnknownAnswers(Predicate callee) =>
        callee.Module.IsLibrary
            ? IsKnownByName(callee)
                && !unit.Conditions.OfLibrary(callee).Successes.Any(promise => promise.HasPost || promise.Reads.Length > 0)
            : !LiteralResolver.HasFixedClauses(callee)
                && !(callee.Has(PredicateTraits.Dynamic) && unit.Program.Facts.IsPrivate(callee))
                && !unit.Conditions.Of(callee).Successes.Any(promise => promise.HasPost);

    private Call? BehindHead(CompiledClause clause, IEnumerable<int> positions, HashSet<Predicate> seen) =>
        Behind(clause, [.. positions.SelectMany(i => Terms.Variables(clause.Source.Arguments[i]))], before: null, seen);

    /// <summary>
    /// The first goal that holds a variable is taken to bind it. In <c>read(A), B is A + 1</c>, tracing <c>B</c> leads to
    /// <c>is/2</c>, whose answers are known, and so on to <c>A</c> and <c>read/1</c>.
    /// </summary>
    private Call? Behind(CompiledClause clause, List<Variable> wanted, Site? before, HashSet<Predicate> seen)
    {
        List<Primitive> goals = [.. clause.Primitives.TakeWhile(goal => goal.Site != before)];
        HashSet<Primitive> asked = [];
        for (int i = 0; i < wanted.Count; i++)
        {
            Variable variable = wanted[i];
            if (goals.Find(goal => Holds(goal.Site.Goal, variable)) is not Call { Callee: { } callee, Site.Goal: Compound written } source)
            {
                continue;
            }

            if (!asked.Add(source))
            {
                continue;
            }

            if (HasUnknownAnswers(callee))
            {
                return source;
            }

            int[] positions = [.. Enumerable.Range(0, written.Arity).Where(position => Holds(written.Arguments[position], variable))];
            if (
                callee.Module == clause.Predicate.Module
                && written.Arity == callee.Functor.Arity
                && seen.Count < MessageLimits.PredicatesTraced
                && seen.Add(callee)
                && unit.Code.ClausesOf(callee).Where(one => !one.IsSummary).Select(one => BehindHead(one, positions, seen))
                    .FirstOrDefault(call => call is not null) is { } inside
            )
            {
                return inside;
            }

            wanted.AddRange(LocalIn(clause, written.Arguments));
        }

        return null;
    }
}
