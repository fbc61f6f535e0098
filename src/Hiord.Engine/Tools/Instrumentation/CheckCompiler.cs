using static Hiord.Tools.Instrumentation.Goals;

namespace Hiord.Tools.Instrumentation;

/// <summary>Generates the checks of the semantics with assertions: the layers around a predicate, and program points.</summary>
internal sealed class CheckCompiler(InstrumentationContext workshop, OutputUnit unit)
{
    /// <summary>The clauses of the layers around a predicate's own.</summary>
    /// <param name="predicate">The predicate.</param>
    /// <param name="checks">What is checked.</param>
    public List<Term> Layers(Predicate predicate, PredicateChecks checks)
    {
        List<Term> clauses = [];
        foreach (Layer layer in checks.Layers.SkipLast(1))
        {
            Term[] arguments = Arguments(predicate);
            Term body = Around(
                predicate,
                checks,
                layer,
                arguments,
                passed => Make(workshop.NameOf(predicate, layer + 1), passed),
                mayWrap: true
            );
            clauses.Add(Rule(Make(workshop.NameOf(predicate, layer), arguments), body));
        }

        return clauses;
    }

    /// <summary>The directive by which SWI-Prolog puts the checks around a predicate that must keep its clauses.</summary>
    public Term Wrapping(Predicate predicate, PredicateChecks checks)
    {
        Term[] arguments = Arguments(predicate);
        Variable wrapped = workshop.Fresh("Wrapped");
        Term body = checks
            .Layers.SkipLast(1)
            .Reverse()
            .Aggregate((Term)wrapped, (inner, layer) => Around(predicate, checks, layer, arguments, _ => inner, mayWrap: false));
        Term head = workshop.Qualify(predicate.Module, Make(workshop.NameOf(predicate, Layer.Body), arguments));
        return Make(":-", Make("wrap_predicate", head, new Atom("hiord"), wrapped, workshop.Qualify(unit.Module, body)));
    }

    /// <summary>The check of a <c>check/1</c> goal.</summary>
    public Term Point(Term formula, Functor enclosing, Module module, Place place)
    {
        try
        {
            AssertionScope scope = new(0, [], null);
            Formula read = new FormulaReader(scope, _ => true, []).ReadNumbered(scope.Renumber(formula));
            List<Variable> written = Terms.Variables(formula);
            Instance instance = new(workshop, unit, [.. written], module, place);
            Term violation = unit.Support(
                "h_violation",
                new Atom("point"),
                Indicator(enclosing),
                workshop.Where(place),
                formula,
                Quoted(read)
            );
            return And(If(instance.Test(read), True, violation), unit.Watchers.Watch(read, instance, null, null));
        }
        catch (MalformedAssertionException malformed)
        {
            workshop.Refuse(place, malformed.Message);
            return True;
        }
    }

    private Term[] Arguments(Predicate predicate) =>
        workshop.Fresh(workshop.Specification.AssertionsOf(predicate)[0].VariableNames.Take(predicate.Functor.Arity));

    private Term Around(Predicate predicate, PredicateChecks checks, Layer layer, Term[] arguments, Func<Term[], Term> inner, bool mayWrap)
    {
        Term goal = Make(predicate.Functor.Name, arguments);
        Term Violation(string kind, Assertion assertion, Atom required) =>
            unit.Support("h_violation", new Atom(kind), Indicator(predicate.Functor), workshop.Where(assertion.Place), goal, required);

        // SWI-Prolog puts a module in front of each meta-argument, and only a predicate property wants to see it.
        bool[] areQualified =
        [
            .. arguments.Select(
                (_, i) =>
                    workshop.Target == InstrumentTarget.Swi && workshop.MetaArgumentsOf(predicate)?[i].Kind is not (null or MetaKind.Plain)
            ),
        ];
        Instance InstanceOf(Assertion assertion) =>
            new(workshop, unit, arguments, assertion.Module, assertion.Place) { AreQualified = areQualified };
        if (layer == Layer.Results)
        {
            Assertion[] stated = [.. workshop.Specification.AssertionsOf(predicate).Where(assertion => assertion.StatesCalls)];
            return unit.Results.Around(
                checks.Successes,
                checks.Comps,
                stated,
                stated is [{ IsTrusted: false }],
                InstanceOf,
                inner(arguments),
                Violation
            );
        }

        Assertion[] assertions = layer == Layer.Entry ? checks.Entries : checks.Calls;
        Term holds = AnyOf(assertions.Select(assertion => InstanceOf(assertion).Test(assertion.Pre)));
        Term[] passed = [.. arguments];
        Formula pre = AnyPre(assertions);
        Term watch = unit.Watchers.Watch(pre, InstanceOf(assertions[0]), mayWrap ? predicate : null, passed, checks.MisusesAClosure);
        return And(If(holds, True, Violation("calls", assertions[0], Quoted(pre))), watch, inner(passed));
    }
}
