using Hiord.Base;
using Hiord.Program;
using Hiord.Search.Violations;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Verification.Scheduling;
using Hiord.Verification.Weighing;
using Hiord.Workspace.Caching.Storage;

namespace Hiord.Workspace.Caching.Records;

/// <summary>What a unit found, and what that rests on beside the modules that it imports. Modules are given by their keys.</summary>
/// <param name="Members">Its modules, in order.</param>
/// <param name="Entered">The modules whose predicates it analysed, took results of, or has evidence about.</param>
/// <param name="Seen">The further modules in which it resolved a name, or found one.</param>
/// <param name="Sought">The names whose meaning the standard library does not settle, and the names of modules that it sought.</param>
/// <param name="Functors">The hashes of the functors that it sought in all modules.</param>
/// <param name="Ties">Pairs of files, of which one has a condition that is reported in the other.</param>
/// <param name="Traits">What else it rests on.</param>
/// <param name="Result">Its <see cref="UnitResult"/>.</param>
/// <param name="Solution">Its <see cref="Solution"/>.</param>
internal sealed record UnitRecord(
    List<string> Members,
    List<string> Entered,
    List<string> Seen,
    List<string> Sought,
    List<ulong> Functors,
    List<string[]> Ties,
    UnitTraits Traits,
    ReadOnlyMemory<byte> Result,
    ReadOnlyMemory<byte> Solution
)
{
    public string Key => Members[0];

    public bool Has(UnitTraits anyOf) => (Traits & anyOf) != 0;

    public static UnitRecord Read(RecordReader reader) =>
        new(
            reader.Texts(),
            reader.Texts(),
            reader.Texts(),
            reader.Texts(),
            reader.List(reader.Hash),
            reader.List<string[]>(() => [reader.Text(), reader.Text()]),
            (UnitTraits)reader.Number(),
            reader.Bytes(),
            reader.Bytes()
        );

    public RecordWriter Write(RecordWriter writer) =>
        writer
            .Texts(Members)
            .Texts(Entered)
            .Texts(Seen)
            .Texts(Sought)
            .List(Functors, writer.Hash)
            .List(Ties, tie => writer.Text(tie[0]).Text(tie[1]))
            .Number((int)Traits)
            .Bytes(Result.Span)
            .Bytes(Solution.Span);

    /// <summary>Keeps what <see cref="OutcomeBuilder"/> reads. A result with faults, or with outgrown predicates, is never kept.</summary>
    public static byte[] Encode(UnitResult result, ModuleKeys keys, InputFiles inputs)
    {
        RecordWriter writer = new(inputs);
        RecordWriter Name(Predicate predicate) =>
            writer.Text(keys.Of(predicate.Module)).Text(predicate.Functor.Name).Number(predicate.Functor.Arity);
        RecordWriter Explain(Explanation why) =>
            writer.Text(why.Reason).Optional(why.Open, writer.Diagnostic).Optional(why.False, writer.Diagnostic);
        return writer
            .List(result.Evidence, evidence =>
                writer
                    .Number((int)evidence.Key.Kind)
                    .Place(evidence.Key.Place)
                    .Text(evidence.Key.Name)
                    .Number((int)evidence.Origin)
                    .Optional(evidence.Callee, Name)
                    .Number((int)evidence.Fit)
                    .Number((int)evidence.Verdicts)
                    .Text(evidence.Counterexample?.Query)
                    .Optional(evidence.Explanation, Explain)
            )
            .List(result.OpenCalls, call => Name(call.Key).Text(call.Value))
            .List(result.Diagnostics, writer.Diagnostic)
            .ToArray();
    }

    /// <summary>Predicates of modules that are not loaded are left out: their conditions are not being decided.</summary>
    public UnitResult Decode(ModuleKeys keys, InputFiles inputs)
    {
        RecordReader reader = new(Result, inputs);
        Predicate? Named() => keys.Find(reader.Text(), new Functor(reader.Text(), reader.Number()));
        Diagnostic? Message() => reader.Flag() ? reader.Diagnostic() : null;
        List<Evidence> evidence = reader.List(() =>
        {
            ConditionKey key = new((ConditionKind)reader.Number(), reader.Place(), reader.Text());
            return new Evidence(key, (AssertionOrigin)reader.Number(), reader.Flag() ? Named() : null)
            {
                Fit = (PreconditionFit)reader.Number(),
                Verdicts = (PatternVerdicts)reader.Number(),
                Counterexample = reader.OptionalText() is { } query ? new Violation(new Target(key.Kind, key.Place), query, "") : null,
                Explanation = reader.Flag() ? new Explanation(reader.Text(), Message(), Message()) : null,
            };
        });
        Dictionary<Predicate, string> openCalls = [];
        for (int count = reader.Number(); count > 0; count--)
        {
            if ((Named(), reader.Text()) is ({ } predicate, var reason))
            {
                openCalls[predicate] = reason;
            }
        }

        return new UnitResult(evidence, openCalls, reader.List(reader.Diagnostic), [], [], []);
    }
}

[Flags]
internal enum UnitTraits
{
    None = 0,

    /// <summary>It went through all modules, and so rests on everything.</summary>
    Surveys = 1,

    /// <summary>It met a closure with two meanings. Their order follows the imports of the whole neighbourhood.</summary>
    MeetsRivals = 2,

    /// <summary>It rests on the directives of all modules, and on what they call.</summary>
    ReadsDirectives = 4,

    /// <summary>It listed the names that a module sees, to which any ambient module may add.</summary>
    ListsNames = 8,
}
