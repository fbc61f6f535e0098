using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Search.Checks;
using Hiord.Search.Compiled;
using Hiord.Search.Exploration;
using Hiord.Search.Hashing;
using Hiord.Search.Judging;
using Hiord.Search.Sampling;
using Hiord.Search.Violations;
using Hiord.Specs.Assertions;

namespace Hiord.Search;

/// <summary>Runs entries on small inputs, with the checks on, to refute open conditions. One instance is for one thread.</summary>
internal sealed class CounterexampleSearch(Specification specification, ConformanceOracle oracle, int stepsPerEntry)
{
    private readonly CodeCache code = new(specification);
    private readonly DatabaseUse databaseUse = new();
    private readonly Dictionary<Module, Predicate[]> writers = [];

    /// <summary>Whether outside code may call an export. In a closed application it may not.</summary>
    public Func<Predicate, bool> IsEntry { get; init; } = _ => true;

    /// <summary>
    /// At most one violation for each wanted condition, each with a shrunk query. Each unconfirmed one is told of each run.
    /// </summary>
    public IReadOnlyList<Violation> Search(
        Predicate entry,
        IReadOnlySet<Target> wanted,
        UnconfirmedViolation[]? unconfirmed = null,
        TableLeads? leads = null
    )
    {
        List<Violation> found = [];
        if (wanted.Count == 0 || stepsPerEntry <= 0)
        {
            return found;
        }

        try
        {
            Search(entry, wanted, unconfirmed, leads, found);
        }
        catch (RunDroppedException)
        {
            // An assertion holds a term that is nested too deeply to work with.
        }

        return found;
    }

    private void Search(
        Predicate entry,
        IReadOnlySet<Target> wanted,
        UnconfirmedViolation[]? unconfirmed,
        TableLeads? leads,
        List<Violation> found
    )
    {
        if (SpaceOf(entry) is not { } space)
        {
            return;
        }

        // Where there are sequences to try, a quarter of the budget is kept for them, unless it is all for one run.
        List<(CallSpace Space, bool IsSeen)> changes = ChangesBefore(entry);
        int kept = changes.Count > 0 && space.Arity > 0 ? stepsPerEntry / 4 : 0;
        var explorer = new Explorer(code, oracle, space, stepsPerEntry - kept, wanted, unconfirmed) { TableRows = leads?.Rows ?? 0 };
        SearchSingleCalls(explorer, wanted, unconfirmed, leads?.Queries(space), found);
        long left = stepsPerEntry - (explorer.Machine.Store.Spent / InterpreterLimits.NodesPerStep);
        if (changes.Count > 0 && left > 0 && found.Count < wanted.Count)
        {
            new SequenceSearch(code, oracle, space, changes, (int)left, wanted).Search(found);
        }
    }

    /// <summary>The exports of an entry's module that change what it reads, and those that change what these read.</summary>
    private List<(CallSpace Space, bool IsSeen)> ChangesBefore(Predicate entry)
    {
        Module module = entry.Module;
        if (!writers.TryGetValue(module, out Predicate[]? exports))
        {
            writers[module] = exports =
                module.HasModuleDeclaration && module.Predicates.Values.Any(predicate => predicate.Has(PredicateTraits.Dynamic))
                    ? [.. module.Predicates.Values.Where(predicate => module.Exports.GetValueOrDefault(predicate.Functor) == predicate
                        && IsEntry(predicate) && databaseUse.WrittenBy(predicate).Count > 0 && SpaceOf(predicate) is not null)]
                    : [];
        }

        IEnumerable<Predicate> SeenBy(Predicate reader) =>
            exports.Where(writer => databaseUse.WrittenBy(writer).Overlaps(databaseUse.ReadBy(reader)));
        Predicate[] seen = [.. SeenBy(entry).Take(SearchLimits.Writers)];
        Predicate[] tried = [.. seen.Union(seen.SelectMany(SeenBy)).Take(SearchLimits.Writers)];
        return [.. tried.Select(writer => (SpaceOf(writer)!, seen.Contains(writer)))];
    }

    private CallSpace? SpaceOf(Predicate entry)
    {
        IReadOnlyList<Assertion> assertions = specification.AssertionsOf(entry);
        bool hasEntry = assertions.Any(assertion => assertion.Kind == AssertionKind.Entry);
        AssertionCode[] allowed =
        [
            .. assertions.Where(assertion => hasEntry ? assertion.Kind == AssertionKind.Entry : assertion.StatesCalls).Select(code.CodeOf),
        ];
        return hasEntry || code.CodeOf(entry).RunsFromClauses
            ? new CallSpace(new AtomValue(entry.Functor.Name), entry.Functor.Arity, entry.Module, allowed)
            : null;
    }

    private void SearchSingleCalls(
        Explorer explorer,
        IReadOnlySet<Target> wanted,
        UnconfirmedViolation[]? unconfirmed,
        IEnumerable<EntryQuery>? first,
        List<Violation> found
    )
    {
        HashSet<Target> refuted = [];
        OrderedDictionary<Target, Violation> byDirectCall = [];
        Dictionary<(ulong, Module, Predicate), Violation?> breaches = [];
        Violation? BreachOf(RunTimeContract contract)
        {
            var key = (
                Fingerprint.Of(Structure.List(contract.Parameters, contract.Closure), new Store()),
                contract.Writer,
                contract.Property.Predicate
            );
            return breaches.TryGetValue(key, out Violation? known) || breaches.Count == SearchLimits.Closures
                ? known
                : breaches[key] = WitnessSearch.FindBreach(code, oracle, contract);
        }

        // Passing a closure that breaks its property is a violation, so nothing later in that run is the first.
        bool IsFirst(CheckFailure failure) =>
            explorer
                .Coverage.WeaklyPassed.TakeWhile(contract => contract.Passing!.Target != failure.Target)
                .All(contract => BreachOf(contract) is null);

        explorer.Explore(query =>
        {
            (RunEnding ending, CheckFailure? failure) = explorer.Run(query);
            if (unconfirmed is [_, ..] && !explorer.CanBeAsked(query))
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

            if (failure is { Target: var target } && wanted.Contains(target) && !refuted.Contains(target) && IsFirst(failure))
            {
                EntryQuery smallest = explorer.Shrink(query, smaller =>
                    explorer.Run(smaller).Failure is { } again && again.Target == target && IsFirst(again)
                );
                found.Add(explorer.Run(smallest).Failure!.ToViolation(explorer.Write(smallest)));
                refuted.Add(target);
            }

            return refuted.Count == wanted.Count ? null : ending;
        }, first);

        // A query of the entry that shows the breach is better than a direct call of the closure.
        found.AddRange(byDirectCall.Values.Where(violation => !refuted.Contains(violation.Target)));
    }
}
