using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Interpreter.Runtime;

/// <summary>How the interpreter runs one predicate: natively, from clauses, or not at all.</summary>
internal class Procedure(Functor functor, Predicate? predicate) : ICallee
{
    /// <summary>Below this many clauses a scan is as quick as a look-up.</summary>
    private const int SmallestIndexed = 8;

    private ClauseCode[]? clauses;
    private bool? isDeclared;
    private Dictionary<Functor, ClauseCode[]>? index;

    public Functor Functor { get; } = functor;

    /// <summary>Null for a control construct.</summary>
    public Predicate? Predicate { get; } = predicate;

    public Builtin? Native { get; init; }

    /// <summary>Whether the clauses are all that there is to the predicate.</summary>
    public bool RunsFromClauses { get; init; }

    public bool IsDynamic => Predicate is not null && Predicate.Has(PredicateTraits.Dynamic);

    /// <summary>Whether a declaration in its module names it.</summary>
    public bool IsDeclared
    {
        get => isDeclared ??= Conversion
            .Subterms(Predicate!.Module.OtherDeclarations.Select(declaration => declaration.Term))
            .Any(part => part is Compound { Name: "/" or "//", Arguments: [Atom name, _] } && name.Name == Functor.Name);
        init => isDeclared = value;
    }

    public ClauseCode[] Clauses => clauses ??= [.. Predicate!.Clauses.Select(clause => new ClauseCode(clause))];

    /// <summary>The clauses, less some whose first argument does not have this key.</summary>
    public ClauseCode[] ClausesFor(Functor? key)
    {
        if (key is null || Clauses.Length < SmallestIndexed)
        {
            return Clauses;
        }

        index ??= Array.Exists(Clauses, clause => clause.Key is null)
            ? []
            : Clauses.GroupBy(clause => clause.Key!.Value).ToDictionary(group => group.Key, group => group.ToArray());
        return index.Count == 0 ? Clauses : index.GetValueOrDefault(key.Value, []);
    }
}
