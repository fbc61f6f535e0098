namespace Hiord.Tools.Instrumentation.Properties;

/// <summary>How a property is run.</summary>
internal enum PropertyMode
{
    /// <summary>It must succeed without binding.</summary>
    Holds,

    /// <summary>As <see cref="Holds"/>, and each closure with a predicate property is remembered, to be watched.</summary>
    Remembers,

    /// <summary>It must succeed, where an unbound term may become anything.</summary>
    Compatible,
}
