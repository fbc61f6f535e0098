using System.Globalization;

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
