using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Context;
using Hiord.Tools.Instrumentation.Targets;
using Hiord.Verification.Results;
using static Hiord.Tools.Instrumentation.Building.Goals;

namespace Hiord.Tools.Instrumentation.Checks;

/// <summary>Generates the look-up of a closure among the verdicts of static conformance.</summary>
internal sealed class KnownVerdicts(InstrumentationContext context, OutputFile output)
{
    private readonly Dictionary<PredicateProperty, string> verdicts = [];

    public Term IsDefined(Term closure, int arity, Term home) =>
        output.Support("h_defined_in", context.Qualify(output.Module, closure), new IntegerTerm(arity), home);

    public Term HasVerdict(PredicateProperty property, Term closure, Verdict verdict)
    {
        PredicateConformance[] rows =
        [
            .. context.Options.Conformance.Where(row =>
                row.Property == property && row.Verdict != Verdict.Maybe && !row.Predicate.Module.IsLibrary
            ),
        ];
        if (property.ParameterCount > 0 || context.Target == InstrumentTarget.Ciao || !rows.Any(row => row.Verdict == verdict))
        {
            return Fail;
        }

        if (!verdicts.TryGetValue(property, out string? name))
        {
            name = verdicts[property] = output.NewName("verdict");
            (Variable given, Variable bare, Variable home, Variable found) = (
                context.Fresh("Closure"),
                context.Fresh("Name"),
                context.Fresh("Home"),
                context.Fresh("Verdict")
            );
            Term lookUp = And(
                output.Support("h_bare", given, bare),
                Make("atom", bare),
                IsDefined(given, property.Arity, home),
                Make(name, bare, home, found)
            );
            output.Generated.Add(Rule(Make(name, given, found), lookUp));
            output.Generated.AddRange(
                rows.Select(row =>
                    Make(
                        name,
                        new Atom(context.Names.Of(row.Predicate)),
                        new Atom(context.Target == InstrumentTarget.Swi ? context.Names.Of(row.Predicate.Module) : "user"),
                        new Atom(row.Verdict == Verdict.Yes ? "yes" : "no")
                    )
                )
            );
        }

        return Make(name, closure, new Atom(verdict == Verdict.Yes ? "yes" : "no"));
    }
}
