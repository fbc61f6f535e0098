namespace Hiord.Verification.Linting;

/// <summary>The reasons why the code that runs may differ from the code that was read.</summary>
[Flags]
internal enum Doubt
{
    None = 0,

    /// <summary>The clause stands under an <c>:- if</c> that cannot be decided, and may not be loaded.</summary>
    Conditional = 1,

    /// <summary>An expansion that could not be run may rewrite the goal, or its whole clause.</summary>
    Rewritten = 2,

    /// <summary>Such an expansion may rewrite another goal of the clause, and so bind anything. This goal runs as written.</summary>
    RewrittenNeighbour = 4,

    /// <summary>The <c>:- if</c> asks what the system has, so the clause may call predicates that we do not know.</summary>
    OtherSystem = 8,

    Any = Conditional | OtherSystem | Rewritten | RewrittenNeighbour,
}
