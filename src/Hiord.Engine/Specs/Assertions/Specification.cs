using Hiord.Base;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Specs.Assertions;

/// <summary>The assertions of a project and of the libraries, understood. Any thread may read it.</summary>
internal abstract class Specification
{
    public abstract Project Project { get; }

    /// <summary>The malformed assertions.</summary>
    public abstract IReadOnlyList<Diagnostic> Problems { get; }

    public abstract IReadOnlyList<PredicateProperty> PredicateProperties { get; }

    /// <summary>The assertions about a predicate, in the order of the source.</summary>
    public abstract IReadOnlyList<Assertion> AssertionsOf(Predicate predicate);

    /// <summary>The predicate property that a predicate stands for, if it does.</summary>
    public abstract PredicateProperty? AsPredicateProperty(Predicate predicate);

    /// <summary>What a property literal means: the project's predicate, else a standard property, else a built-in.</summary>
    public Predicate? ResolveProperty(Module module, Functor functor)
    {
        Predicate? visible = Project.Resolve(module, functor);
        return visible is { Module.IsLibrary: false }
            ? visible
            : Project.StandardProperties(module.Dialect).Predicates.GetValueOrDefault(functor) ?? visible;
    }
}
