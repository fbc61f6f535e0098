using static Hiord.Tools.Instrumentation.Goals;

namespace Hiord.Tools.Instrumentation;

/// <summary>The code of a unit that is the same whether its text is kept or translated.</summary>
internal static class UnitCode
{
    private const string SwiMessage = """
        :- multifile(prolog:message//1).
        prolog:message(error(assertion_violation(Kind, Indicator, File:Line), hiord(Goal, Required))) -->
            [ '~w:~w: a ~w condition of ~q is violated'-[File, Line, Kind, Indicator], nl,
              '    required: ~w'-[Required], nl,
              '    found:    ~W'-[Goal, [quoted(true), max_depth(20), spacing(next_argument)]] ].

        """;

    /// <summary>A clause as it stands in the copy.</summary>
    public static Term Rewrite(InstrumentationContext workshop, OutputUnit unit, ClauseRewriter rewriter, Predicate predicate, Clause clause)
    {
        clause = clause.IsSingleSided && workshop.Target != InstrumentTarget.Swi
            ? ClauseRewriter.WithExplicitMatch(clause, workshop)
            : clause;
        Term head =
            Make(workshop.NameOf(predicate, Layer.Body), [.. clause.Arguments.Select(argument => rewriter.Data(argument, clause.Module))]);
        string? outside = predicate.Module.Predicates.GetValueOrDefault(predicate.Functor) == predicate ? null
            : predicate.Module.Predicates.First(pair => pair.Value == predicate).Key.Name[..^(predicate.Functor.Name.Length + 1)];
        head = outside is not null && workshop.Target != InstrumentTarget.Gnu ? Make(":", new Atom(outside), head)
            : predicate.Module != unit.Module ? workshop.Qualify(predicate.Module, head)
            : head;
        Term Body(IEnumerable<Term> goals) =>
            rewriter.MapBody(Terms.MakeConjunction([.. goals]), clause.Module) is var body && clause.Module != unit.Module
            ? workshop.Qualify(clause.Module, body)
            : body;
        List<Term> goals = Terms.Conjuncts(clause.Body);
        if (!clause.IsSingleSided)
        {
            return Rule(head, Body(goals));
        }

        int commit = goals.FindIndex(goal => goal is Atom { Name: "!" });
        Term guard = Body(goals[..commit]);
        return Make("=>", IsTrue(guard) ? head : Make(",", head, guard), Body(goals[(commit + 1)..]));
    }

    /// <summary>The layers of the unit's predicates, with their declarations.</summary>
    public static List<Term> Layers(InstrumentationContext workshop, OutputUnit unit)
    {
        List<Term> sentences = [];
        foreach ((Predicate predicate, PredicateChecks checks) in workshop.Plan.All.Where(pair => HomeOf(workshop, pair.Key) == unit))
        {
            if (CheckPlan.StaysInPlace(predicate) && workshop.Target == InstrumentTarget.Swi)
            {
                continue;
            }

            if (CheckPlan.StaysInPlace(predicate))
            {
                workshop.Warn(
                    workshop.Specification.AssertionsOf(predicate)[0].Place,
                    $"{workshop.System.Name} cannot wrap {predicate}, so it is checked only where a goal of this program names it.");
            }

            string[] names = [.. checks.Layers.Select(layer => workshop.NameOf(predicate, layer))];
            sentences.AddRange(workshop.MetaDeclarations(
                predicate, names.Where(name => name != predicate.Functor.Name || workshop.KeepsText(unit.Module))));
            if (workshop.KeepsText(unit.Module))
            {
                sentences.Add(Directive("discontiguous", Indicator(predicate.Functor with { Name = names[^1] })));
            }

            sentences.AddRange(unit.Checks.Layers(predicate, checks));
        }

        return sentences;
    }

    /// <summary>The directives that wrap the predicates that keep their clauses. They follow the definitions.</summary>
    public static List<Term> Wrappings(InstrumentationContext workshop, OutputUnit unit) =>
    [
        .. from pair in workshop.Plan.All
           where workshop.Target == InstrumentTarget.Swi && CheckPlan.StaysInPlace(pair.Key) && HomeOf(workshop, pair.Key) == unit
           select unit.Checks.Wrapping(pair.Key, pair.Value),
    ];

    /// <summary>What SWI-Prolog needs before generated code: quiet about its style, and able to print a violation.</summary>
    public static string SwiPreamble(OutputUnit unit) =>
        ":- style_check(-singleton).\n:- style_check(-no_effect).\n" + (unit.ThrowsViolations ? SwiMessage.ReplaceLineEndings("\n") : "");

    private static OutputUnit? HomeOf(InstrumentationContext workshop, Predicate predicate)
    {
        SourceFile file = (predicate.Clauses.FirstOrDefault()?.Place ?? workshop.Specification.AssertionsOf(predicate)[0].Place).File;
        IEnumerable<OutputUnit> units = workshop.Units.Where(unit => unit.Module == predicate.Module);
        return units.FirstOrDefault(unit => unit.Files.Contains(file)) ?? units.FirstOrDefault();
    }
}
