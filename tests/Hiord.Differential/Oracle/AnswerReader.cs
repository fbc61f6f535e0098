using System.Globalization;
using System.Numerics;
using Hiord.Syntax;

namespace Hiord.Differential.Oracle;

/// <summary>Reads a term from tab-separated tokens in prefix order, such as <c>c2:f</c>, <c>i1</c>, <c>v0</c>.</summary>
internal static class AnswerReader
{
    public static Term Read(string answer) => Read(new Queue<string>(answer.Split('\t')));

    /// <summary>The answer for a person to read.</summary>
    public static string Show(string answer) => Show(Read(answer));

    private static string Show(Term term) => term switch
    {
        Compound { Name: Compound.ListCell, Arguments: [var head, var tail] } => Show(tail) switch
        {
            Atom.EmptyList => $"[{Show(head)}]",
            ['[', .. var rest] => $"[{Show(head)},{rest}",
            var rest => $"[{Show(head)}|{rest}]",
        },
        Compound compound => $"{compound.Name}({string.Join(",", compound.Arguments.Select(Show))})",
        Variable variable => variable.Name,
        Atom atom => atom.Name,
        IntegerTerm integer => $"{integer.Value}",
        _ => $"{((FloatTerm)term).Value:0.0###}",
    };

    private static Term Read(Queue<string> tokens)
    {
        string token = tokens.Dequeue();
        string text = token[1..];
        return token[0] switch
        {
            'v' => new Variable("_" + text, int.Parse(text, CultureInfo.InvariantCulture)),
            'i' => new IntegerTerm(BigInteger.Parse(text, CultureInfo.InvariantCulture)),
            'f' => new FloatTerm(double.Parse(text, CultureInfo.InvariantCulture)),
            'a' => new Atom(text),
            _ when text.Split(':', 2) is [var arity, var name] =>
                new Compound(name, [.. Enumerable.Range(0, int.Parse(arity, CultureInfo.InvariantCulture)).Select(_ => Read(tokens))]),
            _ => throw new FormatException($"The oracle wrote the unknown token '{token}'."),
        };
    }
}
