namespace Hiord.Differential.Projects.Writing;

/// <summary>A file while it is written. Each clause or directive is one line, which can be deleted alone.</summary>
/// <param name="name">Without its ending.</param>
/// <param name="module">The module that its clauses go to.</param>
internal sealed class FileDraft(string name, string module)
{
    public string Name => name;

    public string Module => module;

    public bool IsModule => name == module;

    public string Ending { get; init; } = "pl";

    public List<string> Exports { get; } = [];

    /// <summary>The directives that come before the clauses.</summary>
    public List<string> Top { get; } = [];

    public List<string> Clauses { get; } = [];

    public IEnumerable<string> Lines =>
        [.. IsModule ? [$":- module({name}, [{string.Join(", ", Exports.Distinct())}])."] : (string[])[], .. Top.Distinct(), .. Clauses];

    /// <summary>Adds clauses or directives, and gives back the goal that uses them.</summary>
    public string With(string goal, params string[] clauses)
    {
        Clauses.AddRange(clauses);
        return goal;
    }

    /// <summary>Adds directives to the top, and gives back the goal that needs them.</summary>
    public string After(string goal, params string[] directives)
    {
        Top.AddRange(directives.Select(directive => $":- {directive}."));
        return goal;
    }

    public string Using(string library, string goal) => After(goal, $"use_module(library({library}))");
}
