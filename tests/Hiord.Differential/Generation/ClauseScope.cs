namespace Hiord.Differential.Generation;

/// <summary>What the clauses of one program may use.</summary>
/// <param name="Dice">The source of every choice.</param>
/// <param name="Mutation">The chance, in thousandths, that a term is not of the sort wanted.</param>
/// <param name="Stored">The sort of what the dynamic <c>fact/1</c> holds.</param>
internal sealed record Vocabulary(Dice Dice, int Mutation, Sort Stored)
{
    /// <summary>The predicates written so far.</summary>
    public List<Signature> Callable { get; } = [];
}

/// <summary>The variables of one clause with their intended sorts, and the terms that can be built from them.</summary>
internal sealed class ClauseScope(Vocabulary vocabulary)
{
    private readonly Dice dice = vocabulary.Dice;
    private readonly List<(string Name, Sort Sort)> bound = [];
    private int variables;

    public string Fresh() => $"V{variables++}";

    /// <summary>Notes that a variable has a value from here on.</summary>
    public string Bind(string variable, Sort sort)
    {
        bound.Add((variable, sort));
        return variable;
    }

    public string Bind(Sort sort) => Bind(Fresh(), sort);

    /// <summary>Writes a branch whose bindings the goals after it cannot count on.</summary>
    public string Locally(Func<string> write)
    {
        int count = bound.Count;
        string text = write();
        bound.RemoveRange(count, bound.Count - count);
        return text;
    }

    public bool Has(Sort sort) => bound.Exists(variable => variable.Sort == sort);

    /// <summary>Some variable that holds data.</summary>
    public (string Name, Sort Sort) Subject()
    {
        List<(string Name, Sort Sort)> data = bound.FindAll(variable => variable.Sort < Sort.Step);
        return data.Count == 0 ? (Bind(Sort.Any), Sort.Any) : Recent(data);
    }

    /// <summary>A variable of the sort where there is one, else a term.</summary>
    public string Operand(Sort sort) => Term(sort, 1, 95);

    public string Term(Sort sort, int depth = 1, int variableChance = 70)
    {
        if (dice.Below(1000) < vocabulary.Mutation)
        {
            return dice.Percent(25) ? "_" : dice.Percent(50) ? Subject().Name : Samples.Ground(dice);
        }

        List<(string Name, Sort Sort)> fitting = bound.FindAll(variable => Fits(variable.Sort, sort));
        return fitting.Count > 0 && dice.Percent(variableChance) ? Recent(fitting).Name : Structure(sort, depth);
    }

    /// <summary>A term that is not a bare variable, unless the sort is <see cref="Sort.Any"/>.</summary>
    public string Structure(Sort sort, int depth = 1) => sort switch
    {
        Sort.Ints or Sort.Atoms when depth > 0 && dice.Percent(70) => $"[{Term(ElementOf(sort))}|{Term(sort, depth - 1)}]",
        Sort.Tree when depth > 0 && dice.Percent(80) => $"node({Term(sort, depth - 1)},{Term(Sort.Int)},{Term(sort, depth - 1)})",
        Sort.Pair => $"p({Term(Sort.Atom)},{Term(Sort.Int)})",
        Sort.Any => dice.Below(depth > 0 ? 7 : 3) switch
        {
            0 or 1 => Bind(Sort.Any),
            2 => dice.Pick("a", "b", "1", "[]"),
            3 or 4 => $"f({Term(sort, depth - 1)})",
            5 => $"g({Term(sort, depth - 1)},{Term(sort, depth - 1)})",
            _ => $"[{Term(sort, depth - 1)}|{Term(sort, depth - 1)}]",
        },
        _ => Samples.Of(dice, sort, 1),
    };

    public string Expression(Sort sort, int depth = 1)
    {
        string Inner() => depth > 0 && dice.Percent(25) ? $"({Expression(sort, depth - 1)})" : Operand(sort);
        string Divisor() => dice.Percent(80) ? dice.Pick("2", "3", "10", "-2", "4") : Operand(Sort.Int);
        return dice.Below(16) switch
        {
            < 3 => $"{Inner()} + {Term(sort, 1, 50)}",
            < 5 => $"{Inner()} - {Term(sort, 1, 50)}",
            < 7 => $"{Inner()} * {Term(sort, 1, 50)}",
            7 => $"{Inner()} {dice.Pick("+", "-")} 1",
            < 11 when sort == Sort.Num => dice.Percent(60) ? $"{Inner()} / {Divisor()}" : $"float({Inner()})",
            8 => $"{Inner()} {dice.Pick("//", "//", "div", "rem")} {Divisor()}",
            9 or 10 => $"{Inner()} mod {Divisor()}",
            11 or 12 => $"{dice.Pick("min", "max")}({Inner()},{Term(sort, 1, 40)})",
            13 => $"abs({Inner()})",
            14 => $"{dice.Pick("-", "-", "sign")}({Inner()})",
            _ => dice.Percent(70)
                ? $"{dice.Pick("truncate", "round", "floor", "ceiling")}({Operand(Sort.Num)})"
                : $"{Operand(Sort.Int)} {dice.Pick("/", ">>", "/\\", "^")} 2",
        };
    }

    /// <summary>A closure whose conformance the oracle knows.</summary>
    public string NamedClosure(Sort sort)
    {
        if (Has(sort) && dice.Percent(85))
        {
            return bound.FindLast(variable => variable.Sort == sort).Name;
        }

        if (dice.Percent(12))
        {
            return dice.Pick("shout", "erratic", "sign_name", "inc", "add(one)");
        }

        return sort == Sort.Namer ? "sign_name" : dice.Pick("inc", "square", $"add({Operand(Sort.Int)})");
    }

    public static Sort ElementOf(Sort list) => list == Sort.Atoms ? Sort.Atom : Sort.Int;

    public static bool Fits(Sort sort, Sort wanted) => sort == wanted || (sort, wanted) switch
    {
        (Sort.Int, Sort.Num or Sort.Key) or (Sort.Atom, Sort.Key) or ( < Sort.Any, Sort.Any) => true,
        _ => false,
    };

    // Leaning to later variables makes results flow on, so that few goals are dead code.
    private T Recent<T>(List<T> choices) => choices[Math.Max(dice.Below(choices.Count), dice.Below(choices.Count))];
}
