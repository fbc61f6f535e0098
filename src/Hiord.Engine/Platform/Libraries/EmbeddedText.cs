using System.Text;

namespace Hiord.Platform.Libraries;

/// <summary>
/// The files under <c>Platform/Index</c> and <c>Platform/Descriptions</c>. They are embedded by their bare names, so a name must be
/// unique, and the subfolder that holds a file does not matter.
/// </summary>
internal static class EmbeddedText
{
    /// <summary>The text of a file with <c>\n</c> line ends, however it was checked out; null where there is no such file.</summary>
    public static string? Find(string name)
    {
        if (FindBytes(name) is not { } bytes)
        {
            return null;
        }

        string text = Encoding.UTF8.GetString(bytes);
        return text.Contains('\r', StringComparison.Ordinal) ? text.Replace("\r\n", "\n", StringComparison.Ordinal) : text;
    }

    public static string Read(string name) => Find(name) ?? throw Missing(name);

    /// <summary>A file as it was checked out, in UTF-8.</summary>
    public static byte[] ReadBytes(string name) => FindBytes(name) ?? throw Missing(name);

    private static InvalidOperationException Missing(string name) => new($"The embedded file {name} is missing.");

    private static byte[]? FindBytes(string name)
    {
        using Stream? stream = typeof(EmbeddedText).Assembly.GetManifestResourceStream("Hiord.Libraries." + name);
        if (stream is null)
        {
            return null;
        }

        byte[] bytes = GC.AllocateUninitializedArray<byte>((int)stream.Length);
        stream.ReadExactly(bytes);
        return bytes;
    }
}
