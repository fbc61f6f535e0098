using Hiord.Base;
using Hiord.Program;
using Hiord.Rules.Common;
using Hiord.Rules.Written;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using Hiord.Verification.Phrases;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Clauses;

internal sealed class MisspeltHeadRule() : WrittenRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3122", "misspelt-head", FindingLevel.Warning,
        "A clause that nothing calls looks like one of its neighbours.",
        "It is the only clause of its predicate, and its head differs from that of the clauses around it by one letter or in the "
            + "number of arguments. The predicate that it was meant for lacks a case.",
        "Mend the head, or move the clause away if it is meant.");

    public override RuleExample Example => new(
        """
        :- module(prices, [price/2]).
        price(apple, 3).
        prise(pear, 4).
        price(plum, 5).
        """);

    protected override IEnumerable<Diagnostic> Check(WrittenModule text, LintContext context) =>
        Suspects(text).Select(suspect => Report(suspect.Clause, suspect.Neighbour));

    /// <summary>The clauses to report, each with a clause of the predicate that it was probably meant for.</summary>
    internal static IEnumerable<(WrittenClause Clause, WrittenClause Neighbour)> Suspects(WrittenModule text)
    {
        List<WrittenClause> clauses = text.Clauses;
        ILookup<string?, Term>? mentions = null;
        for (int i = 0; i < clauses.Count; i++)
        {
            if (clauses[i] is not { IsCompiled: true, Continues: null, Predicate: { Clauses.Count: 1, Traits: PredicateTraits.None } lone }
                || (lone.IsExported && text.Module.HasModuleDeclaration))
            {
                continue;
            }

            WrittenClause?[] around = [clauses.ElementAtOrDefault(i - 1), clauses.ElementAtOrDefault(i + 1)];
            bool isInside = around[0]?.Predicate == around[1]?.Predicate;
            if (Array.Find(around, other => other?.Predicate is { } meant && Resembles(lone, meant, isInside)) is not { } neighbour)
            {
                continue;
            }

            // Any other mention of the name may call it. Where the neighbours share the name, one with the same arity may.
            mentions ??= clauses.SelectMany(clause => Terms.Subterms(clause.Sentence.Term)).ToLookup(NameOf);
            Span head = clauses[i].Head.Span;
            IEnumerable<Term> named = mentions[lone.Functor.Name];
            int written = named.Where(part => part.Span.Start == head.Start).Select(part => ArgumentsOf(part).Length).FirstOrDefault();
            bool isNamesake = neighbour.Predicate!.Functor.Name == lone.Functor.Name;
            if (named.Count(part => !isNamesake || ArgumentsOf(part).Length == written) == 1
                && !text.Module.NamesInUnreadText.Contains(lone.Functor.Name))
            {
                yield return (clauses[i], neighbour);
            }
        }
    }

    /// <summary>In a file with no module anything may be called from outside, so there the clause must interrupt the others.</summary>
    private static bool Resembles(Predicate lone, Predicate meant, bool isInside)
    {
        (string one, string other) = (lone.Functor.Name, meant.Functor.Name);
        return one == other
            ? isInside
            : lone.Functor.Arity == meant.Functor.Arity
                && (isInside || (lone.Module.HasModuleDeclaration && meant.Clauses.Count > 1 && one[..^Math.Min(1, one.Length)] != other))
                && Math.Min(one.Length, other.Length) >= 4
                && Spelling.IsWithin(one, other, 1)
                && one.Where(char.IsDigit).SequenceEqual(other.Where(char.IsDigit));
    }

    private Diagnostic Report(WrittenClause clause, WrittenClause neighbour)
    {
        (Functor lone, Functor meant) = (clause.Predicate!.Functor, neighbour.Predicate!.Functor);
        Place head = clause.PlaceOf(clause.Head);
        bool isPlain = lone.Name != meant.Name && head.File.Slice(head.Span).StartsWith(lone.Name, StringComparison.Ordinal);
        string change = lone.Name == meant.Name ? $"give it the arguments of {meant}" : $"write `{meant.Name}` for `{lone.Name}`";
        Place name = head with { Span = new Span(head.Span.Start, head.Span.Start + lone.Name.Length) };
        return At(clause, clause.Head, $"nothing calls {lone}, whose only clause stands beside those of {meant}", change) with
        {
            Related = [new Label(neighbour.PlaceOf(neighbour.Head), $"a clause of {meant}")],
            Fix = isPlain ? new CodeFix(change, [new Label(name, Describe.Text(new Atom(meant.Name)))]) : null,
        };
    }
}
