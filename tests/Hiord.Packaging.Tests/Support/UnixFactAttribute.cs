namespace Hiord.Packaging.Tests.Support;

/// <summary>A test that needs Unix: its shell, its signals or its file names.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs Unix." : null;
}
