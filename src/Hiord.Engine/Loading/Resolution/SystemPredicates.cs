using Hiord.Loading.Building;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;

namespace Hiord.Loading.Resolution;

/// <summary>The names that mean something to the Prolog system when a program defines them.</summary>
internal static class SystemPredicates
{
    /// <summary>The built-in and library predicates that a module can call, of those with a wanted name.</summary>
    public static IEnumerable<Predicate> Named(Module module, Func<string, bool> isWanted)
    {
        StandardLibrary library = StandardLibrary.For(module.Dialect);
        return library
            .Names.Where(functor => isWanted(functor.Name))
            .Select(functor => library.Builtin(functor) ?? library.Autoload(functor))
            .OfType<Predicate>()
            .Concat(module.Imports.Values.Where(imported => imported.Module.IsLibrary && isWanted(imported.Functor.Name)));
    }

    /// <summary>The control constructs that every system has. ISO lacks <c>*-&gt;</c>, so a portable program may define it.</summary>
    public static bool IsControl(Functor functor) =>
        BuiltinCatalog.Has(functor, BuiltinRoles.Connective | BuiltinRoles.Cut) && functor.Name != "*->";

    /// <summary>
    /// Whether the system refuses clauses for it. SWI-Prolog protects the ISO built-ins, and lets a module replace others.
    /// </summary>
    public static bool IsProtected(Functor functor, ModuleBuilder builder) =>
        IsControl(functor)
        || (
            builder.Profile.ProtectsIsoBuiltins
            && BuiltinCatalog.Has(functor, BuiltinRoles.IsoProtected)
            && !builder.RedefinedBuiltins.Contains(functor)
            && StandardLibrary.For(builder.Module.Dialect).Builtin(functor) is not null
        );

    /// <summary>Whether a module is part of the system's own source, in which the built-ins are defined.</summary>
    public static bool DefinesBuiltins(ModuleBuilder builder) =>
        builder.Module.Name.StartsWith('$')
        || builder.Profile.SystemModules.Contains(builder.Module.Name)
        || builder.Parts.OtherDeclarations.Exists(each =>
            each.Term is Compound { Name: "pragma", Arguments: [Atom { Name: "builtins" }, _] }
        );

    /// <summary>The traits that a predicate has by its name alone.</summary>
    public static PredicateTraits TraitsOf(Functor functor, ModuleBuilder builder) =>
        functor switch
        {

            ("portray", 1)
            or
            ("file_search_path", 2)
            or
            ("library_directory", 1)
            or
            ("message_hook", 3)
            or
            ("exception", 3)
            or
            ("prolog_load_file", 2)
            or
            ("message_property", 2)
            or ("prolog_file_type", 2) when builder.IsScript && builder.Profile.HasHooksInUser => PredicateTraits.Hook
                | PredicateTraits.Multifile,

            ("main", 0 or 1)
            or
            ("opt_type", 3)
            or
            ("opt_help" or "opt_meta", 2)
            or
            ("portray", 1)
            or
            ("attr_unify_hook" or "attr_portray_hook" or "project_attributes", 2)
            or
            ("attribute_goals" or "verify_attributes", 3)
            or ("term_expansion" or "goal_expansion", 2 or 4) => PredicateTraits.Hook,
            _ => PredicateTraits.None,
        };
}
