using System.Globalization;
using System.Text;
using Hiord.Interpreter.Builtins.Common;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Syntax;

namespace Hiord.Interpreter.Builtins.Text;

/// <summary>Writing into a term: <c>format/3</c> with the simple directives, and <c>term_to_atom/2</c>.</summary>
internal static class FormatBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.AddForSwi("format", 3, Format);
        table.AddForSwi("term_to_atom", 2, static (m, a) => Yield(m, a[1], "atom", Write(m, a[0], quoted: true)));
        table.AddForSwi("term_string", 2, static (m, a) => Yield(m, a[1], "string", Write(m, a[0], quoted: true)));
    }

    private static bool Yield(IMachine machine, Value result, string kind, string text) =>
        result.Deref() is Cell ? machine.Unify(result, kind switch
        {
            "atom" => TextConversion.MakeAtom(text),
            "string" => new StringValue(text),
            "codes" => TextConversion.CodeList(text),
            _ => TextConversion.CharacterList(text),
        }) : machine.Drop();

    private static bool Format(IMachine machine, Value[] arguments)
    {
        if (arguments[0].Deref() is not Structure { Name: "atom" or "string" or "codes" or "chars", Arguments: [Value result] } sink
            || arguments[1].Deref() is not (AtomValue or StringValue))
        {
            return machine.Drop();
        }

        string format = TextConversion.TextOf(machine, arguments[1]);
        List<Value> given = machine.Store.Elements(arguments[2], out Value tail);
        Queue<Value> pending = new(tail.IsAtom(Atom.EmptyList) ? given : [arguments[2].Deref()]);
        Value Next() => pending.TryDequeue(out Value? next) && next is not Cell ? next : throw new RunDroppedException();
        StringBuilder text = new();
        for (int i = 0; i < format.Length; i++)
        {
            if (format[i] != '~')
            {
                text.Append(format[i]);
                continue;
            }

            ReadOnlySpan<char> directive = format.AsSpan(++i);
            text.Append(directive switch
            {
                ['~', ..] => "~",
                ['n', ..] => "\n",
                ['w' or 'q', ..] => Write(machine, Next(), quoted: directive[0] == 'q'),
                ['a', ..] when Next() is (AtomValue or StringValue or IntegerValue) and var name => TextConversion.TextOf(machine, name),
                ['d', ..] when Next() is IntegerValue number => TextConversion.TextOf(machine, number),
                ['s', ..] => Next() is var codes && codes is StringValue ? TextConversion.TextOf(machine, codes) : Codes(machine, codes),
                ['c', ..] => Codes(machine, Structure.List([Next()])),
                [>= '1' and <= '9', 'f', ..] => Fixed(Next(), format[i++] - '0'),
                _ => throw new RunDroppedException(),
            });
        }

        return pending.Count == 0 ? Yield(machine, result, sink.Name, text.ToString()) : machine.Drop();
    }

    private static string Codes(IMachine machine, Value list) => string.Concat(LibraryArguments.List(machine, list).Select(item =>
        item is IntegerValue code && code.Number > 0 && code.Number < 128 ? (char)code.Number : throw new RunDroppedException()));

    /// <summary>Versions differ in how they round a half, and a number below the last digit.</summary>
    private static string Fixed(Value number, int digits)
    {
        double real = number switch
        {
            IntegerValue integer => (double)integer.Number,
            FloatValue { IsExact: true } exact => exact.Number,
            _ => throw new RunDroppedException(),
        };
        double scaled = Math.Abs(real) * Math.Pow(10, digits);
        return scaled < 1e12 && (scaled >= 1 || double.IsPositive(real) && real == 0) && Math.Abs((scaled % 1) - 0.5) > 0.001
            ? real.ToString($"F{digits}", CultureInfo.InvariantCulture)
            : throw new RunDroppedException();
    }

    /// <summary>Constants and lists of them. How any other term is written depends on the operators in force.</summary>
    private static string Write(IMachine machine, Value term, bool quoted, int depth = 0)
    {
        Store.CheckDepth(depth);
        static bool IsWord(string name) => name is [>= 'a' and <= 'z', ..] && name.All(c => char.IsAsciiLetterOrDigit(c) || c == '_');
        return term.Deref() switch
        {
            AtomValue { Name: Atom.EmptyList } or Structure =>
                $"[{string.Join(',', LibraryArguments.List(machine, term).Select(item => Write(machine, item, quoted, depth + 1)))}]",
            AtomValue symbol when IsWord(symbol.Name) || (!quoted && depth == 0) => TextConversion.TextOf(machine, symbol),
            StringValue when !quoted && depth == 0 => TextConversion.TextOf(machine, term),
            IntegerValue or FloatValue => TextConversion.TextOf(machine, term),
            _ => throw new RunDroppedException(),
        };
    }
}
