namespace Hiord.Workspace.Caching;

/// <summary>How many modules a run had to load and to analyse.</summary>
internal sealed record CacheWork(int Loaded, int Analysed);
