namespace Hiord.Program.Libraries;

/// <summary>
/// The assertions and model clauses that some embedded Prolog files give for one dialect. The text is cut into entries by
/// its layout alone, so that only the entries of the names in use are ever parsed. Not thread-safe.
/// </summary>
internal sealed class Descriptions(Dialect dialect)
{
    private const string SectionStart = ":- dialects(",
        IncludeStart = ":- include(";

    private readonly OrderedDictionary<string, List<Entry>> entriesByName = [];

    /// <summary>The names that have an entry, in the order of the text.</summary>
    public IEnumerable<string> Names => entriesByName.Keys;

    /// <summary>The options with which every description is read: Ciao's, with the operators of library assertions.</summary>
    public static ReaderOptions NewReaderOptions()
    {
        ReaderOptions options = ReaderOptions.For(Dialect.Ciao).ForAssertions();
        foreach (string keyword in (string[])["safe", "needs", "exact"])
        {
            options.Operators.Define(1150, "fx", keyword);
        }

        return options;
    }

    /// <summary>
    /// Adds the entries of an embedded file, and gives a module that file and those that it includes. False where there is no such
    /// file. An entry starts in the first column, and runs until the next one does.
    /// </summary>
    public bool TryAdd(string fileName, Module module)
    {
        if (EmbeddedText.Find(fileName) is not { } text)
        {
            return false;
        }

        SourceFile file = new("library/" + fileName, text);
        module.Files.Add(file);
        string section = dialect switch { Dialect.Ciao => "ciao", Dialect.Iso => "iso", _ => "swi" };
        bool applies = true;
        for (int start = NextEntry(text, 0), end; start < text.Length; start = end)
        {
            end = NextEntry(text, NextLine(text, start));
            if (text.AsSpan(start).StartsWith(SectionStart))
            {
                applies = text.AsSpan(start, NextLine(text, start) - start).Contains(section, StringComparison.Ordinal);
            }
            else if (applies && text.AsSpan(start).StartsWith(IncludeStart))
            {
                if (!TryAdd(text[(start + IncludeStart.Length)..text.IndexOf(')', start)] + ".pl", module))
                {
                    throw Malformed(new Entry(file, new Span(start, end)));
                }
            }
            else if (applies)
            {
                string name = NameAt(text, start);
                if (!entriesByName.TryGetValue(name, out List<Entry>? entries))
                {
                    entriesByName.Add(name, entries = []);
                }

                entries.Add(new Entry(file, new Span(start, end)));
            }
        }

        return true;
    }

    /// <summary>Parses the entries of a name, of any arity, into new predicates of a module.</summary>
    public List<Predicate> Read(string name, Module module, ReaderOptions options)
    {
        List<Predicate> predicates = [];
        foreach (Entry entry in entriesByName.GetValueOrDefault(name) ?? [])
        {
            ReadResult? read = new TermReader(entry.File, options, entry.Span).Next();
            Term term = read?.Term ?? throw Malformed(entry);
            Place place = new(entry.File, read!.Span);
            if (term is Compound { Name: ":-", Arguments: [Compound { Arguments: [Term claim] } declaration] })
            {
                Predicate predicate = PredicateOf(HeadOf(claim), entry);
                if (declaration.Name == "prop")
                {
                    predicate.Traits |= PredicateTraits.Property;
                }
                else if (declaration.Name == "meta_predicate")
                {
                    predicate.MetaArguments = Array.ConvertAll(((Compound)claim).Arguments, ToMetaArgument);
                }
                else
                {
                    predicate.LibraryDeclarations.Add(new Declaration(declaration, read.VariableCount, module, place));
                }
            }
            else
            {
                (Term head, Term body) = term is Compound { Name: ":-", Arguments: [Term left, Term right] }
                    ? (left, right)
                    : (term, new Atom("true", term.Span));
                Clause clause = new((head as Compound)?.Arguments ?? [], body, read.VariableCount, module, place) { HeadSpan = head.Span };
                PredicateOf(head, entry).Clauses.Add(clause);
            }
        }

        return predicates;

        Predicate PredicateOf(Term head, Entry entry)
        {
            Functor functor = Functor.Of(head) is { } found && found.Name == name ? found : throw Malformed(entry);
            Predicate? predicate = predicates.Find(each => each.Functor == functor);
            if (predicate is null)
            {
                predicates.Add(predicate = new Predicate(module, functor));
            }

            return predicate;
        }
    }

    private static MetaArgument ToMetaArgument(Term term) =>
        term is IntegerTerm extra ? new MetaArgument(MetaKind.Closure, (int)extra.Value) : new MetaArgument(MetaKind.Plain);

    private static Term HeadOf(Term claim)
    {
        while (claim is Compound { Name: "=>" or ":" or "+", Arguments: [Term left, _] })
        {
            claim = left;
        }

        return claim;
    }

    private static InvalidOperationException Malformed(Entry entry) =>
        new($"The library description at {entry.File.Path}:{entry.File.Position(entry.Span.Start).Line} is malformed.");

    private static int NextLine(string text, int offset) => text.IndexOf('\n', offset) is >= 0 and int end ? end + 1 : text.Length;

    private static int NextEntry(string text, int line)
    {
        while (line < text.Length && text[line] is ' ' or '%' or '\n')
        {
            line = NextLine(text, line);
        }

        return line;
    }

    // Heads are written in functional notation, with a name that is alphanumeric or quoted.
    private static string NameAt(string text, int start)
    {
        if (text[start] == ':')
        {
            start = text.IndexOf(' ', start + ":- ".Length) + 1;
        }

        if (text[start] == '\'')
        {
            return text[(start + 1)..text.IndexOf('\'', start + 1)].Replace(@"\\", @"\", StringComparison.Ordinal);
        }

        int end = start;
        while (char.IsAsciiLetterOrDigit(text[end]) || text[end] == '_')
        {
            end++;
        }

        return text[start..end];
    }

    private sealed record Entry(SourceFile File, Span Span);
}
