namespace Hiord.Interpreter.Values;

/// <summary>Turns terms as they were read into terms that run, and back.</summary>
internal static class Conversion
{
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

    private static Term ToTerm(Value stored, Func<int, string> nameOf)
    {
        Stack<Structure> spine = [];
        while (stored is Structure { Arguments: [.., Value last] } structure)
        {
            spine.Push(structure);
            stored = last;
        }

        Term built = stored switch
        {
            Slot slot => new Variable(nameOf(slot.Index), slot.Index),
            AtomValue symbol => new Atom(symbol.Name),
            IntegerValue integer => new IntegerTerm(integer.Number),
            FloatValue real => new FloatTerm(real.Number),
            StringValue text => new StringTerm(text.Text),
            _ => new Atom("..."),
        };
        while (spine.TryPop(out Structure? structure))
        {
            built = new Compound(structure.Name, [.. structure.Arguments[..^1].Select(argument => ToTerm(argument, nameOf)), built]);
        }

        return built;
    }
}
