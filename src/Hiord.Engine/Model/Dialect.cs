namespace Hiord;

/// <summary>The Prolog system whose syntax and built-in predicates a file is read with.</summary>
public enum Dialect
{
    /// <summary>
    /// Ciao for a file with <c>module/3</c>, <c>use_package</c> or assertion directives; Scryer Prolog where the file or its project
    /// loads libraries that only that system has; else SWI-Prolog.
    /// </summary>
    Auto,

    /// <summary>Ciao.</summary>
    Ciao,

    /// <summary>SWI-Prolog 9.</summary>
    Swi,

    /// <summary>Strict ISO Prolog.</summary>
    Iso,

    /// <summary>Scryer Prolog, and Trealla.</summary>
    Scryer,
}
