using System.Buffers.Binary;
using System.Runtime.InteropServices;
using Hiord.Base;
using Hiord.Gate;
using Hiord.Program;

namespace Hiord.Workspace.Caching.Storage;

/// <summary>Reads what a <see cref="RecordWriter"/> of the same build wrote.</summary>
internal sealed class RecordReader(ReadOnlyMemory<byte> bytes, InputFiles inputs)
{
    private readonly List<string?> texts = [null];
    private SourceFile? lastFile;
    private int at;

    public int Number()
    {
        ReadOnlySpan<byte> span = bytes.Span;
        int number = 0;
        for (int shift = 0; ; shift += 7)
        {
            number |= (span[at] & 0x7F) << shift;
            if (span[at++] < 0x80)
            {
                return number;
            }
        }
    }

    public bool Flag() => Number() != 0;

    public ulong Hash() => BinaryPrimitives.ReadUInt64LittleEndian(Take(sizeof(ulong)).Span);

    public ReadOnlyMemory<byte> Bytes() => Take(Number());

    public string? OptionalText()
    {
        int index = Number();
        if (index == texts.Count)
        {
            texts.Add(new string(MemoryMarshal.Cast<byte, char>(Bytes().Span)));
        }

        return texts[index];
    }

    public string Text() => OptionalText()!;

    public List<string> Texts() => List(Text);

    public List<T> List<T>(Func<T> read)
    {
        int count = Number();
        List<T> items = new(count);
        while (items.Count < count)
        {
            items.Add(read());
        }

        return items;
    }

    public Place Place()
    {
        string path = Text();
        lastFile = lastFile?.Path == path ? lastFile : inputs.FileAt(path);
        int start = Number();
        return new Place(lastFile, new Span(start, start + Number()));
    }

    public Label Label() => new(Place(), Text());

    public DecidedCondition Condition() => new((ConditionKind)Number(), Text(), Place(), (Status)Number(), (AssertionOrigin)Number())
    {
        Reason = OptionalText(),
        Counterexample = OptionalText(),
    };

    public Diagnostic Diagnostic() => new(new Cause(Text()), Place(), Text())
    {
        Enclosing = OptionalText(),
        Condition = Flag() ? Condition() : null,
        Required = OptionalText(),
        Inferred = OptionalText(),
        Help = OptionalText(),
        Related = List(Label),
        Flow = List(Label),
        YieldsTo = List(() => new Cause(Text())),
        Fix = Flag() ? new CodeFix(Text(), List(Label)) : null,
    };

    public BlindFile BlindFile() =>
        new(new BlindSpot((BlindSpotKind)Number(), Place(), Text(), Text()) { IsShared = Flag() }, Place(), List(Number));

    private ReadOnlyMemory<byte> Take(int length) => bytes.Slice((at += length) - length, length);
}
