using System.Numerics;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Transfer.Calls;
using Hiord.Domains.States;
using Hiord.Program;

namespace Hiord.Analysis.Fixpoint;

/// <summary>One way of calling a predicate.</summary>
/// <param name="Predicate">The predicate.</param>
/// <param name="Pattern">Its arguments.</param>
/// <param name="ActiveConditions">A bit for each <see cref="SuccessCondition"/> whose pre-condition these calls satisfy.</param>
/// <param name="IsLogical">Whether the clauses are read as pure logic, with every test of instantiation, negation and cut taken as
/// true.</param>
internal readonly record struct CallKey(Predicate Predicate, Pattern Pattern, BigInteger ActiveConditions, bool IsLogical)
{
    /// <summary>Whether the pattern has one more root after the arguments, for <see cref="FreenessAcrossCalls"/>.</summary>
    public bool HasWatchedVariable => Pattern.Roots.Length > Predicate.Functor.Arity;
}

/// <summary>A call pattern with its success: one triple of the analysis, and what its last evaluation saw.</summary>
internal sealed class CallNode(CallKey key, CallNode? parent)
{
    public CallKey Key => key;

    public Predicate Predicate => key.Predicate;

    /// <summary>The node whose evaluation first asked for this one.</summary>
    public CallNode? Parent => parent;

    /// <summary>How many widenings led to this call pattern.</summary>
    public int Generation { get; init; }

    /// <summary>How many module borders lie between an entry and this call.</summary>
    public int Borders { get; } =
        parent is null ? 0 : parent.Borders + (parent.Predicate.Module == key.Predicate.Module || key.Predicate.Module.IsLibrary ? 0 : 1);

    /// <summary>The alternatives on success. They only grow, and the list is replaced and never changed.</summary>
    public IReadOnlyList<Pattern> Success { get; set; } = [];

    public int Widenings { get; set; }

    public Effects Effects { get; set; }

    /// <summary>The functors whose arguments a call may overwrite.</summary>
    public Mutations Mutations { get; set; } = Mutations.None;

    public Evaluation? Last { get; set; }

    /// <summary>Counts the changes of what callers see.</summary>
    public int Version { get; set; }

    public List<CallNode> Dependents { get; } = [];

    public bool IsStable { get; set; }

    public bool IsRunning { get; set; }

    /// <summary>It belongs to a unit that is done, and no thread changes it any more.</summary>
    public bool IsFinal { get; set; }

    /// <summary>
    /// The module of its predicate, or for a library's that of its nearest caller in the project; null where it has none.
    /// </summary>
    public Module? ProjectModule()
    {
        CallNode? node = this;
        while (node is { Predicate.Module.IsLibrary: true })
        {
            node = node.Parent;
        }

        return node?.Predicate.Module;
    }

    /// <summary>A node that holds only what its callers see.</summary>
    public static CallNode Final(CallKey key, IReadOnlyList<Pattern> success, Effects effects, Mutations mutations) =>
        new(key, null)
        {
            Success = success,
            Effects = effects,
            Mutations = mutations,
            IsFinal = true,
            IsStable = true,
        };
}
