using Hiord.Program;
using Hiord.Syntax;
using Hiord.Workspace.Caching.Records;

namespace Hiord.Workspace.Caching.Dependencies;

/// <summary>What one unit asked of the project while it was analysed.</summary>
internal sealed class RecordedDependencies
{
    /// <summary>The modules whose predicates it analysed or took results of. It asks for a predicate's assertions before either.</summary>
    public HashSet<Module> Entered { get; } = [];

    public HashSet<(Module Module, Functor Functor)> Resolved { get; } = [];

    public HashSet<(Module From, string Name)> ModulesSought { get; } = [];

    /// <summary>The functors, and the names of modules, that it sought in the whole project.</summary>
    public HashSet<Functor> SoughtAnywhere { get; } = [];

    public HashSet<string> NamedAnywhere { get; } = [];

    public UnitTraits Traits { get; set; }
}
