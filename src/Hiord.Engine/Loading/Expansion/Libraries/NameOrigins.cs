using Hiord.Loading.Building;
using Hiord.Syntax;

namespace Hiord.Loading.Expansion.Libraries;

/// <summary>Tells which module a name comes from while files are still being read, as far as the text so far says.</summary>
internal static class NameOrigins
{
    /// <summary>The module of the project that a name is imported from, with its name there; null if there is none.</summary>
    public static (ModuleBuilder Builder, Functor Name)? Exporter(ModuleBuilder importer, Functor name) =>
        Exporter(importer, name, onlyReexports: false, []);

    /// <summary>Whether a name is a library's, and not one that the project has for a purpose of its own.</summary>
    public static bool IsFromLibrary(ModuleBuilder builder, Functor name, string library) =>
        !builder.Mentions.Exists(mention => mention.Functor == name && mention is { Qualifier: null, Defines: true })
        && (Exporter(builder, name) is not { } source || source.Builder.Module.Name == library);

    /// <summary>A module and the modules of the project that it has loaded so far, directly or not, nearest first.</summary>
    public static IEnumerable<ModuleBuilder> WithLoaded(ModuleBuilder builder)
    {
        HashSet<ModuleBuilder> seen = [builder];
        for (Queue<ModuleBuilder> pending = new([builder]); pending.TryDequeue(out ModuleBuilder? next);)
        {
            yield return next;
            foreach (Import import in next.Imports)
            {
                if (import is { Builder: { } loaded, IsConditional: false } && seen.Add(loaded))
                {
                    pending.Enqueue(loaded);
                }
            }
        }
    }

    private static (ModuleBuilder, Functor)? Exporter(ModuleBuilder importer, Functor name, bool onlyReexports, HashSet<ModuleBuilder> seen)
    {
        foreach (Import import in seen.Add(importer) ? importer.Imports : [])
        {
            if (import.Builder is not { } source || (onlyReexports && !import.IsReexport) || NameThere(import, name) is not { } there)
            {
                continue;
            }

            bool isListed = source.ExportList.Contains(there);
            if ((Exporter(source, there, !isListed, seen) ?? (isListed ? (source, there) : null)) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    private static Functor? NameThere(Import import, Functor here) => import.Only is { } only
        ? only.Where(pair => pair.Here == here).Select(pair => (Functor?)pair.There).FirstOrDefault()
        : import.Except.Where(pair => pair.Value == here).Select(pair => (Functor?)pair.Key).FirstOrDefault()
            ?? (import.Except.ContainsKey(here) ? null : here);
}
