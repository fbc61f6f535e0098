using System.Globalization;
using System.Numerics;
using Hiord.Base.Budgets.Input;

namespace Hiord.Syntax.Lexing;

/// <summary>Numbers: integers in any base, character codes, rationals and floats.</summary>
internal sealed partial class Tokenizer
{
    private const int DigitsInLong = 12;

    private Token Number(int start)
    {
        if (text[start] == '0')
        {
            char mark = At(start + 1);
            if (mark == '\'')
            {
                return CharacterCode(start);
            }

            int radix = mark switch
            {
                'x' => 16,
                'o' => 8,
                'b' => 2,
                _ => 0,
            };
            if (Characters.DigitValue(At(start + 2)) < radix)
            {
                return Integer(start, start + 2, radix);
            }
        }

        bool isGrouped = SkipDigits(start, 10);
        char next = At(position);
        if (
            next == '\''
            && position - start <= 2
            && (int)ValueOf(start, 10) is >= 2 and <= 36 and int explicitRadix
            && Characters.DigitValue(At(position + 1)) < explicitRadix
        )
        {
            return Integer(start, position + 1, explicitRadix);
        }

        if (features.RationalLiterals && (next == 'r' || (next == '/' && options.NaturalRationals)) && char.IsAsciiDigit(At(position + 1)))
        {
            return Rational(start);
        }

        return (isGrouped || next is not ('.' or 'e' or 'E') ? null : Float(start)) ?? IntegerEndingHere(start, start, 10);
    }

    private Token Integer(int start, int firstDigit, int radix)
    {
        SkipDigits(firstDigit, radix);
        return IntegerEndingHere(start, firstDigit, radix);
    }

    private Token IntegerEndingHere(int start, int firstDigit, int radix) =>
        position - start > ReadingLimits.Digits
            ? TooManyDigits(start)
            : Numeric(new IntegerTerm(ValueOf(firstDigit, radix), new Span(start, position)));

    private Token Rational(int start)
    {
        if (position - start > ReadingLimits.Digits)
        {
            return TooManyDigits(start);
        }

        BigInteger numerator = ValueOf(start, 10);
        int firstDigit = position + 1;
        SkipDigits(firstDigit, 10);
        if (position - start > ReadingLimits.Digits)
        {
            return TooManyDigits(start);
        }

        BigInteger denominator = ValueOf(firstDigit, 10);
        if (denominator.IsZero)
        {
            return Error(start, "a rational number cannot have the denominator 0", null);
        }

        BigInteger divisor = BigInteger.GreatestCommonDivisor(numerator, denominator);
        var span = new Span(start, position);
        return Numeric(
            divisor == denominator
                ? new IntegerTerm(numerator / divisor, span)
                : new RationalTerm(numerator / divisor, denominator / divisor, span)
        );
    }

    /// <summary>Reads on after the digits from <paramref name="start"/>; null if they are a whole integer.</summary>
    private Token? Float(int start)
    {
        int digitsEnd = position;
        bool hasFraction = At(position) == '.' && char.IsAsciiDigit(At(position + 1));
        if (hasFraction)
        {
            position = EndOfDigits(position + 1);
        }

        if (SpecialFloat(start, hasFraction) is { } special)
        {
            return Numeric(new FloatTerm(special, new Span(start, position)));
        }

        int exponent = At(position + 1) is '+' or '-' ? position + 2 : position + 1;
        if ((hasFraction || features.ExponentWithoutFraction) && At(position) is 'e' or 'E' && char.IsAsciiDigit(At(exponent)))
        {
            position = EndOfDigits(exponent);
        }

        if (position == digitsEnd)
        {
            return null;
        }

        double value = double.Parse(text.AsSpan(start..position), NumberStyles.Float, CultureInfo.InvariantCulture);
        return double.IsInfinity(value) && !features.OverflowingFloatIsInfinite
            ? Error(start, "this number is too large for a float", "the largest float is about 1.8e308")
            : Numeric(new FloatTerm(value, new Span(start, position)));
    }

    private double? SpecialFloat(int start, bool hasFraction)
    {
        if (features.SpecialFloats == SpecialFloats.AfterFraction && hasFraction)
        {
            return Take("Inf") ? double.PositiveInfinity
                : Take("NaN") ? double.NaN
                : null;
        }

        if (features.SpecialFloats == SpecialFloats.AfterZero && text.AsSpan(start..position) is "0")
        {
            return Take(".Inf") ? double.PositiveInfinity
                : Take(".Nan") ? double.NaN
                : null;
        }

        return null;

        bool Take(string suffix)
        {
            bool found = text.AsSpan(position..end).StartsWith(suffix);
            position += found ? suffix.Length : 0;
            return found;
        }
    }

    private Token CharacterCode(int start)
    {
        position = start + 2;
        int code = CodeAt(position);
        if (position == end || (!features.LayoutCharacterCodes && code is '\n' or '\r' or '\t'))
        {
            return Error(start, "a character must follow `0'`", "write a line end as `0'\\n` and a tab as `0'\\t`");
        }

        if (code == '\\' && options.CharacterEscapes)
        {
            code = Escape(out SyntaxError? error);
            if (code < 0)
            {
                error ??= new SyntaxError(
                    new Span(start, position),
                    "this escape stands for no character",
                    "write a backslash as `0'\\\\`"
                );
                return new Token(TokenKind.Error, start, position, error);
            }
        }
        else if (code == '\'')
        {
            position += At(position + 1) == '\'' ? 2 : 1;
            if (!features.UndoubledQuoteCode && position == start + 3)
            {
                return Error(start, "a quote must be doubled after `0'`", "write `0'''`");
            }
        }
        else if (Characters.IsLineEnd(code))
        {
            SkipLineEnd();
            code = '\n';
        }
        else
        {
            position += Characters.Width(code);
        }

        return Numeric(new IntegerTerm(code, new Span(start, position)));
    }

    /// <summary>Moves past digits, and tells whether they came in groups, as in <c>1_000</c> or <c>1 000</c>.</summary>
    private bool SkipDigits(int firstDigit, int radix)
    {
        position = firstDigit;
        for (bool isGrouped = false; ; isGrouped = true)
        {
            while (Characters.DigitValue(At(position)) < radix)
            {
                position++;
            }

            char separator = At(position);
            int next = position + 1;
            while (separator == '_' && Characters.ClassOf(At(next)) == CharacterClass.Layout)
            {
                next++;
            }

            bool isSeparator = features.DigitGroups && (separator == '_' || (separator == ' ' && radix == 10));
            if (!isSeparator || Characters.DigitValue(At(next)) >= radix)
            {
                return isGrouped;
            }

            position = next;
        }
    }

    private int EndOfDigits(int offset)
    {
        while (char.IsAsciiDigit(At(offset)))
        {
            offset++;
        }

        return offset;
    }

    /// <summary>
    /// The value of the digits up to the position. They are gathered in a long, so that small numbers need no big arithmetic.
    /// </summary>
    private BigInteger ValueOf(int firstDigit, int radix)
    {
        BigInteger high = default;
        long low = 0;
        long scale = 1;
        int count = 0;
        foreach (char c in text.AsSpan(firstDigit..position))
        {
            int digit = Characters.DigitValue(c);
            if (digit < radix)
            {
                low = (low * radix) + digit;
                scale *= radix;
                if (++count % DigitsInLong == 0)
                {
                    (high, low, scale) = ((high * scale) + low, 0, 1);
                }
            }
        }

        return high.IsZero ? low : (high * scale) + low;
    }

    private Token TooManyDigits(int start) =>
        new(
            TokenKind.Error,
            start,
            position,
            new SyntaxError(new Span(start, start + 1), $"this number has more than {ReadingLimits.Digits:N0} digits") { IsLimit = true }
        );

    private static Token Numeric(Term number) => new(TokenKind.Number, number.Span.Start, number.Span.End, number);
}
