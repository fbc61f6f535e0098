using static Hiord.Tools.Instrumentation.Goals;

namespace Hiord.Tools.Instrumentation;

/// <summary>Generates the look-up of a closure among the verdicts of static conformance.</summary>
internal sealed class KnownVerdicts(InstrumentationContext workshop, OutputUnit unit)
{
    private readonly Dictionary<PredicateProperty, string> verdicts = [];

    public Term IsDefined(Term closure, int arity, Term home) =>
        unit.Support("h_defined_in", workshop.Qualify(unit.Module, closure), new IntegerTerm(arity), home);

    public Term HasVerdict(PredicateProperty property, Term closure, Verdict verdict)
    {
        PredicateConformance[] rows =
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
