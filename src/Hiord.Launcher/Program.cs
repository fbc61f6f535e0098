// Stands in the packages as hiord.dll. The runtime loads the first assembly from its path and all others by name, and only for
// a name does the host choose between the precompiled and the portable copy. See build/PrecompiledCode.cs.
Hiord.Launcher.NativeProgram.TryRun(args);
return AppDomain.CurrentDomain.ExecuteAssemblyByName("hiord", args);
