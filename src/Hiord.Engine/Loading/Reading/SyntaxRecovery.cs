using Hiord.Base;
using Hiord.Loading.BlindSpots;
using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Discovery;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;

namespace Hiord.Loading.Reading;

/// <summary>Tries again to read a term that failed, and reports the error unless something that we cannot see may explain it.</summary>
internal static class SyntaxRecovery
{
    /// <summary>The term, if operators or flags that were set elsewhere make it readable; else the failed result.</summary>
    public static ReadResult Recover(LoadContext context, ReadResult failed)
    {
        ModuleBuilder builder = context.Builder;
        NoteOperatorsInCode(context);
        ReadResult? again =
            !failed.IsAnnotation
            && builder.Profile.HasGlobalOperators
            && (context.UserOperators.Count > 0 || context.AllowsVariableFunctors)
                ? OperatorExcuses.Reread(context, context.UserOperators.Where(each => each.Priority > 0))
                : null;
        if (again is { Term: not null })
        {
            builder.Parts.BorrowedOperators.UnionWith(context.UserOperators);
            return again;
        }

        // A predicate property is an assertion, and reads like one whatever packages the file names.
        if (
            !failed.IsAnnotation
            && builder.Profile.HasAssertionDirectives
            && new TermReader(context.File, builder.Options.ForAssertions(), failed.Span).Next()
                is { Term: Compound { Name: ":=", Arguments: [_, Term block] } } property
            && TermTraversal.Contains(block, part => part is Compound { Name: ":-", Arity: 1 })
        )
        {
            return new ReadResult
            {
                Term = property.Term,
                VariableCount = property.VariableCount,
                Span = property.Span,
            };
        }

        List<SkimmedWord> words = SkimmedWord.AllIn(context.File.Text, failed.Span);

        // Where the second reading got further, what stopped the first is no fault.
        SyntaxError error = again?.Error is { } later && later.Span.Start > failed.Error!.Span.Start ? later : failed.Error!;
        bool isExcused =
            !failed.IsAnnotation
            && (
                builder.MayExtendSyntax
                || context.Branch?.Probe is not null
                || (builder.MayLackOperators && OperatorExcuses.MayExplain(context, words))
            );
        if (!isExcused)
        {
            context.Report(error.IsLimit ? Cause.InputRefused : Cause.SyntaxError, error.Span, error.Message, error.Hint);
        }

        BlindSpot spot = SpotOf(context, error, isExcused);
        builder.SkipText(context.Place, spot);
        SyntaxErrorEffects.Mark(context, failed, words, spot);
        return failed;
    }

    private static BlindSpot SpotOf(LoadContext context, SyntaxError error, bool isExcused) =>
        (error.IsLimit, isExcused) switch
        {
            (true, _) => new(BlindSpotKind.Limit, context.Place, "this term is beyond a reading limit", "split it"),
            (_, false) => new(BlindSpotKind.UnreadText, context.Place, "this term could not be read", "mend its syntax"),
            _ => context.Branch?.Probe
                ?? context.Builder.TranslatedBy
                ?? context.Builder.Imports.SelectMany(import => import.UnseenExports).FirstOrDefault()
                ?? new(
                    BlindSpotKind.UnreadText,
                    context.Place,
                    $"this term could not be read ({error.Message}), and may be meant for syntax that is not known",
                    "mend it, or declare its operators in this file"
                ),
        };

    /// <summary>A directive may call code that declares operators. That is rare, so it is sought only after a syntax error.</summary>
    private static void NoteOperatorsInCode(LoadContext context)
    {
        ModuleBuilder builder = context.Builder;
        if (builder.Parts.Directives.Count == builder.DirectivesSearched)
        {
            return;
        }

        IEnumerable<Clause?> clauses = builder.Parts.Directives[builder.DirectivesSearched..];
        builder.DirectivesSearched = builder.Parts.Directives.Count;
        foreach (ModuleBuilder owner in builder.Imports.Select(each => each.Builder).OfType<ModuleBuilder>().Append(builder))
        {
            clauses = clauses.Concat(owner.Mentions[owner.MentionsSearched..].Select(mention => mention.Clause));
            owner.MentionsSearched = owner.Mentions.Count;
        }

        foreach (Clause clause in clauses.OfType<Clause>())
        {
            TermTraversal.Walk(clause.Body, part => context.DeclareInUser(OperatorDeclarations.Of(part) ?? []));
        }
    }
}
