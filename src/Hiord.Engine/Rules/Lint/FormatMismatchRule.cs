using Hiord.Analysis.Code;
using Hiord.Base;
using Hiord.Program;
using Hiord.Rules.Common;
using Hiord.Rules.Lint.Formats;
using Hiord.Syntax;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Lint;

internal sealed class FormatMismatchRule() : LintRule(Declared)
{
    private const string Remedy = "give one argument for each directive that takes one, in a list";

    public static FindingRule Declared { get; } = new(
        "HIO3003", "format-mismatch", FindingLevel.Warning,
        "The arguments of `format/2,3` do not fit its directives.",
        "There are too few or too many arguments, one has a type that its directive refuses, or a directive does not exist. The rule "
            + "also reads `debug/3`, `ansi_format/3`, the lines of message rules, and calls of your own predicates that pass a format on.",
        "Give one argument for each directive that takes one.");

    public override RuleExample Example => new(
        """
        :- module(hello, [greet/1]).
        greet(Name) :- format("~w, ~w!~n", [Name]).
        """);

    public override Doubt Tolerates => Doubt.Any & ~Doubt.Rewritten;

    public override IEnumerable<Diagnostic> Check(LintContext context)
    {
        FormatTakers takers = new(context);
        HashSet<Predicate> messageRules = MessageLines.RulesIn(context);
        return context.Modules.SelectMany(module => Mismatches(context, module, takers, messageRules));
    }

    private IEnumerable<Diagnostic> Mismatches(LintContext context, Module module, FormatTakers takers, HashSet<Predicate> messageRules)
    {
        // A program that adds directives of its own decides what they take.
        List<Call> calls = [.. context.CallsIn(module)];
        if (calls.Exists(call => call.Builtin == "format_predicate"))
        {
            yield break;
        }

        bool knowsAllDirectives = module.Profile.Runtime.HasKnownFormatDirectives;
        foreach (Call call in calls.Where(call => !call.Site.IsCaught))
        {
            if (takers.UseIn(call.Callee, call.Site.Goal) is { } use && use.Mismatch(knowsAllDirectives) is { } message)
            {
                yield return At(call.Site, message, Remedy);
            }
        }

        foreach (CompiledClause clause in module.Profile.Runtime.HasSwiLibraries ? context.ClausesOf(module) : [])
        {
            foreach ((Term line, FormatUse use) in MessageLines.In(clause, messageRules.Contains(clause.Predicate)))
            {
                if (!clause.Source.MayRewrite(line.Span) && use.Mismatch(knowsAllDirectives) is { } message)
                {
                    string help = line == use.Format ? "join the format and its arguments with `-`: Format-[Argument]" : Remedy;
                    yield return At(clause, clause.Source.Place with { Span = line.Span }, message, help);
                }
            }
        }
    }
}
