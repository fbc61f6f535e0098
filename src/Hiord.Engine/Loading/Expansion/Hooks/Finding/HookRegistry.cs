using Hiord.Base;
using Hiord.Interpreter.Values;
using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Expansion.Hooks.Finding;

/// <summary>Collects the hooks as the project is read: those written as clauses, those imported, and those asserted.</summary>
internal sealed class HookRegistry(LoadGraph graph)
{
    private readonly Dictionary<ModuleBuilder, (int Mentions, int Imports)> seen = [];
    private readonly Dictionary<ModuleBuilder, List<ExpansionHook>> ownOf = [];
    private readonly Dictionary<SourceFile, bool> namesHooks = [];

    /// <summary>The hooks so far, in the order of their clauses.</summary>
    public List<ExpansionHook> All { get; } = [];

    /// <summary>Grows with each change to <see cref="All"/>.</summary>
    public int Version { get; private set; }

    /// <summary>Some goal takes hooks away again, so none is sure to be in force.</summary>
    public bool AreRetracted { get; private set; }

    /// <summary>Takes in the clauses and imports that a module has gained.</summary>
    public void CatchUp(ModuleBuilder builder)
    {
        (int mentions, int imports) = seen.GetValueOrDefault(builder);
        if ((mentions, imports) == (builder.Mentions.Count, builder.Imports.Count))
        {
            return;
        }

        seen[builder] = (builder.Mentions.Count, builder.Imports.Count);
        for (; mentions < builder.Mentions.Count; mentions++)
        {
            if (builder.Mentions[mentions] is { Clause: { IsAnnotation: false } clause } mention && ExpansionHook.IsHook(mention.Functor))
            {
                Add(new ExpansionHook(mention.Functor, clause, OwnerOf(builder, mention.Qualifier, mention.Functor), builder));
            }
        }

        for (; imports < builder.Imports.Count; imports++)
        {
            Import(builder, builder.Imports[imports]);
        }
    }

    /// <summary>Takes in the hooks that a clause or directive asserts or retracts.</summary>
    public void NoteChanges(LoadContext context, Term term)
    {
        if (!namesHooks.TryGetValue(context.File, out bool isNamed))
        {
            namesHooks[context.File] = isNamed = context.File.Text.Contains("_expansion", StringComparison.Ordinal);
        }

        if (isNamed || context.IsExpanded)
        {
            Term? directive = term is Compound { Name: ":-", Arguments: [var body] } ? Unqualify(body).Plain : null;

            // The walk meets `m:assertz(C)` before `assertz(C)`, and only the first has the module.
            HashSet<Term> met = [];
            Walk(term, part =>
            {
                if (Unqualify(part) is (var qualifier, Compound { Arity: > 0 } goal) && met.Add(goal))
                {
                    NoteChange(context, term, goal, qualifier, goal == directive);
                }
            });
        }
    }

    private static string OwnerOf(ModuleBuilder builder, string? qualifier, Functor functor) =>
        builder.Profile.KeepsTermExpansionInUser && functor.Name == "term_expansion" ? "user" : qualifier ?? builder.Module.Name;

    private void NoteChange(LoadContext context, Term term, Compound goal, string? qualifier, bool isDirective)
    {
        if (goal.Name != "abolish" && !BuiltinCatalog.Has(goal, BuiltinRoles.ChangesClauses))
        {
            return;
        }

        (qualifier, Term clause) = Unqualify(goal.Arguments[0], qualifier);
        (Term head, Term body) = clause is Compound { Name: ":-", Arguments: [var left, var right] }
            ? (left, right) : (clause, new Atom("true"));
        (qualifier, head) = Unqualify(head, qualifier);
        if (head is Compound { Name: ":", Arguments: [_, var inner] })
        {
            // The module is computed, so it may be any.
            (qualifier, head, isDirective) = ("user", inner, false);
        }

        if ((Indicator(head) ?? Functor.Of(head)) is not { } functor || !ExpansionHook.IsHook(functor))
        {
            return;
        }

        if (!BuiltinCatalog.Has(goal, BuiltinRoles.AddsClauses))
        {
            AreRetracted = context.Parts.IsAmbient = true;
            return;
        }

        // A variable that also occurs outside the asserted clause may be bound to anything by then.
        (Dictionary<int, int> everywhere, Dictionary<int, int> within) = (Conversion.Occurrences(term), Conversion.Occurrences(clause));
        Term Hide(Term part) => Terms.Substitute(part, variable =>
            everywhere[variable.Index] == within[variable.Index] ? null : new Atom(Conversion.UnknownTerm, variable.Span));
        Clause asserted = new(Array.ConvertAll(ArgumentsOf(head), Hide), Hide(body), context.VariableCount, context.Module, context.Place)
        {
            HeadSpan = head.Span,
            Branch = context.Branch,
        };
        Add(
            new ExpansionHook(functor, asserted, OwnerOf(context.Builder, qualifier, functor), context.Builder)
            { IsAssertedLater = !isDirective },
            atStart: goal.Name == "asserta");
    }

    private void Import(ModuleBuilder builder, Import import)
    {
        if (import.Builder is not { } exporter || !ownOf.TryGetValue(exporter, out List<ExpansionHook>? hooks) || graph.IsLazy(import))
        {
            return;
        }

        foreach (ExpansionHook hook in hooks.ToList())
        {
            Functor functor = hook.Functor;
            bool isWanted = import.Only?.Contains((functor, functor))
                ?? (!import.Except.ContainsKey(functor) && (exporter.ExportList.Contains(functor) || IsReexported(exporter, hook)));
            if (isWanted && ownOf.GetValueOrDefault(builder)?.Exists(each => each.Clause == hook.Clause) != true)
            {
                // An edit of the hook changes the importer's clauses, though no export has changed.
                exporter.Parts.IsAmbient = true;
                Add(new ExpansionHook(functor, hook.Clause, builder.Module.Name, builder)
                { MayBeAbsent = hook.MayBeAbsent || import.IsConditional });
            }
        }
    }

    private bool IsReexported(ModuleBuilder exporter, ExpansionHook hook) => exporter.Imports.Exists(each =>
        each is { IsReexport: true, Builder: { } source }
            && ownOf.GetValueOrDefault(source)?.Exists(other => other.Clause == hook.Clause) == true);

    private void Add(ExpansionHook hook, bool atStart = false)
    {
        ModuleBuilder definer = hook.Definer;
        if (hook.Owner == definer.Module.Name)
        {
            // A module's own clauses take the place of the predicate that it has imported.
            bool IsOverridden(ExpansionHook each) => hook.Clause.Module == definer.Module && each.Definer == definer
                && each.Functor == hook.Functor && each.Clause.Module != definer.Module;
            All.RemoveAll(IsOverridden);
            ownOf.GetValueOrDefault(definer)?.RemoveAll(IsOverridden);
            ownOf.Append(definer, hook);
        }

        definer.Parts.IsAmbient |= hook.IsLent;
        graph.NoteHook(hook);
        All.Insert(atStart ? 0 : All.Count, hook);
        Version++;
    }
}
