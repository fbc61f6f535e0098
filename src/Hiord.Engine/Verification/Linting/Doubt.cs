namespace Hiord.Verification.Linting;

/// <summary>The reasons why the code that runs may differ from the code that was read.</summary>
[Flags]
internal enum Doubt
{
    None = 0,

    /// <summary>The clause stands under an <c>:- if</c> that cannot be decided, and may not be loaded.</summary>
    Conditional = 1,

    /// <summary>An expansion that could not be run may rewrite the clause.</summary>
    Rewritten = 2,

    /// <summary>The module may have predicates that were not seen, such as those of a library that is missing.</summary>
    UnseenDefinitions = 4,
}
