using static Hiord.Program.TermShapes;

namespace Hiord.Loading.Expansion;

/// <summary>
/// The project's own <c>term_expansion</c> and <c>goal_expansion</c> clauses. We never run one: whatever its first argument
/// may match is marked, and so is every predicate whose name the expansion has at hand to build clauses from.
/// </summary>
internal sealed class UserExpansions(Linker linker)
{
    private const int MaxHelperDepth = 3;
    private const int MaxClosureArguments = 4;
    private const string AnyName = "\0any";

    private readonly Dictionary<Predicate, List<Clause>> clausesOf = [];
    private readonly Dictionary<ModuleBuilder, List<ModuleBuilder>> loadersOf = [];
    private readonly Dictionary<(Predicate, int), List<Term>> demands = [];
    private readonly Dictionary<Predicate, (HashSet<string> Names, HashSet<Predicate> Callees)> summaries = [];

    public void Apply()
    {
        List<(ModuleBuilder Draft, int Index)> found = [];
        foreach (ModuleBuilder draft in linker.Drafts)
        {
            for (int i = 0; i < draft.Mentions.Count; i++)
            {
                if (draft.Mentions[i] is { Clause.IsAnnotation: false, Functor: ("term_expansion" or "goal_expansion", 2 or 4) }
                    && draft.Module.Dialect != Dialect.Ciao)
                {
                    found.Add((draft, i));
                }
            }
        }

        if (found.Count > 0)
        {
            Index();
        }

        Dictionary<ModuleBuilder, List<(Expansion, int From)>> inForce = [];
        Dictionary<ModuleBuilder, HashSet<ModuleBuilder>> followers = [];
        foreach ((ModuleBuilder draft, int index) in found)
        {
            Mention mention = draft.Mentions[index];
            Expansion expansion = new(mention.Functor.Name == "goal_expansion", PatternsOf(mention.Clause!, 0, 0), mention.Clause!);
            inForce.Append(draft, (expansion, index + 1));
            IEnumerable<ModuleBuilder> others = linker.Drafts.Where(each => each.Module.IsTestUnit && each.Module.Parent == draft.Module);
            if (mention.Qualifier is not null && mention.Qualifier != draft.Module.Name || draft.IsScript)
            {
                others = followers.TryGetValue(draft, out HashSet<ModuleBuilder>? known) ? known : followers[draft] = LoadedAfter(draft);
            }

            foreach (ModuleBuilder other in others.Where(each => each != draft && each.Module.Dialect != Dialect.Ciao))
            {
                inForce.Append(other, (expansion, 0));
                other.DependOn(draft.Module);
            }
        }

        foreach ((ModuleBuilder draft, List<(Expansion, int)> expansions) in inForce)
        {
            foreach ((Expansion expansion, int from) in expansions)
            {
                if (expansion.OfGoals ? ExpandGoals(draft, expansion, from) : ExpandTerms(draft, expansion, from))
                {
                    Unleash(draft, expansion);
                }
            }
        }
    }

    /// <summary>Marks what an expansion that matched something in a module may call or define there.</summary>
    private void Unleash(ModuleBuilder draft, Expansion expansion)
    {
        HashSet<string> names = expansion.Names ??= NamesAtHand(expansion.Clause);
        IEnumerable<string> reached = names.Contains(AnyName)
            ? draft.Module.Predicates.Keys.Select(functor => functor.Name).Concat(names)
            : names;
        foreach (string name in reached.Where(name => name != AnyName))
        {
            draft.Module.NamesInUnreadText.Add(name);
            if (!expansion.OfGoals)
            {
                draft.Doubt(name);
            }
        }

        draft.MayExportMore |= !expansion.OfGoals && (names.Contains("export") || names.Contains("reexport"));
    }

    private void Index()
    {
        foreach (ModuleBuilder draft in linker.Drafts)
        {
            foreach (Mention mention in draft.Mentions.Where(each => each is { Clause: not null, Predicate: not null }))
            {
                clausesOf.Append(mention.Predicate!, mention.Clause!);
            }

            foreach (ModuleBuilder loaded in LoadsOf(draft))
            {
                loadersOf.Append(loaded, draft);
            }
        }
    }

    private static IEnumerable<ModuleBuilder> LoadsOf(ModuleBuilder draft) => draft.Imports.Select(each => each.Draft).OfType<ModuleBuilder>();

    /// <summary>The modules that may be compiled while a global expansion is in force: its loaders, and what they load later.</summary>
    private HashSet<ModuleBuilder> LoadedAfter(ModuleBuilder definer)
    {
        HashSet<ModuleBuilder> loaders = Closure([definer], draft => loadersOf.GetValueOrDefault(draft) ?? []);
        IEnumerable<ModuleBuilder> later = loaders.SelectMany(loader => loader == definer
            ? definer.IsScript ? LoadsOf(definer) : []
            : LoadsOf(loader).SkipWhile(each => !loaders.Contains(each)).Where(each => !loaders.Contains(each)));
        loaders.UnionWith(Closure([.. later], draft => LoadsOf(draft).Where(each => !loaders.Contains(each))));
        loaders.UnionWith(linker.Drafts.FindAll(each => each.Module.IsTestUnit && loaders.Contains(linker.DraftOf[each.Module.Parent!])));
        return loaders;
    }

    private static HashSet<T> Closure<T>(HashSet<T> reached, Func<T, IEnumerable<T>> next)
    {
        Stack<T> pending = new(reached);
        while (pending.TryPop(out T? item))
        {
            foreach (T other in next(item).Where(reached.Add))
            {
                pending.Push(other);
            }
        }

        return reached;
    }

    /// <summary>
    /// Terms of which one must unify with an argument for a clause to succeed. A variable among them stands for any term.
    /// </summary>
    private List<Term> PatternsOf(Clause clause, int position, int depth) => clause.Arguments[position] is Variable variable
        ? Demanded(clause.Body, variable, clause.Module, depth) ?? [variable]
        : [clause.Arguments[position]];

    /// <summary>What a goal needs a variable to unify with in order to succeed; null where that may be anything.</summary>
    private List<Term>? Demanded(Term goal, Variable variable, Module module, int depth)
    {
        bool IsIt(Term term) => term is Variable other && other.Index == variable.Index;
        switch (goal)
        {
            case Atom { Name: "fail" or "false" }:
                return [];
            case Compound { Name: "," or "->" or "*->", Arity: 2 } both:
                return Operands(goal, both.Name).Select(each => Demanded(each, variable, module, depth))
                    .FirstOrDefault(each => each is not null);
            case Compound { Name: ";", Arguments: [var left, var right] }:
                return Demanded(left, variable, module, depth) is { } one && Demanded(right, variable, module, depth) is { } other
                    ? [.. one, .. other]
                    : null;
            case Compound { Name: "=" or "==" or "subsumes_term", Arguments: [var left, var right] } when IsIt(left) || IsIt(right):
                return (IsIt(left) ? right : left) is not Variable and var pattern ? [pattern] : null;
            case Compound call when depth < MaxHelperDepth && Array.FindIndex(call.Arguments, IsIt) is >= 0 and var position
                && linker.Project.ResolveInProject(module, new Functor(call.Name, call.Arity)) is { } helper
                && !helper.Has(PredicateTraits.Dynamic | PredicateTraits.Multifile | PredicateTraits.Foreign | PredicateTraits.Incomplete)
                && clausesOf.TryGetValue(helper, out List<Clause>? clauses):
                if (!demands.TryGetValue((helper, position), out List<Term>? patterns))
                {
                    demands[(helper, position)] = patterns =
                        [.. clauses.SelectMany(clause => PatternsOf(clause, position, depth + 1)).Distinct()];
                }

                return patterns.Exists(each => each is Variable) ? null : patterns;
            default:
                return null;
        }
    }

    /// <summary>
    /// The names that an expansion, or a predicate that it calls, holds as data; <see cref="AnyName"/> if it makes names.
    /// </summary>
    private HashSet<string> NamesAtHand(Clause expansion)
    {
        HashSet<string> names = [];
        foreach (Predicate callee in Closure([.. CalleesOf(expansion, names)], predicate => Summary(predicate).Callees))
        {
            names.UnionWith(Summary(callee).Names);
        }

        return names;
    }

    private (HashSet<string> Names, HashSet<Predicate> Callees) Summary(Predicate predicate)
    {
        if (!summaries.TryGetValue(predicate, out (HashSet<string> Names, HashSet<Predicate> Callees) summary))
        {
            summaries[predicate] = summary = ([], []);
            clausesOf.GetValueOrDefault(predicate)?.ForEach(clause => summary.Callees.UnionWith(CalleesOf(clause, summary.Names)));
        }

        return summary;
    }

    private List<Predicate> CalleesOf(Clause clause, HashSet<string> names)
    {
        Array.ForEach(clause.Arguments, argument => CollectNames(argument, names));
        MapGoals(clause.Body, goal =>
        {
            Array.ForEach(ArgumentsOf(goal), argument => CollectNames(argument, names));
            return goal;
        });

        List<Predicate> callees = [];
        Walk(clause.Body, part =>
        {
            if (Functor.Of(part) is not { Name: not ("," or Compound.ListCell) } functor)
            {
                return;
            }

            if (MakesNames(part))
            {
                names.Add(AnyName);
            }

            // A closure has fewer arguments than its predicate.
            for (int extra = 0; extra <= MaxClosureArguments; extra++)
            {
                Functor extended = functor with { Arity = functor.Arity + extra };
                if (linker.Project.ResolveInProject(clause.Module, extended) is { Module.IsLibrary: false } callee)
                {
                    callees.Add(callee);
                }
            }
        });
        return callees;
    }

    private static bool MakesNames(Term goal) => goal is Compound { Name: "format", Arguments: [Compound { Name: "atom" }, _, _] }
        || NameOf(goal) is "atom_concat" or "atomic_list_concat" or "atom_codes" or "atom_chars" or "atom_string" or "sub_atom" or "read"
            or "read_term" or "term_to_atom" or "term_string" or "read_file_to_terms" or "module_property";

    private static bool ExpandTerms(ModuleBuilder draft, Expansion expansion, int from)
    {
        Module module = draft.Module;
        bool matched = expansion.MayMatch(new Atom("end_of_file")) || (from == 0 && expansion.MayMatch(new Atom("begin_of_file")));
        foreach (Mention mention in draft.Mentions.Skip(from))
        {
            if (mention.Clause is { IsAnnotation: false } clause && expansion.MayMatch(mention.Written!))
            {
                matched = true;
                mention.Clause = clause.MayBeRewritten ? clause : HiddenCode.Rewritten(clause, mention.Predicate);
                DoubtNamesIn(draft, clause.Arguments);
            }
        }

        bool IsTaken(Term directive)
        {
            bool isTaken = expansion.MayMatch(Make(":-", default, directive));
            DoubtNamesIn(draft, isTaken ? ArgumentsOf(directive) : []);
            matched |= isTaken;
            return isTaken;
        }

        for (int i = 0; i < module.Directives.Count; i++)
        {
            module.Directives[i] = IsTaken(module.Directives[i].Body)
                ? HiddenCode.Rewritten(module.Directives[i], null)
                : module.Directives[i];
        }

        module.OtherDeclarations.ForEach(declaration => IsTaken(declaration.Term));
        module.MayDefineMore |= matched;
        return matched;
    }

    private static void DoubtNamesIn(ModuleBuilder draft, Term[] terms) => Array.ForEach(terms, term => Walk(term, part =>
    {
        if (NameOf(part) is { } name)
        {
            draft.Doubt(name);
        }
    }));

    private bool ExpandGoals(ModuleBuilder draft, Expansion expansion, int from)
    {
        if (!expansion.MayMatchAnyOf(draft.Names))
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
            return clause.MayBeRewritten ? clause : HiddenCode.Rewritten(clause, predicate);
        }

        bool MayBeExpanded(Term goal) => goal is not Variable && expansion.MayMatch(goal);
        foreach (Mention mention in draft.Mentions.Skip(from).Where(each => each.Clause is not null))
        {
            mention.Clause = Expand(mention.Clause!, mention.Predicate);
        }

        for (int i = 0; i < draft.Module.Directives.Count; i++)
        {
            draft.Module.Directives[i] = Expand(draft.Module.Directives[i], null);
        }

        if (matched)
        {
            DefineMacros(draft, expansion);
        }

        return matched;
    }

    /// <summary>A goal that exists only to be expanded is no undefined predicate.</summary>
    private void DefineMacros(ModuleBuilder draft, Expansion expansion)
    {
        foreach (Term pattern in expansion.Patterns)
        {
            if (Functor.Of(Unqualify(pattern).Plain) is not { Name: not ":" } macro)
            {
                draft.Module.MayDefineMore = true;
            }
            else if (draft.Names.Contains(macro.Name) && linker.Project.Resolve(draft.Module, macro) is null)
            {
                draft.StandIn(macro, PredicateTraits.Incomplete);
            }
        }
    }

    private sealed class Expansion(bool ofGoals, List<Term> patterns, Clause clause)
    {
        private readonly bool matchesAnything = patterns.Exists(pattern => pattern is Variable);
        private readonly ILookup<string?, Term> byName = patterns.ToLookup(NameOf);

        public bool OfGoals => ofGoals;

        public List<Term> Patterns => patterns;

        public Clause Clause => clause;

        public HashSet<string>? Names { get; set; }

        public bool MayMatch(Term term) =>
            matchesAnything || (byName.Contains(NameOf(term)) && byName[NameOf(term)].Any(each => MayUnify(each, term)));

        public bool MayMatchAnyOf(HashSet<string> names) =>
            matchesAnything || byName.Any(each => each.Key is { } name && names.Contains(name));
    }
}
