using Hiord.Platform.Builtins;
using Hiord.Platform.Libraries;

namespace Hiord.Program.Libraries;

/// <summary>Finds the one row of effects that holds for a built-in or library predicate.</summary>
internal static class DescribedEffects
{
    /// <summary>
    /// A written row comes first. A model says all that a predicate does by the goals that it calls. A row that was derived from the
    /// library's source comes next, and a predicate with none of these may do anything.
    /// </summary>
    public static LibraryEffects Of(Predicate predicate)
    {
        (string module, string dialect) = (predicate.Module.Name, predicate.Module.Profile.Libraries.DescriptionSection);
        return EffectTable.Named(dialect).Find(module, predicate.Functor)
            ?? EffectTable.Named("shared").Find(module, predicate.Functor)
            ?? (predicate.Definition.IsOpaque ? null : (LibraryEffects?)LibraryEffects.None)
            ?? EffectTable.Named(dialect + "_derived").Find(module, predicate.Functor)
            ?? LibraryEffects.All;
    }
}
