using System.Collections.Concurrent;
using System.Numerics;
using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Values;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Specs.Literals;
using Hiord.Specs.Properties;
using Hiord.Syntax;

namespace Hiord.Analysis.Conditions;

/// <summary>The compiled conditions of predicates, predicate properties and program points, each made when it is first asked for.</summary>
/// <param name="code">The program.</param>
/// <param name="domain">Its widening learns each type that a condition declares.</param>
/// <param name="libraries">The conditions of library predicates, which all units share.</param>
internal sealed class ConditionTable(ProgramCode code, UnitDomain domain, ConcurrentDictionary<Predicate, LibraryConditions> libraries)
{
    private readonly FormulaCompiler compiler = new(domain.Properties);
    private readonly Dictionary<Predicate, AssertionConditions> predicates = [];
    private readonly Dictionary<KnownProperty, AssertionConditions> properties = [];
    private readonly Dictionary<Formula, CompiledFormula> points = [];

    public LibraryConditions OfLibrary(Predicate predicate) =>
        libraries.TryGetValue(predicate, out LibraryConditions? conditions)
            ? conditions
            : libraries.GetOrAdd(
                predicate,
                new LibraryConditions(
                    predicate,
                    code.IsGenerated(predicate) ? [] : code.Specification.AssertionsOf(predicate),
                    compiler,
                    domain.Lattice
                )
            );

    public AssertionConditions Of(Predicate predicate)
    {
        if (!predicates.TryGetValue(predicate, out AssertionConditions? conditions))
        {
            IReadOnlyList<Assertion> assertions = code.Specification.AssertionsOf(predicate);
            predicates[predicate] = conditions =
                assertions.Count == 0
                    ? AssertionConditions.None
                    : AssertionConditions.Of(predicate.ToString(), predicate, assertions, (assertion, formula) =>
                        Declared(Qualifiers.Allow(domain.Lattice, predicate, compiler.Compile(assertion, formula)))
                    );
        }

        return conditions;
    }

    /// <summary>The anonymous assertions of a predicate property, with its parameters filled in.</summary>
    public AssertionConditions Of(DeclaredProperty property)
    {
        if (!properties.TryGetValue(property, out AssertionConditions? conditions))
        {
            Term[] parameters = property.Literal.Arguments[..^1];
            PredicateProperty definition = DefinitionOf(property);
            properties[property] = conditions = AssertionConditions.Of(
                $"{property.Name}/{definition.Arity}",
                null,
                definition.Assertions,
                (assertion, formula) =>
                    Declared(compiler.Compile(assertion, formula, parameters.ElementAtOrDefault))
            );
        }

        return conditions;
    }

    public PredicateProperty DefinitionOf(DeclaredProperty property) =>
        code.Specification.AsPredicateProperty(property.Literal.Predicate!)!;

    public CompiledFormula OfPoint(PointCheck point) =>
        points.TryGetValue(point.Formula, out CompiledFormula? formula)
            ? formula
            : points[point.Formula] = Declared(compiler.Compile(point.Formula, point.Arguments.Length, point.Site.Module));

    /// <summary>The success conditions whose bits are set: those whose pre-conditions the calls of a node satisfy.</summary>
    public IEnumerable<SuccessCondition> Active(Predicate predicate, BigInteger bits) =>
        bits == 0 ? [] : Of(predicate).Successes.Where((_, i) => (bits & (BigInteger.One << i)) != 0);

    private CompiledFormula Declared(CompiledFormula formula)
    {
        foreach (RegularType type in formula.Conjuncts.SelectMany(conjunct => conjunct.Types))
        {
            domain.Space.Widening.Declare(type);
        }

        return formula;
    }
}
