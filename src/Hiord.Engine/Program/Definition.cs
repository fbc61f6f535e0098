namespace Hiord.Program;

/// <summary>
/// What is known of a predicate's clauses: they are all that there is (closed), there may be other ones or fewer (open), or none can
/// be seen (opaque). The analysis, conformance and the search reach clauses only through this.
/// </summary>
internal readonly struct Definition
{
    /// <summary>The traits that say nothing against the clauses. Any other, one added later too, makes a definition open.</summary>
    private const PredicateTraits Harmless =
        PredicateTraits.Hook | PredicateTraits.Tabled | PredicateTraits.Property | PredicateTraits.Annotation
            | PredicateTraits.UpdatesInPlace;

    /// <summary>The reasons that bring no code which cannot be seen. The facts of a dynamic predicate are followed as data.</summary>
    private const PredicateTraits Visible = PredicateTraits.Dynamic | PredicateTraits.Conditional | PredicateTraits.Blocked;

    /// <summary>The reasons that leave each clause in its place. One that may be rewritten says so itself.</summary>
    private const PredicateTraits InOrder =
        PredicateTraits.Incomplete | PredicateTraits.LostClause | PredicateTraits.Transparent | PredicateTraits.Blocked
            | PredicateTraits.Foreign;

    public Definition(Predicate predicate)
    {
        Clauses = predicate.Clauses;
        Why = (predicate.Traits & ~Harmless) | (predicate.Module.IsLibrary && Clauses.Count == 0 ? PredicateTraits.Foreign : 0);
    }

    /// <summary>The clauses that can be seen. For a library predicate they are a model.</summary>
    public IReadOnlyList<Clause> Clauses { get; }

    /// <summary>Why it is not closed.</summary>
    public PredicateTraits Why { get; }

    /// <summary>The clauses are all that there is, now and in every run.</summary>
    public bool IsClosed => Why == PredicateTraits.None;

    public bool IsOpaque => Clauses.Count == 0 && RunsUnseenCode;

    /// <summary>A call may run code that is not among the clauses, and may give any answer.</summary>
    public bool RunsUnseenCode => (Why & ~Visible) != 0;

    /// <summary>Each clause is sure to be there and to come before the next, so a cut keeps calls from the later ones.</summary>
    public bool KeepsOrder => (Why & ~InOrder) == 0;

    /// <summary>The clauses of a closed definition that has some; null for any other.</summary>
    public IReadOnlyList<Clause>? FixedClauses => IsClosed && Clauses.Count > 0 ? Clauses : null;
}
