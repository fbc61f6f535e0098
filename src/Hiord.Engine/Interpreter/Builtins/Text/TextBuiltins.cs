using System.Text;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Syntax;
using static Hiord.Interpreter.Builtins.Common.TextConversion;

namespace Hiord.Interpreter.Builtins.Text;

/// <summary>Conversions between atoms, strings, numbers and lists, for the arguments on which the outcome is certain.</summary>
internal static class TextBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        void Add(string name, int arity, Builtin builtin) => table.Add(name, arity, (m, a) => (m.HasDerivedTerms = true) && builtin(m, a));
        Add("atom_length", 2, static (m, a) => Length(m, a, isAtomLength: true));
        Add("string_length", 2, static (m, a) => Length(m, a, isAtomLength: false));
        Add("atom_codes", 2, static (m, a) => Convert(m, a, MakeAtom, CodeList));
        Add("atom_chars", 2, static (m, a) => Convert(m, a, MakeAtom, CharacterList));
        Add("string_codes", 2, static (m, a) => Convert(m, a, MakeString, CodeList));
        Add("string_chars", 2, static (m, a) => Convert(m, a, MakeString, CharacterList));
        Add("atom_string", 2, static (m, a) => Convert(m, a, MakeAtom, MakeString));
        Add("string_to_atom", 2, static (m, a) => Convert(m, a, MakeString, MakeAtom));
        Add("number_codes", 2, static (m, a) => ConvertNumber(m, a, CodeList));
        Add("number_chars", 2, static (m, a) => ConvertNumber(m, a, CharacterList));
        Add("atom_number", 2, AtomNumber);
        Add("char_code", 2, CharacterCode);
        Add("upcase_atom", 2, static (m, a) => ChangeCase(m, a, text => MakeAtom(text.ToUpperInvariant())));
        Add("downcase_atom", 2, static (m, a) => ChangeCase(m, a, text => MakeAtom(text.ToLowerInvariant())));
        Add("string_upper", 2, static (m, a) => ChangeCase(m, a, text => MakeString(text.ToUpperInvariant())));
        Add("string_lower", 2, static (m, a) => ChangeCase(m, a, text => MakeString(text.ToLowerInvariant())));
        Add("atom_concat", 3, static (m, a) => Concatenate(m, a, MakeAtom));
        Add("string_concat", 3, static (m, a) => Concatenate(m, a, MakeString));
        Add("sub_atom", 5, static (m, a) => Substring(m, a, MakeAtom));
        Add("sub_string", 5, static (m, a) => Substring(m, a, MakeString));
        Add("atomic_list_concat", 2, static (m, a) => Join(m, a[0], null, a[1]));
        Add("atomic_list_concat", 3, static (m, a) => Join(m, a[0], TextOf(m, a[1]), a[2]));
        table.AddForSwi("split_string", 4, Split);
        table.AddForSwi("number_string", 2, NumberString);
        table.AddForSwi("text_to_string", 2, static (m, a) => UnifyText(m, a[1], MakeString(AnyText(m, a[0]))));
        table.AddForSwi("string_code", 3, CodeAt);
    }

    /// <summary>Gives a computed text to an argument. SWI-Prolog compares a bound one by its text, in ways that vary.</summary>
    private static bool UnifyText(IMachine machine, Value argument, Value result)
    {
        Value given = argument.Deref();
        bool isText = result is StringValue or AtomValue { Name: not Atom.EmptyList };
        if (given is Cell || (isText && given.GetType() == result.GetType() && !given.IsAtom(Atom.EmptyList)))
        {
            return machine.Unify(given, result);
        }

        List<Value> items = machine.Store.Elements(given, out Value tail);
        List<Value> expected = machine.Store.Elements(result, out Value end);
        bool isSameKind =
            end.IsAtom(Atom.EmptyList)
            && (tail is Cell || tail.IsAtom(Atom.EmptyList))
            && items.TrueForAll(item =>
                item is Cell
                || (
                    expected.Count > 0
                    && item.GetType() == expected[0].GetType()
                    && (item is AtomValue { Name.Length: 1 } || (item is IntegerValue code && code.Number > 0 && code.Number < 128))
                )
            );
        return isSameKind ? machine.Unify(given, result) : machine.Drop();
    }

    private static bool Length(IMachine machine, Value[] arguments, bool isAtomLength)
    {
        if (isAtomLength && arguments[0].Deref() is Structure { Name: not Compound.ListCell } compound)
        {
            // The expected type is named differently from one version to the next.
            throw new PrologErrorException(Structure.Of("type_error", new Opaque(), compound));
        }

        int length = TextOf(machine, arguments[0]).Length;
        return arguments[1].Deref() switch
        {
            Cell or IntegerValue { Number.Sign: >= 0 } => machine.Unify(arguments[1], new IntegerValue(length)),
            AtomValue or Structure when isAtomLength => throw PrologErrors.Type("integer", arguments[1]),
            _ => machine.Drop(),
        };
    }

    private static bool Convert(IMachine machine, Value[] arguments, Func<string, Value> makeFirst, Func<string, Value> makeSecond)
    {
        if (arguments[0].Deref() is not Cell)
        {
            return UnifyText(machine, arguments[1], makeSecond(TextOf(machine, arguments[0])));
        }

        bool fromList = makeSecond("").IsAtom(Atom.EmptyList);
        return machine.Unify(
            arguments[0],
            makeFirst(fromList ? ListText(machine, arguments[1], makeSecond) : TextOf(machine, arguments[1]))
        );
    }

    private static bool ConvertNumber(IMachine machine, Value[] arguments, Func<string, Value> makeList)
    {
        Value number = arguments[0].Deref();
        if (number is Cell)
        {
            return ParseNumber(ListText(machine, arguments[1], makeList)) is { } parsed ? machine.Unify(number, parsed) : machine.Drop();
        }

        return arguments[1].Deref() is Cell ? machine.Unify(arguments[1], makeList(NumberText(number))) : machine.Drop();
    }

    private static bool AtomNumber(IMachine machine, Value[] arguments) =>
        (arguments[0].Deref(), arguments[1].Deref()) switch
        {
            (AtomValue or StringValue, _) =>
                ParseNumber(TextOf(machine, arguments[0])) is { } number && machine.Unify(arguments[1], number),
            (Cell, Cell) => throw PrologErrors.Instantiation(),
            (Cell atom, Value number) => machine.Unify(atom, MakeAtom(NumberText(number))),
            _ => machine.Drop(),
        };

    private static bool NumberString(IMachine machine, Value[] arguments) =>
        (arguments[0].Deref(), arguments[1].Deref()) switch
        {
            (Cell number, StringValue text) => ParseNumber(TextOf(machine, text)) is { } parsed && machine.Unify(number, parsed),
            (Value number, Cell text) => machine.Unify(text, MakeString(NumberText(number))),
            _ => machine.Drop(),
        };

    private static bool CodeAt(IMachine machine, Value[] arguments) =>
        arguments[0].Deref() is IntegerValue { Number: var place } && place >= 0 && place < int.MaxValue
        && arguments[1].Deref() is AtomValue or StringValue && arguments[2].Deref() is Cell or IntegerValue
            ? TextOf(machine, arguments[1]) is var text && place > 0 && place <= text.Length
                && machine.Unify(arguments[2], new IntegerValue(text[(int)place - 1]))
            : machine.Drop();

    /// <summary>Padding is skipped before a field's end is looked for, so separators that are padding too count as one.</summary>
    private static bool Split(IMachine machine, Value[] arguments)
    {
        if (arguments[1].Deref() is Cell || arguments[2].Deref() is Cell)
        {
            return machine.Drop();
        }

        (string separators, string padding) = (AnyText(machine, arguments[1]), AnyText(machine, arguments[2]));
        if (separators.Intersect(padding).Any() && !separators.ToHashSet().SetEquals(padding))
        {
            // Which empty fields remain is then not documented.
            return machine.Drop();
        }

        ReadOnlySpan<char> Trim(ReadOnlySpan<char> part) => padding == "" ? part : part.Trim(padding);
        ReadOnlySpan<char> rest = Trim(AnyText(machine, arguments[0]));
        List<Value> fields = [];
        for (int end; (end = rest.IndexOfAny(separators)) >= 0; rest = Trim(rest[(end + 1)..]))
        {
            fields.Add(MakeString(Trim(rest[..end]).ToString()));
        }

        fields.Add(MakeString(rest.ToString()));

        // The real one may compare a field that is given by its text.
        List<Value> given = machine.Store.Elements(arguments[3], out Value tail);
        return (tail is Cell || tail.IsAtom(Atom.EmptyList)) && given.TrueForAll(field => field is Cell or StringValue)
            ? machine.Unify(arguments[3], Structure.List(fields))
            : machine.Drop();
    }

    private static bool CharacterCode(IMachine machine, Value[] arguments) =>
        (arguments[0].Deref(), arguments[1].Deref()) switch
        {
            (AtomValue { Name: [< '\u0080' and var character] }, Cell code) => machine.Unify(code, new IntegerValue(character)),
            (Cell or AtomValue { Name.Length: 1 }, IntegerValue code) when code.Number > 0 && code.Number < 128 => machine.Unify(
                arguments[0],
                new AtomValue(((char)code.Number).ToString())
            ),
            (Cell, Cell) => throw PrologErrors.Instantiation(),
            _ => machine.Drop(),
        };

    private static bool ChangeCase(IMachine machine, Value[] arguments, Func<string, Value> change) =>
        TextOf(machine, arguments[0]) is var text && Ascii.IsValid(text) ? UnifyText(machine, arguments[1], change(text)) : machine.Drop();

    private static bool Concatenate(IMachine machine, Value[] arguments, Func<string, Value> make)
    {
        string?[] texts = Array.ConvertAll(arguments, argument => argument.Deref() is Cell ? null : TextOf(machine, argument));
        if (texts is [{ } left, { } right, _])
        {
            return UnifyText(machine, arguments[2], make(left + right));
        }

        string whole = texts[2] ?? throw PrologErrors.Instantiation();
        if (texts[0] is { } prefix)
        {
            return whole.StartsWith(prefix, StringComparison.Ordinal) && machine.Unify(arguments[1], make(whole[prefix.Length..]));
        }

        return texts[1] is { } suffix
            ? whole.EndsWith(suffix, StringComparison.Ordinal) && machine.Unify(arguments[0], make(whole[..^suffix.Length]))
            : machine.Choose(Enumerable.Range(0, whole.Length + 1), at =>
                machine.Unify(arguments[0], make(whole[..at])) && machine.Unify(arguments[1], make(whole[at..]))
            );
    }

    private static bool Substring(IMachine machine, Value[] arguments, Func<string, Value> make)
    {
        string whole = TextOf(machine, arguments[0]);
        string? part = arguments[4].Deref() is Cell ? null : TextOf(machine, arguments[4]);
        Cell[] unbound = [.. arguments.Select(argument => argument.Deref()).OfType<Cell>()];

        // SWI-Prolog gives odd answers for an empty part, and for one variable in two places.
        if (part == "" || unbound.Distinct().Count() != unbound.Length)
        {
            return machine.Drop();
        }

        int?[] given = Array.ConvertAll(arguments[1..4], int? (argument) => argument.Deref() switch
            {
                Cell => null,
                IntegerValue { Number: var number } when number >= 0 && number < int.MaxValue => (int)number,
                _ => throw new RunDroppedException(),
            });
        IEnumerable<(int Start, int Length)> Ranges()
        {
            for (int start = given[0] ?? 0; start <= Math.Min(given[0] ?? whole.Length, whole.Length); start++)
            {
                int? only = part?.Length ?? given[1] ?? (whole.Length - start - given[2]);
                for (int length = Math.Max(only ?? 0, 0); length <= Math.Min(only ?? whole.Length, whole.Length - start); length++)
                {
                    yield return (start, length);
                }
            }
        }

        return machine.Choose(Ranges(), range =>
            (part is null || whole.AsSpan(range.Start, range.Length).SequenceEqual(part))
            && machine.Unify(arguments[1], new IntegerValue(range.Start))
            && machine.Unify(arguments[2], new IntegerValue(range.Length))
            && machine.Unify(arguments[3], new IntegerValue(whole.Length - range.Start - range.Length))
            && (part is not null || machine.Unify(arguments[4], make(whole.Substring(range.Start, range.Length))))
        );
    }

    private static bool Join(IMachine machine, Value list, string? separator, Value whole)
    {
        List<Value> items = machine.Store.Elements(list, out Value tail);
        if (tail.IsAtom(Atom.EmptyList) && !items.Exists(item => item is Cell))
        {
            machine.Store.Spend((long)(separator?.Length ?? 0) * items.Count);
            return UnifyText(machine, whole, MakeAtom(string.Join(separator, items.Select(item => TextOf(machine, item)))));
        }

        if (
            (tail is not Cell && !tail.IsAtom(Atom.EmptyList))
            || items.Exists(item => item is not (Cell or AtomValue) || item.IsAtom(Atom.EmptyList))
            || separator == ""
        )
        {
            return machine.Drop();
        }

        return separator is null
            ? throw PrologErrors.Instantiation()
            : machine.Unify(list, Structure.List([.. TextOf(machine, whole).Split(separator).Select(MakeAtom)]));
    }
}
