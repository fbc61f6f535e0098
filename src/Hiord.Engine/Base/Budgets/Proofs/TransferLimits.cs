namespace Hiord.Base.Budgets.Proofs;

/// <summary>How far the transfer functions look into one goal. Beyond each bound they assume less, so a condition may stay open.</summary>
internal static class TransferLimits
{
    /// <summary>A closure that may be more predicates is taken as unknown.</summary>
    public const int ClosureCandidates = 48;

    /// <summary>So is a <c>call/N</c> or a lambda with more arguments. One nested to any depth would gain them without end.</summary>
    public const int ClosureArguments = 12;

    /// <summary>A goal is analysed in each of this many modules that it may be in. With more, its module is unknown.</summary>
    public const int ClosureModules = 4;

    /// <summary>The qualifiers taken off a closure. One with more is unknown.</summary>
    public const int Qualifiers = 8;

    /// <summary>A goal of unknown functor that may be more predicates calls them with any arguments.</summary>
    public const int UnknownGoalCandidates = 48;

    /// <summary><c>functor/3</c> and <c>=../2</c> build a term of this arity. A larger one is left to their assertions.</summary>
    public const int BuiltArity = 64;

    /// <summary><c>=../2</c> is run once for each of this many functors. More are left to its assertions.</summary>
    public const int UnivCases = 16;

    /// <summary>The depth to which a type is evaluated as an expression. Below it the value is any number.</summary>
    public const int ExpressionTypeDepth = 4;

    /// <summary>The same for an expression that is written out.</summary>
    public const int ExpressionDepth = 64;

    /// <summary>The nodes visited in one expression. The value of the rest is any number.</summary>
    public const int ExpressionNodes = 1000;

    /// <summary>The depth to which the operands of an evaluated expression are narrowed. Deeper ones stay as they are.</summary>
    public const int AssumedDepth = 8;

    /// <summary>The order of two expressions of this depth is remembered. That of deeper ones is not.</summary>
    public const int ComparedDepth = 4;

    /// <summary>The nested calls of a property that are unfolded on a state. Beyond them it is not proved.</summary>
    public const int PropertyDepth = 4;

    /// <summary>The goals of one such proof. Beyond them it is not proved.</summary>
    public const int PropertySteps = 200;

    /// <summary>The cases kept apart in one guard. With more, it may pass or fail in any.</summary>
    public const int GuardCases = 16;

    /// <summary>A state with this many facts notes no further atom that a term is not.</summary>
    public const int GuardFacts = 4;

    /// <summary>A test whose text is this long is not turned into a type, and may pass or fail.</summary>
    public const int GuardTextLength = 400;

    /// <summary>A predicate with more clauses is not read as a test, and may pass or fail.</summary>
    public const int GuardClauses = 32;

    /// <summary>The pairs of clauses whose tests are compared, since their heads do not exclude each other. Further ones overlap.</summary>
    public const int ExclusivePairs = 20_000;

    /// <summary>The depth to which heads are indexed. Heads that differ only further down are compared in pairs.</summary>
    public const int IndexedDepth = 4;

    /// <summary>The states kept apart while solutions are counted. More are merged.</summary>
    public const int CountedStates = 16;
}
