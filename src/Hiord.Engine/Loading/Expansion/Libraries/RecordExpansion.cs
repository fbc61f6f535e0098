using Hiord.Loading.Expansion.Links;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Expansion.Libraries;

/// <summary>library(record): gives the clauses of <c>:- record point(x:integer=0, y:integer=0).</c></summary>
internal sealed class RecordExpansion : IExpansionLink
{
    private readonly HashSet<(Module Module, string Name)> records = [];

    public ExpansionAnswer ExpandTerm(ExpansionSite site, Term term)
    {
        if (term is not Compound { Name: ":-", Arguments: [Compound { Name: "record", Arguments: [var declarations] }] }
            || !NameOrigins.IsFromLibrary(site.Context.Builder, new Functor("record", 1), "record"))
        {
            return ExpansionAnswer.NotMine;
        }

        List<Term> clauses = [];
        foreach (Term declaration in Operands(declarations, ","))
        {
            Field?[] fields = Array.ConvertAll(ArgumentsOf(declaration), Field.Read);
            if (NameOf(declaration) is not { } name || Array.Exists(fields, field => field is null))
            {
                return ExpansionAnswer.NotMine;
            }

            Module module = site.Context.Module;
            records.Add((module, name));

            // For a type that must_be/2 does not know, the library calls is_Type/1, which we cannot tell from here.
            site.Context.Parts.NamesInUnreadText.UnionWith(
                from field in fields
                where field.Type is Atom type && !records.Contains((module, type.Name))
                select $"is_{NameOf(field.Type!)}");
            GeneratedTerms terms = new(site.Variables, declaration.Span);
            clauses.AddRange(new Record(name, fields!, terms, type => records.Contains((module, type))).Clauses());
        }

        return ExpansionAnswer.Expanded(clauses);
    }

    /// <summary><c>Name</c>, <c>Name:Type</c>, and either with <c>=Default</c>. The type is null for <c>any</c>.</summary>
    private sealed record Field(string Name, Term? Type, Term? Default)
    {
        public static Field? Read(Term field) => field switch
        {
            Atom name => new(name.Name, null, null),
            Compound { Name: ":", Arguments: [Atom name, var type] } => new(name.Name, type is Atom { Name: "any" } ? null : type, null),
            Compound { Name: "=", Arguments: [var typed, var value] } when Read(typed) is { Default: null } plain =>
                plain with { Default = value },
            _ => null,
        };
    }

    private sealed class Record(string name, Field[] fields, GeneratedTerms terms, Predicate<string> isRecord)
    {
        private readonly Term[] slots = terms.Variables(0, fields.Length);
        private readonly Term[] spare = terms.Variables(fields.Length, 7);

        private Term Whole => terms.Make(name, slots);

        private Term Value => spare[0];

        public IEnumerable<Term> Clauses() =>
        [
            terms.Make($"default_{name}", terms.Make(name, [.. fields.Select((field, i) => field.Default ?? slots[i])])),
            .. fields.Select((field, i) => terms.Make($"{name}_{field.Name}", Whole, slots[i])),
            .. fields.Select((field, i) => terms.Make($"{name}_data", terms.Make(field.Name), Whole, slots[i])),
            .. fields.SelectMany(Setters),
            .. fields.Select((field, i) =>
                terms.Rule(terms.Make($"set_{name}_field", terms.Make(field.Name, Value), Whole, With(i)), Checks(field))),
            .. Constructors(),
            terms.Rule(
                terms.Make($"is_{name}", Value),
                [terms.Make("nonvar", Value), terms.Make("=", Value, Whole), .. fields.SelectMany(Tests)]),
        ];

        private Term With(int position) => terms.Make(name, [.. slots.Select((slot, i) => i == position ? Value : slot)]);

        private IEnumerable<Term> Setters(Field field, int position)
        {
            string setter = $"set_{field.Name}_of_{name}";
            Term InPlace(string prefix) => terms.Rule(
                terms.Make(prefix + setter, Value, spare[1]),
                [.. Checks(field), terms.Make($"{prefix}setarg", terms.Integer(position + 1), spare[1], Value)]);
            return [terms.Rule(terms.Make(setter, Value, Whole, With(position)), Checks(field)), InPlace(""), InPlace("nb_")];
        }

        /// <summary>These apply a list of <c>Field(Value)</c> terms, and hand back the terms that name no field.</summary>
        private IEnumerable<Term> Constructors()
        {
            (string make, string setAll) = ($"make_{name}", $"set_{name}_fields");
            (Term option, Term options, Term before, Term between, Term after) = (spare[0], spare[1], spare[2], spare[3], spare[4]);
            (Term unused, Term moreUnused, Term none) = (spare[5], spare[6], terms.Make(Atom.EmptyList));
            Term taken = terms.Make(
                "->", terms.Make($"set_{name}_field", option, before, between), terms.Make(setAll, options, between, after, unused));
            Term passedOver = terms.Make(
                ",",
                terms.Make("=", unused, terms.Make(Compound.ListCell, option, moreUnused)),
                terms.Make(setAll, options, before, after, moreUnused));
            return
            [
                terms.Rule(terms.Make(make, options, after), terms.Make(make, options, after, none)),
                terms.Rule(
                    terms.Make(make, options, after, unused),
                    terms.Make($"default_{name}", before),
                    terms.Make(setAll, options, before, after, unused)),
                terms.Rule(terms.Make(setAll, options, before, after), terms.Make(setAll, options, before, after, none)),
                terms.Make(setAll, none, after, after, none),
                terms.Rule(
                    terms.Make(setAll, terms.Make(Compound.ListCell, option, options), before, after, unused),
                    terms.Make(";", taken, passedOver)),
            ];
        }

        private Term[] Checks(Field field) => field.Type is null ? [] : [terms.Make("must_be", field.Type, Value)];

        private Term[] Tests(Field field, int position) => field.Type switch
        {
            null => [],
            Atom type when BuiltinCatalog.Has(new Functor(type.Name, 1), BuiltinRoles.TypeTest) => [terms.Make(type.Name, slots[position])],
            Atom type when isRecord(type.Name) => [terms.Make($"is_{type.Name}", slots[position])],
            Compound { Name: "record", Arguments: [Atom type] } => [terms.Make($"is_{type.Name}", slots[position])],
            var type => [terms.Make("is_of_type", type, slots[position])],
        };
    }
}
