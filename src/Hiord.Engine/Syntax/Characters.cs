using System.Globalization;

namespace Hiord.Syntax;

internal enum CharacterClass : byte
{
    Illegal,
    Layout,
    Solo,
    Symbol,
    Punctuation,

    // The classes from here on may continue a name.
    Lower,
    Upper,
    Digit,
    Mark,
}

/// <summary>The classes that characters have in Prolog text.</summary>
internal static class Characters
{
    private static readonly CharacterClass[] Ascii = ClassifyAscii();

    public static CharacterClass ClassOf(int code) => code < Ascii.Length ? Ascii[code] : ClassifyUnicode(code);

    public static bool ContinuesName(int code) => ClassOf(code) >= CharacterClass.Lower;

    public static bool IsLineEnd(int code) => code is '\n' or '\r';

    /// <summary>The code point at an index. Half a surrogate pair stands for itself.</summary>
    public static int CodeAt(string text, int index) =>
        char.IsHighSurrogate(text[index]) && index + 1 < text.Length && char.IsLowSurrogate(text[index + 1])
            ? char.ConvertToUtf32(text[index], text[index + 1])
            : text[index];

    public static int Width(int code) => code > char.MaxValue ? 2 : 1;

    public static string ToText(int code) => code > char.MaxValue ? char.ConvertFromUtf32(code) : ((char)code).ToString();

    /// <summary>The value of a digit in bases up to 36; more than that for any other character.</summary>
    public static int DigitValue(int code) => code switch
    {
        >= '0' and <= '9' => code - '0',
        >= 'a' and <= 'z' => code - 'a' + 10,
        >= 'A' and <= 'Z' => code - 'A' + 10,
        _ => int.MaxValue,
    };

    /// <summary>Whether an atom reads back only if it is written in quotes.</summary>
    public static bool NeedsQuotes(string name)
    {
        if (name is "[]" or "{}" or "!" or ";")
        {
            return false;
        }

        if (name is "" or "." || name.Contains("/*", StringComparison.Ordinal))
        {
            return true;
        }

        CharacterClass first = ClassOf(CodeAt(name, 0));
        for (int i = 0; i < name.Length; i += Width(CodeAt(name, i)))
        {
            int code = CodeAt(name, i);
            bool fits = first == CharacterClass.Lower
                ? ContinuesName(code) && code != 0xFDD0
                : code < Ascii.Length && Ascii[code] == CharacterClass.Symbol;
            if (!fits)
            {
                return true;
            }
        }

        return false;
    }

    private static CharacterClass[] ClassifyAscii()
    {
        var classes = new CharacterClass[128];
        for (char c = '\0'; c < classes.Length; c++)
        {
            classes[c] = c switch
            {
                >= 'a' and <= 'z' => CharacterClass.Lower,
                (>= 'A' and <= 'Z') or '_' => CharacterClass.Upper,
                >= '0' and <= '9' => CharacterClass.Digit,
                ' ' or (>= '\t' and <= '\r') => CharacterClass.Layout,
                '!' or ';' => CharacterClass.Solo,
                _ when "#$&*+-./:<=>?@\\^~".Contains(c) => CharacterClass.Symbol,
                > ' ' and < '\x7F' => CharacterClass.Punctuation,
                _ => CharacterClass.Illegal,
            };
        }

        return classes;
    }

    private static CharacterClass ClassifyUnicode(int code) => CharUnicodeInfo.GetUnicodeCategory(code) switch
    {
        UnicodeCategory.UppercaseLetter => CharacterClass.Upper,
        <= UnicodeCategory.OtherLetter or UnicodeCategory.LetterNumber => CharacterClass.Lower,
        <= UnicodeCategory.DecimalDigitNumber or UnicodeCategory.ConnectorPunctuation => CharacterClass.Mark,
        UnicodeCategory.OtherNumber => CharacterClass.Solo,
        <= UnicodeCategory.ParagraphSeparator => CharacterClass.Layout,
        >= UnicodeCategory.DashPunctuation and <= UnicodeCategory.OtherSymbol => CharacterClass.Symbol,
        _ => code == 0x85 ? CharacterClass.Layout : CharacterClass.Illegal,
    };
}
