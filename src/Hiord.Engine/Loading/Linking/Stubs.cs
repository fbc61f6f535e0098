using Hiord.Loading.Building;
using Hiord.Loading.Resolution;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Loading.Linking;

/// <summary>Makes the predicates that a stub file exports: they exist, and their clauses are not known.</summary>
internal static class Stubs
{
    public static void Declare(ProjectBuilder linking)
    {
        foreach (ModuleBuilder stub in linking.Builders.Where(linking.IsStub))
        {
            // A property that the stub defines is there for its assertions, and means what its clauses say.
            HashSet<Functor> properties =
            [
                .. stub.Mentions
                    .Where(each => each.Clause is { IsAnnotation: true }
                        || (each.Traits & (PredicateTraits.Property | PredicateTraits.PredicateProperty | PredicateTraits.Annotation)) != 0)
                    .Select(each => each.Functor),
            ];
            HashSet<Functor> written = [.. stub.Mentions.Where(each => each.Clause is not null).Select(each => each.Functor)];
            IEnumerable<Functor> exported = stub.ExportsAll ? stub.Mentions.Select(each => each.Functor) : stub.ExportList;
            foreach (Functor functor in exported.Except(properties).ToList())
            {
                stub.Mentions.Add(
                    new Mention(null, functor, written.Contains(functor) ? PredicateTraits.Incomplete : PredicateTraits.Foreign));
            }
        }
    }
}
