using Hiord.Loading.Building;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Loading.Resolution;

/// <summary>
/// Lets no proof rest on a file that was found by its name alone. Its names and operators still count, since it is likely the right one.
/// <code>
/// :- use_module(core(util)).   % no search path for `core` is known, and the project has one util.pl
/// </code>
/// </summary>
internal static class GuessedImports
{
    public static void Distrust(ProjectBuilder linking)
    {
        foreach (ModuleBuilder builder in linking.Builders)
        {
            foreach (LoadDirective load in builder.Parts.Loads.Where(load => linking.Finder.IsGuessed(builder, load)))
            {
                Distrust(linking, builder, load);
            }
        }
    }

    private static void Distrust(ProjectBuilder linking, ModuleBuilder builder, LoadDirective load)
    {
        Place place = load.Place with { Span = load.File.Span };
        BlindSpot spot = new(
            BlindSpotKind.Ambiguity,
            place,
            $"no search path leads to `{TermWriter.Write(load.File)}`, so the project's file of that name is only a guess",
            load.File is Compound { Name: not "library", Arity: 1 } alias
                ? $"give the folder of `{alias.Name}` under `aliases` in hiord.yml"
                : "add its folder to `library-paths` in hiord.yml");
        foreach (Mention mention in builder.Mentions.Where(each => each.Clause is { IsAnnotation: false } clause
            && each.Predicate is not null && (clause.Place.File.Path == load.Path || each.LoadedFile?.Path == load.Path)))
        {
            builder.MarkIncomplete(mention.Predicate!, spot);
        }

        foreach (Import import in builder.Imports.Where(each => each.Place == place))
        {
            foreach ((Functor name, Predicate predicate) in ImportLinker.Offered(builder, import))
            {
                if ((import.IsReexport || builder.Names.Contains(name.Name)) && builder.Module.Imports.GetValueOrDefault(name) == predicate)
                {
                    linking.MarkUnsure(builder, name, spot, predicate);
                }
            }
        }
    }
}
