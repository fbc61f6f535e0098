using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Expansion.Hooks;

/// <summary>
/// The project's own <c>term_expansion</c> and <c>goal_expansion</c> clauses. We never run one: whatever its first argument
/// may match is marked, and so is every predicate whose name the expansion holds as data, since it may build clauses for them.
/// </summary>
internal sealed class UserExpansions(ProjectBuilder linking)
{
    public void Apply()
    {
        List<(ModuleBuilder Builder, int Index)> found = [];
        foreach (ModuleBuilder builder in linking.Builders)
        {
            for (int i = 0; i < builder.Mentions.Count; i++)
            {
                if (builder.Mentions[i] is { Clause.IsAnnotation: false, Functor: ("term_expansion" or "goal_expansion", 2 or 4) }
                    && builder.Profile.HasExpansionHooks)
                {
                    found.Add((builder, i));
                }
            }
        }

        if (found.Count > 0)
        {
            Apply(found);
        }
    }

    private void Apply(List<(ModuleBuilder Builder, int Index)> found)
    {
        Dictionary<Predicate, List<Clause>> clausesOf = [];
        foreach (Mention mention in linking.Builders.SelectMany(builder => builder.Mentions))
        {
            if (mention is { Clause: { } clause, Predicate: { } predicate })
            {
                clausesOf.Append(predicate, clause);
            }
        }

        HookScope scope = new(linking);
        HookInputs inputs = new(linking.Project, clausesOf);
        HookOutputs outputs = new(linking.Project, clausesOf);
        Dictionary<ModuleBuilder, List<(ExpansionHook, int From)>> inForce = [];
        Dictionary<ModuleBuilder, HashSet<ModuleBuilder>> followers = [];
        foreach ((ModuleBuilder builder, int index) in found)
        {
            Mention mention = builder.Mentions[index];
            Clause clause = mention.Clause!;
            ExpansionHook expansion = new(mention.Functor.Name == "goal_expansion", inputs.PatternsOf(clause, 0, 0), clause);
            inForce.Append(builder, (expansion, index + 1));
            IEnumerable<ModuleBuilder> others = linking.Builders
                .Where(each => each.Module.IsTestUnit && each.Module.Parent == builder.Module);
            if (mention.Qualifier is not null && mention.Qualifier != builder.Module.Name || builder.IsScript)
            {
                others = followers.TryGetValue(builder, out HashSet<ModuleBuilder>
                    ? known) ? known
                    : followers[builder] = scope.LoadedAfter(builder);
            }

            foreach (ModuleBuilder other in others.Where(each => each != builder && each.Profile.HasExpansionHooks))
            {
                inForce.Append(other, (expansion, 0));
                other.DependOn(builder.Module);
            }
        }

        foreach ((ModuleBuilder builder, List<(ExpansionHook, int)> expansions) in inForce)
        {
            foreach ((ExpansionHook expansion, int from) in expansions)
            {
                if (expansion.OfGoals ? ExpandGoals(builder, expansion, from) : ExpandTerms(builder, expansion, from))
                {
                    MarkOutputs(builder, expansion, outputs);
                }
            }
        }
    }

    /// <summary>Marks what an expansion that matched something in a module may call or define there.</summary>
    private static void MarkOutputs(ModuleBuilder builder, ExpansionHook expansion, HookOutputs outputs)
    {
        HashSet<string> names = expansion.Names ??= outputs.NamesOf(expansion.Clause);
        IEnumerable<string> reached = names.Contains(HookOutputs.AnyName)
            ? builder.Module.Predicates.Keys.Select(functor => functor.Name).Concat(names)
            : names;
        foreach (string name in reached.Where(name => name != HookOutputs.AnyName))
        {
            builder.Parts.NamesInUnreadText.Add(name);
            if (!expansion.OfGoals)
            {
                builder.MarkUncertain(name, SpotOf(expansion));
            }
        }

        bool exports = !expansion.OfGoals && (names.Contains("export") || names.Contains("reexport"));
        builder.MayExportAnything(exports ? [SpotOf(expansion)] : []);
    }

    private static BlindSpot SpotOf(ExpansionHook hook) => new(
        BlindSpotKind.Expansion,
        hook.Clause.Place with { Span = hook.Clause.HeadSpan },
        $"this {(hook.OfGoals ? "goal" : "term")} expansion is not run",
        "let its first argument match only what it rewrites");

    private static bool ExpandTerms(ModuleBuilder builder, ExpansionHook expansion, int from)
    {
        BlindSpot spot = SpotOf(expansion);
        bool matched = expansion.MayMatch(new Atom("end_of_file")) || (from == 0 && expansion.MayMatch(new Atom("begin_of_file")));
        foreach (Mention mention in builder.Mentions.Skip(from))
        {
            if (mention.Clause is { IsAnnotation: false } clause && expansion.MayMatch(mention.Written!))
            {
                matched = true;
                mention.Clause = clause.MayBeRewritten ? clause : ClauseEdits.MarkRewritten(builder, clause, mention.Predicate, spot);
                MarkNamesIn(builder, spot, clause.Arguments);
            }
        }

        bool IsTaken(Term directive)
        {
            bool isTaken = expansion.MayMatch(Make(":-", default, directive));
            MarkNamesIn(builder, spot, isTaken ? ArgumentsOf(directive) : []);
            matched |= isTaken;
            return isTaken;
        }

        for (int i = 0; i < builder.Parts.Directives.Count; i++)
        {
            builder.Parts.Directives[i] = IsTaken(builder.Parts.Directives[i].Body)
                ? ClauseEdits.MarkRewritten(builder, builder.Parts.Directives[i], null, spot)
                : builder.Parts.Directives[i];
        }

        builder.Parts.OtherDeclarations.ForEach(declaration => IsTaken(declaration.Term));
        builder.MayDefineAnything(matched ? [spot] : []);
        return matched;
    }

    private static void MarkNamesIn(ModuleBuilder builder, BlindSpot spot, Term[] terms) => Array.ForEach(terms, term => Walk(term, part =>
    {
        if (NameOf(part) is { } name)
        {
            builder.MarkUncertain(name, spot);
        }
    }));

    private bool ExpandGoals(ModuleBuilder builder, ExpansionHook expansion, int from)
    {
        if (!expansion.MayMatchAnyOf(builder.Names))
        {
            return false;
        }

        // Goals stand inside the arguments of meta-predicates too, so every subterm counts.
        bool matched = false;
        Clause Expand(Clause clause, Predicate? predicate)
        {
            if (clause.IsAnnotation || clause.Body is Atom { Name: "true" } || !Contains(clause.Body, MayBeExpanded))
            {
                return clause;
            }

            matched = true;
            return clause.MayBeRewritten ? clause : ClauseEdits.MarkRewritten(builder, clause, predicate, SpotOf(expansion));
        }

        bool MayBeExpanded(Term goal) => goal is not Variable && expansion.MayMatch(goal);
        foreach (Mention mention in builder.Mentions.Skip(from).Where(each => each.Clause is not null))
        {
            mention.Clause = Expand(mention.Clause!, mention.Predicate);
        }

        for (int i = 0; i < builder.Parts.Directives.Count; i++)
        {
            builder.Parts.Directives[i] = Expand(builder.Parts.Directives[i], null);
        }

        if (matched)
        {
            DefineMacros(builder, expansion);
        }

        return matched;
    }

    /// <summary>A goal that exists only to be expanded must not be reported as undefined.</summary>
    private void DefineMacros(ModuleBuilder builder, ExpansionHook expansion)
    {
        foreach (Term pattern in expansion.Patterns)
        {
            if (Functor.Of(Unqualify(pattern).Plain) is not { Name: not ":" } macro)
            {
                builder.MayDefineAnything(SpotOf(expansion));
            }
            else if (builder.Names.Contains(macro.Name) && linking.Project.Resolve(builder.Module, macro) is null)
            {
                builder.AddPlaceholder(macro, PredicateTraits.Incomplete, SpotOf(expansion));
            }
        }
    }
}
