using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Specs.Directives;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Context;
using Hiord.Tools.Instrumentation.Planning;
using Hiord.Tools.Instrumentation.Properties;
using Hiord.Tools.Instrumentation.Targets;
using static Hiord.Tools.Instrumentation.Building.Goals;

namespace Hiord.Tools.Instrumentation.Checks;

/// <summary>Generates the checks of the semantics with assertions: the layers around a predicate, and program points.</summary>
internal sealed class CheckCompiler(InstrumentationContext context, OutputFile output, CheckGenerators generators)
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
                passed => Make(context.Names.Of(predicate, layer + 1), passed),
                mayWrap: true
            );
            clauses.Add(Rule(Make(context.Names.Of(predicate, layer), arguments), body));
        }

        return clauses;
    }

    /// <summary>The directive by which SWI-Prolog puts the checks around a predicate that must keep its clauses.</summary>
    public Term Wrapping(Predicate predicate, PredicateChecks checks)
    {
        Term[] arguments = Arguments(predicate);
        Variable wrapped = context.Fresh("Wrapped");
        Term body = checks
            .Layers.SkipLast(1)
            .Reverse()
            .Aggregate((Term)wrapped, (inner, layer) => Around(predicate, checks, layer, arguments, _ => inner, mayWrap: false));
        Term head = context.Qualify(predicate.Module, Make(context.Names.Of(predicate, Layer.Body), arguments));
        return Make(":-", Make("wrap_predicate", head, new Atom("hiord"), wrapped, context.Qualify(output.Module, body)));
    }

    /// <summary>The check of a <c>check/1</c> goal.</summary>
    public Term Point(Term formula, Functor enclosing, Module module, Place place)
    {
        try
        {
            AssertionScope scope = new(0, [], null);
            Formula read = new FormulaReader(scope, _ => true, []).ReadNumbered(scope.Renumber(formula));
            List<Variable> written = Terms.Variables(formula);
            AssertionInstance instance = new(context, output, generators.Properties, [.. written], module, place);
            Term violation = output.Support(
                "h_violation",
                new Atom("point"),
                Indicator(enclosing),
                context.Where(place),
                formula,
                Quoted(read)
            );
            return And(If(instance.Test(read), True, violation), generators.Watchers.Watch(read, instance, null, null));
        }
        catch (MalformedAssertionException malformed)
        {
            context.Problems.Refuse(place, malformed.Message);
            return True;
        }
    }

    private Term[] Arguments(Predicate predicate) =>
        context.Fresh(context.Specification.AssertionsOf(predicate)[0].VariableNames.Take(predicate.Functor.Arity));

    private Term Around(Predicate predicate, PredicateChecks checks, Layer layer, Term[] arguments, Func<Term[], Term> inner, bool mayWrap)
    {
        Term goal = Make(predicate.Functor.Name, arguments);
        Term Violation(string kind, Assertion assertion, Atom required) =>
            output.Support("h_violation", new Atom(kind), Indicator(predicate.Functor), context.Where(assertion.Place), goal, required);

        // SWI-Prolog puts a module in front of each meta-argument, so a test such as atm(F) must strip it. A predicate property keeps it.
        bool[] areQualified =
        [
            .. arguments.Select(
                (_, i) =>
                    context.Target == InstrumentTarget.Swi && context.MetaArguments.Of(predicate)?[i].Kind is not (null or MetaKind.Plain)
            ),
        ];
        AssertionInstance InstanceOf(Assertion assertion) =>
            new(context, output, generators.Properties, arguments, assertion.Module, assertion.Place) { AreQualified = areQualified };
        if (layer == Layer.Results)
        {
            Assertion[] stated = [.. context.Specification.AssertionsOf(predicate).Where(assertion => assertion.StatesCalls)];
            return generators.Results.Around(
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
        Term watch = generators.Watchers.Watch(pre, InstanceOf(assertions[0]), mayWrap ? predicate : null, passed, checks.MisusesAClosure);
        return And(If(holds, True, Violation("calls", assertions[0], Quoted(pre))), watch, inner(passed));
    }
}
