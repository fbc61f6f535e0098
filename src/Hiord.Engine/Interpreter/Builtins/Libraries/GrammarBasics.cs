using System.Globalization;
using System.Numerics;
using Hiord.Interpreter.Builtins.Common;
using Hiord.Interpreter.Builtins.Text;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;

namespace Hiord.Interpreter.Builtins.Libraries;

/// <summary>The non-terminals of library(dcg/basics), on a list of ASCII codes.</summary>
internal static class GrammarBasics
{
    public static void AddTo(BuiltinTable table)
    {
        void Add(string name, int arity, Builtin builtin) => table.Add("dcg_basics", name, arity, builtin);
        foreach ((string name, string type) in ((string, string)[])[("blank", "space"), ("white", "white")])
        {
            Add(name, 2, (m, a) => Span(Input(m, a), 0, type) > 0 && Skip(m, a, 1));
            Add(name + "s", 2, (m, a) => Skip(m, a, Span(Input(m, a), 0, type)));
        }

        foreach ((string name, string type) in ((string, string)[])[("digit", "digit"), ("nonblank", "graph")])
        {
            Add(name, 3, (m, a) => Input(m, a) is var text && Span(text, 0, type) > 0 && Take(m, a, 1, new IntegerValue(text[0])));
            Add(name + "s", 3, (m, a) => Input(m, a) is var text && TakeCodes(m, a, text[..Span(text, 0, type)]));
        }

        Add("string_without", 4, static (m, a) =>
        {
            string text = Input(m, a);
            int end = text.AsSpan().IndexOfAny(a[0].Deref() is StringValue stops ? stops.Text : Text(m, a[0]));
            return TakeCodes(m, a, end < 0 ? text : text[..end]);
        });
        Add("integer", 3, static (m, a) => Number(m, a, isInteger: true));
        Add("number", 3, static (m, a) => Number(m, a, isInteger: false));
        Add("atom", 3, static (m, a) => a[0].Deref() is AtomValue or IntegerValue ? Emit(m, a) : m.Drop());
    }

    private static string Input(IMachine machine, Value[] arguments) => Text(machine, arguments[^2]);

    private static string Text(IMachine machine, Value codes) => string.Concat(LibraryArguments.List(machine, codes).Select(item =>
        item is IntegerValue code && code.Number >= 0 && code.Number < 128 ? (char)code.Number : throw new RunDroppedException()));

    /// <summary>Where the characters of a type end.</summary>
    private static int Span(string text, int start, string type)
    {
        while (start < text.Length && CharacterTypes.Has(text[start], type))
        {
            start++;
        }

        return start;
    }

    private static bool Skip(IMachine machine, Value[] arguments, int count) =>
        machine.Unify(arguments[^1], Structure.List(LibraryArguments.List(machine, arguments[^2])[count..]));

    private static bool Take(IMachine machine, Value[] arguments, int count, Value result) =>
        machine.Unify(arguments[^3], result) && Skip(machine, arguments, count);

    /// <summary>The real ones stop early where that suits a list that is given.</summary>
    private static bool TakeCodes(IMachine machine, Value[] arguments, string text) =>
        arguments[^3].Deref() is Cell ? Take(machine, arguments, text.Length, Structure.List(TextConversion.Codes(text))) : machine.Drop();

    private static bool Emit(IMachine machine, Value[] arguments) =>
        machine.Unify(arguments[1], Structure.List(TextConversion.Codes(TextConversion.TextOf(machine, arguments[0])), arguments[2]));

    private static bool Number(IMachine machine, Value[] arguments, bool isInteger)
    {
        if (arguments[0].Deref() is not Cell)
        {
            return arguments[0].Deref() is IntegerValue ? Emit(machine, arguments) : machine.Drop();
        }

        string text = Input(machine, arguments);
        int start = text is ['-' or '+', ..] ? 1 : 0;
        int end = Span(text, start, "digit");
        if (end == start)
        {
            return false;
        }

        bool hasFraction = !isInteger && text.AsSpan(end) is ['.', >= '0' and <= '9', ..];
        end = hasFraction ? Span(text, end + 1, "digit") : end;
        if (end > 100 || (!isInteger && text.AsSpan(end) is ['e' or 'E', ..]))
        {
            return machine.Drop();
        }

        return Take(machine, arguments, end, hasFraction
            ? new FloatValue(double.Parse(text[..end], CultureInfo.InvariantCulture))
            : new IntegerValue(BigInteger.Parse(text[..end], CultureInfo.InvariantCulture)));
    }
}
