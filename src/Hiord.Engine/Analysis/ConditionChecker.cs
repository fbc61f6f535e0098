namespace Hiord.Analysis;

/// <summary>Compares a state with a requirement, and narrows a state to the part that satisfies one.</summary>
internal sealed class ConditionChecker(Unit unit)
{
    public Status Decide(State state, int[] arguments, CompiledFormula requirement) =>
        requirement.UnknownProperty is not null ? Status.Check
        : Holds(state, arguments, requirement) ? Status.Checked
        : MayHold(state, arguments, requirement) ? Status.Check
        : Status.False;

    /// <summary>Whether every substitution of the state satisfies the requirement.</summary>
    public bool Holds(State state, int[] arguments, CompiledFormula requirement)
    {
        if (requirement.IsTrue)
        {
            return true;
        }

        foreach (Conjunct conjunct in requirement.Conjuncts)
        {
            if (Holds(state, arguments, conjunct))
            {
                return true;
            }
        }

        return requirement.Conjuncts.Length > 1
            && unit.Covering.Covers(
                state.TypesOf(arguments),
                [
                    .. requirement
                        .Conjuncts.Where(conjunct => Array.TrueForAll(conjunct.Relations, relation => Holds(state, arguments, relation)))
                        .Select(conjunct => conjunct.Types),
                ]
            );
    }

    public bool Holds(State state, int[] arguments, Conjunct conjunct)
    {
        for (int i = 0; i < arguments.Length; i++)
        {
            if (conjunct.Types[i] != unit.Store.Any && !Has(state, arguments[i], conjunct.Types[i]))
            {
                return false;
            }
        }

        return conjunct.Relations.Length == 0 || Array.TrueForAll(conjunct.Relations, relation => Holds(state, arguments, relation));
    }

    public bool MayHold(State state, int[] arguments, CompiledFormula requirement) =>
        Array.Exists(requirement.Conjuncts, conjunct => Assume(state.Clone(), arguments, conjunct));

    /// <summary>States that between them hold every substitution of <paramref name="state"/> that satisfies the requirement. It is used up.</summary>
    public List<State> Assume(State state, int[] arguments, CompiledFormula requirement)
    {
        if (requirement.IsTrue)
        {
            return [state];
        }

        if (
            (
                requirement.Conjuncts is [Conjunct only]
                    ? only
                    : Array.Find(requirement.Conjuncts, conjunct => Holds(state, arguments, conjunct))
            ) is
            { } enough
        )
        {
            return Assume(state, arguments, enough) ? [state] : [];
        }

        return
        [
            .. requirement
                .Conjuncts.Select(conjunct => state.Clone() is var part && Assume(part, arguments, conjunct) ? part : null)
                .OfType<State>(),
        ];
    }

    /// <summary>Narrows each argument to what some conjunct allows, and keeps one state. False where none allows anything.</summary>
    public bool AssumeEach(State state, int[] arguments, CompiledFormula requirement)
    {
        if (requirement.Conjuncts is [Conjunct only])
        {
            return Assume(state, arguments, only);
        }

        List<State> parts = Assume(state.Clone(), arguments, requirement);
        return parts.Count > 0
            && Array.TrueForAll(arguments, argument =>
                state.Narrow(argument, parts.Aggregate(unit.Store.Empty, (type, part) => unit.Lattice.Join(type, part.TypeOf(argument))))
            );
    }

    public bool Assume(State state, int[] arguments, Conjunct conjunct)
    {
        for (int i = 0; i < arguments.Length; i++)
        {
            RegularType type = conjunct.Types[i];
            if (!state.Narrow(arguments[i], type.CarriesKnown ? unit.Covering.Restrict(state.TypeOf(arguments[i]), type) : type))
            {
                return false;
            }
        }

        return conjunct.Relations.Length == 0 || Array.TrueForAll(conjunct.Relations, relation => Assume(state, arguments, relation));
    }

    /// <summary>Whether a term certainly has a type. What the type cannot see, aliasing and comparisons, the property's own clauses may.</summary>
    public bool Has(State state, int node, RegularType type) =>
        unit.Covering.Covers(state.TypeOf(node), type)
        || (
            type.Known.Length > 0
            && unit.Covering.Covers(state.TypeOf(node), unit.Store.WithKnown(type, []))
            && Array.TrueForAll(type.Known, known => new TrivialSuccess(unit, state).Proves((DeclaredProperty)known, [node]))
        );

    private static int[] Select(int[] arguments, Relation relation) =>
        Array.ConvertAll(relation.Positions, position => arguments[position]);

    private bool Holds(State state, int[] arguments, Relation relation)
    {
        int[] terms = Select(arguments, relation);
        return relation.Property.Kind == PropertyKind.Defined
            && (
                state.HasFact(relation.Property, terms)
                || new TrivialSuccess(unit, state).Proves(relation.Property, terms)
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
        return !AlwaysGives(false, state, terms, relation) && new TrivialSuccess(unit, state).Assume(relation.Property, terms);
    }

    private bool AlwaysGives(bool outcome, State state, int[] terms, Relation relation) =>
        TypeMembers.Tuples(state.TypesOf(terms), PropertyOracle.MostRuns) is { } tuples
        && relation.Property.Literal is var literal
        && tuples.TrueForAll(tuple => unit.Properties.Runner.Holds(literal.About(tuple), literal.Module) == outcome);
}
