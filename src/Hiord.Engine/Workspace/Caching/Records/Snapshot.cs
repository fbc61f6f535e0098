using Hiord.Base;
using Hiord.Gate;
using Hiord.Verification.Results;
using Hiord.Workspace.Caching.Storage;

namespace Hiord.Workspace.Caching.Records;

/// <summary>A path that the loader read or tried, with the hash of what was there, and whether it was a file to verify.</summary>
internal sealed record Input(string Path, ulong Hash, bool IsGiven);

/// <summary>The first section of an entry: what a run read, and what it found. While the former stands, so does the latter.</summary>
/// <param name="Given">A hash of the list of files to verify.</param>
/// <param name="Inputs">Everything else that the result depends on.</param>
/// <param name="Result">The observations, which can be read only while the files that they lie in are unchanged.</param>
internal sealed record Snapshot(ulong Given, List<Input> Inputs, ReadOnlyMemory<byte> Result)
{
    /// <summary>It differs between any two builds of the engine, whatever their version says.</summary>
    private static ulong Build => Digest.Of(typeof(Snapshot).Module.ModuleVersionId.ToByteArray());

    public static ulong HashOf(IReadOnlyList<string> files) => new Digest().AddAll(files).Value;

    public static Snapshot Of(
        IReadOnlyList<string> files, IReadOnlyList<string> vouchedFor, IEnumerable<string> paths, Observations observed, InputFiles inputs)
    {
        RecordWriter writer = new(inputs), conditions = new(inputs);
        writer
            .List(observed.Tally, writer.Number)
            .Bytes(conditions.List(observed.Outcome.Conditions, conditions.Condition).Written)
            .List(observed.Files, file => writer.Text(file.Path))
            .List(observed.Problems, writer.Diagnostic)
            .List(observed.Outcome.Diagnostics, writer.Diagnostic)
            .List(observed.Trusted, writer.Label)
            .List(observed.Suppressing, file => writer.Text(file.Path))
            .List(observed.Blind, writer.BlindFile);
        HashSet<string> given = [.. files];
        return new Snapshot(
            HashOf(files),
            [.. paths.Select(path => new Input(path, inputs.HashOf(path), given.Contains(path) && !vouchedFor.Contains(path)))],
            writer.ToArray()
        );
    }

    /// <summary>Null if another build wrote it.</summary>
    public static Snapshot? Read(byte[] section, InputFiles inputs)
    {
        RecordReader reader = new(section, inputs);
        if (reader.Hash() != Build)
        {
            return null;
        }

        for (int count = reader.Number(); count > 0; count--)
        {
            inputs.Embedded[reader.Text()] = reader.Text();
        }

        return new Snapshot(reader.Hash(), reader.List(() => new Input(reader.Text(), reader.Hash(), reader.Flag())), reader.Bytes());
    }

    public byte[] Write(InputFiles inputs)
    {
        RecordWriter writer = new(inputs);
        return writer
            .Hash(Build)
            .List(inputs.Embedded.Keys, path => writer.Text(path).Text(inputs.Embedded[path]))
            .Hash(Given)
            .List(Inputs, input => writer.Text(input.Path).Hash(input.Hash).Flag(input.IsGiven))
            .Bytes(Result.Span)
            .ToArray();
    }

    public Observations Observations(InputFiles inputs)
    {
        RecordReader reader = new(Result, inputs);
        List<int> tally = reader.List(reader.Number);
        RecordReader later = new(reader.Bytes(), inputs);
        LazyList<DecidedCondition> conditions = new(tally.Sum(), () => later.List(later.Condition));
        return new Observations(
            reader.List(() => inputs.FileAt(reader.Text())),
            reader.List(reader.Diagnostic),
            new Outcome(conditions, reader.List(reader.Diagnostic), []),
            reader.List(reader.Label)
        )
        {
            Tally = [.. tally],
            Suppressing = reader.List(() => inputs.FileAt(reader.Text())),
            Blind = reader.List(reader.BlindFile),
        };
    }
}
