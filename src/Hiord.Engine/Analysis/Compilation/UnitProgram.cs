using Hiord.Analysis.Code;
using Hiord.Program;

namespace Hiord.Analysis.Compilation;

/// <summary>The program as one unit sees it: the modules whose entries it analyses, and the code of the whole project.</summary>
internal sealed class UnitProgram(IReadOnlyList<Module> modules, ProgramCode code, ProgramFacts facts)
{
    public IReadOnlyList<Module> Modules => modules;

    /// <summary>Stands for the unit where a goal belongs to no module of the project.</summary>
    public Module Home { get; } = modules[0];

    public ProgramCode Code => code;

    public ProgramFacts Facts => facts;

    public Hazards Hazards { get; } = modules.Aggregate(Hazards.None, (all, module) => all | facts.HazardsAround(module));

    public UpdateReach Updates { get; } = new(code, facts);

    public bool Has(Hazards anyOf) => (Hazards & anyOf) != 0;
}
