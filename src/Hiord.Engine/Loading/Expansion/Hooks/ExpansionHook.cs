using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Expansion.Hooks;

/// <summary>One clause of <c>term_expansion</c> or <c>goal_expansion</c>, with the terms that it may take.</summary>
internal sealed class ExpansionHook(bool ofGoals, List<Term> patterns, Clause clause)
{
    private readonly bool matchesAnything = patterns.Exists(pattern => pattern is Variable);
    private readonly ILookup<string?, Term> byName = patterns.ToLookup(NameOf);

    public bool OfGoals => ofGoals;

    public List<Term> Patterns => patterns;

    public Clause Clause => clause;

    /// <summary>The names that its results may hold, once it has matched something.</summary>
    public HashSet<string>? Names { get; set; }

    public bool MayMatch(Term term) =>
        matchesAnything || (byName.Contains(NameOf(term)) && byName[NameOf(term)].Any(each => MayUnify(each, term)));

    public bool MayMatchAnyOf(HashSet<string> names) =>
        matchesAnything || byName.Any(each => each.Key is { } name && names.Contains(name));
}
