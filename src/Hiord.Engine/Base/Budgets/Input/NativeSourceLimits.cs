namespace Hiord.Base.Budgets.Input;

/// <summary>
/// The bounds on the search of a project's C, C++ and Rust sources. A predicate that is registered beyond them is undefined.
/// </summary>
internal static class NativeSourceLimits
{
    /// <summary>The folders that are listed, those nearest to the project's root first.</summary>
    public const int Folders = 1_000;

    /// <summary>The source files that are read.</summary>
    public const int Files = 500;

    /// <summary>The highest arity that is tried for a predicate whose registration does not show one.</summary>
    public const int Arity = 16;
}
