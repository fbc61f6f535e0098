using static Hiord.Tools.Instrumentation.Goals;

namespace Hiord.Tools.Instrumentation;

/// <summary>Generates the watchers that hold each call of a closure to its predicate property.</summary>
internal sealed class ClosureWatchers(InstrumentationContext workshop, OutputUnit unit)
{
    /// <summary>Names a variable that holds a compiled type. No source can spell it.</summary>
    public const string TypeParameter = "Type parameter";

    private readonly Dictionary<PredicateProperty, string> watchers = [];
    private readonly Dictionary<int, string> lookouts = [];

    /// <summary>What can be told of a closure before it is called: that it is a predicate, and is not known not to conform.</summary>
    public Term Conforms(PredicateProperty property, Term[] types, Term closure, PropertyMode reading)
    {
        Term test = And(
            unit.Verdicts.IsDefined(closure, property.Arity, workshop.Fresh("_")),
            Make("\\+", unit.Verdicts.HasVerdict(property, closure, Verdict.No))
        );
        if (reading != PropertyMode.Remembers)
        {
            return test;
        }

        if (workshop.Target == InstrumentTarget.Ciao)
        {
            workshop.Refuse(
                property.Place,
                $"On Ciao, a closure with the property {property.Predicate.Functor.Name} can be watched only where the program "
                    + "does nothing with it but call it."
            );
            return test;
        }

        workshop.RemembersClosures = true;
        Term watcher = workshop.Qualify(unit.Module, Make(Watcher(property), types));
        return And(test, unit.Support("h_remember", closure, new IntegerTerm(property.Arity), watcher));
    }

    /// <summary>A closure that calls an unknown one through the watchers that it is remembered with.</summary>
    public Term Lookout(Variable closure, int extra, bool checksCalls, Module module)
    {
        if (!lookouts.TryGetValue(extra, out string? name))
        {
            name = lookouts[extra] = unit.NewName("call");
            (Variable flag, Variable given, Variable watched) = (
                workshop.Fresh("ChecksCalls"),
                workshop.Fresh("Closure"),
                workshop.Fresh("Watched")
            );
            Term[] rest = workshop.Fresh(extra);
            Term find = unit.Support("h_watchers", given, new IntegerTerm(extra), flag, watched);
            unit.Generated.Add(Rule(Make(name, [flag, given, .. rest]), And(find, Make("call", [watched, .. rest]))));
        }

        return workshop.Qualify(unit.Module, Make(name, checksCalls ? True : Fail, workshop.Qualify(module, closure)));
    }

    /// <summary>Starts watching the closures of a formula that holds: wraps them in <paramref name="passed"/>, or remembers them.</summary>
    public Term Watch(Formula formula, Instance instance, Predicate? callee, Term[]? passed, bool evenIfConforming = false)
    {
        List<Term> goals = [];
        List<Term> done = [];
        foreach (
            Term literal in formula
                .Conjuncts.SelectMany(conjunct => conjunct)
                .Where(literal => DescribesAClosure(literal, instance.Module, []))
        )
        {
            if (done.Any(earlier => Terms.AreIdentical(earlier, literal)))
            {
                continue;
            }

            // The closure is bound to the property only if no alternative holds without it.
            done.Add(literal);
            Term isExcused = instance.Test(
                new Formula([.. formula.Conjuncts.Where(conjunct => !conjunct.Any(other => Terms.AreIdentical(other, literal)))])
            );
            if (
                callee is not null
                && WatchedLiteral.Of(workshop.Specification, literal, instance.Module) is { } watched
                && watched.Subject.Index < passed!.Length
                && !new ClosureFlow(workshop.Specification, callee, watched.Subject.Index, watched.IsList).Escapes
            )
            {
                (Term closure, Variable wrapped) = (passed[watched.Subject.Index], workshop.Fresh("Watched"));
                Term wrapper = Wrapper(watched, instance, evenIfConforming);
                Term wrap = watched.IsList ? unit.Support("h_map", closure, wrapper, wrapped) : Formulas.Apply(wrapper, closure, wrapped);
                goals.Add(If(isExcused, Make("=", wrapped, closure), wrap));
                passed[watched.Subject.Index] = wrapped;
            }
            else
            {
                goals.Add(If(isExcused, True, If(instance.Test([literal], PropertyMode.Remembers), True, True)));
            }
        }

        return And(goals);
    }

    public bool DescribesAClosure(Term literal, Module module, HashSet<Predicate> seen) =>
        workshop.Specification.PredicateProperties.Count > 0
        && literal is not Compound { Name: "compat" }
        && Terms
            .Subterms(literal)
            .Select(Functor.Of)
            .OfType<Functor>()
            .SelectMany(functor =>
                (Predicate?[])
                    [
                        workshop.Project.Resolve(module, functor),
                        workshop.Project.Resolve(module, functor with { Arity = functor.Arity + 1 }),
                    ]
            )
            .Any(property =>
                property is { Module.IsLibrary: false }
                && seen.Add(property)
                && (
                    property.Has(PredicateTraits.PredicateProperty)
                    || (
                        property.Has(PredicateTraits.Property)
                        && property.Clauses.Any(clause => DescribesAClosure(clause.Body, clause.Module, seen))
                    )
                )
            );

    public Term IsWatched(WatchedLiteral watched, Term closure) =>
        workshop.Target == InstrumentTarget.Ciao
            ? Fail
            : Make(
                "subsumes_term",
                Qualified(new Atom(Watcher(watched.Property)), workshop.Fresh(watched.Parameters.Select(_ => "_"))),
                closure
            );

    /// <summary>A closure that maps a closure to its watcher, or to itself if it needs none or has one.</summary>
    private Term Wrapper(WatchedLiteral watched, Instance instance, bool evenIfConforming)
    {
        Term[] types = [.. watched.Parameters.Select(instance.TypeClosure)];
        Term[] formal = workshop.Fresh(types.Length);
        (Variable closure, Variable result) = (workshop.Fresh("Closure"), workshop.Fresh("Watched"));
        Term watcher = Make(Watcher(watched.Property), [.. formal, True, closure]);
        Term needsNone = AnyOf([
            Make("subsumes_term", Qualified(watcher, formal), closure),
            evenIfConforming ? Fail : unit.Verdicts.HasVerdict(watched.Property, closure, Verdict.Yes),
        ]);
        string name = unit.NewName("wrap");
        Term make = Make("=", result, workshop.Qualify(unit.Module, watcher));
        if (workshop.Target == InstrumentTarget.Ciao)
        {
            // Ciao turns a term into a closure where it is passed as a meta-argument.
            string maker = unit.NewName("closure");
            unit.Generated.Add(
                Directive("meta_predicate", Make(maker, Make("pred", new IntegerTerm(watched.Property.Arity)), new Atom("?")))
            );
            unit.Generated.Add(Make(maker, closure, closure));
            (needsNone, make) = (Fail, Make(maker, watcher, result));
        }

        unit.Generated.Add(Rule(Make(name, [.. formal, closure, result]), If(needsNone, Make("=", result, closure), make)));
        return Make(name, types);
    }

    private Term Qualified(Term watcher, Term[] types) =>
        workshop.Qualify(unit.Module, Make(Functor.Of(watcher)!.Value.Name, [.. types, True, workshop.Fresh("_")]));

    /// <summary>
    /// The predicate that calls a closure under a property's assertions. It takes the types, whether calls are checked, the closure
    /// and its arguments.
    /// </summary>
    private string Watcher(PredicateProperty property)
    {
        if (watchers.TryGetValue(property, out string? name))
        {
            return name;
        }

        name = watchers[property] = unit.NewName("watch_" + property.Predicate.Functor.Name);
        Term[] arguments = workshop.Fresh(property.Assertions[0].VariableNames.Take(property.Arity));
        Term[] types = workshop.Fresh(Enumerable.Repeat(TypeParameter, property.ParameterCount));
        (Variable checksCalls, Variable closure) = (workshop.Fresh("ChecksCalls"), workshop.Fresh("Closure"));
        Instance InstanceOf(Assertion assertion) => new(workshop, unit, [.. arguments, .. types], assertion.Module, assertion.Place);
        Term Violation(string kind, Assertion assertion, Atom required) =>
            unit.Support(
                "h_closure_violation",
                new Atom(kind),
                closure,
                Terms.MakeList(arguments),
                workshop.Where(assertion.Place),
                new Atom($"{required.Name}, as {property.Predicate.Functor.Name} requires")
            );

        Assertion[] stated = [.. property.Assertions.Where(assertion => assertion.StatesCalls)];
        Term holds = stated.Length == 0 ? True : AnyOf(stated.Select(assertion => InstanceOf(assertion).Test(assertion.Pre)));
        Term calls = IsTrue(holds)
            ? True
            : If(
                holds,
                Watch(AnyPre(stated), InstanceOf(stated[0]), null, null),
                If(Make("==", checksCalls, True), Violation("calls", stated[0], Quoted(AnyPre(stated))), True)
            );
        Term results = unit.Results.Around(
            [.. property.Assertions.Where(assertion => !assertion.Post.IsTrue)],
            [.. property.Assertions.Where(assertion => assertion.Globals.Any(CheckPlan.IsCheckable))],
            stated,
            callsHold: false,
            InstanceOf,
            Make("call", [closure, .. arguments]),
            Violation
        );
        unit.Generated.Add(Rule(Make(name, [.. types, checksCalls, closure, .. arguments]), And(calls, results)));
        return name;
    }
}
