using Hiord.Loading.Building;
using Hiord.Loading.Resolution;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.BlindSpots;

/// <summary>Marks the predicates that text we could not read, or code we cannot see, may define or change.</summary>
internal static class HiddenCode
{
    public static void Mark(ProjectBuilder linking)
    {
        foreach (ModuleBuilder builder in linking.Builders)
        {
            Module module = builder.Module;
            builder.MayDefineAnything(builder.TranslatedBy is { } translation ? [translation] : []);
            builder.MayDefineAnything(module.IsTestUnit ? module.Parent!.UnseenDefinitions : []);
            builder.Parts.MayLoadCode |= module.IsTestUnit && module.Parent!.MayDefineMore;
            builder.MayExportAnything(builder.ExportsAll ? module.UnseenDefinitions : []);
            MarkUnknownDirectives(linking, builder);
            MarkRewritten(builder);
            MarkProbed(builder);
            DefineLost(builder);
            MarkUncertainNames(builder);
            DefineMissing(builder);
        }
    }

    /// <summary>
    /// Beside an import that we cannot see, an undefined directive is probably a declaration of that library, and may define what it names.
    /// <code>
    /// :- use_module(library(absent)).
    /// :- grammar(expr).   % may define or call expr
    /// </code>
    /// </summary>
    private static void MarkUnknownDirectives(ProjectBuilder linking, ModuleBuilder builder)
    {
        if (!builder.Module.MayDefineMore && !builder.Imports.Exists(each => each is { Builder: null, Library: null }))
        {
            return;
        }

        foreach (Clause directive in builder.Parts.Directives)
        {
            if (
                directive.Body is Compound { Name: not ":" } goal
                && !IsControl(goal)
                && linking.Project.Resolve(builder.Module, new Functor(goal.Name, goal.Arity)) is null
            )
            {
                BlindSpot spot = new(
                    BlindSpotKind.Directive,
                    directive.Place,
                    $"the directive `{goal.Name}/{goal.Arity}` is not known, and may belong to code that cannot be seen",
                    "make the library that defines it available"
                )
                {
                    IsShared = true,
                };
                builder.MayDefineAnything(spot);
                HashSet<string> names = [];
                CollectNames(goal, names);
                builder.Parts.NamesInUnreadText.UnionWith(names);
                names.ToList().ForEach(name => builder.MarkUncertain(name, spot));
            }
        }
    }

    private static void MarkRewritten(ModuleBuilder builder)
    {
        foreach (Mention mention in builder.Mentions.Where(each => each.Clause is { MayBeRewritten: true }))
        {
            ClauseEdits.Distrust(builder, mention.Clause!, mention.Predicate);
        }

        builder.Parts.Directives.FindAll(each => each.MayBeRewritten).ForEach(each => ClauseEdits.Distrust(builder, each, null));
        Dictionary<string, BlindSpot> names = new(builder.RewrittenNames);
        foreach ((string name, BlindSpot spot) in builder.Imports.SelectMany(each => each.Builder?.RewrittenNames ?? []))
        {
            names.TryAdd(name, spot);
        }

        HashSet<Place> misread = builder.ConditionalSyntax.Terms;
        if (!builder.IsTranslated && names.Count == 0 && misread.Count == 0)
        {
            return;
        }

        BlindSpot? RewriterOf(Clause clause, Term written)
        {
            if (misread.Contains(clause.Place))
            {
                return new BlindSpot(
                    BlindSpotKind.Condition,
                    clause.Place,
                    "how this term is read depends on an `:- if` that is not decided",
                    "set the flag or operator outside the condition"
                );
            }

            BlindSpot? found = builder.TranslatedBy;
            Walk(written, part => found ??= NameOf(part) is { } name ? names.GetValueOrDefault(name) : null);
            return found;
        }

        foreach (Mention mention in builder.Mentions)
        {
            if (
                mention.Clause is { } clause
                && (!clause.IsAnnotation || misread.Contains(clause.Place))
                && RewriterOf(clause, mention.Written ?? clause.Body) is { } spot
            )
            {
                mention.Clause = ClauseEdits.MarkRewritten(builder, clause, mention.Predicate, spot);
            }
            else if (
                builder.TranslatedBy is { } translation
                && mention.Predicate is { } declared
                && !declared.Has(PredicateTraits.PredicateProperty | PredicateTraits.Annotation)
            )
            {
                builder.MarkIncomplete(declared, translation);
            }
        }

        List<Clause> directives = builder.Parts.Directives;
        for (int i = 0; i < directives.Count; i++)
        {
            Clause directive = directives[i];
            directives[i] = RewriterOf(directive, directive.Body) is { } spot
                ? ClauseEdits.MarkRewritten(builder, directive, null, spot)
                : directive;
        }
    }

    private static void MarkProbed(ModuleBuilder builder)
    {
        foreach (Mention mention in builder.Mentions)
        {
            if (mention.Clause is { Branch.Probe: { } probe, Body: not Atom { Name: "true" } } rule)
            {
                builder.Parts.Hidden.Add(new HiddenPart(probe, Reach.Clause, rule.Place));
            }
        }
    }

    /// <summary>
    /// Makes placeholders for the heads of unreadable clauses. Their arities are guesses, so each arity that is used gets one.
    /// </summary>
    private static void DefineLost(ModuleBuilder builder)
    {
        void Define(Term use)
        {
            if (
                (Indicator(use) ?? (use is Compound ? Functor.Of(use) : null)) is { } functor
                && builder.LostHeads.TryGetValue(functor.Name, out BlindSpot? spot)
                && !SystemPredicates.IsProtected(functor, builder)
            )
            {
                builder.AddPlaceholder(functor, PredicateTraits.Incomplete | PredicateTraits.LostClause, spot);
            }
        }

        if (builder.LostHeads.Count > 0)
        {
            Module module = builder.Module;
            builder
                .Mentions.Select(mention => mention.Clause)
                .Concat(module.Directives)
                .OfType<Clause>()
                .Select(clause => clause.Body)
                .Concat(module.Declarations.Select(declaration => declaration.Term))
                .ToList()
                .ForEach(term => Walk(term, Define));
        }
    }

    private static void MarkUncertainNames(ModuleBuilder builder)
    {
        if (builder.UncertainNames.Count == 0)
        {
            return;
        }

        foreach (Predicate predicate in builder.Module.Predicates.Values.Concat(builder.Shared.Values))
        {
            if (
                !predicate.Has(PredicateTraits.Annotation | PredicateTraits.PredicateProperty)
                && builder.UncertainNames.TryGetValue(predicate.Functor.Name, out var uncertain)
            )
            {
                builder.MarkIncomplete(predicate, uncertain.Spot, uncertain.Traits);
            }
        }
    }

    /// <summary>Gives a predicate to each export and declared property that only unseen code can define.</summary>
    private static void DefineMissing(ModuleBuilder builder)
    {
        Module module = builder.Module;
        bool IsMissing(Functor functor) => !module.Predicates.ContainsKey(functor) && !module.Imports.ContainsKey(functor);
        foreach (Mention mention in builder.Mentions)
        {
            if (
                mention is { Traits: PredicateTraits.Property, Predicate: null }
                && IsMissing(mention.Functor)
                && LoadedProject.Standard(module.Dialect, mention.Functor) is null
            )
            {
                builder.AddDeclared(mention.Functor, PredicateTraits.Property | PredicateTraits.Foreign);
            }
        }

        foreach (Functor functor in builder.ExportList.Where(IsMissing))
        {
            if (
                (module.UnseenDefinitions is [var first, ..] ? first : builder.UncertainNames.GetValueOrDefault(functor.Name).Spot) is
                { } spot
            )
            {
                builder.AddPlaceholder(functor, PredicateTraits.Foreign, spot);
            }
        }

        foreach (Mention mention in builder.Mentions)
        {
            if (
                mention is { Predicate: null, Qualifier: null, Defines: false }
                && module.Predicates.TryGetValue(mention.Functor, out Predicate? late)
            )
            {
                late.Traits |= mention.Traits;
                late.MetaArguments ??= mention.MetaArguments;
            }
        }
    }
}
