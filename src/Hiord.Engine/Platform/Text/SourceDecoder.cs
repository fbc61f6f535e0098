using System.Text;
using System.Text.Unicode;
using Hiord.Base.Budgets.Input;
using Hiord.Platform.Dialects;
using Hiord.Syntax.Lexing;

namespace Hiord.Platform.Text;

/// <summary>Turns the bytes of a file into text, whichever way it was saved. It never fails.</summary>
internal static class SourceDecoder
{
    public static SourceFile Decode(string path, byte[] bytes)
    {
        (Encoding encoding, int markLength) = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (EvidentUtf16(bytes) ?? SingleByteOrUtf8(bytes), 0),
        };
        string text = encoding.GetString(bytes, markLength, bytes.Length - markLength);
        return new SourceFile(path, text) { Encoding = encoding, HasByteOrderMark = markLength > 0 };
    }

    /// <summary>Whether a file is Perl, which shares the extension <c>.pl</c>. In doubt it is Prolog.</summary>
    public static bool LooksLikePerl(string text) => PerlDetector.IsPerl(text);

    /// <summary>Program text is mostly ASCII, so in UTF-16 most of its high bytes are zero and hardly any of its low ones.</summary>
    private static Encoding? EvidentUtf16(byte[] bytes)
    {
        int units = Math.Min(bytes.Length, ReadingLimits.SampledBytes) / 2;
        int evenZeros = 0;
        int oddZeros = 0;
        for (int i = 0; i < units; i++)
        {
            evenZeros += bytes[2 * i] == 0 ? 1 : 0;
            oddZeros += bytes[(2 * i) + 1] == 0 ? 1 : 0;
        }

        return oddZeros * 4 > units && evenZeros * 8 < oddZeros ? Encoding.Unicode
            : evenZeros * 4 > units && oddZeros * 8 < evenZeros ? Encoding.BigEndianUnicode
            : null;
    }

    private static Encoding SingleByteOrUtf8(byte[] bytes)
    {
        if (Ascii.IsValid(bytes) && bytes.AsSpan().IndexOf("iso_latin_1"u8) < 0)
        {
            return Encoding.UTF8;
        }

        if (DeclaresSingleBytes(bytes))
        {
            return Encoding.Latin1;
        }

        // Windows-1252 is Latin-1 with printable characters for the control codes 0x80 to 0x9F, and maps all bytes both ways.
        return Utf8.IsValid(bytes) ? Encoding.UTF8
            : bytes.AsSpan().ContainsAnyInRange((byte)0x80, (byte)0x9F) ? CodePagesEncodingProvider.Instance.GetEncoding(1252)!
            : Encoding.Latin1;
    }

    /// <summary>Whether the first <c>:- encoding(Name)</c> outside comments and quotes names an encoding of one byte a character.</summary>
    private static bool DeclaresSingleBytes(byte[] bytes)
    {
        int last = bytes.AsSpan().LastIndexOf("encoding("u8);
        if (last < 0)
        {
            return false;
        }

        string text = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, last + ReadingLimits.SampledBytes));
        var tokenizer = new Tokenizer(text, new Span(0, text.Length), SyntaxProfile.Swi.NewReaderOptions(), new(StringComparer.Ordinal));
        bool followsNeck = false;
        for (Token token = tokenizer.Next(); token.Kind != TokenKind.EndOfText; token = tokenizer.Next())
        {
            if (followsNeck && token.Is("encoding") && tokenizer.Next().Kind == TokenKind.OpenParenthesis
                && tokenizer.Next() is { IsName: true } name)
            {
                return name.Text is "iso_latin_1" or "octet" or "ascii" or "ISO-8859-1" or "iso-8859-1";
            }

            followsNeck = token.Is(":-");
        }

        return false;
    }
}
