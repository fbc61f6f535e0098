using Hiord.Base;
using Hiord.Program;
using Hiord.Rules.Common;
using Hiord.Rules.Written;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Variables;

internal sealed class LostLambdaVariableRule() : WrittenRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3108", "lost-lambda-variable", FindingLevel.Warning,
        "A compiled lambda uses a variable of its clause without declaring it.",
        "In a file that loads `library(yall)`, SWI-Prolog compiles a `>>` lambda to a predicate. A variable that is not declared "
            + "with `{...}/` is then a new one in each call, and has lost its value.",
        "Declare the variable: `{By}/[X, Y]>>Goal`.");

    public override RuleExample Example => new(
        """
        :- use_module(library(yall)).
        shift(By, Xs, Ys) :- maplist([X, Y]>>(Y is X + By), Xs, Ys).
        """);

    protected override IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context) =>
        from load in text.Module.Loads.Where(LoadsYall).Take(1)
        from clause in text.Clauses
        where clause.Sentence.Place.File != load.Place.File || clause.Sentence.Place.Span.Start > load.Place.Span.Start
        from goal in clause.Goals
        from lambda in CompiledIn(goal.Term, text.Module, context)
        let lost = Lost(clause, goal, lambda)
        where lost.Count > 0
        select Report(clause, lambda, lost);

    /// <summary>library(apply_macros) loads library(yall) from version 9.2 on.</summary>
    private static bool LoadsYall(LoadDirective load) =>
        load.File is Compound { Name: "library", Arguments: [Atom { Name: "yall" or "apply_macros" }] }
        && NameOf(load.Directive) != "autoload";

    /// <summary>Only a lambda that stands where a meta-predicate takes a closure is compiled.</summary>
    private static IEnumerable<Compound> CompiledIn(Compound goal, Module module, LintContext context) =>
        goal.Arguments.Where((argument, i) =>
            argument is Compound { Name: ">>", Arguments: [not Variable, Atom or Compound] }
            && context.Resolve(module, new Functor(goal.Name, goal.Arity))?.MetaArguments?[i].Kind == MetaKind.Closure).Cast<Compound>();

    /// <summary>The undeclared variables that may have a value from outside every lambda.</summary>
    private static List<Variable> Lost(WrittenClause clause, WrittenGoal goal, Compound lambda)
    {
        List<Term> lambdas = [.. Terms.Subterms(clause.Sentence.Term).Where(part => part is Compound { Name: ">>", Arity: 2 })];
        HashSet<int> declared = [.. Terms.Variables(lambda.Arguments[0]).Select(variable => variable.Index)];
        bool IsOutside(Variable use) => !lambdas.Exists(each => each.Span.Start <= use.Span.Start && use.Span.End <= each.Span.End);
        return Terms.Variables(lambda.Arguments[1]).FindAll(variable =>
            !declared.Contains(variable.Index)
            && goal.Before.Seen.Contains(variable.Index)
            && clause.Occurrences[variable.Index].Any(use => use.Span.Start < lambda.Span.Start && IsOutside(use)));
    }

    private Diagnostic Report(WrittenClause clause, Compound lambda, List<Variable> lost)
    {
        string names = string.Join(", ", lost.Select(variable => variable.Name));
        Term parameters = lambda.Arguments[0];
        Label? edit = parameters switch
        {
            Compound { Name: "/", Arguments: [Compound { Name: "{}", Arguments: [var free] }, _] } =>
                new Label(clause.PlaceOf(free), $"{clause.Sentence.Place.File.Slice(free.Span)}, {names}"),
            Compound { Name: "/" } => null,
            _ => new Label(clause.PlaceOf(parameters), $"{{{names}}}/{clause.Sentence.Place.File.Slice(parameters.Span)}"),
        };
        string change = $"declare `{names}` in `{{...}}/` before the parameters";
        return At(clause, lambda, $"this lambda loses the value of `{names}` when it is compiled", change) with
        {
            Fix = edit is null ? null : new CodeFix(change, [edit]),
        };
    }
}
