namespace Hiord;

/// <summary>The words that every output uses. They are spelled out because formatting an enum costs start-up time.</summary>
internal static class OutputWords
{
    public static string Of(FindingLevel level) => level switch
    {
        FindingLevel.Error => "error",
        FindingLevel.Warning => "warning",
        _ => "note",
    };

    public static string Of(Status status) => status switch
    {
        Status.Checked => "checked",
        Status.Check => "check",
        _ => "false",
    };

    public static string Of(Verdict verdict) => verdict switch
    {
        Verdict.Yes => "yes",
        Verdict.Maybe => "maybe",
        _ => "no",
    };

    public static string Of(ConditionKind kind) => kind switch
    {
        ConditionKind.Calls => "calls",
        ConditionKind.Success => "success",
        ConditionKind.Comp => "comp",
        ConditionKind.Point => "point",
        _ => "site",
    };

    public static string Of(AssertionOrigin origin) => origin switch
    {
        AssertionOrigin.Written => "written",
        AssertionOrigin.PlDoc => "pldoc",
        _ => "library",
    };

    public static string Counted(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
