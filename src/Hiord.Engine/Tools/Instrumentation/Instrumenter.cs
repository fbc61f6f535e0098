using Hiord.Base;
using Hiord.Specs.Assertions;
using Hiord.Tools.Instrumentation.Context;
using Hiord.Tools.Instrumentation.Copies;
using Hiord.Tools.Instrumentation.Targets;
using Hiord.Verification.Results;

namespace Hiord.Tools.Instrumentation;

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
            InstrumentationContext context = new(specification, outcome, system, options);
            List<InstrumentedFile> files = WriteAll(context);
            if (context.RemembersClosures)
            {
                // The clauses written before the first such check did not look for watchers.
                context = new(specification, outcome, system, options) { RemembersClosures = true };
                files = WriteAll(context);
            }

            TranslationProblems problems = context.Problems;
            return new InstrumentedProgram(problems.Errors.Count == 0 ? files : [], problems.Errors, problems.Warnings);
        });
    }

    private static List<InstrumentedFile> WriteAll(InstrumentationContext context)
    {
        OrderedDictionary<string, string> texts = [];
        foreach (OutputFile output in context.Outputs)
        {
            foreach (
                (SourceFile file, string text) in context.System.KeepsText(output.Module)
                    ? new PatchedCopy(context, output).Write()
                    : [(output.File, new TranslatedCopy(context, output).Write())]
            )
            {
                if (!texts.TryAdd(file.Path, text) && texts[file.Path] != text)
                {
                    context.Problems.Refuse(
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
                context.Target switch
                {
                    InstrumentTarget.Gnu => string.Join("\n", Loaded(context, copy.Key, []).Select(path => texts[path])),
                    InstrumentTarget.Swi when !System.Text.Ascii.IsValid(copy.Value) => WithEncoding(copy.Value),
                    _ => copy.Value,
                }
            )),
        ];
    }

    // GNU Prolog cannot load one file from another, so each copy holds all that it loads.
    private static List<string> Loaded(InstrumentationContext context, string path, HashSet<string> seen)
    {
        if (!seen.Add(path) || context.Outputs.FirstOrDefault(output => output.File.Path == path) is not { } output)
        {
            return [];
        }

        IEnumerable<string> loaded = output
            .Module.Loads.Where(load => output.Files.Contains(load.Place.File))
            .Select(load => load.Path)
            .OfType<string>();
        return [.. loaded.SelectMany(other => Loaded(context, other, seen)), path];
    }

    private static string WithEncoding(string text) =>
        text.Insert(
            text.StartsWith("#!", StringComparison.Ordinal) ? text.IndexOf('\n', StringComparison.Ordinal) + 1 : 0,
            ":- encoding(utf8).\n"
        );
}
