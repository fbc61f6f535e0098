using Hiord.Base;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Rules.Common;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using Hiord.Verification.Phrases;

namespace Hiord.Rules.Declarations;

internal sealed class ClosureArityRule() : LintRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3206", "closure-arity", FindingLevel.Warning,
        "A closure is called with another number of arguments than `meta_predicate` declares.",
        "No call in the predicate agrees with the declaration. Goal expansion, the cross-referencer and `check/0` believe the "
            + "declaration, and so look for the wrong predicate in every caller.",
        "Mend the number in the declaration, or the arguments of the call.");

    public override RuleExample Example => new(
        """
        :- meta_predicate step(1, ?, ?).
        step(Move, From, To) :- call(Move, From, To).
        """);

    public override Doubt Tolerates => Doubt.Conditional | Doubt.RewrittenNeighbour;

    public override IEnumerable<Diagnostic> Check(LintContext context) =>
        from clause in context.Modules.Where(module => module.IsVerified).SelectMany(context.ClausesOf)
        where clause is { Lambda: null, Predicate.MetaArguments: not null }
        from use in CalledArgument.In(context, clause)
        group use by (clause.Predicate, use.Position) into uses
        let declared = uses.Key.Predicate.MetaArguments![uses.Key.Position]
        where declared.Kind == MetaKind.Closure && uses.All(use => use.Extra != declared.ExtraArguments)
        from first in uses.Where(use => !use.IsByDeclaration).Take(1)
        select Explain(first, declared.ExtraArguments, isUnanimous: uses.All(use => use.Extra == first.Extra));

    private Diagnostic Explain(CalledArgument use, int declared, bool isUnanimous)
    {
        Predicate predicate = use.Clause.Predicate;
        Place? specifier = DeclaredItem.In(predicate.Module)
                .FindLast(item => item is { Kind: "meta_predicate", Qualifier: null } && item.Functor == predicate.Functor) is { } item
            && TermShapes.ArgumentsOf(item.Item).ElementAtOrDefault(use.Position) is IntegerTerm number
            && number.Span.End - number.Span.Start == 1
                ? item.Place with { Span = number.Span }
                : null;
        string message = $"`{use.Closure.Name}` is called with {Describe.Count(use.Extra, "more argument")}, "
            + $"and the `meta_predicate` declaration of {predicate} says {declared}";
        return At(use.Clause, use.Place, message) with
        {
            Help = $"write {use.Extra} for argument {use.Position + 1} in the declaration, or mend the call",
            Related = specifier is { } at ? [new Label(at, "declared here")] : [],
            Fix = isUnanimous && specifier is { } digit ? new CodeFix($"declare {use.Extra}", [new Label(digit, $"{use.Extra}")]) : null,
        };
    }
}
