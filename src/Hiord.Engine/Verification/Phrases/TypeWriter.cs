using Hiord.Analysis.Driver;
using Hiord.Base.Budgets;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Verification.Phrases;

/// <summary>Writes types for people: by the user's own names where those fit, and briefly.</summary>
internal sealed class TypeWriter(Unit unit)
{
    private readonly Dictionary<RegularType, string> written = [];
    private Dictionary<RegularType, string>? names;

    private Dictionary<RegularType, string> Names => names ??= FindNames();

    public string Write(RegularType type) => written.TryGetValue(type, out string? text) ? text : written[type] = Write(type, []);

    /// <summary>The same after "X is", where a free variable reads better as a word.</summary>
    public string WriteState(RegularType type) => type.IsFree ? "unbound" : Write(type);

    /// <summary>A goal with a type in the place of each argument.</summary>
    public string Goal(string name, RegularType[] arguments) =>
        TermWriter.WriteAtom(name) + (arguments.Length == 0 ? string.Empty : $"({string.Join(", ", arguments.Select(Write))})");

    private static string Write(long low, long high) =>
        (low, high) switch
        {
            (IntegerSet.MinusInfinity, IntegerSet.Infinity) => "int",
            (IntegerSet.MinusInfinity, _) => FormattableString.Invariant($"int =< {high}"),
            (_, IntegerSet.Infinity) => FormattableString.Invariant($"int >= {low}"),
            _ => FormattableString.Invariant(low == high ? (FormattableString)$"{low}" : $"{low}..{high}"),
        };

    private static IEnumerable<string> Constants(Scalars scalars)
    {
        (bool Holds, string Name)[] kinds =
        [
            (scalars.Has(ScalarKinds.Variable), "var"),
            (scalars.Atoms.IsAll, "atm"),
            (scalars.Strings.IsAll, "string"),
            (Scalars.Numbers.IsWithin(scalars), "num"),
            (scalars.Has(ScalarKinds.Blob), "blob"),
        ];
        scalars = Scalars.Numbers.IsWithin(scalars) ? scalars.Without(Scalars.Numbers) : scalars;
        scalars = scalars.Atoms.IsAll ? scalars with { Kinds = scalars.Kinds & ~ScalarKinds.EmptyList } : scalars;
        return
        [
            .. (scalars with { Integers = IntegerSet.Empty }).Members().Take(MessageLimits.TypeAlternatives + 1).Select(Describe.Text),
            .. scalars.Integers.Ranges.Select(range => Write(range.Low, range.High)),
            .. kinds
                .Append((scalars.Floats.IsAll, "flt"))
                .Append((scalars.Has(ScalarKinds.Rational), "rational"))
                .Where(kind => kind.Item1)
                .Select(kind => kind.Item2),
        ];
    }

    private string Write(RegularType type, List<RegularType> above)
    {
        // Inside a term the short name reads better. What is left of "any term" once a few shapes are taken out has no better name.
        if (type is { Others: OtherCompounds.All, MayBeFree: true, Known: [], Scalars: { Atoms.IsAll: true, Strings.IsAll: true } })
        {
            return above.Count > 0 ? "term" : "any term";
        }

        if (!type.IsSingleton && Names.TryGetValue(type, out string? name))
        {
            return name;
        }

        if (type.Known.Length > 0)
        {
            string shape = Write(unit.Store.WithKnown(type, []), above),
                known = string.Join(" and ", type.Known.Select(property => property.Name));
            return type.Others == OtherCompounds.None ? $"{shape} ({known})" : known;
        }

        if (above.Contains(type) || above.Count >= MessageLimits.TypeDepth && type.Symbols.Length > 0)
        {
            return "...";
        }

        above = [.. above, type];
        if (type.Symbols is [{ IsListCell: true }] && type.Arguments[0][1] == type && type.Scalars == unit.Store.EmptyList.Scalars)
        {
            return type.Arguments[0][0] == unit.Store.Any ? "list" : $"list({Write(type.Arguments[0][0], above)})";
        }

        if (
            type.OnlySymbol is { IsListCell: true }
            && type.Arguments[0] is [RegularType first, RegularType rest]
            && rest == unit.Lattice.ListOf(first)
        )
        {
            return $"non-empty {Write(rest, above[..^1])}";
        }

        List<string> alternatives =
        [
            .. Constants(type.Scalars),
            .. type.Symbols.Take(MessageLimits.TypeAlternatives + 1).Select((symbol, i) => Write(symbol, type.Arguments[i], above)),
        ];
        alternatives.AddRange(
            type.Others switch
            {
                OtherCompounds.All => ["struct"],
                OtherCompounds.Ground => ["ground struct"],
                _ => [],
            }
        );
        return alternatives.Count == 0
            ? "nothing"
            : string.Join(" | ", alternatives.Take(MessageLimits.TypeAlternatives))
                + (alternatives.Count > MessageLimits.TypeAlternatives ? " | ..." : "");
    }

    private string Write(Symbol symbol, RegularType[] arguments, List<RegularType> above)
    {
        if (unit.Code.LambdaOf(symbol.Name) is { } lambda)
        {
            return Describe.Text(lambda.Source);
        }

        if (
            symbol == unit.Store.Qualifier
            && (arguments[0].OnlyAtom is null || unit.Modules.Any(module => module.Name == arguments[0].OnlyAtom))
        )
        {
            return Write(arguments[1], above);
        }

        if (!symbol.IsListCell)
        {
            return symbol is { Name: "-" or "/" or "=" or ":" or "+" or "*", Arity: 2 }
                ? $"{Operand(arguments[0])}{symbol.Name}{Operand(arguments[1])}"
                : $"{TermWriter.WriteAtom(symbol.Name)}({string.Join(", ", arguments.Select(argument => Write(argument, above)))})";
        }

        List<string> elements = [Operand(arguments[0])];
        RegularType tail = arguments[1];
        for (; tail.OnlySymbol == symbol && tail.Cycle is null && elements.Count < MessageLimits.TypeAlternatives;
            tail = tail.Arguments[0][1])
        {
            elements.Add(Operand(tail.Arguments[0][0]));
        }

        return $"[{string.Join(", ", elements)}{(tail == unit.Store.EmptyList ? string.Empty : $"|{Operand(tail)}")}]";

        string Operand(RegularType type) =>
            Write(type, above) is var text
            && text.Contains(" | ", StringComparison.Ordinal)
            && !text.StartsWith("list(", StringComparison.Ordinal)
                ? $"({text})"
                : text;
    }

    /// <summary>A standard name wins over the user's name for the same thing, since that name may be about something else.</summary>
    private Dictionary<RegularType, string> FindNames()
    {
        TypeStore store = unit.Store;
        Dictionary<RegularType, string> found = new()
        {
            [store.Ground] = "ground",
            [store.Bound] = "nonvar",
            [store.Callable] = "callable",
            [store.Integers] = "int",
            [store.Atoms] = "atm",
            [store.Of(store.Atoms.Scalars.Join(store.EmptyList.Scalars))] = "atm",
            [store.Of(Scalars.Numbers)] = "num",
            [store.Of(Scalars.Atomic)] = "atomic",
        };
        foreach (Module module in unit.Modules)
        {
            foreach (
                Predicate property in module
                    .Predicates.Values.Concat(module.Imports.Values)
                    .Where(predicate =>
                        predicate is { Functor.Arity: 1, Module.IsLibrary: false } && predicate.Has(PredicateTraits.Property)
                    )
            )
            {
                PropertyLiteral literal = unit.Code.Resolver.Resolve(
                    new Compound(property.Functor.Name, [new Variable("X", 0)]),
                    property.Module,
                    out _
                );
                found.TryAdd(unit.Domain.Properties.TypeOf(literal), property.Functor.Name);
            }
        }

        return found;
    }
}
