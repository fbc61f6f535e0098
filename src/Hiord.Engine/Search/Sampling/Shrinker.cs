using System.Numerics;
using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Search.Sampling;

/// <summary>Makes a query as small as it can while the query still shows the same thing.</summary>
internal static class Shrinker
{
    public static EntryQuery Shrink(EntryQuery query, Module home, Func<EntryQuery, bool> stillShows)
    {
        var unconstrained = new ValueOrigin(home, null) { IsUnconstrained = true };
        int attempts = 0;
        while (attempts < SearchLimits.ShrinkAttempts)
        {
            int slotCount = query.SlotCount;
            EntryQuery? smaller = Inside(query.Arguments, new Slot(slotCount, unconstrained))
                .Select(arguments => new EntryQuery(arguments, slotCount + 1))
                .TakeWhile(_ => attempts++ < SearchLimits.ShrinkAttempts)
                .FirstOrDefault(stillShows);
            if (smaller is null)
            {
                break;
            }

            query = smaller;
        }

        return query;
    }

    private static IEnumerable<Structure> Inside(Structure structure, Slot fresh)
    {
        for (int i = 0; i < structure.Arguments.Length; i++)
        {
            foreach (Value smaller in Smaller(structure.Arguments[i], fresh))
            {
                Value[] arguments = [.. structure.Arguments];
                arguments[i] = smaller;
                yield return new Structure(structure.Name, arguments, structure.Source);
            }
        }
    }

    private static IEnumerable<Value> Smaller(Value term, Slot fresh) => term switch
    {
        Slot => [],
        IntegerValue integer => [fresh, .. TowardsZero(integer.Number).Select(number => new IntegerValue(number, term.Source))],
        FloatValue { Number: not 0.5 } => [fresh, new IntegerValue(0, term.Source), new FloatValue(0.5, term.Source)],
        AtomValue { Name: not ("a" or Atom.EmptyList) } => [fresh, new AtomValue("a", term.Source)],
        Structure { Name: Compound.ListCell, Arguments: [_, Value tail] } list =>
            new[] { fresh, new AtomValue(Atom.EmptyList, term.Source), tail }.Concat(Inside(list, fresh)),
        Structure structure => structure.Arguments.Where(part => part is not Slot).Prepend(fresh).Concat(Inside(structure, fresh)),
        _ => [fresh],
    };

    private static IEnumerable<BigInteger> TowardsZero(BigInteger number) =>
        new[] { 0, 1, -number, number / 2, number - number.Sign }
            .Where(other => BigInteger.Abs(other) < BigInteger.Abs(number) || (number.Sign < 0 && other == -number))
            .Distinct();
}
