namespace Hiord.Differential.Projects.Writing;

/// <summary>A project while it is written: its files, and the names that are taken.</summary>
internal sealed class ProjectDraft
{
    private int names;

    public List<FileDraft> Files { get; } = [];

    /// <summary>The predicates of one argument whose meaning is compared with SWI-Prolog's in every module.</summary>
    public SortedSet<string> Helpers { get; } = new(StringComparer.Ordinal);

    public string Fresh(string stem) => $"{stem}{++names}";

    public FileDraft NewModule()
    {
        string name = Fresh("m");
        return Add(new FileDraft(name, name));
    }

    public FileDraft NewPlainFile(string module, string ending = "pl") => Add(new FileDraft(Fresh("f"), module) { Ending = ending });

    public FileDraft Add(FileDraft file)
    {
        Files.Add(file);
        return file;
    }

    /// <summary>Adds a predicate with a watched calls condition, and gives back its name.</summary>
    public string NewProbe(FileDraft file)
    {
        string name = Fresh("seen");
        return file.With(name, GeneratedProject.SlotFor(name), GeneratedProject.ProbeClause(name));
    }
}

/// <summary>Writes a goal about one variable, for a clause of the given file. It is called once, since it may add clauses.</summary>
internal delegate string GoalMaker(FileDraft file, string variable);

/// <summary>Something to do to one term.</summary>
/// <param name="Goal">It as a goal.</param>
/// <param name="Closure">It as a closure that lacks the term, where it has such a form.</param>
internal sealed record Deed(GoalMaker Goal, Func<FileDraft, string>? Closure = null)
{
    public static Deed Of(Func<FileDraft, string> closure) => new((file, term) => Applied(closure(file), term), closure);

    public static string Applied(string closure, string term) =>
        closure.EndsWith(')') ? $"{closure[..^1]}, {term})" : $"{closure}({term})";
}
