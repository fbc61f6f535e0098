using Hiord.Base.Budgets.Input;
using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Directives;

/// <summary>The directives that say what kind of predicate something is.</summary>
internal static class PredicateDeclarations
{
    public static bool Accept(LoadContext context, Term directive, string? qualifier)
    {
        if (directive is not Compound { Arity: 1 } and not Compound { Name: "dynamic", Arity: 2 })
        {
            return false;
        }

        LoadingProfile profile = context.Profile;
        Func<Term, Mention?>? read = NameOf(directive) switch
        {
            "dynamic" or "thread_local" => item => Named(item, PredicateTraits.Dynamic),
            "data" or "concurrent" when profile.HasDataDeclarations => item => Named(item, PredicateTraits.Dynamic),
            "multifile" => item => Named(item, PredicateTraits.Multifile),
            "discontiguous" => item => Named(item, PredicateTraits.None),
            "impl_defined" when profile.HasImplDefined => item => Named(item, PredicateTraits.Foreign),
            "public" => item => Named(item, PredicateTraits.Hook) is { } named ? named with { Defines = false } : null,
            "module_transparent" when profile.HasTransparentPredicates => item =>
                Named(item, PredicateTraits.Transparent | PredicateTraits.Incomplete) is { } named ? named with { Defines = false } : null,
            "block" => item => Headed(item, PredicateTraits.Blocked),
            "table" => Tabled,
            "meta_predicate" or "html_meta" => MetaPredicate,
            _ => null,
        };
        if (read is null)
        {
            return false;
        }

        Declare(context, ArgumentsOf(directive)[0], qualifier, PredicateTraits.None, read);
        return true;
    }

    /// <summary>Adds a mention for each item of a list or conjunction, looking through <c>Module:</c> and <c>as Options</c>.</summary>
    public static void Declare(LoadContext context, Term items, string? outer, PredicateTraits more, Func<Term, Mention?> read)
    {
        foreach (Term item in Items(items))
        {
            (string? qualifier, Term plain) = Unqualify(item, outer);
            if (plain is Compound { Name: "as", Arguments: [var inner, var options] })
            {
                bool isDynamic = Contains(options, option => option is Atom { Name: "dynamic" });

                // With these options a table may drop answers, or give those of a more general call.
                bool isCutShort = Contains(options, option =>
                    NameOf(option) is "max_answers" or "answer_abstract" or "subgoal_abstract" or "subsumptive"
                );
                PredicateTraits traits = (isDynamic ? PredicateTraits.Dynamic : 0) | (isCutShort ? PredicateTraits.Incomplete : 0);
                Declare(context, inner, qualifier, more | traits, read);
            }
            else if (plain is Compound { Name: "," or Compound.ListCell, Arity: 2 })
            {
                Declare(context, plain, qualifier, more, read);
            }
            else if (read(plain) is { } mention)
            {
                mention = mention with { Qualifier = mention.Qualifier ?? qualifier, Traits = mention.Traits | more };
                context.Builder.Mentions.Add(more.HasFlag(PredicateTraits.Dynamic) ? mention with { Defines = true } : mention);
                if (mention.Traits.HasFlag(PredicateTraits.Incomplete))
                {
                    Array.ForEach(ArgumentsOf(plain), argument => CollectNames(argument, context.Parts.NamesInUnreadText));
                }
            }
        }
    }

    public static Mention? Named(Term item, PredicateTraits traits) =>
        QualifiedIndicator(item) is (var qualifier, { } functor) ? new Mention(qualifier, functor, traits) : null;

    /// <summary>A declaration by a head such as <c>p(-, ?)</c>, or <c>p(-)//</c> for a non-terminal.</summary>
    public static Mention? Headed(Term head, PredicateTraits traits) => head is Compound { Name: "//", Arguments: [var nonTerminal] }
        ? Headed(Extend(nonTerminal, head.Span, new Atom("?"), new Atom("?")), traits)
        : Functor.Of(head) is { } functor ? new Mention(null, functor, traits) { Defines = false } : null;

    private static Mention? Tabled(Term item)
    {
        if (Named(item, PredicateTraits.Tabled) is { } named)
        {
            return named with { Defines = false };
        }

        // `:- table p(_, min)` gives a subset of the clauses' answers, as do first, last and max. `:- table p(_, sum)`, or two
        // moded arguments, may give an answer that no clause gave.
        Term[] modes = Array.FindAll(ArgumentsOf(item), mode => mode is not (Variable or Atom { Name: "index" or "+" }));
        bool selects = modes is [] or [Atom { Name: "first" or "last" or "min" or "max" or "-" }];
        return Headed(item, PredicateTraits.Tabled | (selects ? 0 : PredicateTraits.Incomplete));
    }

    private static Mention? MetaPredicate(Term head) => head is Compound compound
        ? new Mention(null, new Functor(compound.Name, compound.Arity))
        {
            Defines = false,
            MetaArguments = Array.ConvertAll(compound.Arguments, MetaArgumentOf),
            Traits = Array.Exists(compound.Arguments, AddsArgument) ? PredicateTraits.Incomplete | PredicateTraits.Foreign : 0,
        }
        : null;

    /// <summary>
    /// With such a specifier, Ciao passes one more argument and so calls a predicate of a greater arity than the declared one.
    /// </summary>
    private static bool AddsArgument(Term specifier) => NameOf(specifier) is "addmodule" or "addterm";

    private static MetaArgument MetaArgumentOf(Term specifier) => specifier switch
    {
        IntegerTerm { Value: var extra } when extra >= 0 && extra < LoadingLimits.ClosureArguments =>
            new MetaArgument(MetaKind.Closure, (int)extra),
        Atom { Name: "goal" } => new MetaArgument(MetaKind.Closure),
        Compound { Name: "pred" or "primitive" or "addmodule" or "addterm", Arguments: [var inner] } => MetaArgumentOf(inner),
        Atom { Name: "^" } => new MetaArgument(MetaKind.QuantifiedGoal),
        Atom { Name: "//" } => new MetaArgument(MetaKind.GrammarBody),
        Atom { Name: ":" or "html" or "fact" or "clause" or "spec" } or Compound { Name: "list", Arity: 1 } =>
            new MetaArgument(MetaKind.ModuleSensitive),
        _ => new MetaArgument(MetaKind.Plain),
    };
}
