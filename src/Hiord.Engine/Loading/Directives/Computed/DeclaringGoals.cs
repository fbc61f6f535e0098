using Hiord.Loading.Running;
using Hiord.Platform.Builtins;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Directives.Computed;

/// <summary>The built-ins that shape the program when a goal calls them at load time.</summary>
internal static class DeclaringGoals
{
    /// <summary>Whether the loader records the goal in place of running it.</summary>
    public static bool IsDeclaration(Term goal) => FilesOf(goal) is not null || ChangesSyntax(goal) || Functor.Of(goal) is
        ("dynamic", 1 or 2) or ("thread_local" or "multifile" or "discontiguous" or "table" or "meta_predicate" or "public", 1)
        or ("module_transparent" or "export" or "import" or "compile_aux_clauses" or "redefine_system_predicate", 1)
        or ("use_foreign_library" or "load_foreign_library", 1 or 2) or ("create_prolog_flag", 3)
        or ("attach_packs", 1 or 2) or ("pack_attach", 2)
        or ("style_check" or "volatile" or "noprofile" or "license" or "set_module" or "expects_dialect", 1);

    public static bool ChangesSyntax(Term goal) =>
        Functor.Of(goal) is ("op", 3) or ("set_prolog_flag" or "push_prolog_flag", 2) or ("pop_prolog_flag", 1);

    /// <summary>Whether the goal may give a term whose name is written nowhere as a goal.</summary>
    public static bool MakesGoals(Term goal) =>
        NameOf(goal) is "=.." or "functor" or "compound_name_arguments" or "term_to_atom" or "term_string"
        or "atom_to_term" or "read" or "read_term" or "read_term_from_atom" or "read_file_to_terms";

    /// <summary>The files that a goal loads; null for a goal that is no load.</summary>
    public static Term? FilesOf(Term goal) => goal switch
    {
        Compound { Name: Compound.ListCell, Arity: 2 } => goal,
        Compound { Arguments: [var files, ..] } when BuiltinCatalog.Has(goal, BuiltinRoles.LoadsFiles) => files,
        _ => null,
    };

    /// <summary>Whether the goal declares, loads, or adds a search path.</summary>
    public static bool ShapesProgram(Term goal) => IsDeclaration(goal)
        || (BuiltinCatalog.Has(goal, BuiltinRoles.AddsClauses)
            && TermTraversal.Contains(ArgumentsOf(goal)[0], part =>
                Functor.Of(part) is { } functor && LoadTimeSearchPaths.Defines(functor)));
}
