using System.Text;

namespace Hiord.Cli;

/// <summary>On a terminal, one line that says how far a long run has come. It is erased when the work ends.</summary>
internal sealed class ProgressLine : IDisposable
{
    private const string Erase = "\r\e[K";

    private readonly Channel channel;
    private readonly Timer? timer;
    private readonly Lock gate = new();
    private readonly long started = Environment.TickCount64;
    private string stage = "Reading";
    private bool isShown;
    private bool isOver;

    /// <param name="channel">Where to show it.</param>
    /// <param name="quietMilliseconds">A run that ends sooner shows nothing.</param>
    public ProgressLine(Channel channel, int quietMilliseconds = 700)
    {
        this.channel = channel;
        timer = channel.IsTerminal ? new Timer(_ => Draw(), null, quietMilliseconds, 200) : null;
    }

    public void Report(int done, int total) => stage = $"Verifying: {done} of {total} modules";

    public void Draw()
    {
        lock (gate)
        {
            if (!isOver && channel.IsTerminal)
            {
                isShown = true;
                channel.Stream.Write(Encoding.UTF8.GetBytes($"{Erase}{stage}, {(Environment.TickCount64 - started) / 1000} s"));
            }
        }
    }

    public void Dispose()
    {
        timer?.Dispose();
        lock (gate)
        {
            isOver = true;
            if (isShown)
            {
                channel.Stream.Write(Encoding.UTF8.GetBytes(Erase));
            }
        }
    }
}
