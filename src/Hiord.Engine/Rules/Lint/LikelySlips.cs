namespace Hiord.Rules.Lint;

/// <summary>
/// Tells a slip from a call of code that cannot be seen. Beside an absent library any name may be defined, but a library seldom has a
/// name that is one keystroke from the module's own, or the module's own name with another arity.
/// </summary>
internal static class LikelySlips
{
    /// <summary>In a shorter name one letter often makes another word, and libraries share such names.</summary>
    private const int TellingLength = 6;

    /// <summary>
    /// Whether a known predicate has this name and another arity. One that calls its namesake is taken for its wrapper:
    /// <code>
    /// hash(X, H) :- hash(X, H, []).   % hash/3 is foreign
    /// </code>
    /// </summary>
    public static bool IsWrongArity(LintContext context, Site site, Functor missing) =>
        site.Owner?.Predicate.Functor.Name != missing.Name
        && context.VisibleIn(site.Module).Any(known => known.Name == missing.Name && context.Resolve(site.Module, known) is { } namesake
            && (namesake.Module.IsLibrary
                ? missing.Name.Length > TellingLength && missing.Name.Contains('_', StringComparison.Ordinal)
                : namesake.Clauses.Count > 0 || namesake.Has(PredicateTraits.Dynamic)));

    /// <summary>
    /// Whether a known predicate of this arity is one keystroke away. Libraries have near names of their own (<c>get_atts/2</c> and
    /// <c>get_attrs/2</c>), so a name that is close to a library's counts only if it is written once.
    /// </summary>
    public static bool IsMisspelt(LintContext context, Site site, Functor missing)
    {
        List<Functor> near = [.. context.VisibleIn(site.Module).Where(known => known.Arity == missing.Arity && IsSlipFor(missing.Name, known.Name))];
        return near.Count > 0
            && (near.Exists(known => context.Resolve(site.Module, known) is { Module.IsLibrary: false })
                || !context.Modules.SelectMany(context.CallsIn).Where(call => call.Functor == missing).Skip(1).Any());
    }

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
        bool isSwap = longer.Length == shorter.Length && same + 1 < longer.Length && longer[same] == shorter[same + 1]
            && longer[same + 1] == shorter[same] && longer.AsSpan(same + 2).SequenceEqual(shorter.AsSpan(same + 2));
        return isSwap
            || (known.Length >= TellingLength && IsLetter(same - 1) && IsLetter(same) && (IsLetter(same + 1) || longer[same] == longer[same - 1])
                && longer.AsSpan(same + 1).SequenceEqual(shorter.AsSpan(longer.Length == shorter.Length ? same + 1 : same)));
    }
}
