using static Hiord.Loading.Discovery.Skimming;

namespace Hiord.Loading.Discovery;

/// <summary>
/// What must be known of a file before it is read, found by skimming for directives. Skimming needs no operators, so all
/// files can be skimmed at once and in any order.
/// </summary>
internal sealed class FileOutline
{
    /// <summary>It has <c>module/3</c>, a module named <c>_</c>, <c>use_package</c> or an assertion directive outside comments.</summary>
    public bool LooksLikeCiao { get; private set; }

    public bool DeclaresModule { get; private set; }

    /// <summary>Null where the module is named after its file.</summary>
    public string? ModuleName { get; private set; }

    public bool DeclaresPackage { get; private set; }

    public List<(int Priority, string Type, string Name)> Operators { get; } = [];

    /// <summary>The files that its directives name.</summary>
    public List<Term> LoadedFiles { get; } = [];

    /// <summary>For a file with no module, a hash of its clauses. It leaves out the directives, since they may name files.</summary>
    public ulong ClauseHash { get; private set; }

    public static FileOutline Of(SourceFile file)
    {
        FileOutline outline = new();
        string text = file.Text;
        ReaderOptions? options = null;
        bool clauseSeen = false;
        int at = text.StartsWith("#!", StringComparison.Ordinal) ? EndOfLine(text, 0) : 0;
        while ((at = SkipLayout(text, at)) < text.Length)
        {
            int start = at;
            at = EndOfClause(text, start);
            if (text.AsSpan(start) is not [':' or '?', '-', ..])
            {
                clauseSeen = true;
                outline.Hash(outline.DeclaresModule ? [] : text.AsSpan(start, at - start));
                continue;
            }

            int wordStart = SkipLayout(text, start + 2);
            string word = WordAt(text, wordStart);
            if (word is "use_package" or "package" || (IsAssertion(text, word, wordStart) && !outline.DeclaresOperator(word)))
            {
                outline.DeclaresPackage |= word == "package";
                outline.LooksLikeCiao = true;
            }
            else if (word == "module" && !clauseSeen)
            {
                outline.DeclaresModule = true;
                int name = SkipLayout(text, Math.Min(at, SkipLayout(text, wordStart + word.Length) + 1));
                outline.LooksLikeCiao |= CountArguments(text, wordStart, at) == 3 || text.AsSpan(name) is ['_', ..];
                outline.ModuleName ??= AtomAt(text, name, at);
            }
            else if (word is "" or "op" or "include" or "ensure_loaded" or "consult" or "use_module" or "load_files" or "reexport")
            {
                options ??= SyntaxProfile.Swi.NewReaderOptions();
                Term? directive = new TermReader(file, options, new Span(start, at)).Next()?.Term;
                if (directive is Compound { Arguments: [Compound { Arity: > 0 } goal] })
                {
                    outline.Note(goal);
                }
            }
        }

        return outline;
    }

    private static string? AtomAt(string text, int at, int end)
    {
        if (at < end && text[at] == '\'')
        {
            return text[(at + 1)..NextToken(text, at)].TrimEnd('\'');
        }

        return at < end && char.IsLetter(text[at]) && !char.IsUpper(text[at]) ? WordAt(text, at) : null;
    }

    private void Hash(ReadOnlySpan<char> clause)
    {
        foreach (char each in clause)
        {
            ClauseHash = unchecked((ClauseHash * 31) + each);
        }
    }

    private bool DeclaresOperator(string name) => Operators.Exists(each => each.Name == name);

    private void Note(Compound goal)
    {
        if (goal.Name == "op")
        {
            Operators.AddRange(OperatorDeclarations.Of(goal) ?? []);
        }
        else if (goal.Name != ",")
        {
            LoadedFiles.AddRange(TermShapes.Items(goal.Name == Compound.ListCell ? goal : goal.Arguments[0]));
        }
    }

    private static bool IsAssertion(string text, string word, int start)
    {
        int next = SkipLayout(text, start + word.Length);
        if (AssertionWords.IsStatus(word))
        {
            return WordAt(text, next) is not "modedef" and var kind && AssertionWords.IsKind(kind);
        }

        // A plain goal such as entry(1) or success is a call of the program's own predicate.
        return AssertionWords.IsKind(word)
            && next > start + word.Length && next < text.Length && text[next] is not ('.' or ',' or ';');
    }
}
