using Hiord.Analysis.Code;
using Hiord.Analysis.Driver;
using Hiord.Analysis.Values;
using Hiord.Conformance;
using Hiord.Conformance.Extensions;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Operations;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Search;
using Hiord.Specs.Literals;
using Hiord.Specs.Properties;
using Hiord.Syntax;

namespace Hiord.Verification.Weighing;

/// <summary>Gives the properties of one unit what they need from the interpreter, the analysis and conformance.</summary>
internal sealed class PropertyRunner : IPropertyRunner
{
    private readonly Unit unit;
    private readonly Dictionary<(string, Module), bool?> runs = [];
    private readonly Dictionary<string, RegularType[]?> successes = [];
    private PropertyTester? tester;
    private bool isTesting;

    public PropertyRunner(Unit unit)
    {
        this.unit = unit;
        Fixpoint = new ConformanceFixpoint(unit, () => new WitnessSearch(unit.Code.Specification, Oracle));
    }

    public ConformanceFixpoint Fixpoint { get; }

    public bool? Holds(Term literal, Module module)
    {
        (string, Module) key = (TermWriter.Write(literal), module);
        if (!runs.TryGetValue(key, out bool? holds))
        {
            // A run may ask about conformance, and that about another literal, while the first tester is busy.
            bool wasTesting = isTesting;
            isTesting = true;
            PropertyTester free = wasTesting ? new(unit.Code.Specification, Oracle) : tester ??= new(unit.Code.Specification, Oracle);
            runs[key] = null;
            runs[key] = holds = free.Holds(literal, module);
            isTesting = wasTesting;
        }

        return holds;
    }

    /// <summary>
    /// Terms on which a literal succeeds trivially are one of its answers, so they lie in the success of its logical reading.
    /// </summary>
    public RegularType[]? SuccessTypes(PropertyLiteral literal, int variableCount)
    {
        string key = $"{variableCount} {literal.Key}";
        if (!successes.TryGetValue(key, out RegularType[]? types))
        {
            successes[key] = [.. Enumerable.Repeat(unit.Store.Any, variableCount)];
            Predicate query = new(literal.Module, new Functor("$property", variableCount)) { Traits = PredicateTraits.Property };
            Term[] variables = [.. Enumerable.Range(0, variableCount).Select(i => new Variable("X", i))];
            query.Clauses.Add(
                new Clause(variables, literal.Goal, variableCount, literal.Module, new Place(new SourceFile(key, string.Empty), default))
            );
            IReadOnlyList<Pattern> success = new Analyser(unit, seesAllEntries: false)
                .Solve(query, Pattern.Top(unit.Store, variableCount), isLogical: true)
                .Success;
            successes[key] = types =
                success.Count == 0
                    ? null
                    : Array.ConvertAll(
                        success.Aggregate(unit.Domain.Patterns.Join).Types(unit.Store), type => unit.Lattice.Map(type, Shape)
                    );
        }

        return types;

        static StateBuilder Shape(RegularType state) => new() { Scalars = state.Scalars, Others = state.Others };
    }

    public Verdict Conformance(RegularType closures, DeclaredProperty property, Module viewpoint)
    {
        (List<Candidate> known, List<Candidate>? named) = Candidates(closures, property, viewpoint, isQualified: false);
        List<Verdict> byProperty = known.ConvertAll(candidate =>
            candidate.Property == property ? Verdict.Yes : Fixpoint.Of(candidate, property, viewpoint).Verdict
        );
        if (byProperty.Exists(verdict => verdict != Verdict.Maybe))
        {
            return byProperty.Contains(Verdict.Yes) ? Verdict.Yes : Verdict.No;
        }

        // A name that means no predicate of that arity conforms to nothing.
        return named?.Select(candidate => Fixpoint.Of(candidate, property, viewpoint).Verdict).Distinct().ToList() switch
        {
            [] => Verdict.No,
            [Verdict only] => only,
            _ => Verdict.Maybe,
        };
    }

    /// <summary>The verdict on a closure that a run holds.</summary>
    public Verdict Oracle(Term literal, Module module, Module writer)
    {
        if (literal is not Compound { Arguments: [.. Term[] parameters, Term closure] } applied)
        {
            return Verdict.Maybe;
        }

        PropertyLiteral general = unit.Code.Resolver.Resolve(
            new Compound(applied.Name, [.. parameters, new Variable("X", 0)]),
            module,
            out List<Variable> variables
        );
        if (
            variables.Count != 1
            || unit.Domain.Properties.TypeOf(general).Known is not [DeclaredProperty { Kind: PropertyKind.PredicateProperty } property]
        )
        {
            return Verdict.Maybe;
        }

        return closure is not (Atom or Compound)
            ? Verdict.No
            : Conformance(
                unit.Store.TypeOf(
                    closure is Compound { Name: ":", Arity: 2 } ? closure : new Compound(":", [new Atom(writer.Name), closure])
                ),
                property,
                unit.Program.Home
            );
    }

    /// <summary>
    /// What closures of one functor are known to be: by their properties, and by name. Null where the name does not tell.
    /// </summary>
    public (List<Candidate> Known, List<Candidate>? Named) Candidates(
        RegularType closures,
        DeclaredProperty property,
        Module module,
        bool isQualified
    )
    {
        int arity = unit.Conditions.DefinitionOf(property).Arity;
        List<Candidate> known =
        [
            .. Conformers
                .PropertiesOf(closures)
                .Where(other => unit.Conditions.DefinitionOf(other).Arity == arity)
                .Select(other => new Candidate(null, unit.Store.Callable, other)),
        ];
        if (closures.OnlySymbol == unit.Store.Qualifier && closures.Cycle is null)
        {
            Module? named =
                closures.Arguments[0][0].OnlyAtom is not { } name ? null
                : name == module.Name ? module
                : unit.Code.Project.FindModule(module, name);
            (List<Candidate> more, List<Candidate>? inner) = Candidates(
                closures.Arguments[0][1],
                property,
                named ?? module,
                isQualified: true
            );
            return ([.. known, .. more], named is null ? null : inner);
        }

        if ((closures.OnlyAtom is { } atom ? new Functor(atom, 0) : closures.OnlySymbol?.Functor) is not { } functor)
        {
            return (known, unit.Lattice.Meet(closures, unit.Store.Callable).IsEmpty && !closures.MayBeFree ? [] : null);
        }

        List<Predicate> meanings = unit.Code.LambdaOf(functor.Name) is { } lambda
            ? lambda.CalledWith(arity) is { } lifted
                ? [lifted]
                : []
            : unit.Program.Facts.Meanings(module, module.IsLibrary ? unit.Modules[0] : module, functor, arity, isQualified);
        bool mayBeMore =
            functor.Name is ">>" or "\\" or "^" or ":-"
            || CompiledBuiltins.IsControl(functor with { Arity = functor.Arity + arity })
            || (meanings.Count == 0 && unit.Modules.Any(one => one.MayDefineMore));
        return (known, mayBeMore ? null : meanings.ConvertAll(predicate => new Candidate(predicate, unit.Store.WithKnown(closures, []))));
    }
}
