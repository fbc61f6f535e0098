using Hiord.Interpreter.Values;
using Hiord.Loading.Building;
using Hiord.Loading.Expansion.Hooks.Finding;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Expansion.Hooks.Calling;

/// <summary>Marks what a term or goal that a hook may give would define and call, and no more.</summary>
internal sealed class HookEffects(HookRunner runner)
{
    private readonly Dictionary<ExpansionHook, HashSet<string>> namesOf = [];
    private readonly HashSet<(ModuleBuilder, ExpansionHook)> named = [];
    private readonly HashSet<(ModuleBuilder, string?, Functor)> extended = [];
    private readonly Dictionary<ModuleBuilder, BlindSpot> mayExtendAll = [];
    private readonly HashSet<ModuleBuilder> mayCallAll = [];

    public static bool IsUnknown(Term term) => term is Atom { Name: Conversion.UnknownTerm };

    /// <summary>The clauses and directives in an answer: the members of a list, at any depth, without their source locations.</summary>
    public static IEnumerable<Term> Sentences(Term answer)
    {
        if (answer is Compound { Name: ":", Arguments: [Compound { Name: "$source_location", Arity: 2 }, var located] })
        {
            return Sentences(located);
        }

        List<Term> members = Terms.ListPrefix(answer, out Term tail);
        IEnumerable<Term> rest = tail is Atom { Name: Atom.EmptyList } ? [] : [tail];
        return members.SelectMany(Sentences).Concat(rest);
    }

    /// <summary>Marks a goal that may be called in a module.</summary>
    public void MayCall(ModuleBuilder builder, ExpansionHook hook, Term goal)
    {
        CollectNames(goal, builder.Parts.NamesInUnreadText);
        if (builder.Parts.NamesInUnreadText.Remove(Conversion.UnknownTerm))
        {
            builder.Parts.NamesInUnreadText.UnionWith(named.Add((builder, hook)) ? NamesOf(hook) : []);
            GoalTerms.MapGoals(goal, each =>
            {
                mayCallAll.UnionWith(IsUnknown(Unqualify(each).Plain) ? [builder] : []);
                return each;
            });
        }
    }

    /// <summary>Marks the clauses and directives of an answer, which may be loaded into a module.</summary>
    /// <param name="builder">The module.</param>
    /// <param name="hook">The hook that may give them.</param>
    /// <param name="answer">The answer.</param>
    /// <param name="spot">Why it is not known.</param>
    /// <param name="isLikely">
    /// Whether the term was written for this hook. If not, no proof rests on the module's predicates, but a name that is not defined
    /// is still taken for a fault.
    /// </param>
    public void MayLoad(ModuleBuilder builder, ExpansionHook hook, Term answer, BlindSpot spot, bool isLikely)
    {
        foreach (Term sentence in Sentences(answer))
        {
            (string? qualifier, Term plain) = Unqualify(sentence);
            if (plain is Compound { Name: ":-" or "?-", Arguments: [var directive] })
            {
                MayCall(builder, hook, directive);
                Terms.Conjuncts(directive).ForEach(goal => MayDeclare(builder, hook, Unqualify(goal).Plain, spot, isLikely));
                continue;
            }

            Compound? rule = plain is Compound { Name: ":-" or "-->" or "=>", Arity: 2 } neck ? neck : null;
            Term head = rule?.Arguments[0] ?? plain;
            (qualifier, head) = Unqualify(rule is not null && head is Compound { Name: ",", Arguments: [var first, _] }
                ? first : head, qualifier);
            head = head is Compound { Name: ":", Arguments: [_, var inner] } ? inner : head;
            Array.ForEach(ArgumentsOf(head), argument => MayCall(builder, hook, new Compound("data", [argument])));
            MayCall(builder, hook, rule?.Arguments[1] ?? new Atom("true"));
            if (IsUnknown(head) || Functor.Of(head) is not { } functor)
            {
                MayLoadAnything(builder, hook, spot, isLikely);
            }
            else if (functor is not ("begin_of_file" or "end_of_file", 0))
            {
                MayExtend(builder, qualifier, functor with { Arity = functor.Arity + (rule?.Name == "-->" ? 2 : 0) }, spot);
            }
        }
    }

    public void MayLoadAnything(ModuleBuilder builder, ExpansionHook hook, BlindSpot spot, bool isLikely)
    {
        MayCall(builder, hook, new Atom(Conversion.UnknownTerm));
        mayExtendAll.TryAdd(builder, spot);
        if (isLikely)
        {
            builder.MayDefineAnything(spot);
            builder.MayExportAnything(NamesOf(hook).Overlaps(["export", "reexport"]) ? [spot] : []);
            builder.MayLackOperators |= NamesOf(hook).Contains("op");
        }
    }

    /// <summary>Marks the predicates of each module that may have gained anything, now that they are all known.</summary>
    public void Complete()
    {
        foreach (ModuleBuilder builder in mayCallAll)
        {
            builder.Parts.NamesInUnreadText.UnionWith(builder.Mentions.Select(mention => mention.Functor.Name));
        }

        foreach ((ModuleBuilder builder, BlindSpot spot) in mayExtendAll)
        {
            builder.Mentions.FindAll(each => each.Qualifier is null).ForEach(each => builder.MarkUncertain(each.Functor.Name, spot));
        }
    }

    private void MayExtend(ModuleBuilder builder, string? qualifier, Functor functor, BlindSpot spot)
    {
        if (extended.Add((builder, qualifier, functor)))
        {
            builder.Mentions.Add(new Mention(qualifier, functor, PredicateTraits.Incomplete));
            builder.Parts.Hidden.Add(new HiddenPart(spot, Reach.Predicate, Predicate: functor));
        }
    }

    private void MayDeclare(ModuleBuilder builder, ExpansionHook hook, Term goal, BlindSpot spot, bool isLikely)
    {
        if (IsUnknown(goal) || NameOf(goal) is "include" or Compound.ListCell || BuiltinCatalog.Has(goal, BuiltinRoles.LoadsFiles))
        {
            MayLoadAnything(builder, hook, spot, isLikely);
            return;
        }

        builder.MayExportAnything(isLikely && NameOf(goal) == "export" ? [spot] : []);
        builder.MayLackOperators |= isLikely && NameOf(goal) == "op";
        bool defines = NameOf(goal) is "dynamic" or "thread_local" or "multifile" or "discontiguous" or "table";
        foreach (Term item in ArgumentsOf(goal).SelectMany(Items))
        {
            if (defines && QualifiedIndicator(item) is (var qualifier, { Name: not Conversion.UnknownTerm } functor))
            {
                MayExtend(builder, qualifier, functor, spot);
            }
            else if ((defines || BuiltinCatalog.Has(goal, BuiltinRoles.AddsClauses)) && Contains(item, IsUnknown))
            {
                MayLoadAnything(builder, hook, spot, isLikely);
            }
            else if (BuiltinCatalog.Has(goal, BuiltinRoles.AddsClauses))
            {
                MayLoad(builder, hook, item, spot, isLikely);
            }
            else
            {
                // Any other declaration, such as meta_predicate, may change what it names.
                Walk(item, part => builder.MarkUncertain(NameOf(part) ?? Conversion.UnknownTerm, spot));
            }
        }
    }

    /// <summary>The names in a hook and in the predicates that it may call, from which it may build its answers.</summary>
    private HashSet<string> NamesOf(ExpansionHook hook)
    {
        if (!namesOf.TryGetValue(hook, out HashSet<string>? names))
        {
            namesOf[hook] = names = [];
            foreach (Clause clause in runner.CallsOf(hook).Predicates.SelectMany(each => each.Clauses).Append(hook.Clause))
            {
                Array.ForEach(clause.Arguments, argument => CollectNames(argument, names));
                GoalTerms.MapGoals(clause.Body, goal =>
                {
                    Array.ForEach(ArgumentsOf(goal), argument => CollectNames(argument, names));
                    return goal;
                });
            }
        }

        return names;
    }
}
