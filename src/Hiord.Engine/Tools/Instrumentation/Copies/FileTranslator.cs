using Hiord.Program;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Checks;
using Hiord.Tools.Instrumentation.Context;
using Hiord.Tools.Instrumentation.Planning;
using Hiord.Tools.Instrumentation.Properties;
using Hiord.Tools.Instrumentation.Targets;
using static Hiord.Tools.Instrumentation.Building.Goals;

namespace Hiord.Tools.Instrumentation.Copies;

/// <summary>Writes the code of an output file that is the same whether its text is patched or translated.</summary>
internal sealed class FileTranslator(InstrumentationContext context, OutputFile output) : IGoalTranslator
{
    private const string SwiMessage = """
        :- multifile(prolog:message//1).
        prolog:message(error(assertion_violation(Kind, Indicator, File:Line), hiord(Goal, Required))) -->
            [ '~w:~w: a ~w condition of ~q is violated'-[File, Line, Kind, Indicator], nl,
              '    required: ~w'-[Required], nl,
              '    found:    ~W'-[Goal, [quoted(true), max_depth(20), spacing(next_argument)]] ].

        """;

    private CheckGenerators Generators => field ??= new(context, output, this);

    /// <summary>A rewriter for a directive, or for other text that belongs to no predicate.</summary>
    public ClauseRewriter RewriterAt(Place place) => new(context, output, Generators, place);

    public ClauseRewriter RewriterOf(Predicate predicate, Clause clause) =>
        new(context, output, Generators, clause.Place) { Enclosing = predicate.Functor };

    public Term Data(Term data, Module module, Place place) => RewriterAt(place).Data(data, module);

    public Term Library(Term call, int extra, Predicate? callee, Module module, Place place) =>
        RewriterAt(place).Library(call, extra, callee, module, isFromAssertion: true);

    /// <summary>A clause as it stands in the copy.</summary>
    public Term Rewrite(ClauseRewriter rewriter, Predicate predicate, Clause clause)
    {
        clause = clause.IsSingleSided && context.Target != InstrumentTarget.Swi
            ? context.WithExplicitMatch(clause)
            : clause;
        Term head =
            Make(context.Names.Of(predicate, Layer.Body), [.. clause.Arguments.Select(argument => rewriter.Data(argument, clause.Module))]);
        string? outside = predicate.Module.Predicates.GetValueOrDefault(predicate.Functor) == predicate ? null
            : predicate.Module.Predicates.First(pair => pair.Value == predicate).Key.Name[..^(predicate.Functor.Name.Length + 1)];
        head = outside is not null && context.Target != InstrumentTarget.Gnu ? Make(":", new Atom(outside), head)
            : predicate.Module != output.Module ? context.Qualify(predicate.Module, head)
            : head;
        Term Body(IEnumerable<Term> goals) =>
            rewriter.MapBody(Terms.MakeConjunction([.. goals]), clause.Module) is var body && clause.Module != output.Module
            ? context.Qualify(clause.Module, body)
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

    /// <summary>The layers of the file's predicates, with their declarations.</summary>
    public List<Term> Layers()
    {
        List<Term> sentences = [];
        foreach ((Predicate predicate, PredicateChecks checks) in context.Plan.All.Where(pair => HomeOf(pair.Key) == output))
        {
            if (PredicateChecks.StaysInPlace(predicate) && context.Target == InstrumentTarget.Swi)
            {
                continue;
            }

            if (PredicateChecks.StaysInPlace(predicate))
            {
                context.Problems.Warn(
                    context.Specification.AssertionsOf(predicate)[0].Place,
                    $"{context.System.Name} cannot wrap {predicate}, so it is checked only where a goal of this program names it.");
            }

            string[] names = [.. checks.Layers.Select(layer => context.Names.Of(predicate, layer))];
            sentences.AddRange(context.MetaArguments.Declarations(
                predicate, names.Where(name => name != predicate.Functor.Name || context.System.KeepsText(output.Module))));
            if (context.System.KeepsText(output.Module))
            {
                sentences.Add(Directive("discontiguous", Indicator(predicate.Functor with { Name = names[^1] })));
            }

            sentences.AddRange(Generators.Checks.Layers(predicate, checks));
        }

        return sentences;
    }

    /// <summary>The directives that wrap the predicates that keep their clauses. They follow the definitions.</summary>
    public List<Term> Wrappings() =>
    [
        .. from pair in context.Plan.All
           where context.Target == InstrumentTarget.Swi && PredicateChecks.StaysInPlace(pair.Key) && HomeOf(pair.Key) == output
           select Generators.Checks.Wrapping(pair.Key, pair.Value),
    ];

    /// <summary>What SWI-Prolog needs before generated code: quiet about its style, and able to print a violation.</summary>
    public string SwiPreamble() =>
        ":- style_check(-singleton).\n:- style_check(-no_effect).\n" + (output.ThrowsViolations ? SwiMessage.ReplaceLineEndings("\n") : "");

    private OutputFile? HomeOf(Predicate predicate)
    {
        SourceFile file = (predicate.Clauses.FirstOrDefault()?.Place ?? context.Specification.AssertionsOf(predicate)[0].Place).File;
        IEnumerable<OutputFile> outputs = context.Outputs.Where(other => other.Module == predicate.Module);
        return outputs.FirstOrDefault(other => other.Files.Contains(file)) ?? outputs.FirstOrDefault();
    }
}
