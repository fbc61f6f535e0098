using Hiord.Loading.Building;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Loading.Expansion.Libraries;

/// <summary>What the directives of one load have declared about predicates, each in the module that owns the predicate.</summary>
internal sealed class PredicateTable<T>
    where T : class
{
    private const string User = "user";

    private readonly Dictionary<(Module Module, Functor Name), T> declared = [];
    private readonly Dictionary<Functor, T> inUser = [];
    private readonly HashSet<string> names = [];
    private readonly HashSet<Functor> exported = [];

    public bool IsEmpty => names.Count == 0;

    public void Add(ModuleBuilder writer, string? qualifier, Functor name, T value)
    {
        names.Add(name.Name);
        if ((qualifier ?? writer.Module.Name) == User)
        {
            writer.Parts.IsAmbient = true;
            inUser[name] = value;
        }
        else if (Named(writer, qualifier) is { } owner)
        {
            writer.Parts.IsAmbient |= owner != writer;
            declared[(owner.Module, name)] = value;
            exported.UnionWith(owner.ExportsAll || owner.ExportList.Contains(name) ? [name] : []);
        }
    }

    /// <summary>The declaration for a clause's head, which names a predicate of the module itself.</summary>
    public T? Own(ModuleBuilder writer, string? qualifier, Functor name) => !names.Contains(name.Name) ? null
        : (qualifier ?? writer.Module.Name) == User ? inUser.GetValueOrDefault(name)
        : Named(writer, qualifier) is { } owner ? declared.GetValueOrDefault((owner.Module, name))
        : null;

    /// <summary>The declaration for a goal, whose predicate may be imported or inherited.</summary>
    public T? Visible(ModuleBuilder writer, string? qualifier, Functor name)
    {
        if (!names.Contains(name.Name) || Named(writer, qualifier) is not { } scope)
        {
            return Own(writer, qualifier, name);
        }

        if (Own(writer, qualifier, name) is { } own)
        {
            return own;
        }

        T? inherited = NameOrigins.Exporter(scope, name) is { } source
            ? declared.GetValueOrDefault((source.Builder.Module, source.Name))
            : (scope.Module.Parent is { } parent ? declared.GetValueOrDefault((parent, name)) : null) ?? inUser.GetValueOrDefault(name);
        return inherited is null || scope.Mentions.Exists(each => each.Functor == name && each is { Qualifier: null, Defines: true })
            ? null
            : inherited;
    }

    /// <summary>
    /// Whether a name that the module has neither defined nor imported is declared in another module, from which <c>user</c> may have
    /// imported it by the time that this one is loaded.
    /// </summary>
    public bool MayInherit(ModuleBuilder writer, string? qualifier, Functor name) =>
        names.Contains(name.Name)
        && exported.Contains(name)
        && Named(writer, qualifier) is { Profile.InheritsFromUser: true } scope
        && NameOrigins.Exporter(scope, name) is null
        && !scope.Mentions.Exists(each => each.Functor == name && each is { Qualifier: null, Defines: true });

    private static ModuleBuilder? Named(ModuleBuilder writer, string? qualifier) =>
        qualifier is null ? writer : NameOrigins.WithLoaded(writer).FirstOrDefault(each => each.Module.Name == qualifier);
}
