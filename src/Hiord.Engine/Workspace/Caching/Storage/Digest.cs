using System.IO.Hashing;
using System.Runtime.InteropServices;
using Hiord.Syntax;

namespace Hiord.Workspace.Caching.Storage;

/// <summary>A 64-bit hash of a sequence of values. It guards against accidents, not against someone who can write to the cache.</summary>
internal sealed class Digest
{
    private readonly XxHash64 hash = new();

    public ulong Value => hash.GetCurrentHashAsUInt64();

    public static ulong Of(ReadOnlySpan<byte> bytes) => XxHash64.HashToUInt64(bytes);

    public static ulong Of(string text) => Of(MemoryMarshal.AsBytes(text.AsSpan()));

    public static ulong Of(Functor functor) => Of(functor.Name) + (ulong)functor.Arity;

    public Digest Add(ulong number)
    {
        hash.Append(MemoryMarshal.AsBytes(new ReadOnlySpan<ulong>(in number)));
        return this;
    }

    public Digest Add(int number) => Add((ulong)number);

    public Digest Add(bool flag) => Add(flag ? 1 : 0);

    public Digest Add(string? text)
    {
        Add(text?.Length ?? -1);
        hash.Append(MemoryMarshal.AsBytes(text.AsSpan()));
        return this;
    }

    public Digest AddAll(IEnumerable<string?> texts)
    {
        foreach (string? text in texts)
        {
            Add(text);
        }

        return Add(-2);
    }
}
