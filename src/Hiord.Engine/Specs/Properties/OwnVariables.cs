using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Specs.Properties;

/// <summary>The variables of an assertion that are neither arguments nor parameters.</summary>
internal static class OwnVariables
{
    /// <summary>The first of them in some literals.</summary>
    /// <param name="literals">The literals.</param>
    /// <param name="among">The indexes of the variables that are sought.</param>
    public static Variable? FirstIn(IEnumerable<Term> literals, HashSet<int> among) =>
        among.Count == 0 ? null : literals.SelectMany(Terms.Subterms).OfType<Variable>().FirstOrDefault(one => among.Contains(one.Index));

    /// <summary>The indexes of those that get their value at the call.</summary>
    public static HashSet<int> InPrecondition(Assertion assertion, Func<int, Term?> parameter) =>
        [
            .. assertion.Pre.Conjuncts.SelectMany(literals => literals).SelectMany(Terms.Subterms).OfType<Variable>()
                .Select(variable => variable.Index)
                .Where(index => index >= assertion.Arity && parameter(index - assertion.Arity) is null),
        ];

    /// <summary>Whether a variable of a user's assertion stands in a pattern, and so for a term and not for a type.</summary>
    public static bool NamesAPart(Assertion assertion, int index) =>
        assertion.Origin != AssertionOrigin.Library
        && FirstIn(
            assertion.Pre.Conjuncts.Concat(assertion.Post.Conjuncts).SelectMany(all => all).Where(one => one is Compound { Name: "=" }),
            [index]
        ) is not null;

    /// <summary>
    /// In <c>list(T,Xs)</c> the element type is left to be anything. Where the conjunct says more of <c>T</c>, the literal stays too,
    /// for then "a list" only follows from it.
    /// </summary>
    public static List<Term> WithAnyElements(List<Term> literals, int arity)
    {
        Variable? ElementType(Term literal) =>
            literal is Compound { Name: "list", Arguments: [Variable element, _] } && element.Index >= arity ? element : null;
        Term Plain(Term literal) => ElementType(literal) is null ? literal : new Compound("list", [((Compound)literal).Arguments[1]]);

        List<Term> plain = literals.ConvertAll(Plain);
        return [.. plain, .. literals.Where(literal => ElementType(literal) is { } type && FirstIn(plain, [type.Index]) is not null)];
    }
}
