using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Platform.Dialects;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Syntax.Writing;

namespace Hiord.Tools.Inference;

/// <summary>The definition of a new type or predicate property.</summary>
internal sealed record TypeDefinition(IReadOnlyList<string> Lines, bool IsPredicateProperty);

/// <summary>Names the types of one file's new assertions, and defines those that have no name yet.</summary>
/// <param name="specification">Says what each name means already.</param>
/// <param name="module">The file's module.</param>
/// <param name="generaliser">Gave the types.</param>
/// <param name="taken">The names that a new definition must avoid. It adds its own.</param>
internal sealed class TypeNamer(Specification specification, Module module, Generaliser generaliser, HashSet<string> taken)
{
    private static readonly WriterOptions Layout = new()
    {
        SpaceAfterComma = true,
        Portable = true,
        Priority = OperatorTable.ArgumentPriority,
    };

    private readonly TypeStore store = generaliser.Lattice.Store;
    private readonly Dictionary<RegularType, string> types = [];
    private readonly Dictionary<string, string> properties = [];
    private readonly List<TypeDefinition> pending = [];

    private AssertionProfile Assertions => module.Profile.Assertions;

    /// <summary>The standard types, each under the names to try: a module may have taken one for a predicate of its own.</summary>
    private (RegularType Type, string[] Names)[] Standard =>
        field ??= [
            (store.Ground, ["gnd", "ground"]),
            (store.Bound, ["nonvar"]),
            (store.Of(Scalars.Atomic), ["atomic"]),
            (store.Of(Scalars.Numbers), ["num", "number"]),
            (store.Integers, ["int", "integer"]),
            (store.Of(Scalars.None with { Floats = ConstantSet.All }), ["flt", "float"]),
            (generaliser.Atoms, ["atm", "atom"]),
            (store.Of(Scalars.None with { Strings = ConstantSet.All }), module.Profile.Terms.HasStrings ? ["string"] : []),
            (store.Of(Scalars.None with { Atoms = ConstantSet.Of(["false", "true"]) }), Assertions.NamesBooleans ? ["boolean"] : []),
        ];

    /// <summary>A type such as <c>list(int)</c>, said of a variable.</summary>
    public static string Literal(string type, string variable) => type.EndsWith(')') ? $"{type[..^1]}, {variable})" : $"{type}({variable})";

    /// <summary>The definitions that were made since it was last asked.</summary>
    public List<TypeDefinition> TakeDefinitions()
    {
        List<TypeDefinition> made = [.. pending];
        pending.Clear();
        return made;
    }

    /// <summary>A type as it would be passed to <c>list/2</c>; null where there is nothing to say.</summary>
    /// <param name="type">A result of the generaliser.</param>
    /// <param name="hint">What to call it, if it is new and its functors suggest nothing.</param>
    public string? NameOf(RegularType type, string hint)
    {
        if (type == store.Any)
        {
            return null;
        }

        // A standard name wins over the user's for the same terms, since that name may be about something else.
        if ((StandardName(type) ?? generaliser.DeclaredName(type) ?? types.GetValueOrDefault(type)) is { } known)
        {
            return known;
        }

        if (generaliser.ElementOf(type) is { } element)
        {
            return IsStandard("list", 2) && NameOf(element, Names.Singular(hint)) is { } name ? $"list({name})"
                : IsStandard("list", 1) ? "list"
                : null;
        }

        if (type.OnlySymbol?.Is("-", 2) == true && type.Cycle is null && Assertions.NamesPairs && IsStandard("pair", 3))
        {
            string?[] sides = [NameOf(type.Arguments[0][0], "key"), NameOf(type.Arguments[0][1], "value")];
            return sides is [null, null] && IsStandard("pair", 1) ? "pair" : $"pair({sides[0] ?? "term"}, {sides[1] ?? "term"})";
        }

        return type.Others != OtherCompounds.None ? null
            : type.Symbols.Length + type.Scalars.Atoms.Members.Length == 0 ? StandardName(store.Of(Scalars.Atomic))
            : Define(
                type,
                type switch
                {
                    { OnlySymbol.Name: var functor } when Names.IsWord(functor) => functor,
                    { OnlySymbol.Functor: ("-", 2) } when Names.IsMadeUp(hint) => "pair",
                    { OnlySymbol.Functor: ("=", 2) } when Names.IsMadeUp(hint) => "binding",
                    { Symbols: [], Scalars.Atoms.Members: [var one, var other] }
                        when Names.IsMadeUp(hint) && Names.IsWord(one) && Names.IsWord(other) => $"{one}_or_{other}",
                    _ => hint,
                }
            );
    }

    /// <summary>The name of the predicate property with these anonymous assertions.</summary>
    /// <param name="assertion">The assertion.</param>
    /// <param name="meaning">The same for two assertions that differ only in their variables.</param>
    /// <param name="hint">What to call it, if it is new.</param>
    public string PropertyFor(string assertion, string meaning, string hint)
    {
        if (!properties.TryGetValue(meaning, out string? name))
        {
            properties[meaning] = name = Fresh(hint);
            pending.Add(new TypeDefinition([$"{name} := {{ {assertion} }}."], IsPredicateProperty: true));
        }

        return name;
    }

    private bool IsNew(string name) => types.ContainsValue(name) || properties.ContainsValue(name);

    private bool IsStandard(string name, int arity) =>
        specification.ResolveProperty(module, new Functor(name, arity)) is { Module.IsLibrary: true };

    private string? StandardName(RegularType type) =>
        Array.Find(Standard, standard => standard.Type == type).Names?.FirstOrDefault(name => IsStandard(name, 1));

    private string Define(RegularType type, string hint)
    {
        string name = types[type] = Fresh(hint);
        List<string> lines =
        [
            $":- regtype {name}/1.",
            .. type.Scalars.Atoms.Members.Select(atom => $"{name}({TermWriter.Write(new Atom(atom), Layout)})."),
        ];
        Scalars rest = type.Scalars with { Atoms = type.Scalars.Atoms.IsAll ? ConstantSet.All : ConstantSet.Empty };
        foreach ((RegularType kind, _) in Standard.Where(standard => !standard.Type.HasCompounds))
        {
            if (kind.Scalars.IsWithin(rest) && StandardName(kind) is { } test)
            {
                lines.Add($"{name}(X) :- {test}(X).");
                rest = rest.Without(kind.Scalars);
            }
        }

        lines.AddRange(rest.Has(ScalarKinds.EmptyList) ? [$"{name}([])."] : []);
        foreach ((Symbol symbol, RegularType[] arguments) in type.Symbols.Zip(type.Arguments))
        {
            string stem = Names.IsWord(symbol.Name) ? symbol.Name : name;
            string?[] parts = [.. arguments.Select((argument, i) => NameOf(argument, Names.ForPart(module, symbol.Functor, i, stem)))];
            Variable[] variables = [.. parts.Select((part, i) => new Variable(part is null ? "_" : Names.Letter(i), i))];
            string head = TermWriter.Write(
                new Compound(symbol.Name, [.. variables]),
                Layout with
                {
                    VariableName = variable => variable.Name,
                }
            );
            string body = string.Join(
                ", ",
                parts.Zip(variables).Where(pair => pair.First is not null).Select(pair => Literal(pair.First!, pair.Second.Name))
            );
            lines.Add($"{name}({head}){(body.Length == 0 ? string.Empty : $" :- {body}")}.");
        }

        pending.Add(new TypeDefinition(lines, IsPredicateProperty: false));
        return name;
    }

    private string Fresh(string hint)
    {
        for (int number = 0; ; number++)
        {
            string name = number switch
            {
                0 => hint,
                1 => $"{hint}_t",
                _ => FormattableString.Invariant($"{hint}{number}"),
            };
            bool isUsed =
                specification.ResolveProperty(module, new Functor(name, 1)) is not null
                || module.NamesInUnreadText.Contains(name)
                || module.Predicates.Keys.Any(functor => functor.Name == name)
                || module.Operators.Any(defined => defined.Name == name)
                || Names.IsOperator(name);

            // The suffix sets a type apart from a predicate. Two new types of one name are told apart by numbers.
            if (!isUsed && !(number == 1 && (IsNew(hint) || Names.IsMadeUp(hint))) && taken.Add(name))
            {
                return name;
            }
        }
    }
}
