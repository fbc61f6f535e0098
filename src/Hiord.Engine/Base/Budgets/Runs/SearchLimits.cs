namespace Hiord.Base.Budgets.Runs;

/// <summary>The bounds on the search for counterexamples and witnesses. What it does not find within them stays open.</summary>
internal static class SearchLimits
{
    /// <summary>
    /// The steps of one query, unless it is the only one. Inputs are small, so a longer run is mostly a loop; it is dropped.
    /// </summary>
    public const int StepsPerRun = 5_000;

    /// <summary>The answers of one query that are checked. The run stops there.</summary>
    public const int AnswersPerRun = 50;

    /// <summary>A run gets one more answer and so many more steps for each row of the tables on the way to a written condition.</summary>
    public const int StepsPerRow = 10;

    /// <summary>So many runs that reach nothing new end the search, once a wanted condition has been reached.</summary>
    public const int IdleRuns = 500;

    /// <summary>The same where no wanted condition was reached yet, or none that lies ahead is a written one.</summary>
    public const int IdleRunsWhileUnreached = 120;

    /// <summary>A dropped run counts as so many idle ones: where one run needs what is not modelled, most do.</summary>
    public const int DroppedRunCost = 12;

    /// <summary>
    /// A dropped run counts as one more idle run for each so many steps that it took, so that loops soon end the search.
    /// </summary>
    public const int StepsPerIdleRun = 100;

    /// <summary>So many proposals in a row that are no new query end the search.</summary>
    public const int Misses = 60;

    /// <summary>So many sequences of calls that reach nothing new end the search for sequences.</summary>
    public const int IdleSequences = 600;

    /// <summary>A dropped sequence counts as so many idle ones.</summary>
    public const int DroppedSequenceCost = 6;

    /// <summary>So many sequences in a row that were tried before end the search for sequences.</summary>
    public const int SequenceMisses = 60;

    /// <summary>The exports that change the database and are tried in front of one entry. Later ones are not tried.</summary>
    public const int Writers = 12;

    /// <summary>The predicates that are read to learn which dynamic ones an export uses. Uses further away are missed.</summary>
    public const int DatabasePredicates = 48;

    /// <summary>The clauses of each that are read. Uses in later ones are missed.</summary>
    public const int DatabaseClauses = 48;

    /// <summary>The arguments that a closure or a non-terminal in them may still get. One that needs more is not followed.</summary>
    public const int DatabaseExtraArguments = 3;

    /// <summary>The weakly conforming closures that are searched for a breach, for one entry. Later ones count as having none.</summary>
    public const int Closures = 8;

    /// <summary>The steps for finding a success or a breach of one assertion. Beyond them no witness is found.</summary>
    public const int WitnessSteps = 50_000;

    /// <summary>The smaller queries that are tried for one counterexample. The smallest so far is reported.</summary>
    public const int ShrinkAttempts = 150;
}
