namespace Hiord.Cli;

internal static class ExitCode
{
    public const int Passed = 0;

    public const int Failed = 1;

    /// <summary>Bad usage or configuration, no input, or an internal error.</summary>
    public const int NotDone = 2;

    public static int Of(CheckResult result) => !result.IsComplete ? NotDone : result.Passed ? Passed : Failed;
}
