namespace Hiord.Platform.Builtins;

/// <summary>What a built-in is and does. The last members are unions, for questions that any of several roles answers.</summary>
[Flags]
internal enum BuiltinRoles : long
{
    None = 0,

    /// <summary>Its arguments are goals of the same body: <c>,</c> <c>;</c> <c>-&gt;</c> <c>*-&gt;</c> and <c>\+</c>.</summary>
    Connective = 1L << 0,

    /// <summary><c>(A | B)</c>, the other spelling of a disjunction.</summary>
    BarDisjunction = 1L << 1,

    /// <summary><c>!/0</c>.</summary>
    Cut = 1L << 2,

    /// <summary>
    /// A control predicate that is defined by the connectives or by calling a goal: <c>true/0</c>, <c>call/N</c>,
    /// <c>catch/3</c>.
    /// </summary>
    Control = 1L << 3,

    /// <summary>It collects the solutions of a goal, as <c>findall/3</c> does.</summary>
    AllSolutions = 1L << 4,

    /// <summary>It tests the type of its one argument and binds nothing, as <c>atom/1</c> does.</summary>
    TypeTest = 1L << 5,

    /// <summary>It tests whether a variable is constrained, as <c>attvar/1</c> does.</summary>
    AttributeTest = 1L << 6,

    /// <summary><c>=/2</c> and <c>==/2</c>.</summary>
    Equality = 1L << 7,

    /// <summary><c>\=/2</c> and <c>\==/2</c>, the negations of the two equalities.</summary>
    Disequality = 1L << 8,

    /// <summary>It compares two terms in the standard order, as <c>@&lt;/2</c> does.</summary>
    OrderComparison = 1L << 9,

    /// <summary>It evaluates both arguments and compares them, as <c>&lt;/2</c> does.</summary>
    ArithmeticComparison = 1L << 10,

    /// <summary><c>is/2</c>.</summary>
    Evaluation = 1L << 11,

    /// <summary>It adds the clauses in its first argument to the database.</summary>
    AddsClauses = 1L << 12,

    /// <summary>It unifies its argument with a clause and removes that clause, as <c>retract/1</c> does.</summary>
    RemovesClause = 1L << 13,

    /// <summary>It removes every clause that matches and binds nothing, as <c>retractall/1</c> does.</summary>
    RemovesAllClauses = 1L << 14,

    /// <summary>It unifies its first argument with a stored fact, as <c>current_fact/1</c> does.</summary>
    ReadsFacts = 1L << 15,

    /// <summary>It loads source files, and so may define predicates.</summary>
    LoadsFiles = 1L << 16,

    /// <summary>It asks whether a predicate, a module or a source file exists.</summary>
    TestsExistence = 1L << 17,

    /// <summary>A call that has succeeded stays true when its arguments are further instantiated.</summary>
    Stable = 1L << 18,

    /// <summary>Its answers depend on its arguments alone, and not on the database, flags or streams.</summary>
    ReadsNoState = 1L << 19,

    /// <summary>An ISO standard defines it, so a system that protects such built-ins refuses clauses for it.</summary>
    IsoProtected = 1L << 20,

    AnyConnective = Connective | BarDisjunction,
    AnyArithmetic = ArithmeticComparison | Evaluation,
    ChangesClauses = AddsClauses | RemovesClause | RemovesAllClauses,
}
