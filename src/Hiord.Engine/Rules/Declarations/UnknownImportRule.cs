using Hiord.Base;
using Hiord.Program;
using Hiord.Rules.Common;
using Hiord.Syntax;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Declarations;

internal sealed class UnknownImportRule() : LintRule(Declared)
{
    public static FindingRule Declared { get; } = new(
        "HIO3202", "unknown-import", FindingLevel.Warning,
        "An import list names a predicate that the module does not export.",
        "The list of `use_module/2`, `autoload/2` or `reexport/2` names a predicate that is private to the other module, or that it "
            + "does not have.",
        "Mend the name or the arity, export the predicate, or drop it from the list.");

    public override RuleExample Example => new(":- use_module(library(lists), [sum_list/3]).");

    public override IEnumerable<Diagnostic> Check(LintContext context) =>
        from module in context.Modules
        where module.IsVerified
        from import in module.ListedNames
        where import is { From: not null, IsConditional: false } && IsMissing(context, module, import.From, import.Functor)
        select Explain(import, import.From!);

    private static bool IsMissing(LintContext context, Module module, Module from, Functor functor)
    {
        // An export with no definition is the other module's fault.
        if (from.Exports.ContainsKey(functor) || from.ListedNames.Any(each => each.From is null && each.Functor == functor))
        {
            return false;
        }

        return !(from.IsLibrary ? from.MayDefineMore : from.MayExportMore)
            && !NameRepair.IsBuiltIn(from, functor)
            && !NameRepair.IsReportedAtCall(context, module, functor);
    }

    private Diagnostic Explain(ListedName import, Module from)
    {
        string message = $"module {from.Name} does not export {import.Functor}";
        return !from.IsLibrary && from.Predicates.ContainsKey(import.Functor)
            ? InDeclaration(import.Place, message, $"add it to the export list of {from.Name}")
            : NameRepair.Suggest(
                InDeclaration(import.Place, message, "drop it from the list, or import it from the module that has it"),
                import.Item,
                NameRepair.Meant(import.Functor, from.Exports.Keys));
    }
}
