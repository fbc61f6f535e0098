using Hiord.Workspace.Caching.Records;

namespace Hiord.Workspace.Caching.Dependencies;

/// <summary>
/// Compares a project with its record, and finds the units whose recorded results may no longer be what a cold run gives.
/// </summary>
internal sealed class Impact
{
    private readonly ProjectRecord before;
    private readonly ModuleGraph now;
    private readonly HashSet<string> changed = [];

    /// <summary>The names that have gained or lost a meaning for modules that import nothing new.</summary>
    private readonly HashSet<string> names = [];

    /// <summary>The functors that some module has begun or ceased to have.</summary>
    private readonly HashSet<ulong> functors = [];

    public Impact(ProjectRecord before, ModuleGraph now)
    {
        (this.before, this.now) = (before, now);
        foreach (string key in before.Graph.Modules.Concat(now.Modules).Select(module => module.Key).Distinct())
        {
            Compare(key, before.Graph.Find(key), now.Find(key));
        }

        if (IsReshaped)
        {
            changed.UnionWith(Regrouped(before.Graph, now).Concat(Regrouped(now, before.Graph)));
        }
    }

    /// <summary>Modules or imports have come or gone.</summary>
    public bool IsReshaped { get; private set; }

    /// <summary>The names of the project's predicates that some module has begun or ceased to hold as data.</summary>
    public HashSet<string> Closures { get; } = [];

    /// <summary>The modules of the recorded units that are out of date, with every module that has changed or depends on one.</summary>
    /// <param name="holders">The modules that may give rise to a term with a name among <see cref="Closures"/>.</param>
    public HashSet<string> Outdated(IEnumerable<string> holders)
    {
        HashSet<string> affected = now.Above(changed.Concat(holders));
        bool Affects(ModuleTraits traits) => before.Graph.Having(traits).Concat(now.Having(traits)).Any(affected.Contains);
        UnitTraits shaken =
            UnitTraits.Surveys
            | (Affects(ModuleTraits.ActsWhenLoaded) ? UnitTraits.ReadsDirectives : 0)
            | (Affects(ModuleTraits.Ambient) ? UnitTraits.ListsNames : 0)
            | (IsReshaped ? UnitTraits.MeetsRivals : 0);

        // Where several modules have a functor, their order may tell, and that follows the imports.
        return Spread(before, now, affected, unit =>
            unit.Has(shaken)
            || unit.Sought.Exists(names.Contains)
            || unit.Functors.Exists(functor => IsReshaped || functors.Contains(functor))
        );
    }

    /// <summary>
    /// Adds the units that looked into affected modules or are out of date by themselves, and all that take results from them.
    /// </summary>
    public static HashSet<string> Spread(
        ProjectRecord record,
        ModuleGraph graph,
        HashSet<string> affected,
        Func<UnitRecord, bool> isOutdated
    )
    {
        HashSet<string> outdated =
        [
            .. affected,
            .. record.Units.Where(unit => isOutdated(unit) || unit.Seen.Exists(affected.Contains)).Select(unit => unit.Key),
        ];
        for (int count = -1; count != outdated.Count;)
        {
            count = outdated.Count;
            foreach (UnitRecord unit in record.Units.Where(unit => unit.Entered.Exists(outdated.Contains)))
            {
                outdated.UnionWith(unit.Members);
            }

            outdated = graph.Above(outdated);
        }

        return outdated;
    }

    /// <summary>The modules of each neighbourhood that is more than one in the other graph.</summary>
    private static IEnumerable<string> Regrouped(ModuleGraph one, ModuleGraph other) =>
        one
            .Neighbourhoods.Keys.Where(other.Neighbourhoods.ContainsKey)
            .GroupBy(key => one.Neighbourhoods[key])
            .Where(group => group.Select(key => other.Neighbourhoods[key]).Distinct().Skip(1).Any())
            .SelectMany(group => group);

    private static HashSet<T> Difference<T>(List<T>? left, List<T>? right)
    {
        HashSet<T> difference = [.. left ?? []];
        difference.SymmetricExceptWith(right ?? []);
        return difference;
    }

    private void Compare(string key, ModuleSummary? old, ModuleSummary? current)
    {
        if (ReferenceEquals(old, current))
        {
            return;
        }

        IsReshaped |= old?.Shape != current?.Shape;
        functors.UnionWith(Difference(old?.Inventory, current?.Inventory));
        if (old?.Meaning != current?.Meaning)
        {
            changed.Add(key);
        }

        foreach (string published in Difference(old?.Published, current?.Published))
        {
            names.Add(published[..published.LastIndexOf('/')]);
        }

        foreach (HeldClosure closure in Difference(old?.Closures, current?.Closures))
        {
            names.Add(closure.Name);
            Closures.UnionWith(closure.IsOfProject ? [closure.Name] : []);
        }
    }
}
