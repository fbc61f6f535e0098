using Hiord.Analysis.Compilation;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;

namespace Hiord.Workspace.Caching.Records;

/// <summary>Finds, in the project of this run, the module or predicate that a record names.</summary>
internal static class StoredNames
{
    public static Module? Find(ModuleKeys keys, string key, bool isLibrary, Dialect dialect) =>
        !isLibrary ? keys.Find(key)
        : StandardLibrary.For(dialect).Properties is var standard && standard.Name == key ? standard
        : StandardLibrary.For(dialect).FindByName(key);

    public static Predicate? Find(ProgramCode code, Module module, Functor functor) =>
        code.LambdaOf(functor.Name) is { } lambda
            ? lambda.CalledWith(functor.Arity - lambda.Captured.Count)
            : ModuleKeys.Find(module, functor);
}
