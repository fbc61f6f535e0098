using Hiord.Search.Sampling;

namespace Hiord.Search.Exploration;

/// <summary>One call of a query that has several.</summary>
internal sealed record Step(CallSpace Space, EntryQuery Query);
