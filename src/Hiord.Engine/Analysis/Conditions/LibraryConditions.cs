using Hiord.Domains.Types.Operations;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Specs.Literals;
using Hiord.Specs.Properties;
using Hiord.Syntax;

namespace Hiord.Analysis.Conditions;

/// <summary>What the embedded assertions say of a built-in or library predicate.</summary>
internal sealed class LibraryConditions
{
    public LibraryConditions(Predicate predicate, IReadOnlyList<Assertion> assertions, FormulaCompiler compiler, TypeLattice lattice)
    {
        Assertion[] safe = [.. assertions.Where(assertion => assertion.Kind == AssertionKind.Safe)];
        Assertion[] needs = [.. assertions.Where(assertion => assertion.Kind == AssertionKind.Needs)];
        Safe = CompiledFormula.Union(Array.ConvertAll(safe, assertion => Compile(assertion, assertion.Pre)));
        Needs = needs.Length == 0 ? null : CompiledFormula.Union(Array.ConvertAll(needs, assertion => Compile(assertion, assertion.Pre)));
        Calls =
            safe.Length + needs.Length == 0
                ? null
                : new ProofObligation(ObligationKind.Builtin, predicate.ToString(), Needs ?? Safe)
                {
                    Predicate = predicate,
                    Assertions = needs.Length > 0 ? needs : safe,
                };
        SafeAssertions = safe;
        Successes =
        [
            .. assertions
                .Where(assertion => assertion.Kind is not (AssertionKind.Safe or AssertionKind.Needs))
                .Select(assertion => new LibrarySuccessCondition(
                    assertion,
                    Compile(assertion, assertion.Pre),
                    Compile(assertion, assertion.Post),
                    lattice
                )),
        ];
        Mutated = [.. Successes.SelectMany(condition => condition.PositionsOf("mutates"))];
        NeverReturns = Has("raises");
        FailsOn = [.. Successes.Where(condition => condition.Has("fails")).Select(condition => condition.Pre)];

        CompiledFormula Compile(Assertion assertion, Formula formula) =>
            compiler.Compile(assertion, formula, index =>
                OwnVariables.NamesAPart(assertion, assertion.Arity + index) ? null : new Atom(PropertyLiteral.TypeVariablePrefix + index)
            );
    }

    /// <summary>The calls condition, where it has one.</summary>
    public ProofObligation? Calls { get; }

    /// <summary>The calls that certainly raise no instantiation or type error.</summary>
    public CompiledFormula Safe { get; }

    public IReadOnlyList<Assertion> SafeAssertions { get; }

    /// <summary>The calls that may not; null where any may not.</summary>
    public CompiledFormula? Needs { get; }

    public LibrarySuccessCondition[] Successes { get; }

    /// <summary>Where it updates terms in place, the arguments that hold them; none where any may.</summary>
    public int[] Mutated { get; }

    public bool NeverReturns { get; }

    /// <summary>The calls that are described as having no answer.</summary>
    public CompiledFormula[] FailsOn { get; }

    public bool Has(string global) => Array.Exists(Successes, condition => condition.Pre.IsTrue && condition.Has(global));
}
