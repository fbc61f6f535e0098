using Hiord.Base;
using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Finding;
using Hiord.Platform.Builtins;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Directives;

/// <summary>The directives that load or include other files.</summary>
internal static class LoadingDirectives
{
    public static bool Accept(LoadContext context, Term directive)
    {
        switch (directive)
        {
            case Compound { Name: "include", Arguments: [var file] }:
                Include(context, directive, file);
                return true;
            case Compound { Name: "use_package", Arguments: [var packages] }:
                Items(packages).ForEach(package => CiaoPackages.Use(context, directive, package));
                return true;
            case Compound { Name: Compound.ListCell, Arity: 2 }:
                Items(directive).ForEach(file => Load(context, directive, file, null, isReexport: false));
                return true;
            case Compound goal when BuiltinCatalog.Has(goal, BuiltinRoles.LoadsFiles):
                (Term? wanted, bool isReexport) = (goal.Arity == 2 ? goal.Arguments[1] : null, goal.Name == "reexport");
                bool ignoresHeader = false;
                if (goal.Name == "load_files" && wanted is not null)
                {
                    List<Term> options = Items(wanted);
                    ignoresHeader = options.Exists(option =>
                        option is Compound { Name: "module", Arguments: [Atom into] } && into.Name == context.Module.Name);
                    isReexport = options.Exists(option => option is Compound { Name: "reexport", Arguments: [Atom { Name: "true" }] });
                    wanted = options.Find(option => option is Compound { Name: "imports", Arity: 1 }) is Compound imports
                        ? imports.Arguments[0]
                        : null;
                }

                Items(goal.Arguments[0]).ForEach(file => Load(context, directive, file, wanted, isReexport, ignoresHeader));
                return true;
            default:
                return false;
        }
    }

    private static void Include(LoadContext context, Term directive, Term file)
    {
        FoundSource found = Find(context, file);
        if (found.Library is not null)
        {
            Load(context, directive, file, null, isReexport: false);
            return;
        }

        context.Parts.Loads.Add(
            new LoadDirective(directive, file, context.Place, found.Source?.File.Path, found.Exists ? context.Module : null)
        );
        if (found.Source is { } source)
        {
            context.Include(source, file.Span);
        }
        else
        {
            // The missing text may hold clauses for any predicate here, and may call any.
            BlindSpot spot = StandardBlindSpots.Absent(new Place(context.File, file.Span), TermWriter.Write(file));
            context.Builder.MayRewriteAnything(spot);
            context.Builder.MayExportAnything(spot);
            context.Builder.MayLackOperators = true;
        }
    }

    /// <summary>Finds a file that can be read, or reports that there is none.</summary>
    private static FoundSource Find(LoadContext context, Term file)
    {
        FoundSource found = context.SearchPaths.Find(file, context.File, context.Builder);
        if (found.Source is { Error: { } error })
        {
            context.Report(Cause.UnresolvedModule, file.Span, $"cannot read `{TermWriter.Write(file)}`: {error}");
            return default;
        }

        if (found.Library is { } library && !context.IsConditional
            && Absence.Of(StandardLibrary.For(library.Dialect).PresenceOf(library), context.Module) is { } absence)
        {
            Place place = new(context.File, file.Span);
            context.Diagnostics.Report(
                context.Builder,
                new Diagnostic(Cause.UnresolvedModule, place, $"`{TermWriter.Write(file)}` {absence.Explanation}", absence.Remedy));
        }

        if (!found.Exists && !context.IsConditional && !Contains(file, part => part is Variable))
        {
            string help = context.Finder.Advice(file, context.File, context.Builder);
            string message = $"cannot find `{TermWriter.Write(file)}`";
            context.Diagnostics.Report(
                context.Builder,
                new Diagnostic(Cause.UnresolvedModule, new Place(context.File, file.Span), message, help),
                missingLibrary: file is Compound { Name: "library", Arguments: [Term name] } ? SourceFinder.RelativePath(name) : null
            );
        }

        return found;
    }

    private static void Load(LoadContext context, Term directive, Term file, Term? wanted, bool isReexport, bool ignoresHeader = false)
    {
        ModuleBuilder builder = context.Builder;
        FoundSource found = Find(context, file);
        int position = builder.Parts.Loads.Count;
        LoadedFile? loaded = found.Source is { } source ? context.Load(source, ignoresHeader) : null;
        Module? target = loaded?.Builder.Module ?? found.Library;
        builder.Parts.Loads.Insert(position, new LoadDirective(directive, file, context.Place, found.Source?.File.Path, target)
        {
            MissingPacks = target is null && builder.Profile.HasPacks ? context.Finder.Packs.Missing(context.File, builder) : [],
        });
        if (loaded is not null && builder.Profile.RunsDeclarationsAsGoals && NameOf(directive) is "consult" or Compound.ListCell
            && (loaded.End is null || (found.Source!.Outline.DeclaresModule && Reaches(loaded.Builder, builder, []))))
        {
            // Unlike an import, this reads the file again if it is the one being read, which may give it each clause twice.
            loaded.Builder.MayRewriteAnything(StandardBlindSpots.Directive(context.Place, "consult"));
        }

        if (loaded?.Builder == builder)
        {
            return;
        }

        Import import = ImportLists.Select(
            new Import(loaded?.Builder, found.Library, new Place(context.File, file.Span), TermWriter.Write(file))
            {
                IsReexport = isReexport,
                IsAutoload = NameOf(directive) == "autoload",
                MentionsBefore = builder.Mentions.Count,
                IsConditional = context.IsConditional,
            },
            wanted
        );
        if (loaded is not null && !found.Source!.Outline.DeclaresModule)
        {
            Share(builder, loaded, import);
            return;
        }

        builder.Imports.Add(import);
        ImportLists.Record(context, target, wanted);
        bool listsOperators = wanted is not null && Contains(wanted, part => part is Compound { Name: "op", Arity: 3 });
        builder.MayLackOperators |= (target is null || loaded?.Builder.MayExportMore == true) && (import.Only is null || listsOperators);
        builder.MayExportAnything(isReexport && import.Only is null && import.Library is null ? import.UnseenExports : []);
        ImportLists.ImportOperators(context, import, wanted, import.IsAutoload);
        if (file is Compound { Name: "library", Arguments: [var name] })
        {
            LibraryDeclarations.NoteLibrary(builder, SourceFinder.RelativePath(name), import.Place);
        }
    }

    private static bool Reaches(ModuleBuilder from, ModuleBuilder to, HashSet<ModuleBuilder> seen) =>
        from == to || (seen.Add(from) && from.Imports.Exists(import => import.Builder is { } next && Reaches(next, to, seen)));

    /// <summary>
    /// Lets a namespace see a file with no module that went into another. Joining the two namespaces would merge the
    /// clauses of scripts that have only this file in common.
    /// </summary>
    private static void Share(ModuleBuilder builder, LoadedFile file, Import import)
    {
        (ModuleBuilder owner, Extent start, Extent end) = (file.Builder, file.Start, file.End ?? Extent.Of(file.Builder));
        builder.Imports.Add(import with { Only = null, SharedMentions = start.Mentions..(file.End is null ? ^0 : end.Mentions) });
        List<Import> ofFile = owner.Imports[start.Imports..end.Imports];
        builder.Imports.AddRange(ofFile.Where(each => each.Builder != builder).Except(builder.Imports).ToList());
        if (builder.Profile.HasGlobalOperators)
        {
            owner.Parts.Operators[start.Operators..end.Operators].Distinct().ToList().ForEach(builder.Define);
        }

        builder.MayLackOperators |= owner.MayLackOperators;
    }
}
