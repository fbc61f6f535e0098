using Hiord.Syntax;

namespace Hiord.Programs;

/// <summary>Input that could not be used as it stands.</summary>
/// <param name="Kind">What sort of trouble it is.</param>
/// <param name="Place">Where it is.</param>
/// <param name="Message">The cause.</param>
/// <param name="Help">What to do about it.</param>
internal sealed record Problem(ProblemKind Kind, Place Place, string Message, string? Help = null)
{
    /// <summary>What stands in a <c>library(...)</c> that was not found.</summary>
    public string? MissingLibrary { get; init; }
}

internal enum ProblemKind
{
    SyntaxError,
    MalformedAssertion,
    UnresolvedModule,
    UnreadableFile,
    LimitReached,
}
