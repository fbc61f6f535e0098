using Hiord.Programs;
using Hiord.Specs;

namespace Hiord.Execution;

/// <summary>Runs entries on small inputs, with the checks on, to refute open conditions. One instance is for one thread.</summary>
internal sealed class CounterexampleSearch(Specification specification, ConformanceOracle oracle, int stepsPerEntry)
{
    /// <summary>How many weakly conforming closures are searched for a breach, for one entry.</summary>
    private const int MostClosures = 8;

    private readonly CodeCache code = new(specification);

    /// <summary>At most one violation for each wanted condition, each with a shrunk query. The suspicions are told of each run.</summary>
    public IReadOnlyList<Violation> Search(Predicate entry, IReadOnlySet<Target> wanted, Suspicion[]? suspicions = null)
    {
        List<Violation> found = [];
        if (wanted.Count == 0 || stepsPerEntry <= 0)
        {
            return found;
        }

        try
        {
            Search(entry, wanted, suspicions, found);
        }
        catch (RunDroppedException)
        {
            // An assertion holds a term that is nested too deeply to work with.
        }

        return found;
    }

    private void Search(Predicate entry, IReadOnlySet<Target> wanted, Suspicion[]? suspicions, List<Violation> found)
    {
        IReadOnlyList<Assertion> assertions = specification.AssertionsOf(entry);
        bool hasEntry = assertions.Any(assertion => assertion.Kind == AssertionKind.Entry);
        AssertionCode[] allowed =
        [
            .. assertions.Where(assertion => hasEntry ? assertion.Kind == AssertionKind.Entry : assertion.StatesCalls).Select(code.CodeOf),
        ];
        if (!hasEntry && !code.CodeOf(entry).RunsFromClauses)
        {
            return;
        }

        var space = new CallSpace(new Symbol(entry.Functor.Name), entry.Functor.Arity, entry.Module, allowed);
        var explorer = new Explorer(code, oracle, space, stepsPerEntry, wanted, suspicions);
        HashSet<Target> refuted = [];
        OrderedDictionary<Target, Violation> byDirectCall = [];
        Dictionary<(ulong, Module, Predicate), Violation?> breaches = [];
        Violation? BreachOf(Contract contract)
        {
            var key = (
                Fingerprint.Of(Structure.List(contract.Parameters, contract.Closure), new Store()),
                contract.Writer,
                contract.Property.Predicate
            );
            return breaches.TryGetValue(key, out Violation? known) || breaches.Count == MostClosures
                ? known
                : breaches[key] = WitnessSearch.FindBreach(code, oracle, contract);
        }

        // Passing a closure that breaks its property is a violation, so nothing later in that run is the first.
        bool IsFirst(Fault fault) =>
            explorer
                .Coverage.WeaklyPassed.TakeWhile(contract => contract.Passing!.Target != fault.Target)
                .All(contract => BreachOf(contract) is null);

        explorer.Explore(query =>
        {
            (Ending ending, Fault? fault) = explorer.Run(query);
            if (suspicions is [_, ..] && !explorer.CanBeAsked(query))
            {
                return ending;
            }

            if (
                explorer.Coverage.WeaklyPassed.Exists(contract => wanted.Contains(contract.Passing!.Target))
                && explorer.Coverage.WeaklyPassed.Find(contract => BreachOf(contract) is not null) is { Passing: { } passing } broken
                && wanted.Contains(passing.Target)
                && !byDirectCall.ContainsKey(passing.Target)
            )
            {
                Violation breach = BreachOf(broken)!;
                byDirectCall[passing.Target] = passing.ToViolation(breach.Query) with
                {
                    Observed = breach.Observed,
                    Clause = breach.Clause,
                };
            }

            if (fault is { Target: var target } && wanted.Contains(target) && !refuted.Contains(target) && IsFirst(fault))
            {
                Query smallest = explorer.Shrink(query, smaller =>
                    explorer.Run(smaller).Fault is { } again && again.Target == target && IsFirst(again)
                );
                found.Add(explorer.Run(smallest).Fault!.ToViolation(explorer.Write(smallest)));
                refuted.Add(target);
            }

            return refuted.Count == wanted.Count ? null : ending;
        });

        // A query of the entry that shows the breach is better than a direct call of the closure.
        found.AddRange(byDirectCall.Values.Where(violation => !refuted.Contains(violation.Target)));
    }
}
