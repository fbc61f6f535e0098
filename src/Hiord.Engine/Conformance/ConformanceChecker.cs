using Hiord.Analysis.Conditions;
using Hiord.Analysis.Driver;
using Hiord.Conformance.Definitions;
using Hiord.Conformance.Extensions;
using Hiord.Domains.Types.Automata;
using Hiord.Program;
using Hiord.Search;
using Hiord.Specs.Assertions;
using Hiord.Specs.Literals;
using Hiord.Specs.Properties;
using Hiord.Syntax;

namespace Hiord.Conformance;

/// <summary>
/// Judges one candidate against one predicate property, given the verdicts on other pairs so far. The paper's definitions decide
/// first, on the declared assertions. The extensions supply what those leave out.
/// </summary>
internal sealed class ConformanceChecker
{
    private readonly Unit unit;
    private readonly FormulaOrder order;
    private readonly AbstractConformance<Conjunct[]> definitions;
    private readonly InferredConditions inferred;

    public ConformanceChecker(Unit unit, Module viewpoint, Func<WitnessSearch> search)
    {
        this.unit = unit;
        order = new(unit.CheckerIn(viewpoint));
        definitions = new(order);
        inferred = new(unit, unit.CheckerIn(viewpoint));
        Witnesses = new(unit, search);
    }

    public ConformanceWitnesses Witnesses { get; }

    public ConformanceResult Check(Candidate candidate, DeclaredProperty property)
    {
        AssertionConditions anonymous = unit.Conditions.Of(property);
        AssertionConditions own = candidate.Predicate switch
        {
            null => unit.Conditions.Of(candidate.Property!),
            { Module.IsLibrary: true } => AssertionConditions.None,
            { } predicate => unit.Conditions.Of(predicate),
        };
        int arity = unit.Conditions.DefinitionOf(property).Arity;
        Pair pair = new(candidate, property, own, Array.ConvertAll(candidate.Given, unit.Lattice.Close));
        ConformanceResult result = OnCalls(pair, anonymous, arity);
        foreach (SuccessCondition condition in anonymous.Successes.Where(one => one.HasPost || one.Assertion.Globals.Count > 0))
        {
            (Verdict verdict, RegularType[]? answers) = OnSuccess(pair, condition, result.Admitted);
            if (AbstractConformance.OfAll(result.Success, verdict) != result.Success)
            {
                result = result with { Success = verdict, Unkept = condition, Answers = answers };
            }
        }

        return result;
    }

    private ConformanceResult OnCalls(Pair pair, AssertionConditions anonymous, int arity)
    {
        (Candidate candidate, _, AssertionConditions own, RegularType[] given) = pair;
        if (anonymous.Pre is not { Conjuncts: var wanted })
        {
            return new ConformanceResult(Verdict.Yes, Verdict.Yes);
        }

        if (own.HasConditionalCalls)
        {
            return new ConformanceResult(Verdict.Maybe, Verdict.Yes) { Admitted = own.Calls?.Formula?.Conjuncts ?? [] };
        }

        bool isInferred = own.Successes.Length == 0 && candidate.Predicate is not null;
        IApproximation<Conjunct[]> pre = isInferred
            ? new ExactFormula(inferred.Precondition(candidate.Predicate!, given, wanted, arity))
            : new ResidualFormula(own.Pre ?? AnyArguments(given.Length + arity), given, order);
        Conjunct[] admitted = pre.Over;
        ExactFormula anonymousPre = new(wanted);
        bool canBeCovered = definitions.Cover([pre], anonymousPre);

        // An inferred pre-condition is read off answers. `colour(red).` has no answer with var(X), yet colour(X) succeeds.
        // So a call is outside such a pre-condition only if all its instances are.
        ExactFormula instances = isInferred ? new(Array.ConvertAll(wanted, WithInstances)) : anonymousPre;
        Verdict verdict =
            canBeCovered && definitions.ConformsOnCalls(pre, anonymousPre) ? Verdict.Yes
            : definitions.IsRefutedOnCalls(pre, instances) ? Verdict.No
            : Verdict.Maybe;
        return new ConformanceResult(verdict, Verdict.Yes) { Admitted = admitted, CanBeCovered = canBeCovered };
    }

    private (Verdict, RegularType[]?) OnSuccess(Pair pair, SuccessCondition condition, Conjunct[] admitted)
    {
        (Candidate candidate, DeclaredProperty property, AssertionConditions own, RegularType[] given) = pair;
        PrePost<Conjunct[]> anonymous = new(new ExactFormula(condition.Pre.Conjuncts), new ExactFormula(condition.Post.Conjuncts));
        Declared[] declared =
        [
            .. own
                .Successes.Where(one => one.IsAssumed)
                .Select(one => new Declared(
                    one.Assertion,
                    new ResidualFormula(one.Pre, given, order),
                    new ResidualFormula(one.Post, given, order)
                )),
        ];
        bool keepsPost = !condition.HasPost || definitions.ConformsOnSuccess(declared, anonymous);
        Term[] openGlobals =
        [
            .. condition.Assertion.Globals.Where(global =>
                !definitions.Cover(declared.Where(one => one.Entails(global)).Select(one => one.Pre), anonymous.Pre)
            ),
        ];
        if (keepsPost && openGlobals.Length == 0)
        {
            return (Verdict.Yes, null);
        }

        if (candidate.Predicate is not { } predicate)
        {
            return (Verdict.Maybe, null);
        }

        bool IsBreached() => Witnesses.Breach(candidate, property) is not null;
        bool Succeeds(Declared one) => given.Length == 0 ? Witnesses.Succeeds(predicate, one.Assertion) : IsBreached();
        if (definitions.IsRefutedOnSuccess(declared, anonymous, Succeeds))
        {
            return (Verdict.No, null);
        }

        // With no assertion, the inferred pre-condition and success take the place of Pre and Post in Definition 4.8.
        return inferred.Success(predicate, given, condition, keepsPost, openGlobals) switch
        {
            (Status.Checked, _) => (Verdict.Yes, null),
            (Status.False, var answers) when own.Successes.Length == 0 && order.IsWithin(admitted, anonymous.Pre.Under) && IsBreached() => (
                Verdict.No,
                answers
            ),
            (_, var answers) => (Verdict.Maybe, answers),
        };
    }

    private CompiledFormula AnyArguments(int count) => new([new Conjunct([.. Enumerable.Repeat(unit.Store.Any, count)], [])], null);

    private Conjunct WithInstances(Conjunct conjunct) => conjunct with { Types = Array.ConvertAll(conjunct.Types, unit.Lattice.Close) };

    /// <param name="Own">The candidate's assertion conditions.</param>
    /// <param name="Given">The types of the closure's arguments, with all that they may be instantiated to before it is called.</param>
    private sealed record Pair(Candidate Candidate, DeclaredProperty Property, AssertionConditions Own, RegularType[] Given);

    /// <summary>One of the candidate's assertions, about the arguments that remain.</summary>
    private sealed record Declared(Assertion Assertion, IApproximation<Conjunct[]> Pre, IApproximation<Conjunct[]> Post)
        : PrePost<Conjunct[]>(Pre, Post)
    {
        public bool Entails(Term global) => Assertion.Globals.Any(stated => GlobalProperties.Entails(stated, global));
    }
}
