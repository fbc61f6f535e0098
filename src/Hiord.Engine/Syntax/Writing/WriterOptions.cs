namespace Hiord.Syntax.Writing;

/// <summary>How <see cref="TermFormatter"/> lays a term out.</summary>
internal sealed record WriterOptions
{
    /// <summary>The operators in force where the text will be read; null for the default ones.</summary>
    public OperatorTable? Operators { get; init; }

    /// <summary>Whether a space follows the commas of arguments, lists and conjunctions.</summary>
    public bool SpaceAfterComma { get; init; }

    /// <summary>
    /// Names each variable. By default a variable keeps its name, with a suffix if another variable of the term has it too.
    /// </summary>
    public Func<Variable, string>? VariableName { get; init; }

    /// <summary>Longer text is cut to this many characters, the last three of them dots. It then no longer reads back.</summary>
    public int MaxLength { get; init; } = int.MaxValue;

    /// <summary>The highest priority that needs no parentheses: 999 for text that will stand as an argument.</summary>
    public int Priority { get; init; } = OperatorTable.MaxPriority;

    /// <summary>
    /// Whether the text must mean the same to every Prolog system: only the operators that they share are used,
    /// and every atom that may be an operator is in parentheses. Terms that only one system has keep that system's syntax.
    /// </summary>
    public bool Portable { get; init; }
}
