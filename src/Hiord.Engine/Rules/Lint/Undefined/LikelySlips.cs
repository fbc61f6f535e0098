using Hiord.Analysis.Code;
using Hiord.Base;
using Hiord.Program;
using Hiord.Syntax;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Lint.Undefined;

/// <summary>
/// Tells a slip from a call of code that cannot be seen. Beside an absent library any name may be defined, but a library seldom has a
/// name that is one keystroke from the module's own, or the module's own name with another arity.
/// </summary>
internal sealed class LikelySlips(LintContext context)
{
    /// <summary>In a shorter name one letter often makes another word, and libraries share such names.</summary>
    private const int TellingLength = 6;

    private readonly Dictionary<Module, ILookup<string, Functor>> visible = [];
    private readonly Dictionary<(Module, Functor), bool> misspelt = [];
    private readonly Dictionary<(Module, Functor), string?> nearest = [];

    /// <summary>Whether a name that does not resolve is more likely a slip than something that code we cannot see provides.</summary>
    public bool IsFault(Site site, Functor missing)
    {
        Module module = site.Module;
        if (module.IsLibrary)
        {
            // A library has private predicates, of which we know none.
            return module.Exports.Keys.Any(known => known.Arity == missing.Arity && IsSlipFor(missing.Name, known.Name));
        }

        if (
            module.IsOpenEnded
            || module.LoadedAtRunTime.Contains(missing)
            || module.Parent?.LoadedAtRunTime.Contains(missing) == true
            || (
                (module.MayDefineMore || (module.Name == "user" && module != site.Owner?.Source.Module))
                && context.Having(missing).Any(other => !other.HasModuleDeclaration)
            )
        )
        {
            return false;
        }

        if (InterpretedGoals.Include(site, missing))
        {
            return false;
        }

        // A catch-all may be there to try whether the predicate exists.
        bool runsAsRead = (LintContext.DoubtsAt(site) & (Doubt.Rewritten | Doubt.OtherSystem)) == Doubt.None;
        if (runsAsRead && !site.IsCaught && module.UnseenDefinitions.Count == 0)
        {
            return true;
        }

        // Expansions often add arguments, other versions have other arities, and so may text that could not be read.
        bool keepsArities =
            runsAsRead
            && module.UnseenDefinitions.All(spot =>
                spot.Kind is BlindSpotKind.AbsentSource or BlindSpotKind.ForeignCode or BlindSpotKind.RunTimeLoad
            );
        return context.Having(missing).Count == 0 && ((keepsArities && IsWrongArity(site, missing)) || IsMisspelt(module, missing));
    }

    /// <summary>The predicates that a module can call under a name.</summary>
    public IEnumerable<Functor> Namesakes(Module module, string name) => VisibleIn(module)[name];

    /// <summary>The name to suggest: the nearest of that arity, and of equally near ones the module's own.</summary>
    /// <remarks>The libraries have so many names that one is always fairly near, so theirs must be nearer.</remarks>
    public string? Nearest(Module module, Functor missing) =>
        nearest.TryGetValue((module, missing), out string? found)
            ? found
            : nearest[(module, missing)] = Spelling.Nearest(
                missing.Name,
                OfArity(module, missing.Arity)
                    .Where(known => Math.Max(known.Name.Length, missing.Name.Length) > 2)
                    .Where(known =>
                        module.Predicates.ContainsKey(known)
                        || module.Imports.GetValueOrDefault(known) is { Module.IsLibrary: false }
                        || (
                            known.Name is not ['$', ..]
                            && Spelling.IsWithin(missing.Name, known.Name, missing.Name.Length > TellingLength ? 2 : 1)
                        )
                    )
                    .OrderBy(known => !module.Predicates.ContainsKey(known))
                    .ThenBy(known => known.Name, StringComparer.Ordinal)
                    .Select(known => known.Name)
            );

    /// <summary>
    /// Two neighbours are swapped, or a letter inside the name is added, dropped or replaced. A change at either end of a word, or in
    /// a digit, more often names a relative: <c>get_x</c> and <c>set_x</c>, <c>rdf_load</c> and <c>rdfs_load</c>, <c>walk</c> and
    /// <c>walk_</c>.
    /// </summary>
    private static bool IsSlipFor(string typed, string known)
    {
        int same = typed.AsSpan().CommonPrefixLength(known);
        if (Math.Abs(typed.Length - known.Length) > 1 || same >= Math.Min(typed.Length, known.Length) || known.Length < TellingLength - 2)
        {
            return false;
        }

        (string longer, string shorter) = typed.Length >= known.Length ? (typed, known) : (known, typed);
        bool IsLetter(int at) => at >= 0 && at < longer.Length && char.IsLetter(longer[at]);
        bool isSwap =
            longer.Length == shorter.Length
            && same + 1 < longer.Length
            && longer[same] == shorter[same + 1]
            && longer[same + 1] == shorter[same]
            && longer.AsSpan(same + 2).SequenceEqual(shorter.AsSpan(same + 2));
        return isSwap
            || (
                known.Length >= TellingLength
                && IsLetter(same - 1)
                && IsLetter(same)
                && (IsLetter(same + 1) || longer[same] == longer[same - 1])
                && longer.AsSpan(same + 1).SequenceEqual(shorter.AsSpan(longer.Length == shorter.Length ? same + 1 : same))
            );
    }

    private ILookup<string, Functor> VisibleIn(Module module) =>
        visible.TryGetValue(module, out ILookup<string, Functor>? names)
            ? names
            : visible[module] = (module.IsLibrary ? module.Exports.Keys : context.VisibleIn(module)).ToLookup(functor => functor.Name);

    private IEnumerable<Functor> OfArity(Module module, int arity) =>
        VisibleIn(module).SelectMany(namesakes => namesakes).Where(known => known.Arity == arity);

    /// <summary>
    /// Whether a known predicate has this name and another arity. One that calls its namesake is taken for its wrapper:
    /// <code>
    /// hash(X, H) :- hash(X, H, []).   % hash/3 is foreign
    /// </code>
    /// </summary>
    private bool IsWrongArity(Site site, Functor missing) =>
        site.Owner?.Predicate.Functor.Name != missing.Name
        && Namesakes(site.Module, missing.Name)
            .Any(known =>
                context.Resolve(site.Module, known) is { } namesake
                && (
                    namesake.Module.IsLibrary
                        ? !site.IsCaught && missing.Name.Length > TellingLength && missing.Name.Contains('_', StringComparison.Ordinal)
                        : namesake.Clauses.Count > 0 || namesake.Has(PredicateTraits.Dynamic)
                )
            );

    /// <summary>
    /// Whether a known predicate of this arity is one keystroke away. Libraries have near names of their own (<c>get_atts/2</c> and
    /// <c>get_attrs/2</c>), so a name that is close to a library's counts only if it is written once.
    /// </summary>
    private bool IsMisspelt(Module module, Functor missing)
    {
        if (!misspelt.TryGetValue((module, missing), out bool isMisspelt))
        {
            List<Functor> near = [.. OfArity(module, missing.Arity).Where(known => IsSlipFor(missing.Name, known.Name))];
            misspelt[(module, missing)] = isMisspelt =
                near.Count > 0
                && (
                    near.Exists(known => context.Resolve(module, known) is { Module.IsLibrary: false })
                    || !context.Modules.SelectMany(context.CallsIn).Where(call => call.Functor == missing).Skip(1).Any()
                );
        }

        return isMisspelt;
    }
}
