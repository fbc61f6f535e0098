namespace Hiord.Conformance.Definitions;

/// <summary>The operators of an abstract domain. A comparison that it cannot decide gives false.</summary>
internal interface IAbstractOrder<T>
{
    /// <summary>left ⊑ right.</summary>
    bool IsWithin(T left, T right);

    /// <summary>left ⊓ right = ⊥.</summary>
    bool AreDisjoint(T left, T right);

    /// <summary>⊔. It is applied to under-approximations, so it must add no term that the parts lack.</summary>
    T Union(IEnumerable<T> parts);
}

/// <summary>A property formula F, by two bounds on the terms for which it succeeds trivially.</summary>
internal interface IApproximation<out T>
{
    /// <summary>F⁻, the abstract trivial success subset (Definition 4.2).</summary>
    T Under { get; }

    /// <summary>F⁺, the abstract trivial success superset (Definition 4.3).</summary>
    T Over { get; }
}

/// <summary>The assertion condition success(Head, Pre, Post).</summary>
internal record PrePost<T>(IApproximation<T> Pre, IApproximation<T> Post);

/// <summary>
/// Definitions 4.7 to 4.9 of the paper, over any abstract domain. Pre and Post belong to the predicate; Pre° and Post° belong to
/// the anonymous assertions of the predicate property.
/// </summary>
internal sealed class AbstractConformance<T>(IAbstractOrder<T> order)
{
    /// <summary>Definition 4.7, strong conformance: Pre⁻ ⊒ Pre°⁺ and Pre⁺ ⊑ Pre°⁻. The two admit the same calls.</summary>
    public bool ConformsOnCalls(IApproximation<T> pre, IApproximation<T> anonymousPre) =>
        Cover([pre], anonymousPre) && order.IsWithin(pre.Over, anonymousPre.Under);

    /// <summary>Definition 4.7, non-conformance: Pre⁺ ⊓ Pre°⁺ = ⊥. No call is admitted by both.</summary>
    public bool IsRefutedOnCalls(IApproximation<T> pre, IApproximation<T> anonymousPre) => order.AreDisjoint(pre.Over, anonymousPre.Over);

    /// <summary>
    /// Definition 4.8, strong conformance: for some set S of the conditions, ⊔Pre⁻ ⊒ Pre°⁺ and ⊔Post⁺ ⊑ Post°⁻.
    /// The best S holds every condition with Post⁺ ⊑ Post°⁻, so no other is tried.
    /// </summary>
    public bool ConformsOnSuccess(IEnumerable<PrePost<T>> conditions, PrePost<T> anonymous) =>
        Cover(conditions.Where(own => order.IsWithin(own.Post.Over, anonymous.Post.Under)).Select(own => own.Pre), anonymous.Pre);

    /// <summary>
    /// Definition 4.8, non-conformance: some condition has Pre⁺ ⊑ Pre°⁻ and Post⁺ ⊓ Post°⁺ = ⊥, and a call within its Pre succeeds.
    /// </summary>
    public bool IsRefutedOnSuccess<TCondition>(IEnumerable<TCondition> conditions, PrePost<T> anonymous, Func<TCondition, bool> succeeds)
        where TCondition : PrePost<T> =>
        conditions.Any(own =>
            order.IsWithin(own.Pre.Over, anonymous.Pre.Under) && order.AreDisjoint(own.Post.Over, anonymous.Post.Over) && succeeds(own)
        );

    /// <summary>⊔Pre⁻ ⊒ Pre°⁺, the clause that both definitions have: each call that the property admits meets one of these.</summary>
    public bool Cover(IEnumerable<IApproximation<T>> pres, IApproximation<T> anonymousPre) =>
        order.IsWithin(anonymousPre.Over, order.Union(pres.Select(pre => pre.Under)));
}

/// <summary>The part of abstract conformance that needs no domain.</summary>
internal static class AbstractConformance
{
    /// <summary>Definition 4.9: strong if every anonymous condition is, and refuted if any is. What remains is weak conformance.</summary>
    public static Verdict OfAll(params ReadOnlySpan<Verdict> conditions)
    {
        Verdict verdict = Verdict.Yes;
        foreach (Verdict condition in conditions)
        {
            verdict = verdict == Verdict.No || condition == Verdict.Yes ? verdict : condition;
        }

        return verdict;
    }
}
