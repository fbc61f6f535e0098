using Hiord.Loading.Building;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Expansion.Libraries;

/// <summary>
/// library(settings): after <c>:- setting(port, integer, 80, "")</c>, the module's goal <c>setting(port, P)</c> is followed by
/// <c>must_be(integer, P)</c>. That changes nothing, since the library checks each value that it stores, but it tells the type.
/// </summary>
internal static class SettingTypes
{
    public static void Apply(List<ModuleBuilder> builders)
    {
        HashSet<string?> unsure = [.. builders.SelectMany(StoredUnchecked)];
        foreach (ModuleBuilder builder in unsure.Contains(null) ? [] : builders)
        {
            Dictionary<string, Term> types = [];
            List<(string Name, Term Type, Declaration Declaration)> settings =
            [
                .. from declaration in builder.Parts.OtherDeclarations
                let arguments = declaration.Term is Compound { Name: "setting", Arity: 4 } setting ? setting.Arguments : []
                where arguments is [Atom, ..]
                select (NameOf(arguments[0])!, arguments[1], declaration),
            ];
            foreach (var same in settings.GroupBy(setting => setting.Name).Where(same => !unsure.Contains(same.Key)))
            {
                if (same.ToList() is [(_, var type, { Branch: null })] && Terms.IsGround(type) && type is not Atom { Name: "any" })
                {
                    types[same.Key] = type;
                }
            }

            if (types.Count > 0
                && NameOrigins.IsFromLibrary(builder, new Functor("setting", 2), "settings")
                && NameOrigins.IsFromLibrary(builder, new Functor("must_be", 2), "error"))
            {
                builder.Parts.TypedSettings.UnionWith(types.Keys);
                ClauseEdits.ReplaceClauses(builder, clause => WithChecks(clause, types));
            }
        }
    }

    private static Clause WithChecks(Clause clause, Dictionary<string, Term> types)
    {
        Term body = MapGoals(clause.Body, goal =>
        {
            if (goal is not Compound { Name: "setting", Arguments: [Atom name, Variable value] }
                || !types.TryGetValue(name.Name, out Term? type))
            {
                return goal;
            }

            GeneratedTerms terms = new(new VariableSupply(clause.VariableCount), EndOf(goal.Span));
            return Make(",", goal.Span, goal, terms.Make("must_be", terms.Instance(Plain(type), []), value));
        });
        return body == clause.Body ? clause : clause with { Body = body };
    }

    /// <summary>A type that holds the given one, and that the description of <c>must_be/2</c> knows.</summary>
    private static Term Plain(Term type) => type switch
    {
        Compound { Name: "between", Arguments: [IntegerTerm, IntegerTerm] } => new Atom("integer"),
        Compound { Name: "between", Arity: 2 } => new Atom("number"),
        Compound { Name: "oneof", Arguments: [var values] }
            when Terms.TryList(values)?.TrueForAll(value => value is Atom { Name: not Atom.EmptyList }) == true => new Atom("atom"),
        _ => type,
    };

    /// <summary>
    /// The settings to which a module may give a value that is not checked; null stands for any. A new default is stored as it is, and
    /// so is a value that <c>load_settings/2</c> reads before its setting is declared.
    /// </summary>
    private static List<string?> StoredUnchecked(ModuleBuilder builder)
    {
        List<string?> names = [];
        void Visit(Term part)
        {
            if (part is Compound { Name: "set_setting_default", Arguments: [var setting, ..] })
            {
                names.Add((Unqualify(setting).Plain as Atom)?.Name);
            }
            else if (part is Atom { Name: "set_setting_default" } or Compound { Name: "load_settings", Arity: 2 })
            {
                names.Add(null);
            }
        }

        foreach (Clause clause in builder.Mentions.Select(mention => mention.Clause).OfType<Clause>().Concat(builder.Parts.Directives))
        {
            ClauseEdits.WalkClause(clause, Visit);
        }

        // An ambient module is in every partial load, so those find the same names as the whole load does.
        builder.Parts.IsAmbient |= names.Count > 0;
        return names;
    }
}
