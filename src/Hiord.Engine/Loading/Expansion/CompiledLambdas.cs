namespace Hiord.Loading.Expansion;

/// <summary>Marks the modules whose lambdas SWI-Prolog may compile instead of copying them at each call.</summary>
internal static class CompiledLambdas
{
    /// <summary>
    /// The expansion of library(yall) is global, and whoever starts the program chooses the order of loading, so one file that
    /// loads it bears on all. library(apply_macros) loads it as soon as it meets a closure.
    /// </summary>
    public static void Mark(Project project)
    {
        Module? first = project.Modules.FirstOrDefault(module =>
            module.Dependencies.Exists(library => library is { IsLibrary: true, Name: "yall" or "apply_macros" })
        );
        if (first is null)
        {
            return;
        }

        // Any part of the project that is loaded with this one comes to the same result.
        first.IsAmbient = true;
        foreach (Module module in project.Modules)
        {
            module.MayCompileLambdas = true;
        }
    }
}
