namespace Hiord;

/// <summary>The run cannot be done. The message says what to mend. A fault in a Prolog file is a finding instead.</summary>
public sealed class InvalidInputException : Exception
{
    internal InvalidInputException(string message, SourceLocation? location = null, string? help = null)
        : base(message)
    {
        Location = location;
        Help = help;
    }

    /// <summary>The place in the configuration or the baseline, where the fault lies in one of them.</summary>
    public SourceLocation? Location { get; }

    /// <summary>The next step, such as the nearest spelling.</summary>
    public string? Help { get; }
}
