namespace Hiord.Loading.Expansion;

/// <summary>Marks the modules whose lambdas SWI-Prolog may compile instead of copying them at each call.</summary>
internal static class CompiledLambdas
{
    /// <summary>
    /// Once library(yall) is loaded, it compiles the lambdas of every file loaded later. The order of loading is not known, so one file
    /// that loads it affects all. library(apply_macros) loads it too, at the first closure that it meets.
    /// </summary>
    public static void Mark(List<ModuleBuilder> builders)
    {
        ModuleBuilder? first = builders.Find(builder =>
            builder.Parts.Dependencies.Exists(library => library is { IsLibrary: true, Name: "yall" or "apply_macros" })
        );
        if (first is null)
        {
            return;
        }

        // An ambient module is in every partial load, so those mark their modules as the whole load does.
        first.Parts.IsAmbient = true;
        foreach (ModuleBuilder builder in builders)
        {
            builder.Parts.MayCompileLambdas = true;
        }
    }
}
