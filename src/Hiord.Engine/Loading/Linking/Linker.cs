using Hiord.Loading.BlindSpots;
using Hiord.Loading.Building;
using Hiord.Loading.Expansion;
using Hiord.Loading.Expansion.Libraries;
using Hiord.Loading.Resolution;
using Hiord.Program;

namespace Hiord.Loading.Linking;

/// <summary>Turns the modules as they were read into a project. The steps run in the order in which they need each other.</summary>
internal static class Linker
{
    public static LoadedProject Link(ProjectBuilder linking)
    {
        foreach (ModuleBuilder builder in linking.Builders)
        {
            Module?[] loaded = [.. builder.Parts.Loads.Select(load => load.Module), .. builder.Imports.Select(each => each.Library)];
            foreach (Module target in loaded.OfType<Module>())
            {
                builder.DependOn(target);
            }
        }

        Stubs.Declare(linking);
        LibraryExpansions.Finish(linking.Builders);
        PredicateBuilder definitions = new(linking);
        definitions.DefineAll();
        ImportLinker.Link(linking);
        new ClauseSurvey(linking, definitions).SurveyAll();
        definitions.RefuseBuiltins();
        HiddenCode.Mark(linking);
        ForeignDefinitions.Declare(linking);
        Shadowing.Mark(linking);
        GuessedImports.Distrust(linking);
        ImportLinker.Link(linking);
        RedefinedImports.Report(linking);
        ImportLinker.MarkRefusedDefinitions(linking);
        BorrowedNames.Mark(linking);
        new UserInheritance(linking).Mark();
        new ScriptFallback(linking).Fill();
        InlinedGoals.Resolve(linking);
        foreach (ModuleBuilder builder in linking.Builders)
        {
            Complete(builder);
        }

        CompiledLambdas.Mark(linking.Builders);
        linking.Project.ProblemList.AddRange(linking.Diagnostics.OfVerifiedModules());
        return linking.Project;
    }

    private static void Complete(ModuleBuilder builder)
    {
        builder.Parts.MayExportMore = builder.MayExportMore;
        foreach (Predicate imported in builder.Module.Imports.Values)
        {
            builder.DependOn(imported.Module);
        }

        foreach (Mention mention in builder.Mentions)
        {
            builder.Parts.IsAmbient |= mention.Qualifier is not null && mention.Qualifier != builder.Module.Name;
            if (mention is { Clause: { } clause, Predicate: { } predicate })
            {
                predicate.Clauses.Add(clause);
                builder.Parts.QualifiedHeads.UnionWith(mention.Qualifier is { } qualifier ? [(qualifier, mention.Functor)] : []);
            }
        }
    }
}
