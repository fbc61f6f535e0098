namespace Hiord;

/// <summary>Whether one predicate conforms to one predicate property.</summary>
public sealed class ConformanceRow
{
    internal ConformanceRow(string predicate, string module, string property, string propertyModule) =>
        (Predicate, Module, Property, PropertyModule) = (predicate, module, property, propertyModule);

    /// <summary>As <c>name/arity</c>.</summary>
    public string Predicate { get; }

    /// <summary>The module that defines the predicate.</summary>
    public string Module { get; }

    /// <summary>The name of the predicate property.</summary>
    public string Property { get; }

    /// <summary>The module that defines the property.</summary>
    public string PropertyModule { get; }

    /// <summary>The verdict on the whole.</summary>
    public Verdict Verdict { get; internal init; }

    /// <summary>The verdict on the pre-conditions.</summary>
    public Verdict Calls { get; internal init; }

    /// <summary>The verdict on the post-conditions.</summary>
    public Verdict Success { get; internal init; }
}
