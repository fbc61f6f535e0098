using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Specs.PlDoc;

/// <summary>What a PlDoc type says of a term.</summary>
/// <param name="Formula">Null where the type is not understood, or says nothing.</param>
/// <param name="IsExact">False where a part was dropped, so that the formula admits terms that the author's type does not.</param>
internal readonly record struct PlDocType(Formula? Formula, bool IsExact);

/// <summary>Decides which PlDoc types mean something. Most are prose, and some share a name with a predicate by chance.</summary>
internal sealed class PlDocTypes(Module module, Specification specification)
{
    private readonly Dictionary<Predicate, bool> definesAType = [];
    private bool isExact;

    public PlDocType Describe(Term? type, Term subject)
    {
        isExact = true;
        Formula? formula = type is null ? null : FormulaOf(type, subject);
        return new(formula, isExact);
    }

    private Formula? FormulaOf(Term type, Term subject)
    {
        if (type is Compound { Name: ";" or ",", Arguments: [Term left, Term right] } both)
        {
            (Formula? one, Formula? other) = (FormulaOf(left, subject), FormulaOf(right, subject));
            return both.Name == ";" ? (one is null || other is null ? null : Formulas.Or(one, other))
                : one is null || other is null ? one ?? other
                : Formulas.And(one, other);
        }

        return Understand(type) is { } known ? Formulas.Of(Formulas.Apply(known, subject)) : null;
    }

    /// <summary>The property that a type stands for, without its subject; null for any term.</summary>
    private Term? Understand(Term type)
    {
        switch (type)
        {
            // Terms are finite.
            case Atom { Name: "any" or "term" or "acyclic" }:
                return null;

            // One letter is a type variable, as in list(T). A longer name is prose.
            case Variable { Name: [not '_'] }:
                return null;
            case Atom or Compound when AddedToMustBe(type) is { } added:
                return added;
            case Compound { Name: "list" or "list_of" or "list_or_partial_list", Arguments: [Term element] } list:
                string name = list.Name == "list_or_partial_list" ? "partial_list" : "list";
                return Understand(element) is { } known
                    ? Standard(new Compound(name, [known], type.Span)) ?? Widened(Understand(new Atom(name, type.Span)))
                    : Understand(new Atom(name, type.Span));
            case Compound { Name: "pair" or "-", Arity: 2 } pair when !IsDeclared(new("pair", 3)):
                Term[] halves = Array.ConvertAll(pair.Arguments, half => Understand(half) ?? new Atom("term", half.Span));
                return Standard(new Compound("pair", halves, type.Span));
            case Compound { Name: ";", Arguments: [Term left, Term right] }:
                return (Understand(left), Understand(right)) is ({ } one, { } other)
                    ? Standard(new Compound("one_of_types", [one, other], type.Span))
                    : null;
            case Compound { Name: "compound", Arguments: [Compound shape] }:
                return Widened(Understand(new Atom("compound", shape.Span)));
            case Compound { Name: "between", Arguments: [IntegerTerm low, Atom { Name: "inf" or "infinite" }] }:
                return Standard(new Compound("integer_from", [low], type.Span));
            case Compound { Name: "between", Arguments: [IntegerTerm, IntegerTerm] or [FloatTerm, IntegerTerm or FloatTerm] }:
            case Compound { Name: "oneof", Arguments: [Compound { Name: Compound.ListCell } values] } when Terms.IsGround(values):
                return IsType(new(((Compound)type).Name, ((Compound)type).Arity + 1)) ? type : Widened(null);
            case Compound parametric:
                Term[] parameters = [.. parametric.Arguments.Select(Understand).OfType<Term>()];
                return IsDeclared(new(parametric.Name, parametric.Arity + 1)) && parameters.Length == parametric.Arity
                    ? new Compound(parametric.Name, parameters, type.Span)
                    : Widened(null);
            case Atom atom when IsType(new(atom.Name, 1)):
                return type;
            case Atom { Name: "stream" or "encoding" or "type" } atom:
                // These words are common names of predicates too, so their properties have longer ones.
                return Standard(new Atom($"{atom.Name}_term", type.Span));
            default:
                return Widened(null);
        }
    }

    private Term? Widened(Term? wider)
    {
        isExact = false;
        return wider;
    }

    /// <summary>A standard property, unless the dialect lacks it or a predicate of the project hides it.</summary>
    private Term? Standard(Term type) =>
        Functor.Of(type) is { } functor
        && specification.ResolveProperty(module, functor with { Arity = functor.Arity + 1 }) is { Module.IsLibrary: true } property
        && property.Has(PredicateTraits.Property)
            ? type
            : Widened(null);

    /// <summary>A type that clauses of <c>error:has_type/2</c> define, all of them in one module.</summary>
    private Term? AddedToMustBe(Term type)
    {
        Functor property = MustBeTypes.PropertyFor(Functor.Of(type)!.Value);
        return Terms.IsGround(type)
            && specification.ResolveProperty(module, property) is { } predicate
            && predicate.Has(PredicateTraits.Annotation)
            && specification.Project.Modules.Count(each => each.Predicates.ContainsKey(property)) == 1
                ? type is Compound given ? new Compound(property.Name, given.Arguments, type.Span) : new Atom(property.Name, type.Span)
                : null;
    }

    private bool IsDeclared(Functor functor) =>
        specification.ResolveProperty(module, functor) is { Module.IsLibrary: false } own
        && own.Has(PredicateTraits.Property | PredicateTraits.PredicateProperty);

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
