namespace Hiord.Tools.Instrumentation;

/// <summary>How a program is instrumented.</summary>
internal sealed record InstrumentOptions
{
    /// <summary>Whether proved conditions are checked too.</summary>
    public bool CheckEverything { get; init; }

    /// <summary>The conformance table. A closure that conforms strongly is not watched; one that does not conform is refused at once.</summary>
    public IReadOnlyList<PredicateConformance> Conformance { get; init; } = [];

    /// <summary>How a violation names a source file, given its full path.</summary>
    public Func<string, string> ShowPath { get; init; } = path => path;
}

/// <summary>The copy of one source file, to be saved as UTF-8.</summary>
internal sealed record InstrumentedFile(string SourcePath, string Text);

/// <summary>An instrumented program. With any error it has no files.</summary>
/// <param name="Files">The copies. They load each other by the relative paths of their sources.</param>
/// <param name="Errors">What the target cannot express, or the source does not say.</param>
/// <param name="Warnings">Where the copy differs from the source in a way that a user may meet.</param>
internal sealed record InstrumentedProgram(
    IReadOnlyList<InstrumentedFile> Files,
    IReadOnlyList<Label> Errors,
    IReadOnlyList<Label> Warnings
);

/// <summary>Writes a copy of a program that checks at run time each condition that is not proved.</summary>
internal static class Instrumenter
{
    public static InstrumentedProgram Instrument(
        Specification specification,
        Outcome outcome,
        InstrumentTarget target,
        bool checkEverything
    ) => Instrument(specification, outcome, target, new InstrumentOptions { CheckEverything = checkEverything });

    public static InstrumentedProgram Instrument(
        Specification specification,
        Outcome outcome,
        InstrumentTarget target,
        InstrumentOptions options
    )
    {
        Label[] unusable =
        [
            .. specification
                .Project.Problems.Concat(specification.Problems)
                .Where(problem => problem.Cause != Cause.UnresolvedModule)
                .Select(problem => new Label(problem.Place, problem.Help is null ? problem.Message : $"{problem.Message} {problem.Help}")),
        ];
        if (unusable.Length > 0)
        {
            return new([], unusable, []);
        }

        return LargeStack.Run(() =>
        {
            TargetSystem system = new(target);
            InstrumentationContext workshop = new(specification, outcome, system, options);
            List<InstrumentedFile> files = WriteAll(workshop);
            if (workshop.RemembersClosures)
            {
                // The clauses written before the first such check did not look for watchers.
                workshop = new(specification, outcome, system, options) { RemembersClosures = true };
                files = WriteAll(workshop);
            }

            return new InstrumentedProgram(workshop.Errors.Count == 0 ? files : [], workshop.Errors, workshop.Warnings);
        });
    }

    private static List<InstrumentedFile> WriteAll(InstrumentationContext workshop)
    {
        OrderedDictionary<string, string> texts = [];
        foreach (OutputUnit unit in workshop.Units)
        {
            foreach (
                (SourceFile file, string text) in workshop.KeepsText(unit.Module)
                    ? new PatchedCopy(workshop, unit).Write()
                    : [(unit.File, new TranslatedCopy(workshop, unit).Write())]
            )
            {
                if (!texts.TryAdd(file.Path, text) && texts[file.Path] != text)
                {
                    workshop.Refuse(
                        new(file, default),
                        "The file is part of several modules, and needs different checks in each. Make it a module of its own."
                    );
                }
            }
        }

        return
        [
            .. texts.Select(copy => new InstrumentedFile(
                copy.Key,
                workshop.Target switch
                {
                    InstrumentTarget.Gnu => string.Join("\n", Loaded(workshop, copy.Key, []).Select(path => texts[path])),
                    InstrumentTarget.Swi when !System.Text.Ascii.IsValid(copy.Value) => WithEncoding(copy.Value),
                    _ => copy.Value,
                }
            )),
        ];
    }

    // GNU Prolog cannot load one file from another, so each copy holds all that it loads.
    private static List<string> Loaded(InstrumentationContext workshop, string path, HashSet<string> seen)
    {
        if (!seen.Add(path) || workshop.Units.FirstOrDefault(unit => unit.File.Path == path) is not { } unit)
        {
            return [];
        }

        IEnumerable<string> loaded = unit
            .Module.Loads.Where(load => unit.Files.Contains(load.Place.File))
            .Select(load => load.Path)
            .OfType<string>();
        return [.. loaded.SelectMany(other => Loaded(workshop, other, seen)), path];
    }

    private static string WithEncoding(string text) =>
        text.Insert(
            text.StartsWith("#!", StringComparison.Ordinal) ? text.IndexOf('\n', StringComparison.Ordinal) + 1 : 0,
            ":- encoding(utf8).\n"
        );
}
