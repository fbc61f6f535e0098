namespace Hiord.Cli.Verbs;

/// <summary><c>hiord init</c>: writes a first configuration, and never over one that is there.</summary>
internal static class InitVerb
{
    private static readonly Option Schema = new("--schema", null, $"Also write {ConfigurationSchema.FileName}, for editors.");

    public static Verb Verb { get; } = new("init", "[DIR]", "Write a first hiord.yml.", [Option.Dialect, Schema], Run);

    private static int Run(Invocation invocation)
    {
        string folder = invocation.Operands switch
        {
            [] => invocation.Terminal.WorkingDirectory,
            [string path] => Disk.FullPath(path, invocation.Terminal.WorkingDirectory),
            _ => throw new InvalidInputException("`hiord init` takes one folder"),
        };
        string dialect = invocation.Choice(Option.Dialect) ?? "auto";
        string? existing = ConfigurationFinder.In(folder);
        if (existing is not null && !invocation.Has(Schema))
        {
            throw new InvalidInputException($"`{invocation.Paths.Show(existing)}` is there already", help: "edit it, or delete it first");
        }

        if (existing is null)
        {
            Write(ConfigurationFinder.FileName, SchemaLine(invocation.Has(Schema)) + Starter(dialect));
        }

        if (invocation.Has(Schema))
        {
            Write(ConfigurationSchema.FileName, ConfigurationSchema.Text());
        }

        return ExitCode.Passed;

        void Write(string name, string text)
        {
            string path = Path.Combine(folder, name);
            Disk.Replace(path, text);
            invocation.Terminal.Out.Text.WriteLine(Printable.Line($"Wrote {invocation.Paths.Show(path)}."));
        }
    }

    private static string SchemaLine(bool isBeside) =>
        isBeside ? $"# yaml-language-server: $schema={ConfigurationSchema.FileName}\n"
        : Product.Home is string home ? $"# yaml-language-server: $schema={home}/raw/HEAD/schemas/{ConfigurationSchema.FileName}\n"
        : "";

    private static string Starter(string dialect) => $"""
        # The configuration of Hiord. Every key is optional, and paths start from this file's folder.
        version: {ConfigurationReader.FormatVersion}

        # auto, ciao, swi, scryer or iso.
        dialect: {dialect}

        # The lowest level that fails the gate: error, warning or never.
        fail-on: error

        # By default, every Prolog file under this folder is verified.
        #include: [src]
        #exclude: [vendor, "**/*_generated.pl"]

        # Where library(Name) is looked up.
        #library-paths: [lib]

        # For a closed application: the predicates that replace the exports as entries.
        #entries: [main/0]

        # Only new findings count once `hiord baseline` has written this file.
        #baseline: {Baseline.DefaultName}

        #sarif: hiord.sarif

        # error, warning, note or off. `hiord explain` lists the rules.
        #rules:
        #  undefined-predicate: error

        #overrides:
        #  - paths: [tests]
        #    rules:
        #      never-succeeds: "off"

        """.ReplaceLineEndings("\n");
}
