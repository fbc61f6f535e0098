namespace Hiord.Base.Budgets.Input;

/// <summary>The bounds on finding files and on bringing the cache up to date.</summary>
internal static class WorkspaceLimits
{
    /// <summary>The bytes of a configuration, a baseline or a response file. A larger one stops the run.</summary>
    public const int TextBytes = 256 << 20;

    /// <summary>The symbolic links followed in one path, as many as Linux follows. More are reported as a loop.</summary>
    public const int Links = 40;

    /// <summary>The bytes read to tell a file's language. A file that shows no sign of another language in them is Prolog.</summary>
    public const int LanguageSample = 8192;

    /// <summary>The bytes read of a file whose sample does look like another language. The decision is made on these.</summary>
    public const int LanguageSuspect = 16 << 20;

    /// <summary>How often the part of a project loaded after an edit may turn out too small. Then the whole is loaded.</summary>
    public const int PartialLoads = 3;

    /// <summary>A file with a control character in fewer characters than this is binary. Random bytes have one in ten.</summary>
    public const int CharactersPerControl = 32;

    /// <summary>A shorter text is never taken for another language merely because it has no clause.</summary>
    public const int LinesOfForeignText = 3;

    /// <summary>A text with no rule may be Prolog facts if one line in this many ends in a full stop.</summary>
    public const int LinesPerFullStop = 10;
}
