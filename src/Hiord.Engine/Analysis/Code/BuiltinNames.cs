namespace Hiord.Analysis.Code;

/// <summary>The names of the built-ins with a role that matters even where a module only holds the name as data.</summary>
internal static class BuiltinNames
{
    public static string[] AddsClauses { get; } = BuiltinCatalog.NamesWith(BuiltinRoles.AddsClauses);

    public static string[] CapturesContinuation { get; } = BuiltinCatalog.NamesWith(BuiltinRoles.CapturesContinuation);

    public static string[] DelaysGoals { get; } = BuiltinCatalog.NamesWith(BuiltinRoles.DelaysGoals);

    public static string[] SetsGlobalVariable { get; } = BuiltinCatalog.NamesWith(BuiltinRoles.SetsGlobalVariable);

    public static string[] UpdatesInPlace { get; } = BuiltinCatalog.NamesWith(BuiltinRoles.UpdatesInPlace);
}
