using System.Globalization;
using System.Text;

namespace Hiord.Syntax.Writing;

/// <summary>The text of atoms, strings and floats, in forms that read back.</summary>
internal static class Literals
{
    /// <summary>An atom, in quotes if it needs them. Portable text quotes all that is not ASCII.</summary>
    public static string Atom(string name, bool portable = false) =>
        Characters.NeedsQuotes(name) || (portable && !Ascii.IsValid(name)) ? Quoted(Syntax.Atom.TextOf(name), '\'') : name;

    public static string Quoted(string text, char quote)
    {
        StringBuilder quoted = new StringBuilder(text.Length + 2).Append(quote);
        for (int i = 0; i < text.Length; i += Characters.Width(Characters.CodeAt(text, i)))
        {
            int code = Characters.CodeAt(text, i);
            bool isInvisible =
                CharUnicodeInfo.GetUnicodeCategory(code) is >= UnicodeCategory.LineSeparator and <= UnicodeCategory.Surrogate;
            quoted.Append(
                code switch
                {
                    '\n' => "\\n",
                    '\t' => "\\t",
                    '\r' => "\\r",
                    _ when code == quote || code == '\\' => "\\" + (char)code,
                    _ when isInvisible => $"\\x{code:X}\\",
                    _ => Characters.ToText(code),
                }
            );
        }

        return quoted.Append(quote).ToString();
    }

    /// <summary>The shortest digits that give the same float, always with a fraction.</summary>
    public static string Float(double value, SpecialFloats spelling)
    {
        if (!double.IsFinite(value))
        {
            bool afterZero = spelling == SpecialFloats.AfterZero;
            return double.IsNaN(value) ? (afterZero ? "0.Nan" : "1.5NaN") : (value < 0 ? "-" : "") + (afterZero ? "0.Inf" : "1.0Inf");
        }

        string[] parts = value.ToString("R", CultureInfo.InvariantCulture).Split('E');
        string mantissa = parts[0].Contains('.') ? parts[0] : parts[0] + ".0";
        return parts.Length == 1 ? mantissa : $"{mantissa}e{int.Parse(parts[1], CultureInfo.InvariantCulture)}";
    }
}
