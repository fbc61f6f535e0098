namespace Hiord.Gate.Configuration;

/// <summary>Tells whether the paths that a configuration names are there.</summary>
internal sealed record PathProbe(Func<string, bool> Exists, Func<string, bool> IsFolder);
