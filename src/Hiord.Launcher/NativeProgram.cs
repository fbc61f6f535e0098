using System.Runtime.InteropServices;

namespace Hiord.Launcher;

/// <summary>The native copy of the program that a package may hold for one kind of Linux machine.</summary>
internal static class NativeProgram
{
    /// <summary>
    /// The name of the copy that suits this machine; null where none can. Native code is tied to the C library that it was
    /// linked with, and once it has replaced this process there is no way back, so the version must be the same.
    /// </summary>
    public static string? Folder()
    {
        try
        {
            return OperatingSystem.IsLinux()
                ? $"native-{RuntimeInformation.ProcessArchitecture}-glibc-{Marshal.PtrToStringUTF8(LibraryVersion())}"
                : null;
        }
        catch (Exception error) when (error is EntryPointNotFoundException or DllNotFoundException)
        {
            return null;
        }
    }

    /// <summary>Replaces this process by the native copy, which keeps its streams and signals. It returns only if that cannot be done.</summary>
    public static void TryRun(string[] arguments)
    {
        if (
            !OperatingSystem.IsLinux()
            || Folder() is not { } folder
            || Path.Combine(AppContext.BaseDirectory, folder, "hiord") is var path && !File.Exists(path)
        )
        {
            return;
        }

        nint[] texts = [.. Array.ConvertAll([path, .. arguments], Marshal.StringToCoTaskMemUTF8), 0];

        // A package does not keep the permission to execute. Where it cannot be given, the call after it fails.
        _ = File.GetUnixFileMode(path).HasFlag(UnixFileMode.UserExecute) ? 0 : ChangeMode(texts[0], 0b111_101_101);
        _ = Execute(texts[0], texts);
    }

    [DllImport("libc", EntryPoint = "gnu_get_libc_version")]
    private static extern nint LibraryVersion();

    [DllImport("libc", EntryPoint = "chmod")]
    private static extern int ChangeMode(nint path, uint mode);

    [DllImport("libc", EntryPoint = "execv")]
    private static extern int Execute(nint path, nint[] arguments);
}
