using Hiord.Programs;
using Hiord.Specs;
using Hiord.Syntax;
using Hiord.Verification;
using static Hiord.Instrumentation.Goals;

namespace Hiord.Instrumentation;

/// <summary>Generates the checks of the semantics with assertions: a predicate's layers, watchers of closures, and program points.</summary>
internal sealed class CheckCompiler(Workshop workshop, Unit unit)
{
    /// <summary>Names a variable that holds a compiled type. No source can spell it.</summary>
    public const string TypeParameter = "Type parameter";

    private readonly Dictionary<PredicateProperty, string> watchers = [];
    private readonly Dictionary<PredicateProperty, string> verdicts = [];
    private readonly Dictionary<int, string> lookouts = [];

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
                Text(read)
            );
            return And(If(instance.Test(read), True, violation), Watch(read, instance, null, null));
        }
        catch (MalformedAssertionException malformed)
        {
            workshop.Refuse(place, malformed.Message);
            return True;
        }
    }

    /// <summary>What can be told of a closure before it is called: that it is a predicate, and is not known not to conform.</summary>
    public Term Conforms(PredicateProperty property, Term[] types, Term closure, Reading reading)
    {
        Term test = And(IsDefined(closure, property.Arity, workshop.Fresh("_")), Make("\\+", HasVerdict(property, closure, Verdict.No)));
        if (reading != Reading.Remembers)
        {
            return test;
        }

        if (workshop.Target == InstrumentTarget.Ciao)
        {
            workshop.Refuse(
                property.Place,
                $"On Ciao, a closure with the property {property.Predicate.Functor.Name} can be watched only where the program does nothing with it but call it."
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

    private static Atom Text(Formula formula) => new(FormulaWriter.Write(formula));

    private static Formula Disjunction(IEnumerable<Assertion> assertions) =>
        new([.. assertions.SelectMany(assertion => assertion.Pre.Conjuncts)]);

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
            return Results(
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
        Term watch = Watch(Disjunction(assertions), InstanceOf(assertions[0]), mayWrap ? predicate : null, passed, checks.MisusesAClosure);
        return And(If(holds, True, Violation("calls", assertions[0], Text(Disjunction(assertions)))), watch, inner(passed));
    }

    /// <summary>Runs a goal with its success and comp conditions, each under the pre-condition as it stood at the call.</summary>
    private Term Results(
        Assertion[] successes,
        Assertion[] comps,
        Assertion[] stated,
        bool callsHold,
        Func<Assertion, Instance> instanceOf,
        Term goal,
        Func<string, Assertion, Atom, Term> violation
    )
    {
        List<Term> before = [];
        Dictionary<Assertion, Term> applies = [];
        foreach (Assertion assertion in successes.Union(comps))
        {
            Term guard = callsHold && assertion.StatesCalls ? True : Guard(assertion, instanceOf(assertion), stated);
            Variable flag = workshop.Fresh("Applies");
            before.Add(IsTrue(guard) ? True : If(guard, Make("=", flag, True), Make("=", flag, Fail)));
            applies[assertion] = IsTrue(guard) ? True : Make("==", flag, True);
        }

        foreach (Assertion assertion in comps)
        {
            foreach (Atom global in assertion.Globals.Where(CheckPlan.IsCheckable).Cast<Atom>())
            {
                goal = Counted(goal, global.Name, If(applies[assertion], violation("comp", assertion, global), True));
            }
        }

        IEnumerable<Term> after = successes.Select(assertion =>
            If(
                applies[assertion],
                And(
                    If(instanceOf(assertion).Test(assertion.Post), True, violation("success", assertion, Text(assertion.Post))),
                    Watch(assertion.Post, instanceOf(assertion), null, null)
                ),
                True
            )
        );
        return And([.. before, goal, .. after]);
    }

    // Answers are counted as the program asks for them, so the goal does no more work and leaves no more choice points.
    private Term Counted(Term goal, string global, Term violation)
    {
        if (global is "is_det" or "semidet" or "det")
        {
            (Variable seen, Variable mark) = (workshop.Fresh("Seen"), workshop.Fresh("Mark"));
            Term isSecond = And(Make("arg", new IntegerTerm(1), seen, mark), Make("==", mark, new Atom("yes")));
            goal = And(
                Make("=", seen, Make("seen", new Atom("no"), workshop.Fresh("_"))),
                goal,
                If(isSecond, violation, unit.Support("h_mark", seen))
            );
        }

        if (global is "not_fails" or "multi" or "det")
        {
            goal =
                workshop.Target == InstrumentTarget.Ciao
                    ? Make("if", goal, True, And(violation, Fail))
                    : Make(";", Make("*->", goal, True), And(violation, Fail));
        }

        return global == "fails" ? And(goal, violation) : goal;
    }

    // A predicate property cannot be decided by a test. Unless every caller has promised it, it holds only where that is known.
    private Term Guard(Assertion assertion, Instance instance, Assertion[] stated)
    {
        IReadOnlyList<IReadOnlyList<Term>> promised = Disjunction(stated).Conjuncts;
        Term Known(Term literal) =>
            promised.Count > 0 && promised.All(conjunct => conjunct.Any(other => Terms.AreIdentical(literal, other))) ? True
            : WatchedLiteral.Of(workshop.Specification, literal, assertion.Module) is { IsList: false } watched
                ? AnyOf([
                    IsWatched(watched, instance.Of(watched.Subject)),
                    HasVerdict(watched.Property, instance.Of(watched.Subject), Verdict.Yes),
                ])
            : Fail;
        return AnyOf(
            assertion.Pre.Conjuncts.Select(conjunct =>
                And([instance.Test(conjunct), .. conjunct.Where(literal => DescribesAClosure(literal, assertion.Module, [])).Select(Known)])
            )
        );
    }

    /// <summary>Starts watching the closures of a formula that holds: by wrapping them in <paramref name="passed"/>, or by remembering them.</summary>
    private Term Watch(Formula formula, Instance instance, Predicate? callee, Term[]? passed, bool evenIfConforming = false)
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
                goals.Add(If(isExcused, True, If(instance.Test([literal], Reading.Remembers), True, True)));
            }
        }

        return And(goals);
    }

    private bool DescribesAClosure(Term literal, Module module, HashSet<Predicate> seen) =>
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

    /// <summary>A closure that maps a closure to its watcher, or to itself if it needs none or has one.</summary>
    private Term Wrapper(WatchedLiteral watched, Instance instance, bool evenIfConforming)
    {
        Term[] types = [.. watched.Parameters.Select(instance.TypeClosure)];
        Term[] formal = workshop.Fresh(types.Length);
        (Variable closure, Variable result) = (workshop.Fresh("Closure"), workshop.Fresh("Watched"));
        Term watcher = Make(Watcher(watched.Property), [.. formal, True, closure]);
        Term needsNone = AnyOf([
            Make("subsumes_term", Qualified(watcher, formal), closure),
            evenIfConforming ? Fail : HasVerdict(watched.Property, closure, Verdict.Yes),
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

    private Term IsWatched(WatchedLiteral watched, Term closure) =>
        workshop.Target == InstrumentTarget.Ciao
            ? Fail
            : Make(
                "subsumes_term",
                Qualified(new Atom(Watcher(watched.Property)), workshop.Fresh(watched.Parameters.Select(_ => "_"))),
                closure
            );

    /// <summary>The predicate that calls a closure under a property's assertions: types, whether calls are checked, the closure, its arguments.</summary>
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
                Watch(Disjunction(stated), InstanceOf(stated[0]), null, null),
                If(Make("==", checksCalls, True), Violation("calls", stated[0], Text(Disjunction(stated))), True)
            );
        Term results = Results(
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

    private Term IsDefined(Term closure, int arity, Term home) =>
        unit.Support("h_defined_in", workshop.Qualify(unit.Module, closure), new IntegerTerm(arity), home);

    private Term HasVerdict(PredicateProperty property, Term closure, Verdict verdict)
    {
        Conformity[] rows =
        [
            .. workshop.Options.Conformance.Where(row =>
                row.Property == property && row.Verdict != Verdict.Maybe && !row.Predicate.Module.IsLibrary
            ),
        ];
        if (property.ParameterCount > 0 || workshop.Target == InstrumentTarget.Ciao || !rows.Any(row => row.Verdict == verdict))
        {
            return Fail;
        }

        if (!verdicts.TryGetValue(property, out string? name))
        {
            name = verdicts[property] = unit.NewName("verdict");
            (Variable given, Variable bare, Variable home, Variable found) = (
                workshop.Fresh("Closure"),
                workshop.Fresh("Name"),
                workshop.Fresh("Home"),
                workshop.Fresh("Verdict")
            );
            Term lookUp = And(
                unit.Support("h_bare", given, bare),
                Make("atom", bare),
                IsDefined(given, property.Arity, home),
                Make(name, bare, home, found)
            );
            unit.Generated.Add(Rule(Make(name, given, found), lookUp));
            unit.Generated.AddRange(
                rows.Select(row =>
                    Make(
                        name,
                        new Atom(workshop.NameOf(row.Predicate)),
                        new Atom(workshop.Target == InstrumentTarget.Swi ? workshop.NameOf(row.Predicate.Module) : "user"),
                        new Atom(row.Verdict == Verdict.Yes ? "yes" : "no")
                    )
                )
            );
        }

        return Make(name, closure, new Atom(verdict == Verdict.Yes ? "yes" : "no"));
    }
}
