using Hiord.Syntax;

namespace Hiord.Program;

/// <summary>A clause or directive as the user wrote it, before any expansion.</summary>
/// <param name="Term">The term as it was read.</param>
/// <param name="VariableCount">Every written variable's index is below this.</param>
/// <param name="Place">Its text, with the full stop.</param>
/// <param name="Disabled">The warnings that directives have switched off at this place.</param>
internal sealed record Sentence(Term Term, int VariableCount, Place Place, StyleChecks Disabled)
{
    /// <summary>It became one clause, which no term expansion made or is likely to replace.</summary>
    public bool IsClause { get; init; }
}

/// <summary>The compiler's warnings that a program can switch off.</summary>
[Flags]
internal enum StyleChecks
{
    None = 0,
    Singleton = 1,
    Discontiguous = 2,
    NoEffect = 4,
    All = Singleton | Discontiguous | NoEffect,
}
