using Hiord.Base;
using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Discovery;
using Hiord.Loading.Finding;
using Hiord.Platform.Dialects;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Directives;

/// <summary>Ciao's packages, and the directives that belong to them.</summary>
internal static class CiaoPackages
{
    /// <summary>The packages whose effect we know in full, each with the packages and the libraries that it brings in.</summary>
    private static readonly Dictionary<string, (string[] Packages, string[] Libraries)> Understood = new()
    {
        ["default"] = (["classic"], []),
        ["classic"] = (["dcg", "dynamic"], []),
        ["default_iso_strict"] = (["iso_strict"], []),
        ["iso_strict"] = (["dcg", "dynamic"], ["iso_char", "iso_misc", "iso_incomplete"]),
        ["iso"] = (["iso_strict"], []),
        ["dynamic"] = (["datafacts"], ["dynamic/dynamic_rt"]),
        ["dynamic_clauses"] = (["dynamic"], []),
        ["datafacts"] = ([], ["datafacts/datafacts_rt"]),
        ["functional"] = (["fsyntax"], ["fsyntax/functional_basics"]),
        ["functions"] = (["fsyntax"], []),
        ["clpq"] = ([], ["clpq/clpq_rt", "clpq"]),
        ["clpr"] = ([], ["clpr/clpr_rt", "clpr"]),
        ["clpfd"] = ([], ["clpfd/clpfd_rt", "clpfd"]),
        ["nativeprops"] = ([], ["assertions/native_props"]),
        ["attr"] = ([], ["attr/attr_rt"]),
        ["persdb"] = (["datafacts"], ["persdb/persdb_rt"]),
        ["tabling"] = ([], ["tabling/tabling_rt"]),
        ["regexp"] = ([], ["regexp/regexp_code"]),
        ["pillow"] = ([], ["pillow/html"]),
    };

    /// <summary>The packages that bring only syntax or declarations, which we handle where they are used.</summary>
    private static readonly HashSet<string> Plain =
    [
        "assertions", "assertions_basic", "regtypes", "basicmodes", "isomodes", "modes", "modes_extra", "dcg", "dcg_phrase", "fsyntax",
        "hiord", "condcomp", "prelude", "noprelude", "initial", "pure", "doccomments", "rtchecks", "nortchecks", "debug", "nodebug",
        "trace", "block", "runtime_ops", "define_flag", "unittestdecls", "metatypes", "metaprops", "foreign_interface", "indexer",
        "argnames", "traits", "restricted_syntax", "expander", "dynmod_holder",
    ];

    /// <summary>The standard packages that translate clauses in ways that we do not follow.</summary>
    private static readonly HashSet<string> Translating =
    [
        "actmod", "af", "afall", "andorra", "arrays", "bf", "bfall", "det_hook", "factsdb", "fibers", "fsmemo", "fuzzy", "hiordx", "id",
        "indexicals", "layout_dcg", "lazy", "loops", "menu", "optparse", "sr", "statevars", "string_type", "chr", "http_service",
    ];

    /// <summary>
    /// Defines the operators of assertions in every Ciao file, so that they are read even where their packages are not named.
    /// </summary>
    public static void Begin(ModuleBuilder builder)
    {
        foreach (string package in (string[])["assertions", "regtypes", "dynamic", "datafacts", "dcg"])
        {
            builder.Options.Operators.DefinePackage(package);
        }
    }

    public static void UseDefaults(LoadContext context) => UseStandard(context.Builder, "default", context.Place);

    public static void Use(LoadContext context, Term directive, Term package)
    {
        ModuleBuilder builder = context.Builder;
        string? path = SourceFinder.RelativePath(package is Compound { Name: "library", Arguments: [var inner] } ? inner : package);
        string name = path is null ? TermWriter.Write(package) : Path.GetFileName(path);
        if (Understood.ContainsKey(name) || Plain.Contains(name))
        {
            UseStandard(builder, name, context.Place);
            return;
        }

        if (!builder.Parts.Packages.Add(name))
        {
            return;
        }

        SourceFinder finder = context.Finder;
        OpenedSource? source = finder.Find(package, context.File, builder).Source;
        if (source is not { Outline.DeclaresModule: false } && package is not Compound { Arity: 1 })
        {
            source = finder.Find(Make("library", package.Span, package), context.File, builder).Source;
        }

        if (source is { Error: null, Outline.DeclaresModule: false })
        {
            builder.Parts.Loads.Add(new LoadDirective(directive, package, context.Place, source.File.Path, builder.Module));
            builder.MayExtendSyntax |= Translating.Contains(name);
            context.Include(source, package.Span);
            return;
        }

        builder.Options.Operators.DefinePackage(path ?? name);
        Place place = new(context.File, package.Span);
        builder.MayRewriteAnything(
            Translating.Contains(name) ? StandardBlindSpots.LibraryExpansion(place, name) : StandardBlindSpots.Absent(place, name));
        builder.MayLackOperators = builder.MayExtendSyntax = true;
        if (!Translating.Contains(name) && !context.IsConditional)
        {
            builder.Parts.Loads.Add(new LoadDirective(directive, package, context.Place, null, null));
            context.Report(
                Cause.UnresolvedModule,
                package.Span,
                $"cannot find the package `{name}`, which may rewrite any clause of this module",
                "check the name, or add the folder that holds it to the library paths in hiord.yml");
        }
    }

    /// <summary>An annotation may choose a package of modes, since that changes only how assertions are read.</summary>
    public static bool AcceptInAnnotation(LoadContext context, Term directive)
    {
        if (directive is not Compound { Name: "use_package", Arguments: [var packages] })
        {
            return false;
        }

        context.Parts.Packages.UnionWith(
            Items(packages).Select(NameOf).OfType<string>().Where(name => name.Contains("modes", StringComparison.Ordinal)));
        return true;
    }

    public static bool AcceptDirective(LoadContext context, Term directive)
    {
        ModuleBuilder builder = context.Builder;
        if (directive is not Compound { Arguments: [var first, ..] } goal || !(builder.Profile.HasPackages || context.IsAnnotation))
        {
            return false;
        }

        BlindSpot Unrun() => StandardBlindSpots.LibraryExpansion(context.Place, goal.Name);
        switch (goal.Name, goal.Arity)
        {
            case ("fun_eval" or "fun_return", 1):
                if (!Items(first).TrueForAll(each => builder.Functions.Declare(each, goal.Name == "fun_eval")))
                {
                    builder.MayRewriteAnything(Unrun());
                }

                return true;
            case ("compilation_fact", 1):
                builder.CompilationFacts.Add(first);
                return true;
            case ("new_declaration", 1 or 2):
                builder.NewDeclarations.UnionWith(Indicator(first) is { } declared ? [declared] : []);
                return true;
            case ("add_sentence_trans" or "add_term_trans" or "add_goal_trans" or "add_clause_trans", 1 or 2):
                builder.MayRewriteAnything(Unrun());
                builder.MayExportAnything(Unrun());
                return true;
            case ("notation" or "notation_macro", _):
                builder.MayRewriteClausesWith(NameOf(first), Unrun());
                CollectNames(goal, builder.Parts.NamesInUnreadText);
                return true;
            case ("argnames", 1) or ("impl", 2):
                builder.MayDefineAnything(Unrun());
                return true;
            default:
                return false;
        }
    }

    private static void UseStandard(ModuleBuilder builder, string name, Place place)
    {
        if (!builder.Parts.Packages.Add(name))
        {
            return;
        }

        (string[] packages, string[] libraries) = Understood.GetValueOrDefault(name, ([], []));
        Array.ForEach(packages, package => UseStandard(builder, package, place));
        builder.Options.Operators.DefinePackage(name);

        // These libraries belong to the packages, whatever the dialect of the file that uses one.
        foreach (Module library in libraries.Select(StandardLibrary.For(Dialect.Ciao).Find).OfType<Module>())
        {
            builder.Imports.Add(new Import(null, library, place, name) { IsImplicit = true });
        }

        builder.Functions.EvaluatesArithmetic |= name is "functional" or "functions";
        builder.Functions.EvaluatesDefined |= name is "functional";
        builder.MayExtendSyntax |= name is "traits";
        builder.MayDefineAnything(name is "foreign_interface" ? [StandardBlindSpots.Foreign(place)] : []);
        void Rewrites(string word) => builder.MayRewriteClausesWith(word, StandardBlindSpots.LibraryExpansion(place, name));
        switch (name)
        {
            case "functional":
                builder.Functions.Evaluable.Add(new Functor("++", 2));
                break;
            case "argnames":
                Rewrites("$");
                Rewrites("$~");
                break;
            case "traits":
                Rewrites("as");
                break;
            case "regexp":
                Rewrites("=~");
                break;
        }
    }
}
