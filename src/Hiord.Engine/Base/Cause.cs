namespace Hiord.Base;

/// <summary>
/// What a diagnostic is about. The stages below the rules raise the causes that are named here, and exactly one rule claims each.
/// A lint rule has a cause of its own, which needs no entry here.
/// </summary>
internal readonly record struct Cause(string Name)
{
    public static Cause SyntaxError => new(nameof(SyntaxError));

    /// <summary>The first syntax error of a file of which most cannot be read. It stands for the others.</summary>
    public static Cause MostlyUnreadable => new(nameof(MostlyUnreadable));

    /// <summary>A clause that reads well and that the Prolog system does not load.</summary>
    public static Cause RefusedClause => new(nameof(RefusedClause));

    /// <summary>A module has clauses for a predicate that it also imports.</summary>
    public static Cause RedefinedImport => new(nameof(RedefinedImport));

    /// <summary>A file in another logic language.</summary>
    public static Cause NotProlog => new(nameof(NotProlog));

    public static Cause MalformedAssertion => new(nameof(MalformedAssertion));

    public static Cause UnresolvedModule => new(nameof(UnresolvedModule));

    public static Cause UnreadableFile => new(nameof(UnreadableFile));

    public static Cause BlindSpot => new(nameof(BlindSpot));

    /// <summary>Text beyond a reading limit, which is not verified at all.</summary>
    public static Cause InputRefused => new(nameof(InputRefused));

    /// <summary>A call violates a written pre-condition.</summary>
    public static Cause FalseCall => new(nameof(FalseCall));

    /// <summary>A predicate passed as an argument does not conform to the predicate property.</summary>
    public static Cause FalseConformance => new(nameof(FalseConformance));

    public static Cause FalseSuccess => new(nameof(FalseSuccess));

    public static Cause FalsePoint => new(nameof(FalsePoint));

    public static Cause FalseGlobalProperty => new(nameof(FalseGlobalProperty));

    /// <summary>A built-in or library predicate must raise an error.</summary>
    public static Cause FalseBuiltinCall => new(nameof(FalseBuiltinCall));

    public static Cause FalsePlDoc => new(nameof(FalsePlDoc));

    public static Cause OpenCall => new(nameof(OpenCall));

    /// <summary>A predicate passed as an argument conforms only weakly.</summary>
    public static Cause WeakConformance => new(nameof(WeakConformance));

    public static Cause OpenSuccess => new(nameof(OpenSuccess));

    public static Cause OpenPoint => new(nameof(OpenPoint));

    public static Cause OpenGlobalProperty => new(nameof(OpenGlobalProperty));

    /// <summary>A clause or a disjunction leaves a choice point where SWI-Prolog enforces that none is left.</summary>
    public static Cause ChoicePoint => new(nameof(ChoicePoint));

    public static Cause OpenBuiltinCall => new(nameof(OpenBuiltinCall));

    public static Cause OpenPlDoc => new(nameof(OpenPlDoc));

    public static Cause LimitReached => new(nameof(LimitReached));

    public static Cause InternalError => new(nameof(InternalError));

    public override string ToString() => Name;
}
