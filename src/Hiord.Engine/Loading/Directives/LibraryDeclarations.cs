using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Finding;
using Hiord.Loading.Running;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Directives;

/// <summary>
/// The directives of standard libraries for which we give no clauses. The predicates that they define are declared, with unknown bodies.
/// </summary>
internal static class LibraryDeclarations
{
    public static void NoteLibrary(ModuleBuilder builder, string? library, Place place)
    {
        switch (library)
        {
            case "chr":
                builder.UsesChr = true;
                break;
            case "pce":
                builder.MayLackOperators = true;
                builder.MayDefineAnything(StandardBlindSpots.PartlyKnown(place, "library(pce)"));
                break;
        }
    }

    public static bool Accept(LoadContext context, Term directive)
    {
        ModuleBuilder builder = context.Builder;
        if (directive is not Compound { Arguments: [var first, ..] } goal)
        {
            return directive is Atom { Name: "pce_end_class" };
        }

        switch (goal.Name, goal.Arity)
        {
            case ("persistent", 1 or 2) when !builder.Profile.HasExpansionHooks:
                // Ciao's persdb. The facts come from a file that is written at run time.
                foreach (Term stored in Items(first).Select(each => Unqualify(each).Plain))
                {
                    if ((Indicator(stored) ?? Functor.Of(stored)) is { } functor)
                    {
                        builder.Mentions.Add(new Mention(null, functor, PredicateTraits.Dynamic | PredicateTraits.Incomplete));
                    }
                }

                return true;
            case ("chr_constraint" or "constraints", 1) when builder.UsesChr || goal.Name == "chr_constraint":
                builder.UsesChr = true;

                // A constraint waits in the store, and wakes when one of its variables is bound.
                PredicateDeclarations.Declare(context, first, null, PredicateTraits.Foreign | PredicateTraits.Blocked, Constraint);
                return true;
            case ("setting", 4):
                return true;
            case ("quasi_quotation_syntax", 1) or ("residual_goals", 1):
                CollectNames(goal, builder.Parts.NamesInUnreadText);
                return true;
            case ("use_foreign_library" or "load_foreign_library", 1 or 2)
                when context.Finder.FindStub(first, builder) is { Error: null } stub:
                ModuleBuilder described = context.Load(stub).Builder;
                builder.DependOn(described.Module);
                builder.Imports.AddRange(described == builder ? [] : [new Import(described, null, context.Place, TermWriter.Write(first))]);
                return true;
            case ("use_foreign_library" or "load_foreign_library" or "use_foreign_module", 1 or 2)
                when builder.Profile.ForeignLibrariesDefinePredicates:
                builder.MayDefineAnything(StandardBlindSpots.Foreign(context.Place));
                return true;
            case ("attach_packs", 1 or 2) or ("pack_attach", 2) when builder.Profile.HasPacks && Terms.IsGround(first):
                string alias = goal.Name == "pack_attach" ? SearchPaths.AttachedPacks : SearchPaths.PackFolders;
                context.SearchPaths.Define(new AliasDefinition(alias, first, context.File, IsFirst: false));
                builder.Parts.IsAmbient = true;
                return true;
            case ("expects_dialect", 1):
                builder.MayLackOperators |= first is not Atom { Name: "swi" };
                builder.MayDefineAnything(first is Atom { Name: "swi" } ? [] : [StandardBlindSpots.Directive(context.Place, goal.Name)]);
                return true;
            case ("lazy_list_iterator", 4):
                CollectNames(goal, builder.Parts.NamesInUnreadText);
                if (Functor.Of(first) is { } iterator)
                {
                    // The iterator also takes a count, a list and that list's tail.
                    builder.Mentions.Add(new Mention(null, iterator with { Arity = iterator.Arity + 3 }, PredicateTraits.Foreign));
                }

                return true;
            case ("redefine_system_predicate", 1):
                builder.RedefinedBuiltins.UnionWith(Functor.Of(Unqualify(first).Plain) is { } redefined ? [redefined] : []);
                return true;
            case ("pce_begin_class" or "pce_extend_class" or "pce_end_class", _):
                builder.MayRewriteAnything(StandardBlindSpots.LibraryExpansion(context.Place, goal.Name));
                builder.MayExtendSyntax = true;
                return true;
            default:
                return false;
        }
    }

    private static Mention? Constraint(Term item) => item is Compound { Name: "#", Arguments: [var annotated, _] }
        ? Constraint(annotated)
        : PredicateDeclarations.Named(item, PredicateTraits.None) ?? (Functor.Of(item) is { } functor ? new Mention(null, functor) : null);
}
