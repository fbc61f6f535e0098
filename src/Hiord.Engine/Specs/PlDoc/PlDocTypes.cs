namespace Hiord.Specs.PlDoc;

/// <summary>Decides which PlDoc types mean something. Most are prose, and some share a name with a predicate by chance.</summary>
internal sealed class PlDocTypes(Module module, Specification specification)
{
    private readonly Dictionary<Predicate, bool> definesAType = [];

    /// <summary>The formula that gives a term the type, or null where the type is not understood or says nothing.</summary>
    public Formula? Describe(Term? type, Term subject)
    {
        Formula? any = null;
        foreach (Term alternative in type is null ? [] : Terms.Operands(type, ";"))
        {
            if (Understand(alternative) is not { } known)
            {
                return null;
            }

            Formula one = Formulas.Of(Formulas.Apply(known, subject));
            any = any is null ? one : Formulas.Or(any, one);
        }

        return any;
    }

    private Term? Understand(Term type)
    {
        switch (type)
        {
            case Atom { Name: "any" or "term" }:
                return null;
            case Compound { Name: "list" or "list_of", Arguments: [Term element] }:
                return Understand(element) is { } known && IsType(new("list", 2))
                    ? new Compound("list", [known], type.Span)
                    : Understand(new Atom("list", type.Span));
            case Compound { Name: "between" or "oneof" } values:
                bool areValues = !AssertionScope.Occurrences(type).Any()
                    && values.Arguments is [IntegerTerm, IntegerTerm] or [Compound { Name: Compound.ListCell }];
                return areValues && IsType(new(values.Name, values.Arity + 1)) ? type : null;
            case Compound parametric:
                Term[] parameters = [.. parametric.Arguments.Select(Understand).OfType<Term>()];
                bool isDeclared =
                    specification.ResolveProperty(module, new(parametric.Name, parametric.Arity + 1)) is { Module.IsLibrary: false } own
                    && own.Has(PredicateTraits.Property | PredicateTraits.PredicateProperty);
                return isDeclared && parameters.Length == parametric.Arity ? new Compound(parametric.Name, parameters, type.Span) : null;
            case Atom atom:
                return IsType(new(atom.Name, 1)) ? type : null;
            default:
                return null;
        }
    }

    private bool IsType(Functor functor) => specification.ResolveProperty(module, functor) is { } predicate && DefinesAType(predicate);

    private bool DefinesAType(Predicate predicate)
    {
        if (predicate.Has(PredicateTraits.Property | PredicateTraits.PredicateProperty))
        {
            return true;
        }

        if (predicate.Module.IsLibrary)
        {
            return BuiltinCatalog.Has(predicate.Functor, BuiltinRoles.TypeTest);
        }

        if (!definesAType.TryGetValue(predicate, out bool known))
        {
            // A recursive type is taken to be one while its own clauses are looked at.
            definesAType[predicate] = true;
            known = definesAType[predicate] = predicate is { Traits: PredicateTraits.None, Clauses.Count: > 0, Functor.Arity: 1 }
                && predicate.Clauses.All(clause => Terms.Operands(clause.Body, ",").All(goal => IsTest(goal, clause.Module)));
        }

        return known;
    }

    private bool IsTest(Term goal, Module writer) => Functor.Of(goal) switch
    {
        { Name: "true" or "!", Arity: 0 } or { Name: "=" or "==" or "<" or ">" or "=<" or ">=" or "member" or "memberchk", Arity: 2 } =>
            true,
        { Name: "," or ";" or "->", Arity: 2 } => ((Compound)goal).Arguments.All(branch => IsTest(branch, writer)),
        { Name: "maplist", Arity: 2 } => ((Compound)goal).Arguments is [Atom type, Term list] && IsTest(Formulas.Apply(type, list), writer),
        { } functor => specification.Project.Resolve(writer, functor) is { } callee && DefinesAType(callee),
        null => false,
    };
}
