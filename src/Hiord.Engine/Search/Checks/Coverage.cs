using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Search.Judging;
using Hiord.Search.Violations;
using Hiord.Specs.Assertions;

namespace Hiord.Search.Checks;

/// <summary>What the runs from one entry have reached, which tells whether more runs are worth their cost.</summary>
internal sealed class Coverage(IReadOnlySet<Target> wanted)
{
    private readonly HashSet<object> reached = new(ReferenceEqualityComparer.Instance);

    public int Count => reached.Count;

    /// <summary>Whether some run has put a wanted condition to the test.</summary>
    public bool HasTestedWanted { get; private set; }

    /// <summary>The weakly conforming closures that the latest run passed, in stored form.</summary>
    public List<RunTimeContract> WeaklyPassed { get; } = [];

    /// <summary>The violations that the analysis claims, which the runs put to the test.</summary>
    public UnconfirmedViolation[] Unconfirmed { get; init; } = [];

    public void Reach(ClauseCode clause)
    {
        if (clause.Clause is not null)
        {
            reached.Add(clause);
        }
    }

    public void Reach(ValueOrigin? site)
    {
        if (site?.Place is { } place && reached.Add(site))
        {
            HasTestedWanted |= wanted.Contains(new Target(ConditionKind.Site, place))
                || wanted.Contains(new Target(ConditionKind.Point, place));
        }
    }

    public void Reach(Assertion assertion)
    {
        if (reached.Add(assertion))
        {
            HasTestedWanted |= wanted.Contains(new Target(ConditionKind.Success, assertion.Place))
                || wanted.Contains(new Target(ConditionKind.Comp, assertion.Place));
        }
    }

    /// <summary>Notes a violation, whether or not it counts as a counterexample, or a weak closure that may be one.</summary>
    public void NoteViolation(Target target) => Array.ForEach(Unconfirmed, violation => violation.NoteViolation(target));

    public void PassWeakly(RunTimeContract contract, Store store)
    {
        if (contract.IsWeak)
        {
            var stored = (Structure)store.Freeze(new Structure("", [contract.Closure, .. contract.Parameters]), out _);
            WeaklyPassed.Add(contract with { Closure = stored.Arguments[0], Parameters = stored.Arguments[1..], Next = null });
        }
    }
}
