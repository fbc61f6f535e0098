using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Program.Libraries;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;
using Hiord.Tools.Instrumentation.Building;

namespace Hiord.Tools.Instrumentation.Targets;

/// <summary>What a target has of its own, and the Prolog text that makes up for what it lacks.</summary>
internal sealed class TargetSystem(InstrumentTarget target)
{
    private const long LargestGnuInteger = (1L << 60) - 1;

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

    /// <summary>The dialect that the target reads as its own. GNU Prolog has none: it lacks some of each.</summary>
    private DialectProfile? Native =>
        Target switch
        {
            InstrumentTarget.Swi => DialectProfile.Swi,
            InstrumentTarget.Ciao => DialectProfile.Ciao,
            _ => null,
        };

    /// <summary>Whether a module was written for the target, so that its built-ins and libraries need no translation.</summary>
    public bool IsNative(Module module) => module.Dialect == Native?.Dialect;

    /// <summary>Whether the module's text is kept, with only the changed clauses replaced.</summary>
    public bool KeepsText(Module module) => Target == InstrumentTarget.Swi && IsNative(module);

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

    /// <summary>Whether it runs on every version and build of the target, so that a copy may rely on it.</summary>
    public bool AlwaysHas(Functor functor) =>
        Has(functor)
        && (Target != InstrumentTarget.Swi
            || StandardLibrary.For(Dialect.Swi).Versioned.OfPredicate(functor)?.In(VersionRange.Supported) == Availability.All);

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

    /// <summary>Whether the target's predicate of this name does something else than the one that the module means.</summary>
    public bool MeansSomethingElse(Functor functor, Module module) => !IsNative(module) && module.Profile.Translation.IsHomonym(functor);

    /// <summary>What the target would need to read a term, to complete "it has no ..."; null where it lacks nothing.</summary>
    public string? LackedFor(Term term) =>
        term switch
        {
            _ when Target == InstrumentTarget.Swi => null,
            StringTerm => "strings. Write an atom or a list of codes, or read the file with --dialect iso",
            RationalTerm => "rational numbers",
            Compound { Name: Compound.Dict or Compound.Dot } => "dicts",
            Compound { Arity: 0 } => "compound terms with no arguments",
            FloatTerm real when !double.IsFinite(real.Value) && Target == InstrumentTarget.Gnu => "syntax for infinite floats",
            IntegerTerm integer
                when Target == InstrumentTarget.Gnu && (integer.Value > LargestGnuInteger || integer.Value < -LargestGnuInteger - 1) =>
                "integers beyond 61 bits",
            _ => null,
        };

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
        TermReader reader = new(new SourceFile(name, ReadResource(name)), SyntaxProfile.Swi.NewReaderOptions());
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
