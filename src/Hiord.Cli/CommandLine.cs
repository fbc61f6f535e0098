using Hiord.Base;
using Hiord.Cli.Verbs;
using Hiord.Reports.Text;
using Hiord.Rules.Running;
using Hiord.Workspace.Discovery;
using Hiord.Workspace.Files;

namespace Hiord.Cli;

/// <summary>Finds the verb, runs it, and turns a refusal into a message and an exit code.</summary>
internal static class CommandLine
{
    /// <summary>In the order in which the help lists them.</summary>
    public static Verb[] Verbs { get; } =
    [
        CheckVerb.Verb,
        ConformanceVerb.Verb,
        InstrumentVerb.Verb,
        InferVerb.Verb,
        FixVerb.Verb,
        BaselineVerb.Verb,
        InitVerb.Verb,
        ExplainVerb.Verb,
    ];

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            int code = Dispatch(WithResponseFiles(arguments, terminal.WorkingDirectory), terminal);
            terminal.Out.Text.Flush();
            return code;
        }
        catch (InvalidInputException refusal)
        {
            new TextReport(terminal.Error.Text, new PathStyle(terminal.WorkingDirectory), terminal.Error.Palette).Write(refusal);
            return ExitCode.NotDone;
        }
        catch (Exception error)
        {
            terminal.Error.Text.WriteLine(
                Disk.IsFailure(error)
                    ? $"error: {Printable.Line(error.Message)}"
                    : $"error[{InternalErrorRule.Declared.Code} {InternalErrorRule.Declared.Name}]: {Printable.Lines(error.ToString(), "\n  | ")}"
            );
            return ExitCode.NotDone;
        }
        finally
        {
            terminal.Error.Text.Flush();
        }
    }

    private static int Dispatch(List<string> arguments, Terminal terminal)
    {
        TextWriter output = terminal.Out.Text;
        if (arguments.Count == 0)
        {
            WriteHelp(terminal.Error.Text);
            return ExitCode.NotDone;
        }

        int end = arguments.IndexOf("--") is int dashes and >= 0 ? dashes : arguments.Count;
        if (arguments.IndexOf("--version", 0, end) >= 0)
        {
            output.WriteLine($"hiord {Product.Version}");
        }
        else if (arguments is ["help"] or ["--help" or "-h", ..])
        {
            WriteHelp(output);
        }
        else if (arguments[0] == "help" || arguments.IndexOf("--help", 0, end) >= 0 || arguments.IndexOf("-h", 0, end) >= 0)
        {
            WriteHelp(output, Find(arguments[arguments[0] == "help" ? 1 : 0]));
        }
        else
        {
            Verb verb = Find(arguments[0]);
            Invocation invocation = new(verb, arguments[1..], terminal);
            return LargeStack.Run(() => verb.Run(invocation));
        }

        return ExitCode.Passed;
    }

    private static Verb Find(string name) =>
        Array.Find(Verbs, verb => verb.Name == name)
        ?? throw new InvalidInputException(
            $"`hiord` has no command `{name}`",
            help: SourceSet.HasPrologExtension(name)
                ? $"did you mean `hiord check {name}`?"
                : Spelling.Suggestion(name, [.. Verbs.Select(verb => verb.Name), "--help", "--version"]) ?? "`hiord --help` lists them"
        );

    /// <summary>Replaces each <c>@file</c> by the file's lines. A line is one argument as it stands, with no quoting.</summary>
    private static List<string> WithResponseFiles(string[] arguments, string directory)
    {
        List<string> expanded = [];
        bool optionsEnded = false;
        foreach (string argument in arguments)
        {
            optionsEnded |= argument == "--";

            // A folder such as @scope is a path, as it would be without this feature.
            if (optionsEnded || argument is not ['@', _, ..] || Path.Exists(Path.Combine(directory, argument)))
            {
                expanded.Add(argument);
            }
            else
            {
                string text = Disk.ReadText(Disk.FullPath(argument[1..], directory), "response file").Text;
                expanded.AddRange(text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
            }
        }

        return expanded;
    }

    private static void WriteHelp(TextWriter output)
    {
        output.WriteLine("Hiord proves, refutes or leaves open the assertions of Prolog programs.\n\nUsage: hiord COMMAND [OPTION...]\n");
        foreach (Verb verb in Verbs)
        {
            output.WriteLine($"  {verb.Name,-13} {verb.Summary}");
        }

        output.WriteLine("\n`hiord COMMAND --help` lists the options of a command, and `hiord --version` prints the version.");
        output.WriteLine("Exit codes: 0 the gate passed, 1 it did not, 2 the run could not be done.");
    }

    private static void WriteHelp(TextWriter output, Verb verb)
    {
        output.WriteLine($"{verb.Summary}\n\nUsage: hiord {verb.Name} {verb.Operands} [OPTION...]\n");
        foreach (Option option in verb.Options)
        {
            output.WriteLine($"  {$"{option.Name} {option.Value}",-34} {option.Description}");
        }

        output.WriteLine($"  {"@FILE",-34} Read arguments from a file, one a line.");
    }
}
