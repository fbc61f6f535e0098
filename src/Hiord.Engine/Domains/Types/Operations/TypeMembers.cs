using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Syntax;

namespace Hiord.Domains.Types.Operations;

/// <summary>Goes between terms and the types that hold them.</summary>
internal static class TypeMembers
{
    /// <summary>The least type that holds a term. Its variables are taken as unbound.</summary>
    public static RegularType TypeOf(this TypeStore store, Term term) =>
        term is Compound compound
            ? store.Of(store.Symbol(new Functor(compound.Name, compound.Arity)), Array.ConvertAll(compound.Arguments, store.TypeOf))
            : store.Of(Scalars.Of(term));

    /// <summary>Whether a term has a type's shape. Known properties are not looked at.</summary>
    public static bool HasShapeOf(this RegularType type, Term term)
    {
        if (term is not Compound compound)
        {
            return Scalars.Of(term).IsWithin(type.Scalars);
        }

        int row = Array.FindIndex(type.Symbols, symbol => symbol.Is(compound.Name, compound.Arity));
        return row >= 0
            ? type.Arguments[row].Zip(compound.Arguments).All(pair => pair.First.HasShapeOf(pair.Second))
            : type.Others == OtherCompounds.All || (type.Others == OtherCompounds.Ground && Terms.IsGround(term));
    }

    /// <summary>A type as a union of single constants, single functors and one rest.</summary>
    public static List<RegularType> Parts(this TypeStore store, RegularType type)
    {
        if (type.IsSingleton)
        {
            return [type];
        }

        List<RegularType> parts = [];
        Scalars rest = type.Scalars;
        foreach (
            Scalars one in (rest.Integers.Count() > 64 ? rest with { Integers = IntegerSet.Empty } : rest).Members().Select(Scalars.Of)
        )
        {
            parts.Add(store.Of(new TypeLabel(one, OtherCompounds.None, [], type.Known), []));
            rest = rest.Without(one);
        }

        parts.AddRange(type.Symbols.Select((symbol, i) => store.Of(symbol, type.Arguments[i], type.Known)));
        parts.Add(store.Of(new TypeLabel(rest, type.Others, [], type.Known), []));
        parts.RemoveAll(part => part.IsEmpty);
        return parts;
    }

    /// <summary>Every member of a type's shape, where those are ground and no more than <paramref name="most"/>; else null.</summary>
    public static List<Term>? Members(this RegularType type, int most)
    {
        if (!type.IsGround || type.Cycle is not null || type.Others != OtherCompounds.None || type.Scalars.Count() > most)
        {
            return null;
        }

        List<Term> members = [.. type.Scalars.Members()];
        for (int i = 0; i < type.Symbols.Length; i++)
        {
            if (Tuples(type.Arguments[i], most - members.Count) is not { } tuples)
            {
                return null;
            }

            string name = type.Symbols[i].Name;
            members.AddRange(tuples.ConvertAll(tuple => new Compound(name, tuple)));
        }

        return members;
    }

    /// <summary>Every choice of one member from each type, on the terms of <see cref="Members"/>.</summary>
    public static List<Term[]>? Tuples(RegularType[] types, int most)
    {
        List<Term[]> tuples =
        [
            [],
        ];
        foreach (RegularType type in types)
        {
            if (type.Size > 256 || type.Members(most / tuples.Count) is not { Count: > 0 } members)
            {
                return null;
            }

            tuples = [.. tuples.SelectMany(tuple => members.ConvertAll<Term[]>(member => [.. tuple, member]))];
        }

        return tuples.Count <= most ? tuples : null;
    }
}
