using Hiord.Base;
using Hiord.Program;
using Hiord.Rules.Common;
using Hiord.Syntax;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Declarations;

internal sealed class UndefinedExportRule() : LintRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3201", "undefined-export", FindingLevel.Warning,
        "A module exports a predicate that it does not have.",
        "The export list names a predicate that is neither defined, declared nor imported in the module. It is not reported where "
            + "foreign code or an expansion that was not run may define it.",
        "Mend the name or the arity, define the predicate, or drop it from the list.");

    public override RuleExample Example => new(
        """
        :- module(halves, [half/2]).
        half(N, Q, R) :- Q is N // 2, R is N mod 2.
        """);

    public override IEnumerable<Diagnostic> Check(LintContext context) =>
        from module in context.Modules
        where module.IsVerified
        from export in module.ListedNames
        where export is { From: null, IsConditional: false } && IsMissing(context, module, export.Functor)
        select NameRepair.Suggest(
            InDeclaration(export.Place, $"{export.Functor} is exported, and is not defined", "define it, or drop it from the export list"),
            export.Item,
            NameRepair.Meant(
                export.Functor,
                NameRepair.DefinedIn(module).Concat(module.Imports.Where(each => !each.Value.Module.IsLibrary).Select(each => each.Key))
                    .Where(each => !module.ListedNames.Any(listed => listed.From is null && listed.Functor == each))));

    /// <summary>Linking has made a placeholder for each export that a blind spot may define. The autoloader defines none.</summary>
    private static bool IsMissing(LintContext context, Module module, Functor functor) =>
        !module.Exports.ContainsKey(functor)
        && module.UnseenDefinitions.Count == 0
        && !module.LoadedAtRunTime.Contains(functor)
        && context.Resolve(module, functor) is null or { Module.IsLibrary: true }
        && !NameRepair.IsBuiltIn(module, functor)
        && !module.ListedNames.Any(each => each.From is not null && each.Functor == functor)
        && !NameRepair.IsReportedAtCall(context, module, functor);
}
