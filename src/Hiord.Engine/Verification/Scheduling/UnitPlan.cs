using Hiord.Program;

namespace Hiord.Verification.Scheduling;

/// <summary>Divides the verified modules into units, in levels: a unit imports only from lower levels, and from itself.</summary>
internal sealed class UnitPlan
{
    private readonly Dictionary<Module, int> levels = [];
    private readonly Dictionary<Module, int> visitOrder = [];
    private readonly List<Module> open = [];
    private readonly ILookup<Module?, Module> testBlocks;

    /// <param name="project">The project.</param>
    /// <param name="isClosed">Whether its entries are listed. No export is then called but from within, so it is all one unit.</param>
    public UnitPlan(Project project, bool isClosed)
    {
        testBlocks = project.Modules.Where(module => module.IsTestUnit).ToLookup(module => module.Parent);
        if (isClosed)
        {
            Levels.Add(project.Modules.Any(module => module.IsVerified) ? [[.. project.Modules.Where(module => module.IsVerified)]] : []);
            return;
        }

        foreach (Module module in project.Modules.Where(module => !visitOrder.ContainsKey(module)))
        {
            Visit(module);
        }
    }

    /// <summary>The units of one level can be analysed at the same time.</summary>
    public List<List<IReadOnlyList<Module>>> Levels { get; } = [];

    public bool IsBelow(Module module, int level) => levels.TryGetValue(module, out int own) && own < level;

    /// <summary>
    /// The test blocks of one module count as importing each other. They call the same code, which they then analyse once and not
    /// once each.
    /// </summary>
    private IEnumerable<Module> Imports(Module module) =>
        module.Dependencies.Where(imported => !imported.IsLibrary).Concat(module.IsTestUnit ? testBlocks[module.Parent] : []);

    /// <summary>Tarjan's algorithm: modules that import each other make one unit.</summary>
    private int Visit(Module module)
    {
        int order = visitOrder[module] = visitOrder.Count, lowest = order, start = open.Count;
        open.Add(module);
        foreach (Module imported in Imports(module).Where(imported => !levels.ContainsKey(imported)))
        {
            lowest = Math.Min(lowest, visitOrder.TryGetValue(imported, out int seen) ? seen : Visit(imported));
        }

        if (lowest == order)
        {
            List<Module> members = open[start..];
            open.RemoveRange(start, members.Count);
            int level = members.SelectMany(Imports).Select(imported => levels.GetValueOrDefault(imported, -1) + 1).DefaultIfEmpty().Max();
            members.ForEach(member => levels[member] = level);
            while (Levels.Count <= level)
            {
                Levels.Add([]);
            }

            if (members.FindAll(member => member.IsVerified) is { Count: > 0 } verified)
            {
                Levels[level].Add(verified);
            }
        }

        return lowest;
    }
}
