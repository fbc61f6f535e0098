using Hiord.Loading.Building;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Expansion.Libraries;

/// <summary>
/// library(error): makes each clause of <c>error:has_type/2</c> a clause of a property too, so that PlDoc lines can use its type.
/// As with a property in an annotation, importers see it and the running program does not.
/// </summary>
internal static class MustBeTypeProperties
{
    public static void Add(List<ModuleBuilder> builders)
    {
        Functor hasType = new("has_type", 2);
        foreach (ModuleBuilder builder in builders)
        {
            foreach (Mention mention in builder.Mentions.FindAll(each => each.Qualifier == "error" && each.Functor == hasType))
            {
                if (mention.Clause is { Arguments: [var type, var subject] } clause && Functor.Of(type) is { } name)
                {
                    builder.Mentions.Add(mention with
                    {
                        Qualifier = null,
                        Functor = MustBeTypes.PropertyFor(name),
                        Traits = PredicateTraits.Property | (clause.MayBeRewritten ? PredicateTraits.Incomplete : 0),
                        Clause = clause with { Arguments = [.. ArgumentsOf(type), subject], IsAnnotation = true },
                    });
                }
            }
        }
    }
}
