using System.Globalization;
using System.Numerics;
using System.Text;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Syntax;

namespace Hiord.Interpreter.Builtins.Common;

/// <summary>Gets the text out of atoms, strings, numbers and lists, and makes them from text.</summary>
internal static class TextConversion
{
    /// <summary>Whether each UTF-16 unit is one character.</summary>
    public static bool IsPlain(string text) => !text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF');

    public static Value[] Codes(string text) =>
        IsPlain(text) ? [.. text.Select(character => new IntegerValue(character))] : throw new RunDroppedException();

    /// <summary>The atom <c>'[]'</c> is not the empty list in SWI-Prolog, and we have one name for both.</summary>
    public static AtomValue MakeAtom(string text) => text == Atom.EmptyList ? throw new RunDroppedException() : new AtomValue(text);

    public static StringValue MakeString(string text) => new(text);

    public static Value CodeList(string text) => Structure.List(Codes(text));

    public static Value CharacterList(string text) => Structure.List([.. text.Select(character => new AtomValue(character.ToString()))]);

    /// <summary>
    /// The text of an atomic term. Only SWI-Prolog takes a number for an atom, and only in ASCII do characters count alike.
    /// </summary>
    public static string TextOf(IMachine machine, Value value)
    {
        string text = value.Deref() switch
        {
            Cell => throw PrologErrors.Instantiation(),
            AtomValue { Name: not Atom.EmptyList } symbol => Atom.TextOf(symbol.Name),
            StringValue given => given.Text,
            Value number when machine.Profile.Runtime.ConvertsBetweenTextTypes => NumberText(number),
            _ => throw new RunDroppedException(),
        };
        machine.Store.Spend(text.Length);
        return (machine.Profile.Runtime.HasUnicodeText ? IsPlain(text) : Ascii.IsValid(text)) ? text : throw new RunDroppedException();
    }

    public static string NumberText(Value number) =>
        number switch
        {
            IntegerValue integer => integer.Number.ToString(CultureInfo.InvariantCulture),
            FloatValue { IsExact: true } real
                when real.Number.ToString("R", CultureInfo.InvariantCulture) is { Length: < 15 } text && !text.Contains('E') =>
                text.Contains('.') ? text : text + ".0",
            _ => throw new RunDroppedException(),
        };

    /// <summary>The text of a list of codes or of characters.</summary>
    public static string ListText(IMachine machine, Value list, Func<string, Value> expected)
    {
        List<Value> items = machine.Store.Elements(list, out Value tail);
        bool codes = items.TrueForAll(item => item is Cell || (item is IntegerValue code && code.Number > 0 && code.Number < 128));
        bool characters = items.TrueForAll(item => item is Cell or AtomValue { Name: [< '\u0080'] });
        if (!(codes || characters) || (tail is not Cell && !tail.IsAtom(Atom.EmptyList)))
        {
            throw new RunDroppedException();
        }

        if (tail is Cell || items.Exists(item => item is Cell))
        {
            throw PrologErrors.Instantiation();
        }

        string text = string.Concat(items.Select(item => item is IntegerValue code ? (char)code.Number : ((AtomValue)item).Name[0]));
        return machine.Profile.Runtime.ConvertsBetweenTextTypes || TermOrder.AreIdentical(machine.Store, expected(text), list)
            ? text
            : throw new RunDroppedException();
    }

    /// <summary>The text of an atom, a string, or a list of codes or characters.</summary>
    public static string AnyText(IMachine machine, Value text) => text.Deref() switch
    {
        IntegerValue or FloatValue => throw new RunDroppedException(),
        Structure or AtomValue { Name: Atom.EmptyList } when machine.Store.IsGround(text) => ListText(machine, text, CodeList),
        _ => TextOf(machine, text),
    };

    /// <summary>A plain decimal number; null for text that starts like no number. The rest of the number syntax is not modelled.</summary>
    public static Value? ParseNumber(string text)
    {
        ReadOnlySpan<char> digits = text.StartsWith('-') ? text.AsSpan(1) : text;
        int point = digits.IndexOf('.');
        static bool AllDigits(ReadOnlySpan<char> part) => part.Length is > 0 and < 100 && !part.ContainsAnyExceptInRange('0', '9');
        return AllDigits(digits) ? new IntegerValue(BigInteger.Parse(text, CultureInfo.InvariantCulture))
            : point > 0 && AllDigits(digits[..point]) && AllDigits(digits[(point + 1)..])
                ? new FloatValue(double.Parse(text, CultureInfo.InvariantCulture))
            : text.Length == 0 || (char.IsAsciiLetter(text[0]) && text is not ("inf" or "infinite" or "nan" or "epsilon")) ? null
            : throw new RunDroppedException();
    }
}
