using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Discovery;
using Hiord.Loading.Running;

namespace Hiord.Loading.Reading;

/// <summary>
/// What one file may set up for others that do not load it: search paths and operators. Which of such files a user loads first is not
/// known. Where one was read too late for another, the project is read again with all of this known from the start.
/// </summary>
/// <param name="Aliases">The search paths.</param>
/// <param name="UserOperators">The operators of <c>user</c>.</param>
/// <param name="ExportedOperators">The operators that the project's modules export.</param>
internal sealed record Foreknowledge(
    List<AliasDefinition> Aliases,
    IReadOnlyCollection<(int Priority, string Type, string Name)> UserOperators,
    IReadOnlyCollection<(int Priority, string Type, string Name)> ExportedOperators)
{
    public static Foreknowledge None { get; } = new([], [], []);

    /// <summary>What a reading has learnt, if it would have read something otherwise with it; else null.</summary>
    public static Foreknowledge? After(LoadEnvironment environment, List<ModuleBuilder> builders)
    {
        HashSet<(int Priority, string Type, string Name)> exported = [.. Exporters(builders).SelectMany(each => each.ExportedOperators)];
        bool LackedOperator(UnreadTerm term) => environment.UserOperators.Skip(term.UserOperators)
            .Concat(term.IsInPlainFile ? exported : [])
            .Select(each => each.Name)
            .Intersect(SkimmedWord.AllIn(term.Place.File.Text, term.Place.Span).Select(word => word.Name))
            .Any();
        return environment.SearchPaths.CameTooLate || environment.UnreadTerms.Exists(LackedOperator)
            ? new Foreknowledge(environment.SearchPaths.Definitions, environment.UserOperators, exported)
            : null;
    }

    /// <summary>Tells the cache that the modules which export operators bear on files that do not load them.</summary>
    public static void MarkLenders(LoadEnvironment environment, List<ModuleBuilder> builders)
    {
        if (environment.UnreadTerms.Exists(term => term.IsInPlainFile)
            || builders.Exists(builder => builder.Parts.BorrowedOperators.Overlaps(environment.ExportedOperators)))
        {
            Exporters(builders).ForEach(builder => builder.Parts.IsAmbient = true);
        }
    }

    private static List<ModuleBuilder> Exporters(List<ModuleBuilder> builders) =>
        builders.FindAll(builder => builder.Module.IsVerified && builder.ExportedOperators.Count > 0);
}
