using Hiord.Platform.Builtins;
using Hiord.Syntax;

namespace Hiord.Analysis.Code;

/// <summary>The built-ins that become goals of their own kind, and not calls.</summary>
internal static class CompiledBuiltins
{
    private const BuiltinRoles InPlace =
        BuiltinRoles.AnyConnective | BuiltinRoles.Cut | BuiltinRoles.Control | BuiltinRoles.AllSolutions | BuiltinRoles.Disequality;

    /// <summary>Whether a built-in is compiled in place, so that calling it as a closure needs a clause that does just that.</summary>
    public static bool IsControl(Functor functor) => BuiltinCatalog.Has(functor, InPlace);

    /// <summary>What a database built-in does with its first argument; null for any other name.</summary>
    public static FactOperation? OperationOf(string builtin) =>
        BuiltinCatalog.NameHas(builtin, BuiltinRoles.RemovesClause | BuiltinRoles.ReadsFacts) ? FactOperation.Find
        : BuiltinCatalog.NameHas(builtin, BuiltinRoles.RemovesAllClauses) ? FactOperation.RemoveAll
        : BuiltinCatalog.NameHas(builtin, BuiltinRoles.AddsClauses) ? FactOperation.Add
        : null;
}
