using System.Globalization;
using Hiord.Analysis.Code;
using Hiord.Analysis.Driver;
using Hiord.Domains.States;
using Hiord.Domains.Types.Labels;
using Hiord.Program;
using Hiord.Syntax;
using Hiord.Verification.Phrases;
using Hiord.Verification.Weighing;

namespace Hiord.Verification.Linting;

/// <summary>What the analysis of a unit found, as lint checks see it. Every condition is decided before a check can ask.</summary>
internal sealed class AnalysisResults(Analyser analyser, EvidenceCollector collector, TypeWriter types)
{
    /// <summary>The goals at which a closure was called and named no predicate, with the name and the full arity.</summary>
    public IEnumerable<(Site Site, Functor Functor)> UndefinedClosures =>
        collector.Undefined.Select(closure => (closure.Value, FunctorOf(closure.Key.Name)));

    /// <summary>The goals that were reached and never had an answer, each with the predicate that was being analysed.</summary>
    public IEnumerable<(Site Site, Predicate Caller)> FailingGoals =>
        collector.Unsolved.Where(goal => !MaySucceed(goal.Key)).Select(goal => (goal.Key, goal.Value.Predicate));

    /// <summary>Whether a goal had an answer in any call that was analysed so far.</summary>
    public bool MaySucceed(Site site) => analyser.Primitives.Succeeded.Contains(site);

    /// <summary>Analyses a predicate for any arguments, if that is not done yet. <see cref="MaySucceed"/> then counts that call.</summary>
    public InferredAnswers AnswersToAnyCall(Predicate predicate)
    {
        Unit unit = analyser.Unit;
        IReadOnlyList<Pattern> answers = analyser.Solve(predicate, Pattern.Top(unit.Store, predicate.Functor.Arity)).Success;
        return new(answers.Count == 0, name => types.Goal(name, answers.Aggregate(unit.Domain.Patterns.Join).Types(unit.Store)));
    }

    /// <summary>
    /// The principal functors that the written pre-conditions of a predicate list for its arguments. A pre-condition that types do not
    /// express exactly is left out, since it may exclude some of them.
    /// </summary>
    public IEnumerable<(int Argument, Functor Functor)> AdmittedFunctors(Predicate predicate)
    {
        Unit unit = analyser.Unit;
        return
            from condition in unit.Conditions.Of(predicate).Successes
            where condition.Assertion is { StatesCalls: true, Origin: AssertionOrigin.Written, Branch: null }
            let any = Pattern.Top(unit.Store, predicate.Functor.Arity).Open(unit.Domain.Space)
            from state in unit.CheckerIn(predicate.Module).Assume(any, any.SlotsFrom(0), condition.Pre)
            where unit.CheckerIn(predicate.Module).Holds(state, state.SlotsFrom(0), condition.Pre)
            from argument in state.TypesOf(state.SlotsFrom(0)).Index()
            where argument.Item is { Others: OtherCompounds.None, Known: [] }
            from functor in argument.Item.Symbols.Select(symbol => symbol.Functor)
                .Concat(argument.Item.Scalars.Atoms.Members.Select(atom => new Functor(atom, 0)))
            select (argument.Index, functor);
    }

    private static Functor FunctorOf(string indicator)
    {
        int slash = indicator.LastIndexOf('/');
        return new Functor(indicator[..slash], int.Parse(indicator[(slash + 1)..], CultureInfo.InvariantCulture));
    }
}

/// <summary>What a predicate may answer.</summary>
/// <param name="IsEmpty">It has no answer at all.</param>
/// <param name="AsGoal">Writes the answers, if there are any, as a goal of the given name with a type for each argument.</param>
internal sealed record InferredAnswers(bool IsEmpty, Func<string, string> AsGoal);
