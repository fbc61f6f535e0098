using Hiord.Domains.States;
using Hiord.Domains.Types.Operations;
using Hiord.Syntax;

namespace Hiord.Tests.Domains;

/// <summary>The meaning of a pattern and of unification on real terms, with no help from the domains.</summary>
internal static class Concrete
{
    public static bool Describes(Pattern pattern, Term[] terms)
    {
        Dictionary<int, Term> parts = [];
        Dictionary<int, int> groups = [];
        return pattern.Roots.Zip(terms).All(pair => Match(pair.First, pair.Second));

        bool Match(int index, Term term)
        {
            Node node = pattern.Nodes[index];
            return !parts.TryAdd(index, term) ? Terms.AreIdentical(parts[index], term)
                : node.Type is { } type
                    ? type.HasShapeOf(term)
                        && Terms
                            .Variables(term)
                            .TrueForAll(variable => groups.TryAdd(variable.Index, node.Group) || groups[variable.Index] == node.Group)
                : term is Compound compound
                    && node.Symbol!.Is(compound.Name, compound.Arity)
                    && node.Arguments.Zip(compound.Arguments).All(pair => Match(pair.First, pair.Second));
        }
    }

    /// <summary>The terms once the first two are unified, with the occurs check; null where they do not unify.</summary>
    public static Term[]? Unified(Term[] terms)
    {
        if (Mismatch(terms[0], terms[1]) is not var (left, right))
        {
            return terms;
        }

        return
            (left is Variable ? (left, right) : (right, left)) is (Variable variable, Term value)
            && !Terms.Variables(value).Exists(inner => inner.Index == variable.Index)
            ? Unified(Array.ConvertAll(terms, term => Terms.Substitute(term, one => one.Index == variable.Index ? value : null)))
            : null;
    }

    private static (Term, Term)? Mismatch(Term left, Term right) =>
        left is Compound one && right is Compound other && one.Is(other.Name, other.Arity)
            ? one.Arguments.Zip(other.Arguments, Mismatch).FirstOrDefault(pair => pair is not null)
        : Terms.AreIdentical(left, right) ? null
        : (left, right);
}
