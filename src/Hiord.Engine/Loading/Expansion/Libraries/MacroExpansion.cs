using Hiord.Base.Budgets.Input;
using Hiord.Interpreter;
using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Expansion.Links;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Expansion.Libraries;

/// <summary>library(macros): takes in <c>#define(From, To)</c> and <c>#import(File)</c>, and replaces each later <c>#Macro</c>.</summary>
internal sealed class MacroExpansion : IExpansionLink
{
    private readonly Dictionary<Module, List<Source>> sources = [];

    /// <summary>The uses that were left as they are, each with the reason.</summary>
    private readonly Dictionary<Term, BlindSpot> unexpanded = [];

    public ExpansionAnswer ExpandTerm(ExpansionSite site, Term term)
    {
        LoadContext context = site.Context;
        (Term head, Term? guard) = term is Compound { Name: ":-", Arguments: [var left, var right] } ? (left, right) : (term, null);
        if (head is Compound { Name: "#", Arguments: [Compound { Name: "define", Arity: 2 } or Compound { Name: "import", Arity: 1 }] } mark
            && context.Builder.Imports.Exists(import => import.Name == "library(macros)"))
        {
            return Define(site, (Compound)mark.Arguments[0], guard);
        }

        if (SourcesOf(context.Module) is not { } known || !Contains(term, IsMarked))
        {
            return ExpansionAnswer.NotMine;
        }

        Use use = new(site, known, this);
        Term expanded = use.Expand(term, 0);
        if (use.Unknown is not { } spot)
        {
            return ExpansionAnswer.Expanded(expanded);
        }

        // The uses that are left in a body cost only their goals.
        return expanded is Compound { Name: ":-", Arguments: [var newHead, _] } && !Contains(newHead, IsMarked)
            ? ExpansionAnswer.Expanded(expanded)
            : ExpansionAnswer.Unknown(spot);
    }

    public ExpansionAnswer ExpandGoal(ExpansionSite site, Term goal) =>
        unexpanded.Count > 0 && !GoalTerms.IsControl(goal) && Terms.Subterms(goal).FirstOrDefault(unexpanded.ContainsKey) is { } use
            ? ExpansionAnswer.Unknown(unexpanded[use])
            : ExpansionAnswer.NotMine;

    private static bool IsMarked(Term part) => part is Compound { Name: "#" or "\\#", Arity: 1 };

    /// <summary>Whether a macro is an instance of a pattern. Nothing in the macro is bound.</summary>
    private static bool Matches(Term pattern, Term macro, Dictionary<int, Term> bindings) => pattern switch
    {
        Variable variable => bindings.TryAdd(variable.Index, macro) || Terms.AreIdentical(bindings[variable.Index], macro),
        Compound compound => macro is Compound other
            && other.Is(compound.Name, compound.Arity)
            && compound.Arguments.Zip(other.Arguments).All(pair => Matches(pair.First, pair.Second, bindings)),
        _ => Terms.AreIdentical(pattern, macro),
    };

    /// <summary>The library expands only the terms of a module that has macros of its own or imports some.</summary>
    private List<Source>? SourcesOf(Module module) => sources.GetValueOrDefault(module);

    private ExpansionAnswer Define(ExpansionSite site, Compound declaration, Term? guard)
    {
        LoadContext context = site.Context;
        sources.TryAdd(context.Module, []);
        if (declaration.Arguments is [var from, var to])
        {
            sources[context.Module].Add(new Definition(from, to, guard, context.Module, context.Place, context.IsConditional));
            if (guard is not null)
            {
                CollectNames(guard, context.Parts.NamesInUnreadText);
            }

            return ExpansionAnswer.Expanded();
        }

        sources[context.Module].Add(new Imported(context.Builder, declaration.Arguments[0].Span, context.Place, context.IsConditional));
        GeneratedTerms terms = new(site.Variables, declaration.Span);
        return ExpansionAnswer.Expanded(terms.Make(":-", terms.Make("use_module", declaration.Arguments[0], terms.Make(Atom.EmptyList))));
    }

    private abstract record Source(Place Place, bool IsConditional);

    private sealed record Definition(Term From, Term To, Term? Guard, Module Module, Place Place, bool IsConditional)
        : Source(Place, IsConditional);

    private sealed record Imported(ModuleBuilder Importer, Span File, Place Place, bool IsConditional) : Source(Place, IsConditional)
    {
        public Module? Module => Importer.Imports.Find(import => import.Place == Place with { Span = File })?.Builder?.Module;
    }

    /// <summary>The expansion of one term.</summary>
    private sealed class Use(ExpansionSite site, List<Source> known, MacroExpansion owner)
    {
        private int count;

        /// <summary>Why some macro in it was left as it is.</summary>
        public BlindSpot? Unknown { get; private set; }

        public Term Expand(Term term, int depth) => Rewrite(term, part => part switch
        {
            Compound { Name: "\\#", Arguments: [var escaped] } => escaped,
            Compound { Name: "#", Arguments: [Atom or Compound] } use => Replace(use, depth),
            _ => null,
        });

        private Term Replace(Compound use, int depth)
        {
            (Term? replacement, Place cause) = depth < LoadingLimits.MacroDepth && count++ < LoadingLimits.MacrosInTerm
                ? Find(use, known, []) ?? (null, site.Context.Place with { Span = use.Span })
                : (null, site.Context.Place with { Span = use.Span });
            if (replacement is not null)
            {
                return Expand(replacement, depth + 1);
            }

            Unknown = owner.unexpanded[use] = new BlindSpot(
                BlindSpotKind.Expansion,
                cause,
                $"the macro `#{NameOf(use.Arguments[0])}` could not be expanded",
                "define it before its use, outside `:- if`, with a condition that has no side effect");
            return use;
        }

        /// <summary>The first source that takes the macro, and its replacement if that is known; null where none takes it.</summary>
        private (Term? Replacement, Place Cause)? Find(Compound use, List<Source> candidates, HashSet<Module> seen)
        {
            foreach (Source source in candidates)
            {
                (Term? Replacement, Place Cause)? found = source switch
                {
                    Definition definition => Apply(definition, use),
                    Imported { Module: { } module } => seen.Add(module) ? Find(use, owner.SourcesOf(module) ?? [], seen) : null,
                    _ => (null, source.Place),
                };
                if (found is not null)
                {
                    return source.IsConditional ? (null, source.Place) : found;
                }
            }

            return null;
        }

        private (Term? Replacement, Place Cause)? Apply(Definition definition, Compound use)
        {
            Dictionary<int, Term> bindings = [];
            if (!Matches(definition.From, use.Arguments[0], bindings))
            {
                return null;
            }

            GeneratedTerms terms = new(site.Variables, use.Span);
            Term replacement = terms.Instance(definition.To, bindings);
            if (definition.Guard is null)
            {
                return (replacement, definition.Place);
            }

            // The answer numbers its variables afresh, so the goal also carries those of the use, by which they are found again.
            List<Variable> given = Terms.Variables(use);
            Term carried = terms.Make("nonvar", terms.Make("answer", [replacement, .. given]));
            GoalResult run = site.Context.Run(terms.Make(",", carried, terms.Instance(definition.Guard, bindings)), definition.Module);
            if (run is not { Outcome: GoalOutcome.Succeeded, Term: Compound { Arguments: [Compound { Arguments: [Compound answer] }, _] } })
            {
                return run.Outcome == GoalOutcome.Failed ? null : (null, definition.Place);
            }

            Dictionary<int, Term> back = [];
            bool bindsNone = answer.Arguments.Skip(1).Zip(given)
                .All(pair => pair.First is Variable now && back.TryAdd(now.Index, pair.Second));
            return (bindsNone ? terms.Instance(answer.Arguments[0], back) : null, definition.Place);
        }
    }
}
