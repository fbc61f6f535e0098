using Hiord.Programs;
using Hiord.Specs;

namespace Hiord.Execution;

/// <summary>Runs entries on small inputs, with the checks on, to refute open conditions. One instance is for one thread.</summary>
internal sealed class CounterexampleSearch(Specification specification, ConformanceOracle oracle, int stepsPerEntry)
{
    private readonly CodeCache code = new(specification);

    /// <summary>At most one violation for each wanted condition, each with a shrunk query.</summary>
    public IReadOnlyList<Violation> Search(Predicate entry, IReadOnlySet<Target> wanted)
    {
        List<Violation> found = [];
        if (wanted.Count == 0 || stepsPerEntry <= 0)
        {
            return found;
        }

        try
        {
            Search(entry, wanted, found);
        }
        catch (RunDroppedException)
        {
            // An assertion holds a term that is nested too deeply to work with.
        }

        return found;
    }

    private void Search(Predicate entry, IReadOnlySet<Target> wanted, List<Violation> found)
    {
        IReadOnlyList<Assertion> assertions = specification.AssertionsOf(entry);
        bool hasEntry = assertions.Any(assertion => assertion.Kind == AssertionKind.Entry);
        AssertionCode[] allowed = [.. assertions.Where(assertion => hasEntry ? assertion.Kind == AssertionKind.Entry : assertion.StatesCalls).Select(code.CodeOf)];
        if (!hasEntry && !code.CodeOf(entry).RunsFromClauses)
        {
            return;
        }

        var space = new CallSpace(new Symbol(entry.Functor.Name), entry.Functor.Arity, entry.Module, allowed);
        var explorer = new Explorer(code, oracle, space, stepsPerEntry, wanted);
        HashSet<Target> refuted = [];
        explorer.Explore(query =>
        {
            (Ending ending, Fault? fault) = explorer.Run(query);
            if (fault is { Target: var target } && wanted.Contains(target) && refuted.Add(target))
            {
                Query smallest = explorer.Shrink(query, smaller => explorer.Run(smaller).Fault?.Target == target);
                found.Add(explorer.Run(smallest).Fault!.ToViolation(explorer.Write(smallest)));
            }

            return refuted.Count == wanted.Count ? null : ending;
        });

        // No run from the entry showed these closures to break their property; a direct call may.
        foreach (Contract contract in explorer.Coverage.WeaklyPassed)
        {
            Fault passing = contract.Passing!;
            if (!refuted.Contains(passing.Target) && WitnessSearch.FindBreach(code, oracle, contract) is { } breach)
            {
                refuted.Add(passing.Target);
                found.Add(passing.ToViolation(breach.Query) with { Observed = breach.Observed, Clause = breach.Clause });
            }
        }
    }
}
