using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;

namespace Hiord.Interpreter.Builtins.Text;

/// <summary><c>char_type/2</c> and <c>code_type/2</c> for ASCII. The rest depends on the locale.</summary>
internal static class CharacterTypes
{
    public static void AddTo(BuiltinTable table)
    {
        table.AddForSwi("char_type", 2, static (m, a) => Classify(m, a, character => new AtomValue(character.ToString())));
        table.AddForSwi("code_type", 2, static (m, a) => Classify(m, a, character => new IntegerValue(character)));
    }

    public static bool Has(char character, string type) => type switch
    {
        "alnum" => char.IsAsciiLetterOrDigit(character),

        // Versions differ on whether digits and the underscore are of this type.
        "alpha" when !char.IsAsciiDigit(character) && character != '_' => char.IsAsciiLetter(character),
        "csym" => char.IsAsciiLetterOrDigit(character) || character == '_',
        "csymf" => char.IsAsciiLetter(character) || character == '_',
        "ascii" => true,
        "white" => character is ' ' or '\t',
        "space" => character is ' ' or (>= '\t' and <= '\r'),
        "cntrl" => character is < ' ' or '\x7F',
        "digit" => char.IsAsciiDigit(character),
        "graph" => character is > ' ' and < '\x7F',
        "punct" => character is > ' ' and < '\x7F' && !char.IsAsciiLetterOrDigit(character),
        "upper" => char.IsAsciiLetterUpper(character),
        "lower" => char.IsAsciiLetterLower(character),
        "end_of_line" when character is not ('\v' or '\f') => character is '\n' or '\r',
        "newline" => character == '\n',
        "period" => character is '.' or '!' or '?',
        "quote" => character is '\'' or '"' or '`',
        _ => throw new RunDroppedException(),
    };

    private static bool Classify(IMachine machine, Value[] arguments, Func<char, Value> make)
    {
        char character = arguments[0].Deref() switch
        {
            AtomValue { Name: [< '\u0080' and var only] } => only,
            IntegerValue code when code.Number >= 0 && code.Number < 128 => (char)code.Number,
            _ => throw new RunDroppedException(),
        };
        return arguments[1].Deref() switch
        {
            AtomValue type => Has(character, type.Name),
            Structure { Name: "digit", Arguments: [var weight] } when weight.Deref() is Cell or IntegerValue { Number.Sign: >= 0 } =>
                char.IsAsciiDigit(character) && machine.Unify(weight, new IntegerValue(character - '0')),
            Structure { Name: "upper" or "lower", Arguments: [var other] } type when other.Deref() is Cell =>
                Has(character, type.Name)
                && machine.Unify(other, make(type.Name == "upper" ? char.ToLowerInvariant(character) : char.ToUpperInvariant(character))),
            _ => machine.Drop(),
        };
    }
}
