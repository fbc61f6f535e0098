using System.Text;
using Hiord.Reports.Text;
using Hiord.Workspace.Caching.Storage;

namespace Hiord.Cli;

/// <summary>One of the two streams that a run writes to.</summary>
/// <param name="stream">Takes UTF-8.</param>
/// <param name="isTerminal">Whether a person is watching it, and it understands escape sequences.</param>
/// <param name="allowsColour">False where the user asked for none.</param>
internal sealed class Channel(Stream stream, bool isTerminal = false, bool allowsColour = true)
{
    private const int BufferSize = 1 << 14;

    public Stream Stream { get; } = stream;

    /// <summary>Buffered. It is flushed when the run ends.</summary>
    public TextWriter Text { get; } = new StreamWriter(stream, new UTF8Encoding(false), BufferSize) { NewLine = "\n" };

    public bool IsTerminal { get; } = isTerminal;

    public Palette Palette { get; } = new(isTerminal && allowsColour);
}

/// <summary>All that a run knows of its process, so that a test can stand in for it.</summary>
internal sealed record Terminal(Channel Out, Channel Error, string WorkingDirectory)
{
    /// <summary>Where the cache is kept unless an option says otherwise.</summary>
    public string? CacheDirectory { get; init; }

    public static Terminal OfProcess()
    {
        bool isCapable = Environment.GetEnvironmentVariable("TERM") != "dumb";
        bool allowsColour = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
        {
            Console.OutputEncoding = Encoding.UTF8;
        }

        return new Terminal(
            new Channel(Console.OpenStandardOutput(), isCapable && !Console.IsOutputRedirected, allowsColour),
            new Channel(Console.OpenStandardError(), isCapable && !Console.IsErrorRedirected, allowsColour),
            Environment.CurrentDirectory)
        {
            CacheDirectory = CacheFolder.Default(),
        };
    }
}
