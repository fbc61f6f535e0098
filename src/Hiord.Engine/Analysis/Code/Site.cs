using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Analysis.Code;

/// <summary>A goal as the user sees it.</summary>
/// <param name="place">Its text.</param>
/// <param name="goal">The goal as it was read.</param>
/// <param name="module">Where its names are resolved.</param>
/// <param name="owner">The clause that holds it; null for a call from outside, or from a goal that is not known.</param>
internal sealed class Site(Place place, Term goal, Module module, CompiledClause? owner)
{
    public Place Place => place;

    public Term Goal => goal;

    public Module Module => module;

    public CompiledClause? Owner => owner;

    /// <summary>A <c>catch/3</c> around it in the clause may catch these errors.</summary>
    public ErrorKinds Caught { get; init; }

    public bool IsCaught => Caught != ErrorKinds.None;

    /// <summary>Its failure steers the program: it stands in a condition, under a negation, or before a cut.</summary>
    public bool IsTest { get; init; }
}

/// <summary>The errors that a built-in's calls condition is about.</summary>
[Flags]
internal enum ErrorKinds
{
    None = 0,
    Instantiation = 1,
    Type = 2,
    All = Instantiation | Type,
}
