using Hiord.Base;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Rules.Common;
using Hiord.Syntax;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Declarations;

internal sealed class UnmatchedDeclarationRule() : LintRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3203", "unmatched-declaration", FindingLevel.Warning,
        "A declaration misses the predicate that it is meant for.",
        "`meta_predicate`, `det` or `table` names a predicate with no clauses. Or `dynamic`, `thread_local` or `multifile` names one "
            + "that the module never mentions, while a predicate of that name with another arity lacks the declaration.",
        "Mend the name or the arity, or delete the declaration.");

    public override RuleExample Example => new(
        """
        :- meta_predicate twice(0, +).
        twice(Goal) :- call(Goal), call(Goal).
        """);

    public override Doubt Tolerates => Doubt.Any;

    public override IEnumerable<Diagnostic> Check(LintContext context)
    {
        foreach (Module module in context.Modules.Where(module => module.IsVerified))
        {
            ILookup<string, DeclaredItem> byKind = DeclaredItem.In(module).ToLookup(GroupOf);
            HashSet<Functor>? mentioned = null;
            HashSet<Functor> Mentioned() => mentioned ??= MentionedIn(context, module);
            foreach (DeclaredItem item in byKind.SelectMany(group => group).Where(item => item.Source.Branch is null))
            {
                // A listed name is either for other modules to use, or reported at the list.
                if (module.NamesInUnreadText.Contains(item.Functor.Name) || module.ListedNames.Any(each => each.Functor == item.Functor))
                {
                    continue;
                }

                IEnumerable<Functor> undeclared = DefinedUnder(module, item.Qualifier)
                    .Except(byKind[GroupOf(item)].Where(each => each.Qualifier == item.Qualifier).Select(each => each.Functor));
                Diagnostic? found = GroupOf(item) == "dynamic"
                    ? Unused(module, item, undeclared, Mentioned)
                    : Undefined(context, module, item, undeclared);
                if (found is not null && !IsInSkippedText(module, item.Functor.Name))
                {
                    yield return found;
                }
            }
        }
    }

    /// <summary>The declarations that make a predicate exist with no clauses count as one kind.</summary>
    private static string GroupOf(DeclaredItem item) => item.Kind is "thread_local" or "multifile" ? "dynamic" : item.Kind;

    /// <summary>A rule in a branch of <c>:- if</c> that is not loaded here may be what the declaration is for.</summary>
    private static bool IsInSkippedText(Module module, string name) =>
        module.Hidden.Any(part =>
            part is { Reach: Reach.Text, Place: { } text } && text.File.Text.AsSpan(text.Span.Start).StartsWith($"{name}("));

    private static IEnumerable<Functor> DefinedUnder(Module module, string? qualifier) => qualifier is null
        ? NameRepair.DefinedIn(module)
        : module.QualifiedHeads.Where(each => each.Module == qualifier).Select(each => each.Functor);

    private static HashSet<Functor> MentionedIn(LintContext context, Module module) =>
    [
        .. context.Modules.SelectMany(context.ClausesOf).Select(clause => clause.Source).Where(clause => clause.Module == module)
            .SelectMany(clause => clause.Arguments.Append(clause.Body)).SelectMany(Terms.Subterms)
            .Select(term => TermShapes.Indicator(term) ?? Functor.Of(term)).OfType<Functor>(),
    ];

    private Diagnostic? Undefined(LintContext context, Module module, DeclaredItem item, IEnumerable<Functor> undeclared)
    {
        if (item.Qualifier is not null || module.Imports.ContainsKey(item.Functor) || module.LoadedAtRunTime.Contains(item.Functor)
            || context.Resolve(module, item.Functor) is { Module.IsLibrary: false } || NameRepair.IsBuiltIn(module, item.Functor)
            || module.Predicates.Values.Any(each => each.Functor == item.Functor)
            || NameRepair.IsReportedAtCall(context, module, item.Functor))
        {
            return null;
        }

        // Beside code that cannot be seen, only a namesake tells of a slip, and only if nothing calls the declared predicate.
        Functor? meant = NameRepair.Meant(item.Functor, undeclared);
        bool mayBeUnseen = module.UnseenDefinitions.Count > 0
            && (meant?.Name != item.Functor.Name || context.CallsIn(module).Any(call => call.Functor == item.Functor));
        string message = $"`{item.Kind}` declares {item.Functor}, which is not defined";
        return mayBeUnseen
            ? null
            : NameRepair.Suggest(InDeclaration(item.Place, message, "define it, or delete the declaration"), item.Item, meant);
    }

    private Diagnostic? Unused(Module module, DeclaredItem item, IEnumerable<Functor> undeclared, Func<HashSet<Functor>> mentioned)
    {
        bool hasClauses = item.Qualifier is null
            ? module.Predicates.GetValueOrDefault(item.Functor) is not { Clauses.Count: 0 }
            : module.QualifiedHeads.Contains((item.Qualifier, item.Functor));

        // A module's own names are often near each other, so only the clauses for another module's hook may differ in name.
        if (hasClauses
            || NameRepair.Meant(item.Functor, undeclared.Where(each => item.Qualifier is not null || each.Name == item.Functor.Name))
                is not { } meant)
        {
            return null;
        }

        // A term with fewer arguments may be a closure for it.
        bool isUsed = mentioned().Any(each =>
            each.Name == item.Functor.Name && each.Arity <= item.Functor.Arity && each != meant && (each.Arity > 0 || meant.Arity > 0));
        string prefix = item.Qualifier is null ? string.Empty : $"{item.Qualifier}:";
        string message = $"`{item.Kind}` declares {prefix}{item.Functor}, which is not used here, and leaves out {prefix}{meant}";
        return isUsed ? null : NameRepair.Suggest(InDeclaration(item.Place, message, "mend the declaration"), item.Item, meant);
    }
}
