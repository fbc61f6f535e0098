using Hiord.Syntax;

namespace Hiord.Analysis.Code;

/// <summary>
/// The atoms and functors that occur in a module other than as goals. A table may bring a million atoms, so each is held once.
/// </summary>
internal sealed class DataFunctors
{
    /// <summary>Stands in <see cref="Qualified"/> for a variable under a module's name.</summary>
    public const string AnyName = "$any";

    private readonly HashSet<string> atoms = [];
    private readonly HashSet<Functor> compounds = [];
    private readonly HashSet<string> compoundNames = [];

    /// <summary>
    /// The names that stand under a module's name, as in <c>queue:push</c>. They mean that module's predicates wherever they go.
    /// </summary>
    public HashSet<(string Module, string Name)> Qualified { get; } = [];

    /// <summary>Whether a float such as <c>1.0Inf</c> occurs.</summary>
    public bool HasInfiniteFloat { get; private set; }

    public IEnumerable<Functor> All => atoms.Select(name => new Functor(name, 0)).Concat(compounds);

    /// <summary>A name comes twice where it is both an atom and a functor.</summary>
    public IEnumerable<string> Names => atoms.Concat(compoundNames);

    public bool Contains(Functor functor) => functor.Arity == 0 ? atoms.Contains(functor.Name) : compounds.Contains(functor);

    public bool HasName(string name) => atoms.Contains(name) || compoundNames.Contains(name);

    public bool HasAnyName(params string[] names) => Array.Exists(names, HasName);

    /// <summary>Adds the principal functor of a term, if it has one.</summary>
    public void Add(Term term)
    {
        HasInfiniteFloat |= term is FloatTerm number && !double.IsFinite(number.Value);
        if (Functor.Of(term) is { } functor)
        {
            _ = functor.Arity == 0 ? atoms.Add(functor.Name) : compounds.Add(functor) && compoundNames.Add(functor.Name);
        }

        if (term is Compound { Name: ":", Arguments: [Atom module, Term inner and not Compound { Name: "/" or "//" }] })
        {
            IEnumerable<string> names = Terms.Subterms(inner).Select(Functor.Of).OfType<Functor>().Select(part => part.Name);
            Qualified.UnionWith(names.DefaultIfEmpty(AnyName).Select(name => (module.Name, name)));
        }
    }

    public void AddAllIn(Term term)
    {
        if (term is not Compound)
        {
            Add(term);
            return;
        }

        foreach (Term part in Terms.Subterms(term))
        {
            Add(part);
        }
    }
}
