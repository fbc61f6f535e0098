using Hiord.Program;

namespace Hiord.Specs.Assertions;

/// <summary>A set of anonymous assertions that describes a predicate passed as an argument.</summary>
/// <param name="Predicate">Its name as a property: the parameters, then the described predicate.</param>
/// <param name="Arity">The arity of the predicates that it describes.</param>
/// <param name="Assertions">The anonymous assertions. A parameter is applied as <c>call(A,X)</c>.</param>
/// <param name="Place">The definition.</param>
internal sealed record PredicateProperty(Predicate Predicate, int Arity, IReadOnlyList<Assertion> Assertions, Place Place)
{
    public int ParameterCount => Predicate.Functor.Arity - 1;
}
