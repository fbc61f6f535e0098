using Hiord.Platform.Dialects;
using Hiord.Program.Forms;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;
using static Hiord.Loading.Discovery.Skimming;

namespace Hiord.Loading.Discovery;

/// <summary>
/// What must be known of a file before it is read, found by skimming for directives. Skimming needs no operators, so all
/// files can be skimmed at once and in any order.
/// </summary>
internal sealed class FileOutline
{
    public DialectSigns Signs { get; } = new();

    public bool DeclaresModule { get; private set; }

    /// <summary>Null where the module is named after its file.</summary>
    public string? ModuleName { get; private set; }

    public bool DeclaresPackage { get; private set; }

    /// <summary>It turns on the flag <c>allow_variable_name_as_functor</c>.</summary>
    public bool AllowsVariableFunctors { get; private set; }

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
        outline.Signs.NoteInterpreter(text.AsSpan(0, at));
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
            Span directiveSpan = new(Math.Min(wordStart, at), at);
            outline.Signs.NoteDirective(text, word, directiveSpan);
            if (word == "package")
            {
                outline.DeclaresPackage = true;
            }
            else if (word == "set_prolog_flag")
            {
                outline.AllowsVariableFunctors |=
                    SkimmedWord.AllIn(text, directiveSpan) is [_, { Name: "allow_variable_name_as_functor" }, .. var rest]
                    && rest.Exists(value => value.Name == "true");
            }
            else if (word == "module" && !clauseSeen)
            {
                outline.DeclaresModule = true;
                int name = SkipLayout(text, Math.Min(at, SkipLayout(text, wordStart + word.Length) + 1));
                outline.Signs.NoteModule(text, directiveSpan, name);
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

    private void Note(Compound goal)
    {
        if (goal.Name == "op")
        {
            Operators.AddRange(OperatorDeclarations.Of(goal) ?? []);
        }
        else if (goal.Name != ",")
        {
            List<Term> files = TermShapes.Items(goal.Name == Compound.ListCell ? goal : goal.Arguments[0]);
            LoadedFiles.AddRange(files);
            files.ForEach(Signs.NoteLoad);
        }
    }
}
