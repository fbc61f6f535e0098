using Hiord.Base;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Workspace.Caching.Records;

namespace Hiord.Workspace.Caching.Dependencies;

/// <summary>A specification, with its project, that notes what each unit asks of it.</summary>
internal sealed class WatchedSpecification : Specification, IDisposable
{
    private readonly Specification inner;
    private readonly ThreadLocal<RecordedDependencies?> current = new();

    /// <param name="inner">What is watched.</param>
    /// <param name="standIns">Modules with no code, which are listed beside the project's for those that were not loaded.</param>
    public WatchedSpecification(Specification inner, IEnumerable<Module> standIns)
    {
        this.inner = inner;
        Project = new WatchedProject(inner.Project, [.. inner.Project.Modules, .. standIns], current);
    }

    public override Project Project { get; }

    public override IReadOnlyList<Diagnostic> Problems => inner.Problems;

    public override IReadOnlyList<PredicateProperty> PredicateProperties => inner.PredicateProperties;

    /// <summary>Notes the dependencies of work that stays on the calling thread.</summary>
    public T Watch<T>(RecordedDependencies dependencies, Func<T> work)
    {
        current.Value = dependencies;
        try
        {
            return work();
        }
        finally
        {
            current.Value = null;
        }
    }

    public override IReadOnlyList<Assertion> AssertionsOf(Predicate predicate)
    {
        current.Value?.Entered.Add(predicate.Module);
        return inner.AssertionsOf(predicate);
    }

    public override PredicateProperty? AsPredicateProperty(Predicate predicate) => inner.AsPredicateProperty(predicate);

    public void Dispose() => current.Dispose();

    private sealed class WatchedProject(Project inner, List<Module> modules, ThreadLocal<RecordedDependencies?> current) : Project
    {
        public override IReadOnlyList<Module> Modules
        {
            get
            {
                current.Value?.Traits |= UnitTraits.Surveys;
                return modules;
            }
        }

        public override IEnumerable<Module> ActingWhenLoaded
        {
            get
            {
                current.Value?.Traits |= UnitTraits.ReadsDirectives;
                return inner.ActingWhenLoaded;
            }
        }

        public override IReadOnlyList<Diagnostic> Problems => inner.Problems;

        public override Predicate? Resolve(Module module, Functor functor)
        {
            current.Value?.Resolved.Add((module, functor));
            return inner.Resolve(module, functor);
        }

        public override Module? FindModule(Module from, string name)
        {
            current.Value?.ModulesSought.Add((from, name));
            return inner.FindModule(from, name);
        }

        public override IReadOnlyList<Module> Having(Functor functor)
        {
            current.Value?.SoughtAnywhere.Add(functor);
            return inner.Having(functor);
        }

        public override IReadOnlyList<Module> Named(string name)
        {
            current.Value?.NamedAnywhere.Add(name);
            return inner.Named(name);
        }

        public override IEnumerable<Functor> VisibleIn(Module module)
        {
            current.Value?.Entered.Add(module);
            current.Value?.Traits |= UnitTraits.ListsNames;
            return inner.VisibleIn(module);
        }

        public override Module StandardProperties(Dialect dialect) => inner.StandardProperties(dialect);
    }
}
