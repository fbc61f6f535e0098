namespace Hiord.Differential.Generation;

/// <summary>Random values as Prolog text.</summary>
internal static class Samples
{
    public static IReadOnlyList<Sort> DataSorts { get; } =
        [Sort.Int, Sort.Int, Sort.Int, Sort.Num, Sort.Atom, Sort.Key, Sort.Ints, Sort.Ints, Sort.Atoms, Sort.Tree, Sort.Pair, Sort.Any];

    public static string Of(Dice dice, Sort sort, int depth = 2) => sort switch
    {
        Sort.Int => $"{Integer(dice)}",
        Sort.Num => dice.Percent(50) ? Float(dice) : $"{Integer(dice)}",
        Sort.Atom => dice.Pick("a", "b", "c", "red", "red", "green", "blue"),
        Sort.Key => Of(dice, dice.Pick(Sort.Int, Sort.Atom)),
        Sort.Ints => List(dice.Several(0, depth + 2, () => Of(dice, Sort.Int))),
        Sort.Atoms => List(dice.Several(0, depth + 1, () => Of(dice, Sort.Atom))),
        Sort.Tree => depth == 0 || dice.Percent(25)
            ? "leaf"
            : $"node({Of(dice, sort, depth - 1)},{Integer(dice)},{Of(dice, sort, depth - 1)})",
        Sort.Pair => $"p({Of(dice, Sort.Atom)},{Integer(dice)})",
        Sort.Step => "outside:" + dice.Pick("negate", "neighbour", "halve", "same"),
        Sort.Namer => "outside:" + dice.Pick("parity", "any_name"),
        _ => Ground(dice),
    };

    public static int Integer(Dice dice) => dice.Percent(85) ? dice.Between(-2, 5) : dice.Pick(-10, -7, 6, 7, 8, 9, 10, 11, 25);

    public static string Float(Dice dice) => dice.Pick("0.0", "1.0", "0.5", "2.0", "-1.5", "3.25");

    public static string List(IEnumerable<string> elements) => $"[{string.Join(",", elements)}]";

    public static string Ground(Dice dice) => dice.Percent(20)
        ? dice.Pick("f(a)", "f(1)", "g(a,a)", "g(a,b)", "g(b,b)", "[a,1]", "1+2", "f(f(a))", "[[]]")
        : Of(dice, (Sort)dice.Below((int)Sort.Any), 1);

    /// <summary>The few names make arguments of one query share.</summary>
    public static string Free(Dice dice) => dice.Pick("_", "_", "_", "X", "X", "Y");

    public static string Partial(Dice dice) => dice.Pick(
        $"f({Free(dice)})",
        $"[{Free(dice)}]",
        $"[{Free(dice)}|{Free(dice)}]",
        $"[{Integer(dice)}|{Free(dice)}]",
        $"[{Free(dice)},{Free(dice)}]",
        $"g({Free(dice)},{Free(dice)})",
        $"p({Free(dice)},{Integer(dice)})",
        $"node({Free(dice)},{Free(dice)},leaf)");

    /// <summary>An argument of which the entry says nothing.</summary>
    public static string Unconstrained(Dice dice, Sort intended, bool isOutput) => dice.Below(isOutput ? 12 : 7) switch
    {
        0 => Partial(dice),
        1 => dice.Percent(50) ? Ground(dice) : Partial(dice),
        2 or 3 => Of(dice, intended),
        4 when !isOutput => Of(dice, intended),
        _ => Free(dice),
    };
}
