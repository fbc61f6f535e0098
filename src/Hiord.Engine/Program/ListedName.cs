using Hiord.Syntax;

namespace Hiord.Program;

/// <summary>One predicate indicator in an export list, or in the list of an import or a re-export.</summary>
/// <param name="Functor">What it names.</param>
/// <param name="Item">The indicator as it was read.</param>
/// <param name="Directive">The whole directive.</param>
/// <param name="From">The module that is asked for it; null for an export.</param>
/// <param name="IsConditional">It stands under an undecided <c>:- if</c>.</param>
internal sealed record ListedName(Functor Functor, Term Item, Place Directive, Module? From, bool IsConditional)
{
    public Place Place => Directive with { Span = Item.Span };
}
