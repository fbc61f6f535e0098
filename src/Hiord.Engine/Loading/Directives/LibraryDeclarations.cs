using static Hiord.Program.TermShapes;

namespace Hiord.Loading.Directives;

/// <summary>The directives that standard libraries expand into code. We name what they define and trust none of it.</summary>
internal static class LibraryDeclarations
{
    public static void NoteLibrary(ModuleBuilder draft, string? library)
    {
        switch (library)
        {
            case "chr":
                draft.UsesChr = true;
                break;
            case "pce":
                draft.MayLackOperators = draft.Module.MayDefineMore = true;
                break;
            case "macros":
                draft.RewrittenNames.Add("#");
                break;
        }
    }

    public static bool Accept(FileReader reader, Term directive)
    {
        ModuleBuilder draft = reader.Draft;
        if (directive is not Compound { Arguments: [var first, ..] } goal)
        {
            return directive is Atom { Name: "pce_end_class" };
        }

        switch (goal.Name, goal.Arity)
        {
            case ("record", 1):
                Items(first).ForEach(record => DeclareRecord(draft, record));
                return true;
            case ("persistent", 1 or 2):
                Items(first).ForEach(each => DeclarePersistent(draft, Unqualify(each).Plain));
                return true;
            case ("chr_constraint" or "constraints", 1) when draft.UsesChr || goal.Name == "chr_constraint":
                draft.UsesChr = true;
                PredicateDeclarations.Declare(reader, first, null, PredicateTraits.Foreign, Constraint);
                return true;
            case ("setting", 4) or ("quasi_quotation_syntax", 1) or ("residual_goals", 1):
                CollectNames(goal, draft.Module.NamesInUnreadText);
                return true;
            case ("use_foreign_library" or "load_foreign_library", 1 or 2) when draft.Module.Dialect != Dialect.Ciao:
                draft.Module.MayDefineMore = true;
                return true;
            case ("expects_dialect", 1):
                draft.MayLackOperators |= first is not Atom { Name: "swi" };
                draft.Module.MayDefineMore |= first is not Atom { Name: "swi" };
                return true;
            case ("lazy_list_iterator", 4):
                CollectNames(goal, draft.Module.NamesInUnreadText);
                if (Functor.Of(first) is { } iterator)
                {
                    Generate(draft, iterator.Name, iterator.Arity + 1, iterator.Arity + 2);
                }

                return true;
            case ("redefine_system_predicate", 1):
                draft.RedefinedBuiltins.UnionWith(Functor.Of(Unqualify(first).Plain) is { } redefined ? [redefined] : []);
                return true;
            case ("arithmetic_function", 1):
                if (QualifiedIndicator(first).Functor is { } function)
                {
                    draft.RewrittenNames.Add(function.Name);
                    draft.Module.NamesInUnreadText.Add(function.Name);
                }

                return true;
            case ("rdf_meta", 1):
                // Prefixed names in the heads and in the calls become atoms.
                draft.RewrittenNames.UnionWith(Items(first).Select(head => NameOf(Unqualify(head).Plain)).OfType<string>());
                return true;
            case ("pce_begin_class" or "pce_extend_class" or "pce_end_class", _):
                draft.IsTranslated = draft.MayExtendSyntax = true;
                return true;
            default:
                return false;
        }
    }

    public static bool IsChrRule(Term term) => term is Compound { Name: "<=>" or "==>" or "@" or "pragma", Arity: 2 };

    private static Mention? Constraint(Term item) => item is Compound { Name: "#", Arguments: [var annotated, _] }
        ? Constraint(annotated)
        : PredicateDeclarations.Named(item, PredicateTraits.None) ?? (Functor.Of(item) is { } functor ? new Mention(null, functor) : null);

    private static void Generate(ModuleBuilder draft, string name, params int[] arities)
    {
        foreach (int arity in arities)
        {
            draft.Mentions.Add(new Mention(null, new Functor(name, arity), PredicateTraits.Foreign));
        }
    }

    private static void DeclareRecord(ModuleBuilder draft, Term declaration)
    {
        if (declaration is not Compound { Name: var record } fields)
        {
            return;
        }

        CollectNames(declaration, draft.Module.NamesInUnreadText);
        Generate(draft, $"default_{record}", 1);
        Generate(draft, $"is_{record}", 1);
        Generate(draft, $"make_{record}", 2, 3);
        Generate(draft, $"{record}_data", 3);
        Generate(draft, $"set_{record}_field", 3);
        Generate(draft, $"set_{record}_fields", 3, 4);
        foreach (Term argument in fields.Arguments)
        {
            Term field = argument;
            while (field is Compound { Name: "=" or ":", Arguments: [var left, _] })
            {
                field = left;
            }

            Generate(draft, $"{record}_{NameOf(field)}", 2);
            string setter = $"set_{NameOf(field)}_of_{record}";
            Generate(draft, setter, 3);
            foreach (string name in (string[])[setter, "nb_" + setter])
            {
                draft.Mentions.Add(new Mention(null, new Functor(name, 2), PredicateTraits.Foreign | PredicateTraits.UpdatesInPlace));
            }
        }
    }

    private static void DeclarePersistent(ModuleBuilder draft, Term declaration)
    {
        if ((Indicator(declaration) ?? Functor.Of(declaration)) is not { } stored)
        {
            return;
        }

        // Its facts come from a file that is written at run time.
        draft.Mentions.Add(new Mention(null, stored, PredicateTraits.Dynamic | PredicateTraits.Incomplete));
        foreach (string change in draft.Module.Dialect == Dialect.Ciao ? [] : (string[])["assert", "asserta", "retract", "retractall"])
        {
            Generate(draft, $"{change}_{stored.Name}", stored.Arity);
        }
    }
}
