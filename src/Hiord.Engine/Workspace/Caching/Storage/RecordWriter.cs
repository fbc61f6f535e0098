using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.InteropServices;
using Hiord.Base;
using Hiord.Gate;

namespace Hiord.Workspace.Caching.Storage;

/// <summary>Writes values as bytes, each text once. <see cref="RecordReader"/> is its mirror.</summary>
internal sealed class RecordWriter(InputFiles inputs, int expectedBytes = 256)
{
    private readonly ArrayBufferWriter<byte> buffer = new(expectedBytes);
    private readonly Dictionary<string, int> texts = [];

    public ReadOnlySpan<byte> Written => buffer.WrittenSpan;

    public ReadOnlyMemory<byte> ToMemory() => buffer.WrittenMemory;

    public byte[] ToArray() => buffer.WrittenSpan.ToArray();

    public RecordWriter Number(int number)
    {
        Span<byte> room = buffer.GetSpan(5);
        int length = 0;
        uint rest = (uint)number;
        for (; rest >= 0x80; rest >>= 7)
        {
            room[length++] = (byte)(rest | 0x80);
        }

        room[length] = (byte)rest;
        buffer.Advance(length + 1);
        return this;
    }

    public RecordWriter Flag(bool flag) => Number(flag ? 1 : 0);

    public RecordWriter Hash(ulong hash)
    {
        BinaryPrimitives.WriteUInt64LittleEndian(buffer.GetSpan(sizeof(ulong)), hash);
        buffer.Advance(sizeof(ulong));
        return this;
    }

    public RecordWriter Bytes(ReadOnlySpan<byte> bytes)
    {
        Number(bytes.Length);
        buffer.Write(bytes);
        return this;
    }

    /// <summary>Texts stay UTF-16, since an atom may hold half of a surrogate pair.</summary>
    public RecordWriter Text(string? text) =>
        text is null ? Number(0)
        : texts.TryGetValue(text, out int index) ? Number(index)
        : Number(texts[text] = texts.Count + 1).Bytes(MemoryMarshal.AsBytes(text.AsSpan()));

    public RecordWriter Texts(IReadOnlyCollection<string> items) => List(items, Text);

    public RecordWriter List<T>(IReadOnlyCollection<T> items, Func<T, RecordWriter> write)
    {
        Number(items.Count);
        foreach (T item in items)
        {
            write(item);
        }

        return this;
    }

    public RecordWriter Optional<T>(T? item, Func<T, RecordWriter> write)
        where T : class => item is null ? Flag(false) : Flag(true).Then(write, item);

    public RecordWriter Place(Place place)
    {
        if (!texts.ContainsKey(place.File.Path) && !Path.IsPathRooted(place.File.Path))
        {
            inputs.Embedded[place.File.Path] = place.File.Text;
        }

        return Text(place.File.Path).Number(place.Span.Start).Number(place.Span.End - place.Span.Start);
    }

    public RecordWriter Label(Label label) => Place(label.Place).Text(label.Text);

    public RecordWriter Condition(DecidedCondition condition) =>
        Number((int)condition.Kind)
            .Text(condition.Predicate)
            .Place(condition.Place)
            .Number((int)condition.Status)
            .Number((int)condition.Origin)
            .Text(condition.Reason)
            .Text(condition.Counterexample);

    public RecordWriter Diagnostic(Diagnostic diagnostic) =>
        Text(diagnostic.Cause.Name)
            .Place(diagnostic.Place)
            .Text(diagnostic.Message)
            .Text(diagnostic.Enclosing)
            .Optional(diagnostic.Condition, Condition)
            .Text(diagnostic.Required)
            .Text(diagnostic.Inferred)
            .Text(diagnostic.Help)
            .List(diagnostic.Related, Label)
            .List(diagnostic.Flow, Label)
            .List(diagnostic.YieldsTo, cause => Text(cause.Name))
            .Optional(diagnostic.Fix, fix => Text(fix.Description).List(fix.Edits, Label));

    public RecordWriter BlindFile(BlindFile blind) =>
        Number((int)blind.Spot.Kind)
            .Place(blind.Spot.Place)
            .Text(blind.Spot.What)
            .Text(blind.Spot.Remedy)
            .Flag(blind.Spot.IsShared)
            .Place(blind.Place)
            .List(blind.Counts, Number);

    public RecordWriter Then<T>(Func<T, RecordWriter> write, T item)
    {
        write(item);
        return this;
    }
}
