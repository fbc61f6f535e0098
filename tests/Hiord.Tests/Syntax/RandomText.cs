using Hiord.Syntax;

namespace Hiord.Tests.Syntax;

/// <summary>Seeded terms and token sequences over small alphabets that are dense in awkward cases.</summary>
internal static class RandomText
{
    private static readonly string[] Names =
    [
        "a",
        "f",
        "-",
        "+",
        "*",
        "^",
        "**",
        "=",
        ":-",
        ",",
        "|",
        ";",
        "->",
        "\\+",
        "\\",
        "mod",
        "is",
        "dynamic",
        ":",
        "$",
        "[]",
        "{}",
        "!",
        "",
        "A",
        "a b",
        "it's\n",
        "/*",
        "é",
        "😀",
        "\u0001",
        "[|]",
        "pred",
        "?",
        "~",
        "#",
        "++",
        "e",
        "r2",
    ];

    private static readonly double[] Floats = [0.0, -0.0, 1.5, -2.5e-9, 1e22, double.MaxValue, double.Epsilon];

    private static readonly string[] Tokens =
    [
        "a",
        "b",
        "X",
        "1",
        "f(",
        "f(",
        "(",
        "(",
        ")",
        ")",
        ")",
        "[",
        "]",
        "]",
        "{ ",
        "}",
        ",",
        ",",
        "| ",
        "-",
        "-",
        "+",
        "*",
        "^",
        "**",
        "=",
        ":-",
        ";",
        "->",
        "\\+",
        "mod",
        "dynamic",
        ":",
        "$",
        "'a'",
        "'-'",
        "\"s\"",
        "2.5",
        "[]",
    ];

    public static T Pick<T>(Random random, T[] choices) => choices[random.Next(choices.Length)];

    public static Term Term(Random random, int depth) =>
        random.Next(depth == 0 ? 6 : 20) switch
        {
            0 or 1 or 2 => new Atom(Pick(random, Names)),
            3 => new IntegerTerm(random.Next(-2, 3)),
            4 => new FloatTerm(Pick(random, Floats)),
            5 => new Variable("X", 0),
            6 => Terms.MakeList([Term(random, depth - 1), Term(random, depth - 1)]),
            int n => new Compound(
                Pick(random, Names),
                [
                    .. Enumerable
                        .Range(
                            0,
                            n == 7 ? 3
                                : n < 12 ? 1
                                : 2
                        )
                        .Select(_ => Term(random, depth - 1)),
                ]
            ),
        };

    public static string TokenSequence(Random random) =>
        string.Concat(Enumerable.Range(0, random.Next(1, 8)).Select(_ => Pick(random, Tokens) + (random.Next(4) == 0 ? "" : " ")));
}
