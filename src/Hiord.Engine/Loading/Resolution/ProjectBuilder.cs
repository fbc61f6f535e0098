namespace Hiord.Loading.Resolution;

/// <summary>The modules once all files are read. The steps of linking complete them through this.</summary>
internal sealed class ProjectBuilder(List<ModuleBuilder> begun, List<ModuleBuilder> finished, LoadDiagnostics diagnostics, SourceFinder finder)
{
    /// <summary>The modules in the order in which reading began.</summary>
    public List<ModuleBuilder> Builders { get; } = begun;

    /// <summary>The modules in the order in which reading ended: each after what it loads, cycles aside.</summary>
    public List<ModuleBuilder> InDependencyOrder => finished;

    /// <summary>Resolves names with what has been linked so far.</summary>
    public LoadedProject Project { get; } = new(begun.ConvertAll(builder => builder.Module), finder.Stubs);

    /// <summary>The builder of each of the project's modules. Libraries have none.</summary>
    public IReadOnlyDictionary<Module, ModuleBuilder> BuilderOf { get; } = begun.ToDictionary(builder => builder.Module);

    public LoadDiagnostics Diagnostics => diagnostics;

    public SourceFinder Finder => finder;

    /// <summary>The modules of packs that were loaded because their index has a name that the project uses.</summary>
    public required Dictionary<Functor, ModuleBuilder> Autoloaded { get; init; }

    public bool IsStub(ModuleBuilder builder) => finder.Stubs.Contains(builder.Module.Files[0].Path);

    /// <summary>Makes a name unknown in a module, since it may mean any of several predicates there, or one that we do not see.</summary>
    public void MarkUnsure(ModuleBuilder builder, Functor name, BlindSpot spot, params IReadOnlyList<Predicate> candidates)
    {
        if (!builder.Module.Predicates.ContainsKey(name))
        {
            builder.AddPlaceholder(name, PredicateTraits.Incomplete, spot);
        }

        foreach (Predicate candidate in candidates)
        {
            MarkCalledUnseen(candidate);
        }
    }

    /// <summary>Notes that calls which we cannot resolve may reach a predicate, with any arguments.</summary>
    public void MarkCalledUnseen(Predicate predicate) =>
        BuilderOf.GetValueOrDefault(predicate.Module)?.Parts.NamesInUnreadText.Add(predicate.Functor.Name);
}
