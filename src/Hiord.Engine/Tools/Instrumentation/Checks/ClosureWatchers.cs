using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Context;
using Hiord.Tools.Instrumentation.Planning;
using Hiord.Tools.Instrumentation.Properties;
using Hiord.Tools.Instrumentation.Targets;
using static Hiord.Tools.Instrumentation.Building.Goals;

namespace Hiord.Tools.Instrumentation.Checks;

/// <summary>
/// No test can decide a predicate property, so each call of the closure is checked instead. A <i>watcher</i> is a generated predicate
/// that calls a closure under the property's assertions. It takes the closure's place where the program only calls that. Where the program
/// may also store or compare it, the closure stays as it is and is <i>remembered</i>: each <c>call/N</c> then looks up its watchers.
/// </summary>
internal sealed class ClosureWatchers(InstrumentationContext context, OutputFile output, CheckGenerators generators) : IClosureTests
{
    private readonly Dictionary<PredicateProperty, string> watchers = [];
    private readonly Dictionary<int, string> watchedCalls = [];

    public Term Conforms(PredicateProperty property, Term[] types, Term closure, PropertyMode mode)
    {
        Term test = And(
            generators.Verdicts.IsDefined(closure, property.Arity, context.Fresh("_")),
            Make("\\+", generators.Verdicts.HasVerdict(property, closure, Verdict.No))
        );
        if (mode != PropertyMode.Remembers)
        {
            return test;
        }

        if (context.Target == InstrumentTarget.Ciao)
        {
            context.Problems.Refuse(
                property.Place,
                $"On Ciao, a closure with the property {property.Predicate.Functor.Name} can be watched only where the program "
                    + "does nothing with it but call it."
            );
            return test;
        }

        context.RemembersClosures = true;
        Term watcher = context.Qualify(output.Module, Make(Watcher(property), types));
        return And(test, output.Support("h_remember", closure, new IntegerTerm(property.Arity), watcher));
    }

    /// <summary>A closure that calls an unknown one through the watchers that it is remembered with.</summary>
    public Term WatchedCall(Variable closure, int extra, bool checksCalls, Module module)
    {
        if (!watchedCalls.TryGetValue(extra, out string? name))
        {
            name = watchedCalls[extra] = output.NewName("call");
            (Variable flag, Variable given, Variable watched) = (
                context.Fresh("ChecksCalls"),
                context.Fresh("Closure"),
                context.Fresh("Watched")
            );
            Term[] rest = context.Fresh(extra);
            Term find = output.Support("h_watchers", given, new IntegerTerm(extra), flag, watched);
            output.Generated.Add(Rule(Make(name, [flag, given, .. rest]), And(find, Make("call", [watched, .. rest]))));
        }

        return context.Qualify(output.Module, Make(name, checksCalls ? True : Fail, context.Qualify(module, closure)));
    }

    /// <summary>Starts watching the closures of a formula that holds: wraps them in <paramref name="passed"/>, or remembers them.</summary>
    public Term Watch(Formula formula, AssertionInstance instance, Predicate? callee, Term[]? passed, bool evenIfConforming = false)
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

            // In `: (cmp(F) ; var(F))` the closure must have the property only if no other alternative holds.
            done.Add(literal);
            Term isExcused = instance.Test(
                new Formula([.. formula.Conjuncts.Where(conjunct => !conjunct.Any(other => Terms.AreIdentical(other, literal)))])
            );
            if (
                callee is not null
                && WatchedLiteral.Of(context.Specification, literal, instance.Module) is { } watched
                && watched.Subject.Index < passed!.Length
                && !new ClosureFlow(context.Specification, callee, watched.Subject.Index, watched.IsList).Escapes
            )
            {
                (Term closure, Variable wrapped) = (passed[watched.Subject.Index], context.Fresh("Watched"));
                Term wrapper = Wrapper(watched, instance, evenIfConforming);
                Term wrap = watched.IsList ? output.Support("h_map", closure, wrapper, wrapped) : Formulas.Apply(wrapper, closure, wrapped);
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
        context.Specification.PredicateProperties.Count > 0
        && literal is not Compound { Name: "compat" }
        && Terms
            .Subterms(literal)
            .Select(Functor.Of)
            .OfType<Functor>()
            .SelectMany(functor =>
                (Predicate?[])
                    [
                        context.Project.Resolve(module, functor),
                        context.Project.Resolve(module, functor with { Arity = functor.Arity + 1 }),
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
        context.Target == InstrumentTarget.Ciao
            ? Fail
            : Make(
                "subsumes_term",
                Qualified(new Atom(Watcher(watched.Property)), context.Fresh(watched.Parameters.Select(_ => "_"))),
                closure
            );

    /// <summary>A closure that maps a closure to its watcher, or to itself if it needs none or has one.</summary>
    private Term Wrapper(WatchedLiteral watched, AssertionInstance instance, bool evenIfConforming)
    {
        Term[] types = [.. watched.Parameters.Select(instance.TypeClosure)];
        Term[] formal = context.Fresh(types.Length);
        (Variable closure, Variable result) = (context.Fresh("Closure"), context.Fresh("Watched"));
        Term watcher = Make(Watcher(watched.Property), [.. formal, True, closure]);
        Term needsNone = AnyOf([
            Make("subsumes_term", Qualified(watcher, formal), closure),
            evenIfConforming ? Fail : generators.Verdicts.HasVerdict(watched.Property, closure, Verdict.Yes),
        ]);
        string name = output.NewName("wrap");
        Term make = Make("=", result, context.Qualify(output.Module, watcher));
        if (context.Target == InstrumentTarget.Ciao)
        {
            // Ciao turns a term into a closure where it is passed as a meta-argument.
            string maker = output.NewName("closure");
            output.Generated.Add(
                Directive("meta_predicate", Make(maker, Make("pred", new IntegerTerm(watched.Property.Arity)), new Atom("?")))
            );
            output.Generated.Add(Make(maker, closure, closure));
            (needsNone, make) = (Fail, Make(maker, watcher, result));
        }

        output.Generated.Add(Rule(Make(name, [.. formal, closure, result]), If(needsNone, Make("=", result, closure), make)));
        return Make(name, types);
    }

    private Term Qualified(Term watcher, Term[] types) =>
        context.Qualify(output.Module, Make(Functor.Of(watcher)!.Value.Name, [.. types, True, context.Fresh("_")]));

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

        name = watchers[property] = output.NewName("watch_" + property.Predicate.Functor.Name);
        Term[] arguments = context.Fresh(property.Assertions[0].VariableNames.Take(property.Arity));
        Term[] types = context.Fresh(Enumerable.Repeat(TypeParameters.VariableName, property.ParameterCount));
        (Variable checksCalls, Variable closure) = (context.Fresh("ChecksCalls"), context.Fresh("Closure"));
        AssertionInstance InstanceOf(Assertion assertion) =>
            new(context, output, generators.Properties, [.. arguments, .. types], assertion.Module, assertion.Place);
        Term Violation(string kind, Assertion assertion, Atom required) =>
            output.Support(
                "h_closure_violation",
                new Atom(kind),
                closure,
                Terms.MakeList(arguments),
                context.Where(assertion.Place),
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
        Term results = generators.Results.Around(
            [.. property.Assertions.Where(assertion => !assertion.Post.IsTrue)],
            [.. property.Assertions.Where(assertion => assertion.Globals.Any(PredicateChecks.IsCheckable))],
            stated,
            callsHold: false,
            InstanceOf,
            Make("call", [closure, .. arguments]),
            Violation
        );
        output.Generated.Add(Rule(Make(name, [.. types, checksCalls, closure, .. arguments]), And(calls, results)));
        return name;
    }
}
