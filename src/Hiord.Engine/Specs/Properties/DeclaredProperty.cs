namespace Hiord.Specs.Properties;

/// <summary>A property literal that is carried by name, because no regular type says exactly what it means.</summary>
internal sealed class DeclaredProperty(PropertyLiteral literal, PropertyKind kind, bool isStable) : KnownProperty(literal.Key)
{
    public PropertyLiteral Literal { get; } = literal;

    public PropertyKind Kind { get; } = kind;

    public override bool IsStable { get; } = isStable;

    public override string Name => Literal.Name;
}

internal enum PropertyKind
{
    /// <summary>Its clauses, or a built-in predicate, say what it means.</summary>
    Defined,
    PredicateProperty,

    /// <summary><c>compat(Literal)</c>: the literal holds, or may come to.</summary>
    Compatibility,

    /// <summary>An arithmetic expression that evaluates with no instantiation or type error.</summary>
    Evaluable,

    /// <summary>Marks where a type variable of a library assertion stands. No term of a program carries it.</summary>
    TypeVariable,

    /// <summary>Nothing is known of it, so a condition that uses it stays open.</summary>
    Unknown,
}

/// <summary>A resolved property literal whose variables are numbered from zero in the order of their first occurrence.</summary>
/// <param name="Goal">The literal.</param>
/// <param name="Module">Where it was written.</param>
/// <param name="Predicate">What its name means there.</param>
/// <param name="Key">The same for two literals that mean the same.</param>
internal sealed record PropertyLiteral(Term Goal, Module Module, Predicate? Predicate, string Key)
{
    public Term[] Arguments => (Goal as Compound)?.Arguments ?? [];

    /// <summary>The literal without its subject, as it would be passed to <c>list/2</c>.</summary>
    public string Name => TermWriter.Write(WithoutSubject(Goal));

    /// <summary>The literal about the given terms.</summary>
    public Term About(IReadOnlyList<Term> subjects) => Terms.Substitute(Goal, variable => subjects[variable.Index]);

    private static Term WithoutSubject(Term goal) =>
        goal switch
        {
            Compound { Name: "compat", Arguments: [Compound inner] } => new Compound("compat", [WithoutSubject(inner)]),
            Compound { Arguments: [Variable] } unary => new Atom(unary.Name),
            Compound { Arguments: [.. Term[] parameters, Variable] } parametric when parameters.All(Terms.IsGround) => new Compound(
                parametric.Name,
                parameters
            ),
            _ => goal,
        };
}
