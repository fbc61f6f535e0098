using System.Runtime.InteropServices;
using System.Text;

namespace Hiord.Launcher;

/// <summary>
/// The native copy of the program that a package may hold for Linux. The build names it, and the launcher and the MSBuild task
/// look for it, so this file keeps to .NET Standard 2.0.
/// </summary>
internal static class NativeProgram
{
    private const int MayExecute = 1;

    private static string Prefix => "native-" + RuntimeInformation.ProcessArchitecture.ToString() + "-glibc-";

    /// <summary>The name of the folder for a copy that was compiled on this machine; null where a package can hold none.</summary>
    public static string? Folder() => LibraryVersion() is { } version ? Prefix + version.ToString() : null;

    /// <summary>
    /// The copy under <paramref name="bundle"/> that this machine can run, or null. Native code needs the C library that it
    /// was linked with or a later one, and the loader would refuse it only once there is no way back.
    /// </summary>
    public static string? Find(string bundle)
    {
        if (LibraryVersion() is not { } present || !Directory.Exists(bundle))
        {
            return null;
        }

        foreach (string folder in Directory.GetDirectories(bundle, Prefix + "*"))
        {
            string program = Path.Combine(folder, "hiord");
            if (Version.TryParse(Path.GetFileName(folder).Remove(0, Prefix.Length), out Version? needed)
                && needed <= present
                && MakeExecutable(Encoding.UTF8.GetBytes(program + "\0")))
            {
                return program;
            }
        }

        return null;
    }

    /// <summary>A package does not keep the permission to execute, and a read-only package cache does not give it.</summary>
    private static bool MakeExecutable(byte[] path) =>
        Access(path, MayExecute) == 0 || (ChangeMode(path, 0b111_101_101) == 0 && Access(path, MayExecute) == 0);

    private static Version? LibraryVersion()
    {
        try
        {
            return RuntimeInformation.IsOSPlatform(OSPlatform.Linux)
                && Version.TryParse(Marshal.PtrToStringAnsi(LibraryVersionText()), out Version? version)
                    ? version
                    : null;
        }
        catch (Exception error) when (error is EntryPointNotFoundException or DllNotFoundException)
        {
            return null;
        }
    }

    [DllImport("libc", EntryPoint = "gnu_get_libc_version")]
    private static extern nint LibraryVersionText();

    [DllImport("libc", EntryPoint = "access")]
    private static extern int Access(byte[] path, int mode);

    [DllImport("libc", EntryPoint = "chmod")]
    private static extern int ChangeMode(byte[] path, uint mode);
}
