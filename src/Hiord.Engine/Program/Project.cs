using Hiord.Base;
using Hiord.Syntax;

namespace Hiord.Program;

/// <summary>Everything that was loaded. It does not change afterwards, and any thread may read it.</summary>
internal abstract class Project
{
    /// <summary>The project's own modules, verified or only imported, in an order that does not depend on threads.</summary>
    public abstract IReadOnlyList<Module> Modules { get; }

    /// <summary>What went wrong while reading and loading.</summary>
    public abstract IReadOnlyList<Diagnostic> Problems { get; }

    /// <summary>
    /// The predicate that a goal means in a module: its own, an imported one, one inherited from <c>user</c>, a
    /// built-in or an autoloaded one. Null where there is none.
    /// </summary>
    public abstract Predicate? Resolve(Module module, Functor functor);

    /// <summary>The module that <c>Name:Goal</c> means in <paramref name="from"/>; null where it is not known.</summary>
    public abstract Module? FindModule(Module from, string name);

    /// <summary>The modules that define or export a functor.</summary>
    public abstract IReadOnlyList<Module> Having(Functor functor);

    /// <summary>The modules with a name, whoever may see them.</summary>
    public abstract IReadOnlyList<Module> Named(string name);

    /// <summary>The modules that run goals or set flags as they are loaded.</summary>
    public abstract IEnumerable<Module> ActingWhenLoaded { get; }

    /// <summary>Every functor that <see cref="Resolve"/> knows in a module, for suggesting a near name.</summary>
    public abstract IEnumerable<Functor> VisibleIn(Module module);

    /// <summary>The standard properties (<c>int/1</c>, <c>list/2</c>), which assertions see without importing them.</summary>
    public abstract Module StandardProperties(Dialect dialect);
}
