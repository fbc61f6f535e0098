using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Tools.Instrumentation.Properties;

/// <summary>Generates the test of a predicate property, which has no clauses to copy.</summary>
internal interface IClosureTests
{
    /// <summary>What can be told of a closure before it is called: that it is a predicate, and is not known not to conform.</summary>
    Term Conforms(PredicateProperty property, Term[] types, Term closure, PropertyMode mode);
}
