using Hiord.Base;
using Hiord.Loading.Building;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Loading.Resolution;

/// <summary>The predicates that some modules would put into <c>user</c>, by name.</summary>
internal sealed class Offers
{
    private readonly Dictionary<Functor, List<(ModuleBuilder From, Predicate Predicate)>> byFunctor = [];
    private readonly Dictionary<string, List<Functor>> byName = [];

    public IEnumerable<Functor> Functors => byFunctor.Keys;

    public void Add(ModuleBuilder from, IEnumerable<KeyValuePair<Functor, Predicate>> predicates)
    {
        // A head such as `Case: Term` that is left for an expansion defines nothing that a qualified goal could call.
        foreach ((Functor functor, Predicate predicate) in predicates.Where(each => each.Key is not { Name: ":", Arity: 2 }))
        {
            if (!byFunctor.ContainsKey(functor))
            {
                byName.Append(functor.Name, functor);
            }

            byFunctor.Append(functor, (from, predicate));
        }
    }

    public List<(ModuleBuilder From, Predicate Predicate)> Of(Functor functor) => byFunctor.GetValueOrDefault(functor) ?? [];

    public List<Predicate> PredicatesOf(Functor functor) => [.. Of(functor).Select(each => each.Predicate).Distinct()];

    /// <summary>The functors whose names occur in a module, with any arity, since a closure gets more arguments.</summary>
    public IEnumerable<Functor> NamedIn(ModuleBuilder builder) => builder.Names.SelectMany(name => byName.GetValueOrDefault(name) ?? []);
}
