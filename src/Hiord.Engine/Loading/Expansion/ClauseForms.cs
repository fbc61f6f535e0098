using Hiord.Base;
using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Running;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Expansion;

/// <summary>Brings facts, rules, grammar rules, single-sided rules and functions to one form.</summary>
internal static class ClauseForms
{
    public static void Accept(LoadContext context, Term written, ExpansionChain? expansions = null)
    {
        ModuleBuilder builder = context.Builder;
        if (builder.UsesChr && IsChrRule(written))
        {
            CollectNames(written, builder.Parts.NamesInUnreadText);
            return;
        }

        VariableSupply variables = new(context.VariableCount);
        (string? qualifier, Term term) = Unqualify(written);
        bool isCode = !context.IsAnnotation;
        bool isSingleSided = isCode && builder.Profile.HasSingleSidedRules
            && term is Compound { Arity: 2 } neck && IsSingleSidedNeck(neck.Name, builder.Module);
        (Term head, Term? body) = term switch
        {
            Compound { Name: ":-", Arguments: [var left, var right] } => (left, right),
            Compound { Name: "-->", Arguments: [var left, var right] } => GrammarRules.TranslateRule(left, right, variables),
            Compound { Arguments: [var left, var right] } rule when isSingleSided => SingleSided(rule.Name, left, right, variables),
            _ => (term, null),
        };

        PredicateTraits traits = PredicateTraits.None;
        if (isCode && builder.Module.Profile.Terms.HasDicts && DictAccess.AsMethod(head, body, variables) is var (method, methodBody))
        {
            (head, body, traits) = (method, methodBody, PredicateTraits.Hook);
        }
        else if (builder.Module.IsTestUnit && head is Compound { Name: "test", Arity: 1 or 2 } test)
        {
            (body, traits) = (TestClauses.BodyOf(test, body ?? new Atom("true", EndOf(head.Span)), variables), PredicateTraits.Hook);
        }

        if (qualifier is not null && qualifier != builder.Module.Name && body is not null)
        {
            body = Make(":", body.Span, new Atom(qualifier, body.Span), body);
        }

        void Add(Term plainHead, Term plainBody)
        {
            (string? owner, plainHead) = Unqualify(plainHead, qualifier);
            if (Functor.Of(plainHead) is not { } functor)
            {
                Refuse(context, written, plainHead);
                return;
            }

            plainBody = body is null ? plainBody : expansions?.ExpandBody(context, plainBody, variables) ?? plainBody;
            Clause clause = Finish(context, ArgumentsOf(plainHead), plainBody, variables, plainHead.Span, isSingleSided);
            builder.Mentions.Add(
                new Mention(owner, functor, traits) { Clause = clause, Written = written, LoadedFile = context.LoadedFile }
            );
            if (LoadTimeSearchPaths.Defines(functor))
            {
                context.SearchPaths.Add(ArgumentsOf(plainHead), clause.Body, context.Module, context.Point);
            }
        }

        if (context.IsAnnotation || builder.Parts.Packages.Contains("fsyntax"))
        {
            new FunctionalNotation(builder.Functions, variables).ExpandClause(head, body).ForEach(each => Add(each.Head, each.Body));
        }
        else
        {
            Add(head, body ?? new Atom("true", EndOf(head.Span)));
        }
    }

    /// <summary>The clause for the term in hand, with <c>;</c> for <c>|</c> and <c>call/1</c> around each variable goal.</summary>
    public static Clause Finish(
        LoadContext context,
        Term[] arguments,
        Term body,
        VariableSupply variables,
        Span? headSpan = null,
        bool isSingleSided = false
    )
    {
        if (body is not Atom)
        {
            body = MapGoals(body, goal => goal is Variable ? Make("call", goal.Span, goal) : goal);
        }

        static bool MayBeAbstraction(Term part) => part is Compound { Name: ":-" or "{}" or Compound.Block };
        if (context.Profile.HasPredicateAbstractions
            && (Contains(body, MayBeAbstraction) || Array.Exists(arguments, argument => Contains(argument, MayBeAbstraction))))
        {
            (arguments, body) = (Array.ConvertAll(arguments, PredicateAbstractions.Normalise), PredicateAbstractions.Normalise(body));
        }

        return new Clause(arguments, body, variables.Count, context.Module, context.Place)
        {
            HeadSpan = headSpan ?? context.Place.Span,
            IsSingleSided = isSingleSided,
            Branch = context.Branch,
            IsAnnotation = context.IsAnnotation,
            IsExpanded = context.IsExpanded,
            RewrittenBy = context.RewrittenBy,
            DoubtfulGoals = context.DoubtfulGoals,
        };
    }

    /// <summary>Only later versions have <c>==&gt;</c>. A program that declares that operator means a predicate of its own.</summary>
    private static bool IsSingleSidedNeck(string name, Module module) =>
        name == "=>" || (name == "==>" && !module.Operators.Concat(module.BorrowedOperators).Any(declared => declared.Name == name));

    private static (Term Head, Term? Body) SingleSided(string neck, Term left, Term body, VariableSupply variables)
    {
        (Term head, Term? guard) = left is Compound { Name: ",", Arguments: [var first, var rest] } ? (first, rest) : (left, null);
        guard = guard is null ? null : new SingleSidedGuard(variables).Of(head, guard);
        Atom cut = new("!", After(left.Span));
        if (neck == "=>")
        {
            return (head, And(guard is null ? [cut, body] : [guard, cut, body], body.Span));
        }

        // In a grammar rule a list after the head is pushed back, and anything else is a guard.
        if (guard is Compound { Name: Compound.ListCell } or Atom { Name: Atom.EmptyList })
        {
            (head, guard) = (left, null);
        }

        Term[] parts = guard is null ? [cut, body] : [Make("{}", guard.Span, guard), cut, body];
        return GrammarRules.TranslateRule(head, And(parts, body.Span), variables);
    }

    private static bool IsChrRule(Term term) => term is Compound { Name: "<=>" or "==>" or "@" or "pragma", Arity: 2 };

    private static void Refuse(LoadContext context, Term written, Term head)
    {
        CollectNames(written, context.Parts.NamesInUnreadText);
        if (!context.IsConditional && !context.Builder.IsTranslated && !context.Builder.MayLackOperators && context.RewrittenBy is null)
        {
            Diagnostic error = new(
                Cause.SyntaxError,
                new Place(context.File, head.Span),
                "the head of a clause must be an atom or a compound term",
                head is Variable ? "a predicate's name starts with a lower-case letter" : null);
            context.Builder.RefusedHeads.Add(new RefusedHead(context.AsDeclaration(written), error));
        }
    }
}
