using Hiord.Program;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Building;
using Hiord.Tools.Instrumentation.Context;
using Hiord.Tools.Instrumentation.Planning;
using Hiord.Tools.Instrumentation.Targets;
using static Hiord.Tools.Instrumentation.Building.Goals;

namespace Hiord.Tools.Instrumentation.Copies;

/// <summary>The copy of a file for a system that cannot read it as it is, written anew from its clauses in normal form.</summary>
internal sealed class TranslatedCopy(InstrumentationContext context, OutputFile output)
{
    private readonly Module module = output.Module;
    private readonly TranslatedHeader header = new(context, output);
    private readonly FileTranslator code = new(context, output);
    private readonly SentenceWriter writer = new(output.Module, underItsOperators: false);

    private InstrumentTarget Target => context.Target;

    public string Write()
    {
        RefuseWhatIsHidden();
        List<Term> clauses = [];
        foreach (IGrouping<Predicate, Clause> definition in output.Clauses().GroupBy(pair => pair.Predicate, pair => pair.Clause))
        {
            clauses.AddRange(definition.Select(clause => Rewrite(definition.Key, clause)));
            if (definition.Key.Clauses[^1] is { IsSingleSided: true } last && definition.Contains(last) && Target != InstrumentTarget.Swi)
            {
                Term[] arguments = context.Fresh(last.Arguments.Length);
                Term error = Make(
                    "error",
                    Make("existence_error", new Atom("matching_rule"), Make(definition.Key.Functor.Name, arguments)),
                    context.Fresh("_")
                );
                clauses.Add(Rule(Make(context.Names.Of(definition.Key, Layer.Body), arguments), Make("throw", error)));
            }
        }

        List<Term> layers = code.Layers();
        List<Term> ending = [.. StandInsForData(), .. code.Wrappings(), .. Operators(), .. Directives()];
        string preamble = Target switch
        {
            InstrumentTarget.Swi => code.SwiPreamble(),
            InstrumentTarget.Ciao => ":- set_prolog_flag(multi_arity_warnings, off).\n:- set_prolog_flag(single_var_warnings, off).\n",
            _ => "",
        };
        return writer.Write(header.ModuleDeclaration())
            + preamble
            + writer.Write([.. header.Loads(), .. header.Declarations(), .. output.Generated, .. layers, .. clauses, .. ending]);
    }

    private Term Rewrite(Predicate predicate, Clause clause)
    {
        if (clause.IsConditional || !clause.IsAsWritten)
        {
            context.Problems.Refuse(
                clause.Place,
                $"What this clause means is decided when it is loaded, so it cannot be translated for {context.System.Name}."
            );
        }

        return code.Rewrite(code.RewriterOf(predicate, clause), predicate, clause);
    }

    private void RefuseWhatIsHidden()
    {
        if (module.MayDefineMore && !header.IsCiaoToCiao)
        {
            Place cause = module.Loads.FirstOrDefault(load => load.Module is null)?.Place ?? new(output.File, default);
            context.Problems.Refuse(
                cause,
                "The module gets code from an import, an expansion or a foreign library that Hiord cannot see, "
                    + $"so it cannot be translated for {context.System.Name}."
            );
        }
    }

    // In `G = msort, call(G, Xs, Ys)` no goal names msort/2, so none can be redirected. If the target lacks it, it gets a clause here.
    private List<Term> StandInsForData()
    {
        List<Term> clauses = [];
        if (header.IsCiaoToCiao || !header.IsFirstOfModule)
        {
            return clauses;
        }

        IEnumerable<Functor> properties =
            module.Profile.Assertions.PropertiesAreCallable
                ? context
                    .Project.StandardProperties(module.Dialect)
                    .Predicates.Where(pair => pair.Value.Clauses.Count > 0)
                    .Select(pair => pair.Key)
                : [];
        foreach (Functor functor in context.System.StandIns.Keys.Union(properties))
        {
            bool isTaken = context.System.Has(functor) || context.Project.Modules.Any(other => other.Predicates.ContainsKey(functor));
            if (
                !isTaken
                && context.Survey.ClosureCalls.Count > 0
                && context.Survey.OccursAsData(functor)
                && context.Project.Resolve(module, functor) is { } meant
            )
            {
                // On GNU Prolog another module may bring the same clause, and the cut makes that harmless.
                Term head = Make(functor.Name, context.Fresh(functor.Arity));
                clauses.AddRange(Target == InstrumentTarget.Gnu ? [Directive("discontiguous", Indicator(functor))] : []);
                clauses.Add(
                    Rule(
                        head,
                        And(new Atom("!"), code.RewriterAt(new(output.File, default)).Library(head, 0, meant, module))
                    )
                );
            }
        }

        return clauses;
    }

    // Operators are declared last: they must affect read/1 and write/1 at run time, but not the reading of the copy itself.
    private IEnumerable<Term> Operators() =>
        !module.Profile.Translation.OperatorsOutlastLoading || !header.IsFirstOfModule
            ? []
            : module
                .Operators.Select(defined => Make("op", new IntegerTerm(defined.Priority), new Atom(defined.Type), new Atom(defined.Name)))
                .Select(goal => Target == InstrumentTarget.Swi ? Make(":-", goal) : Directive("initialization", goal));

    private IEnumerable<Term> Directives()
    {
        foreach (Clause directive in module.Directives.Where(clause => output.Files.Contains(clause.Place.File) && !clause.IsAnnotation))
        {
            ClauseRewriter rewriter = code.RewriterAt(directive.Place);
            Term goal = rewriter.MapBody(directive.Body, directive.Module);
            bool isMain = module.OtherDeclarations.Any(other =>
                other.Place == directive.Place && other.Term is Compound { Name: "initialization", Arguments: [_, Atom { Name: "main" }] }
            );
            yield return Directive("initialization", isMain ? And(goal, new Atom("halt")) : goal);
        }
    }
}
