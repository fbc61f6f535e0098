namespace Hiord.Base.Budgets.Input;

/// <summary>The bounds on reading assertions, and on turning their properties into types.</summary>
internal static class SpecificationLimits
{
    /// <summary>The arity in a head such as <c>:- pred p/3</c>. A greater one is a malformed assertion.</summary>
    public const int Arity = 1024;

    /// <summary>
    /// The alternatives of a formula once its disjunctions are multiplied out. With more, an assertion is malformed and a PlDoc
    /// line is skipped.
    /// </summary>
    public const int FormulaDisjuncts = 1024;

    /// <summary>The nesting of a type in a PlDoc line. A deeper part is taken for prose.</summary>
    public const int PlDocDepth = 32;

    /// <summary>
    /// The alternatives into which the body of a property's clause is multiplied out. Further disjunctions stay whole goals.
    /// </summary>
    public const int ClauseAlternatives = 64;

    /// <summary>
    /// The instances of properties that become one recursive type. <c>t(T,[X]) :- t(list(T),X).</c> has no end of them.
    /// The rest get types of their own, or are carried by name.
    /// </summary>
    public const int RecursiveInstances = 1000;

    /// <summary>The characters of a resolved literal. A longer one is not unfolded, and is carried by name.</summary>
    public const int LiteralLength = 4000;

    /// <summary>The states of the type of one property. Beyond them the type admits more, and carries the property by name.</summary>
    public const int TypeStates = 20 * RecursiveInstances;

    /// <summary>
    /// The subterms of a literal of a predicate property, which may name itself with a growing parameter. A larger one is an unknown
    /// property, so the conditions that use it stay open.
    /// </summary>
    public const int ParameterSize = 24;

    /// <summary>The members of a finite type on each of which a property is run. For a larger type, no run is made.</summary>
    public const int MembersRun = 32;

    /// <summary>
    /// The arguments that a recursive property may add to a closure. With more, the property is not taken to stay true under instantiation.
    /// </summary>
    public const int FollowedExtraArguments = 16;
}
