using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Discovery;
using Hiord.Program;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;

namespace Hiord.Loading.BlindSpots;

/// <summary>Marks whatever a term that could not be read may have defined, declared or called.</summary>
internal static class SyntaxErrorEffects
{
    private const PredicateTraits Lost = PredicateTraits.Incomplete | PredicateTraits.LostClause;

    public static void Mark(LoadContext context, ReadResult failed, List<SkimmedWord> words, BlindSpot spot)
    {
        (ModuleBuilder builder, string text) = (context.Builder, context.File.Text);
        bool isDirective = words is [{ Name: ":-" or "?-" }, ..];
        bool isAssertion =
            isDirective
            && words is [_, var kind, ..]
            && (
                AssertionWords.IsKind(kind.Name)
                || AssertionWords.IsStatus(kind.Name)
                || kind.Name is "doc" or "comment" or "test"
            );
        if (!context.IsAnnotation && !isAssertion)
        {
            builder.Parts.NamesInUnreadText.UnionWith(words.Select(word => word.Name).Concat(failed.Names));
        }

        if (isDirective && !isAssertion && !context.IsAnnotation)
        {
            MarkLostDirective(builder, words, spot);
        }

        bool isFunction = words.Exists(word => word is { Name: ":=", Depth: 0 });
        foreach (SkippedHead head in failed.Heads)
        {
            if (!context.IsAnnotation)
            {
                builder.LostHeads.TryAdd(head.Name, spot);
            }

            Lose(context, spot, head.Name, head.Arity + (head.IsGrammarRule ? 2 : isFunction ? 1 : 0));
        }

        // The head may be an operator term, and a missing full stop or quote swallows the clauses after it.
        int neck = isDirective ? 0 : words.FindIndex(word => word.Name is ":-" or "-->" or "=>" or "==>" or ":=");
        foreach (
            SkimmedWord word in words.Where(
                (word, i) => (word.Depth == 0 && (neck < 0 || i < neck)) || (word.Start > 0 && text[word.Start - 1] is '\n' or '\r')
            )
        )
        {
            Lose(context, spot, word.Name, null);
        }
    }

    private static void Lose(LoadContext context, BlindSpot spot, string name, int? arity)
    {
        if (!context.IsAnnotation)
        {
            context.Builder.MarkUncertain(name, spot, Lost);
        }

        if (arity is { } known)
        {
            context.Builder.Mentions.Add(
                new Mention(null, new Functor(name, known), Lost | (context.IsAnnotation ? PredicateTraits.Annotation : 0))
            );
        }
    }

    private static void MarkLostDirective(ModuleBuilder builder, List<SkimmedWord> words, BlindSpot spot)
    {
        string? kind = words is [_, var first, ..] ? first.Name : null;
        if (kind is "module" or "export" or "reexport")
        {
            builder.ExportsAll = true;
            builder.MayExportAnything(spot);
        }

        if (kind is "module" or "op" or "reexport" or "use_module" or "ensure_loaded" or "use_package" or "include")
        {
            builder.MayLackOperators = true;
        }

        if (kind is "include" or "use_package" || (kind == "module" && builder.Profile.HasPackages))
        {
            builder.MayRewriteAnything(spot);
        }

        builder.MayDefineAnything(kind is "module" or "export" or "op" or "initialization" ? [] : [spot]);
        if (kind is not ("module" or "export" or "initialization"))
        {
            words.ForEach(word => builder.MarkUncertain(word.Name, spot));
        }
    }
}
