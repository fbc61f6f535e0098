using System.Globalization;
using Hiord.Syntax;

namespace Hiord.Analysis.Code;

/// <summary>What clauses are indexed by. Two terms with different keys do not unify.</summary>
internal static class HeadKeys
{
    private const int Integer = -1;
    private const int Text = -2;

    /// <summary>The principal functor or the constant; null for a term that is taken to match any other.</summary>
    public static Functor? Of(Term term) =>
        term switch
        {
            Atom atom => new Functor(atom.Name, 0),
            IntegerTerm integer => new Functor(integer.Value.ToString(CultureInfo.InvariantCulture), Integer),
            StringTerm text => new Functor(text.Value, Text),
            Compound { Name: not (Compound.Dict or Compound.QuasiQuotation) } compound => new Functor(compound.Name, compound.Arity),
            _ => null,
        };
}
