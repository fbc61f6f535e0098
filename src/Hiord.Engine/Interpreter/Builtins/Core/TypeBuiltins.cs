using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Platform.Builtins;
using Hiord.Syntax;

namespace Hiord.Interpreter.Builtins.Core;

/// <summary>Type tests, and the checks of library(error).</summary>
internal static class TypeBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        foreach (string type in BuiltinCatalog.NamesWith(BuiltinRoles.TypeTest).Where(name => name != "string"))
        {
            table.Add(type, 1, (m, a) => Is(m, type, a[0].Deref()));
        }

        table.Add("string", 1, static (m, a) => m.Profile.Terms.HasStrings ? Is(m, "string", a[0].Deref()) : m.Drop());
        table.Add("must_be", 2, static (m, a) => MustBe(m, a[0].Deref(), a[1].Deref()));
        table.Add("type_error", 2, static (m, a) => Raise(m, new Structure("type_error", a)));
        table.Add("domain_error", 2, static (m, a) => Raise(m, new Structure("domain_error", a)));
        table.Add("existence_error", 2, static (m, a) => Raise(m, new Structure("existence_error", a)));
        table.Add("error", "permission_error", 3, static (m, a) => Raise(m, new Structure("permission_error", a)));
        table.Add("instantiation_error", 1, static (m, _) => Raise(m, new AtomValue("instantiation_error")));
    }

    /// <summary>An error that the program asks for is no misuse of a built-in.</summary>
    private static bool Raise(IMachine machine, Value formal) =>
        machine.Profile.Runtime.HasSwiLibraries ? machine.Throw(Structure.Of("error", formal, machine.Store.Fresh())) : machine.Drop();

    private static bool Is(IMachine machine, string type, Value value) => value is Opaque ? throw new RunDroppedException() : type switch
    {
        "var" => value is Cell,
        "nonvar" => value is not Cell,
        "atom" => IsAtom(machine, value),
        "number" => value is IntegerValue or FloatValue,
        "atomic" => value is not (Cell or Structure),
        "compound" => value is Structure,
        "callable" => value is Structure || IsAtom(machine, value),
        "integer" or "rational" => value is IntegerValue,
        "float" => value is FloatValue,
        "string" => value is StringValue,
        "ground" => machine.Store.IsGround(value),
        "is_list" => machine.Store.Elements(value, out Value tail) is not null && tail.IsAtom(Atom.EmptyList),
        _ => throw new RunDroppedException(),
    };

    private static bool IsAtom(IMachine machine, Value value) =>
        value is AtomValue symbol && (symbol.Name != Atom.EmptyList || machine.Profile.Terms.EmptyListIsAtom);

    private static bool MustBe(IMachine machine, Value type, Value value)
    {
        RunDroppedException.ThrowUnless(machine.Profile.Runtime.HasSwiLibraries);
        if (type.Match("list", 1) is [Value element])
        {
            List<Value> items = machine.Store.Elements(value, out Value tail);
            return tail.IsAtom(Atom.EmptyList) ? items.TrueForAll(item => MustBe(machine, element.Deref(), item)) : machine.Drop();
        }

        string name = type is AtomValue symbol ? symbol.Name : throw new RunDroppedException();
        bool holds = name switch
        {
            "any" => true,
            "list" => machine.Store.ProperList(value) is not null,
            "boolean" => value.IsAtom("true") || value.IsAtom("false"),
            "nonneg" or "positive_integer" => value is IntegerValue { Number: var number } && number >= (name == "nonneg" ? 0 : 1),
            "ground" => Is(machine, name, value) ? true : throw PrologErrors.Instantiation(),
            "var" => Is(machine, name, value) ? true : throw new RunDroppedException(),
            "string" when value is Structure => throw new RunDroppedException(),
            "is_list" => throw new RunDroppedException(),
            _ => Is(machine, name, value),
        };
        return holds ? true : throw PrologErrors.Expected(name, value);
    }
}
