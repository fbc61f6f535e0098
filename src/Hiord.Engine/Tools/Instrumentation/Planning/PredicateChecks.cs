using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Tools.Instrumentation.Planning;

/// <summary>The layers of a predicate, from the outside in. The outermost one that it needs keeps the predicate's name.</summary>
internal enum Layer
{
    /// <summary>Checks the <c>entry</c> declarations.</summary>
    Entry,

    /// <summary>Checks the calls condition. An open site calls this.</summary>
    Calls,

    /// <summary>Checks the open success and comp conditions. A proved site calls this.</summary>
    Results,

    /// <summary>The predicate's own clauses.</summary>
    Body,
}

/// <summary>What is checked for one predicate.</summary>
/// <param name="Entries">The entry declarations, where they are enforced.</param>
/// <param name="Calls">The assertions that state the calls condition, where it is checked anywhere.</param>
/// <param name="Successes">The assertions whose post-condition is open.</param>
/// <param name="Comps">The assertions whose global properties are open.</param>
internal sealed record PredicateChecks(Assertion[] Entries, Assertion[] Calls, Assertion[] Successes, Assertion[] Comps)
{
    /// <summary>Whether every call in the project is proved to meet the calls condition.</summary>
    public bool CallsAreProved { get; init; }

    /// <summary>Whether a closure argument may be called outside its predicate property, so that no site may skip the watcher.</summary>
    public bool MisusesAClosure { get; init; }

    public IEnumerable<Layer> Layers =>
        Enum.GetValues<Layer>()
            .Where(layer =>
                layer switch
                {
                    Layer.Entry => Entries.Length > 0,
                    Layer.Calls => Calls.Length > 0,
                    Layer.Results => Successes.Length + Comps.Length > 0,
                    _ => true,
                }
            );

    /// <summary>
    /// Whether the clauses must keep the predicate's name, because something other than a call looks at them or adds to them.
    /// </summary>
    public static bool StaysInPlace(Predicate predicate) =>
        predicate.Has(
            PredicateTraits.Dynamic
                | PredicateTraits.Multifile
                | PredicateTraits.Foreign
                | PredicateTraits.Incomplete
                | PredicateTraits.Tabled
                | PredicateTraits.Blocked
                | PredicateTraits.Conditional
        )
        || predicate.Clauses.Count == 0
        || predicate.Clauses.Any(clause =>
            !clause.IsAsWritten || clause.IsConditional || clause.IsAnnotation || clause.Module != predicate.Module
        );

    /// <summary>Whether a global property can be checked by counting answers.</summary>
    public static bool IsCheckable(Term global) =>
        global is Atom { Name: "is_det" or "semidet" or "det" or "not_fails" or "multi" or "fails" };
}
