// Stands in the packages as hiord.dll, and starts the quickest form of the program that this machine can run.
using System.Runtime.InteropServices;
using Hiord.Launcher;

if (NativeProgram.Find(AppContext.BaseDirectory) is { } native)
{
    // This replaces the process, which keeps its streams and signals. It returns only if that cannot be done.
    nint[] texts = new nint[args.Length + 2];
    for (int i = 0; i <= args.Length; i++)
    {
        texts[i] = Marshal.StringToCoTaskMemUTF8(i == 0 ? native : args[i - 1]);
    }

    _ = Execute(texts[0], texts);
}

// The runtime loads the first assembly from its path and all others by name, and only for a name does the host choose between
// the precompiled and the portable copy. See build/PrecompiledCode.cs.
return AppDomain.CurrentDomain.ExecuteAssemblyByName("hiord", args);

[DllImport("libc", EntryPoint = "execv")]
static extern int Execute(nint path, nint[] arguments);
