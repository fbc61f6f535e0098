using Hiord.Domains.Types.Labels;

namespace Hiord.Specs.Literals;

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
