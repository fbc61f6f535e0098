using Hiord.Analysis.Compilation;
using Hiord.Analysis.Values;
using Hiord.Base.Budgets.Input;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Operations;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Specs.Properties;

namespace Hiord.Analysis.Conditions;

/// <summary>Compares a state with a formula, and narrows a state to the part that satisfies one.</summary>
internal sealed class ConditionChecker(Module module, ProgramCode code, UnitDomain domain, ArithmeticTransfer arithmetic)
{
    private readonly InexactTypes inexact = new(code, domain);

    /// <summary>A closure with no qualifier is taken for the predicate that it means in this module.</summary>
    public Module Module => module;

    public Covering Covering => domain.CoveringIn(module);

    public Status Decide(State state, int[] arguments, CompiledFormula formula) =>
        formula.UnknownProperty is not null ? Status.Check
        : Holds(state, arguments, formula) ? Status.Checked
        : MayHold(state, arguments, formula) ? Status.Check
        : Status.False;

    /// <summary>Whether every substitution of the state satisfies the formula.</summary>
    public bool Holds(State state, int[] arguments, CompiledFormula formula)
    {
        if (formula.IsTrue)
        {
            return true;
        }

        if (inexact.MayMislead(state, arguments, formula))
        {
            return false;
        }

        foreach (Conjunct conjunct in formula.Conjuncts)
        {
            if (Holds(state, arguments, conjunct))
            {
                return true;
            }
        }

        return formula.Conjuncts.Length > 1
            && Covering.Covers(
                state.TypesOf(arguments),
                [
                    .. formula
                        .Conjuncts.Where(conjunct => Array.TrueForAll(conjunct.Relations, relation => Holds(state, arguments, relation)))
                        .Select(conjunct => conjunct.Types),
                ]
            );
    }

    public bool Holds(State state, int[] arguments, Conjunct conjunct)
    {
        for (int i = 0; i < arguments.Length; i++)
        {
            if (conjunct.Types[i] != domain.Store.Any && !Has(state, arguments[i], conjunct.Types[i]))
            {
                return false;
            }
        }

        return conjunct.Relations.Length == 0 || Array.TrueForAll(conjunct.Relations, relation => Holds(state, arguments, relation));
    }

    public bool MayHold(State state, int[] arguments, CompiledFormula formula) =>
        Array.Exists(formula.Conjuncts, conjunct => Assume(state.Clone(), arguments, conjunct));

    /// <summary>
    /// States that between them hold every substitution of <paramref name="state"/> that satisfies the formula. It is used up.
    /// </summary>
    public List<State> Assume(State state, int[] arguments, CompiledFormula formula)
    {
        if (formula.IsTrue)
        {
            return [state];
        }

        if (
            (
                formula.Conjuncts is [Conjunct only]
                    ? only
                    : Array.Find(formula.Conjuncts, conjunct => Holds(state, arguments, conjunct))
            ) is
            { } enough
        )
        {
            return Assume(state, arguments, enough) ? [state] : [];
        }

        return
        [
            .. formula
                .Conjuncts.Select(conjunct => state.Clone() is var part && Assume(part, arguments, conjunct) ? part : null)
                .OfType<State>(),
        ];
    }

    /// <summary>Narrows each argument to what some conjunct allows, and keeps one state. False where none allows anything.</summary>
    public bool AssumeEach(State state, int[] arguments, CompiledFormula formula)
    {
        if (formula.Conjuncts is [Conjunct only])
        {
            return Assume(state, arguments, only);
        }

        List<State> parts = Assume(state.Clone(), arguments, formula);
        return parts.Count > 0
            && Array.TrueForAll(arguments, argument =>
                state.Narrow(
                    argument, parts.Aggregate(domain.Store.Empty, (type, part) => domain.Lattice.Join(type, part.TypeOf(argument)))
                )
            );
    }

    public bool Assume(State state, int[] arguments, Conjunct conjunct)
    {
        for (int i = 0; i < arguments.Length; i++)
        {
            RegularType type = conjunct.Types[i];
            if (!state.Narrow(arguments[i], type.CarriesKnown ? Covering.Restrict(state.TypeOf(arguments[i]), type) : type))
            {
                return false;
            }
        }

        return conjunct.Relations.Length == 0 || Array.TrueForAll(conjunct.Relations, relation => Assume(state, arguments, relation));
    }

    /// <summary>
    /// Whether a term certainly has a type. What the type cannot see, aliasing and comparisons, the property's own clauses may.
    /// </summary>
    public bool Has(State state, int node, RegularType type) =>
        Covering.Covers(state.TypeOf(node), type)
        || (
            type.Known.Length > 0
            && Covering.Covers(state.TypeOf(node), domain.Store.WithKnown(type, []))
            && Array.TrueForAll(type.Known, known => ByClauses(state).Proves((DeclaredProperty)known, [node]))
        );

    private static int[] Select(int[] arguments, Relation relation) =>
        Array.ConvertAll(relation.Positions, position => arguments[position]);

    private bool Holds(State state, int[] arguments, Relation relation)
    {
        int[] terms = Select(arguments, relation);
        return relation.Property.Kind == PropertyKind.Defined
            && (
                state.HasFact(relation.Property, terms)
                || ByClauses(state).Proves(relation.Property, terms)
                || AlwaysGives(true, state, terms, relation)
            );
    }

    private bool Assume(State state, int[] arguments, Relation relation)
    {
        int[] terms = Select(arguments, relation);
        if (relation.Property.Kind != PropertyKind.Defined)
        {
            return true;
        }

        state.AddFact(relation.Property, terms);
        return !AlwaysGives(false, state, terms, relation) && ByClauses(state).Assume(relation.Property, terms);
    }

    private bool AlwaysGives(bool outcome, State state, int[] terms, Relation relation) =>
        TypeMembers.Tuples(state.TypesOf(terms), SpecificationLimits.MembersRun) is { } tuples
        && relation.Property.Literal is var literal
        && tuples.TrueForAll(tuple => domain.Properties.Runner.Holds(literal.About(tuple), literal.Module) == outcome);

    private TrivialSuccess ByClauses(State state) => new(state, module, code, domain, arithmetic);
}
