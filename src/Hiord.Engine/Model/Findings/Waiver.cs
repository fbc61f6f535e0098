namespace Hiord;

/// <summary>Why a finding does not count: the baseline lists it, or a comment gives a reason.</summary>
internal sealed record Waiver(bool IsBaseline, string? Reason);
