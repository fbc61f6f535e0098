namespace Hiord.Tools.Instrumentation;

/// <summary>What a target has of its own, and the Prolog text that makes up for what it lacks.</summary>
internal sealed class TargetSystem(InstrumentTarget target)
{
    /// <summary>Where Ciao keeps what the other systems have built in.</summary>
    private static readonly string[] CiaoLibraries =
    [
        "lists",
        "aggregates",
        "sort",
        "between",
        "write",
        "read",
        "format",
        "hiordlib",
        "terms_vars",
        "terms_check",
        "iso_misc",
        "iso_char",
        "operators",
        "dcg/dcg_phrase_rt",
        "dynamic/dynamic_rt",
        "when",
        "freeze",
        "engine/io_basic",
        "engine/stream_basic",
        "engine/hiord_rt",
        "engine/internals",
    ];

    private readonly HashSet<Functor> gnuBuiltins = target == InstrumentTarget.Gnu ? ReadGnuBuiltins() : [];

    public InstrumentTarget Target { get; } = target;

    public string Name =>
        Target switch
        {
            InstrumentTarget.Swi => "SWI-Prolog",
            InstrumentTarget.Gnu => "GNU Prolog",
            _ => "Ciao",
        };

    /// <summary>The clauses that checks are built from.</summary>
    public Dictionary<Functor, List<Term>> Support { get; } = ReadClauses("support.pl", target);

    public Dictionary<Functor, List<Term>> StandIns { get; } = ReadClauses("stand_ins.pl", target);

    /// <summary>Whether a goal runs on the target, if need be with the import that <see cref="LibraryOf"/> names.</summary>
    public bool Has(Functor functor) =>
        IsBuiltIn(functor)
        || Target switch
        {
            InstrumentTarget.Swi => StandardLibrary.For(Dialect.Swi).Autoload(functor) is not null
                && functor.Name is not ("display" or "displayq" or "nth"),
            InstrumentTarget.Ciao => LibraryOf(functor) is not null,
            _ => false,
        };

    public bool IsBuiltIn(Functor functor) =>
        Target switch
        {
            InstrumentTarget.Gnu => gnuBuiltins.Contains(functor),
            InstrumentTarget.Swi => StandardLibrary.For(Dialect.Swi).Builtin(functor) is not null,
            _ => LibraryOf(functor) is null && StandardLibrary.For(Dialect.Ciao).Builtin(functor) is not null,
        };

    /// <summary>The library that a Ciao module must import a predicate from; null on the other targets.</summary>
    public string? LibraryOf(Functor functor) =>
        Target == InstrumentTarget.Ciao
            ? CiaoLibraries.FirstOrDefault(library => StandardLibrary.For(Dialect.Ciao).Find(library)?.Exports.ContainsKey(functor) == true)
            : null;

    /// <summary>Whether Ciao and the other systems give one name to predicates that do different things.</summary>
    public static bool DiffersInCiao(Functor functor) =>
        functor
            is
    {
        Name: "sublist"
                        or "union"
                        or "intersection"
                        or "insert"
                        or "get_assoc"
                        or "put_assoc"
                        or "empty_assoc"
                        or "list_to_assoc"
    }
                or { Name: "random" or "message" or "read_line" or "time" or "merge" }
                or { Name: "partition", Arity: 6 };

    private static string ReadResource(string name)
    {
        using StreamReader reader = new(typeof(TargetSystem).Assembly.GetManifestResourceStream("Hiord.Instrumentation." + name)!);
        return reader.ReadToEnd();
    }

    private static HashSet<Functor> ReadGnuBuiltins() =>
        [
            .. from indicator in ReadResource("gnu_builtins.txt")
                .Split('\n', 2)[1]
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            let slash = indicator.LastIndexOf('/')
            select new Functor(indicator[..slash], int.Parse(indicator.AsSpan(slash + 1), provider: null)),
        ];

    private static Dictionary<Functor, List<Term>> ReadClauses(string name, InstrumentTarget target)
    {
        Dictionary<Functor, List<Term>> clauses = [];
        TermReader reader = new(new SourceFile(name, ReadResource(name)), ReaderOptions.For(Dialect.Swi));
        bool applies = true;
        while (reader.Next() is { } sentence)
        {
            Term term = sentence.Term ?? throw new InvalidOperationException($"The embedded file {name} has a syntax error.");
            if (term is Compound { Name: ":-", Arguments: [Compound { Arguments: [Atom only] }] })
            {
                applies = string.Equals(only.Name, target.ToString(), StringComparison.OrdinalIgnoreCase);
            }
            else if (applies)
            {
                Term rule = term is Compound { Name: ":-", Arity: 2 } ? term : Goals.Make(":-", term, Goals.True);
                Functor functor = Functor.Of(TermShapes.ArgumentsOf(rule)[0])!.Value;
                clauses.TryAdd(functor, []);
                clauses[functor].Add(rule);
            }
        }

        return clauses;
    }
}
