using Hiord.Domains.Types.Automata;
using Hiord.Program;
using Hiord.Specs.Literals;

namespace Hiord.Conformance.Extensions;

/// <summary>
/// What is asked to conform. The paper has only predicate symbols. Here it may also be a partial application such as <c>add(1)</c>,
/// or a closure from outside of which only another predicate property is known.
/// </summary>
/// <param name="Predicate">The predicate; null where only a property of it is known.</param>
/// <param name="Closure">The type of the closure, with one functor; its arguments are the given ones.</param>
/// <param name="Property">The property that is known of it, where the predicate is not.</param>
internal sealed record Candidate(Predicate? Predicate, RegularType Closure, DeclaredProperty? Property = null)
{
    public RegularType[] Given => Predicate is not null && Closure.Arguments is [RegularType[] given] ? given : [];
}
