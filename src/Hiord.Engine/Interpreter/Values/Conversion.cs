using Hiord.Platform.Text;
using Hiord.Syntax;

namespace Hiord.Interpreter.Values;

/// <summary>Turns terms as they were read into terms that run, and back.</summary>
internal static class Conversion
{
    /// <summary>
    /// The atom that stands in syntax for an <see cref="Opaque"/> value. A Unicode noncharacter keeps it from being written.
    /// </summary>
    public const string UnknownTerm = "\uFDD1";

    /// <summary>The stored form of a term: each variable is a slot.</summary>
    public static Value ToStored(Term term, Func<Term, ValueOrigin?> sourceOf, int depth = 0)
    {
        Store.CheckDepth(depth);
        Stack<Compound>? spine = null;

        // A dict's layout is not the one that it is read in, and a quasi quotation stands for whatever its parser makes of it.
        while (term is Compound { Name: not ("$dict" or "$quasi_quotation"), Arguments: [.., Term last] } compound)
        {
            (spine ??= []).Push(compound);
            term = last;
        }

        Value built = term switch
        {
            Variable variable => new Slot(variable.Index),
            Atom { Name: UnknownTerm } => new Opaque(),
            Atom atom => new AtomValue(atom.Name, sourceOf(atom)),
            IntegerTerm integer => new IntegerValue(integer.Value),
            FloatTerm real when double.IsFinite(real.Value) => new FloatValue(real.Value),
            StringTerm text => new StringValue(text.Value),
            _ => new Opaque(),
        };
        while (spine is not null && spine.TryPop(out Compound? compound))
        {
            var arguments = new Value[compound.Arity];
            for (int i = 0; i < arguments.Length - 1; i++)
            {
                arguments[i] = ToStored(compound.Arguments[i], sourceOf, depth + 1);
            }

            arguments[^1] = built;
            built = new Structure(compound.Name, arguments, sourceOf(compound));
        }

        return built;
    }

    /// <summary>How often each variable index occurs in some terms.</summary>
    public static Dictionary<int, int> Occurrences(params IEnumerable<Term> terms)
    {
        Dictionary<int, int> counts = [];
        foreach (Term part in Subterms(terms))
        {
            if (part is Variable variable)
            {
                counts[variable.Index] = counts.GetValueOrDefault(variable.Index) + 1;
            }
        }

        return counts;
    }

    /// <summary>How many slots the stored form of a term needs.</summary>
    public static int SlotCount(params IEnumerable<Term> terms) => Occurrences(terms).Keys.DefaultIfEmpty(-1).Max() + 1;

    public static IEnumerable<Term> Subterms(params IEnumerable<Term> terms)
    {
        Stack<Term> pending = new(terms.Reverse());
        while (pending.TryPop(out Term? term))
        {
            yield return term;
            if (term is Compound compound)
            {
                for (int i = compound.Arity - 1; i >= 0; i--)
                {
                    pending.Push(compound.Arguments[i]);
                }
            }
        }
    }

    /// <summary>A stored term as syntax. A variable that occurs once is named <c>_</c>, the others <c>A</c>, <c>B</c> and so on.</summary>
    public static Term ToTerm(Value stored)
    {
        Dictionary<int, int> counts = Occurrences(ToTerm(stored, _ => "_"));
        int[] shared = [.. counts.Where(pair => pair.Value > 1).Select(pair => pair.Key).Order()];
        return ToTerm(stored, index => Array.IndexOf(shared, index) switch
        {
            < 0 => "_",
            < 26 and int rank => ((char)('A' + rank)).ToString(),
            int rank => $"V{rank}",
        });
    }

    public static string ToText(Value stored) => TermWriter.Write(ToTerm(stored));

    /// <summary>
    /// A stored term as syntax. Each part has the span where it was written if that is within a place, and else the place's.
    /// </summary>
    public static Term ToTermAt(Value stored, Place place, Func<int, string>? nameOf = null) =>
        ToTerm(stored, nameOf ?? (index => $"_G{index}"), UnknownTerm, part =>
            part.Source?.Place is { } written
            && written.File == place.File && place.Span.Start <= written.Span.Start && written.Span.End <= place.Span.End
                ? written.Span
                : place.Span);

    private static Term ToTerm(Value stored, Func<int, string> nameOf, string opaque = "...", Func<Value, Span>? spanOf = null)
    {
        Stack<Structure> spine = [];
        while (stored is Structure { Arguments: [.., Value last] } structure)
        {
            spine.Push(structure);
            stored = last;
        }

        Span span = spanOf?.Invoke(stored) ?? default;
        Term built = stored switch
        {
            Slot slot => new Variable(nameOf(slot.Index), slot.Index, span),
            AtomValue symbol => new Atom(symbol.Name, span),
            IntegerValue integer => new IntegerTerm(integer.Number, span),
            FloatValue real => new FloatTerm(real.Number, span),
            StringValue text => new StringTerm(text.Text, span),
            Structure empty => new Compound(empty.Name, [], span),
            _ => new Atom(opaque, span),
        };
        while (spine.TryPop(out Structure? structure))
        {
            Term[] arguments = [.. structure.Arguments[..^1].Select(argument => ToTerm(argument, nameOf, opaque, spanOf)), built];
            built = new Compound(structure.Name, arguments, spanOf?.Invoke(structure) ?? default);
        }

        return built;
    }
}
