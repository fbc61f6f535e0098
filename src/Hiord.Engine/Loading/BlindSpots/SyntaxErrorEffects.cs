using static Hiord.Loading.Discovery.Skimming;

namespace Hiord.Loading.BlindSpots;

/// <summary>What to do about a clause that could not be read: try again, say so, and doubt whatever it may have defined.</summary>
internal static class SyntaxErrorEffects
{
    private const int MaxSingleTrials = 8;
    private const string SymbolCharacters = "+-*/\\^<>=~:.?@#&$";
    private const PredicateTraits Lost = PredicateTraits.Incomplete | PredicateTraits.LostClause;

    /// <summary>The term, if operators declared elsewhere in <c>user</c> make it readable; else the failed result.</summary>
    public static ReadResult Recover(FileReader reader, ReadResult failed)
    {
        ModuleBuilder draft = reader.Draft;
        NoteOperatorsInCode(reader);
        if (
            !failed.IsAnnotation
            && draft.Module.Dialect != Dialect.Ciao
            && reader.Session.UserOperators.Count > 0
            && Reread(reader, reader.Session.UserOperators.Where(each => each.Priority > 0)) is { Term: not null } recovered
        )
        {
            draft.Module.BorrowedOperators.UnionWith(reader.Session.UserOperators);
            return recovered;
        }

        // A predicate property is an assertion, and reads like one whatever packages the file names.
        if (
            !failed.IsAnnotation
            && draft.Module.Dialect == Dialect.Ciao
            && new TermReader(reader.File, draft.Options.ForAssertions(), failed.Span).Next()
                is { Term: Compound { Name: ":=", Arguments: [_, Term block] } } property
            && TermShapes.Contains(block, part => part is Compound { Name: ":-", Arity: 1 })
        )
        {
            return new ReadResult
            {
                Term = property.Term,
                VariableCount = property.VariableCount,
                Span = property.Span,
            };
        }

        List<Word> words = WordsOf(reader.File.Text, failed.Span);
        SyntaxError error = failed.Error!;
        bool isExcused =
            !failed.IsAnnotation
            && (reader.IsConditional || draft.MayExtendSyntax || (draft.MayLackOperators && LacksOperators(reader, words)));
        if (!isExcused)
        {
            reader.Report(error.IsLimit ? Cause.InputRefused : Cause.SyntaxError, error.Span, error.Message, error.Hint);
        }

        Doubt(reader, failed, words);
        return failed;
    }

    /// <summary>A directive may call code that declares operators. It is sought only now, since it is rare.</summary>
    private static void NoteOperatorsInCode(FileReader reader)
    {
        ModuleBuilder draft = reader.Draft;
        if (draft.Module.Directives.Count == draft.DirectivesSearched)
        {
            return;
        }

        IEnumerable<Clause?> clauses = draft.Module.Directives[draft.DirectivesSearched..];
        draft.DirectivesSearched = draft.Module.Directives.Count;
        foreach (ModuleBuilder owner in draft.Imports.Select(each => each.Draft).OfType<ModuleBuilder>().Append(draft))
        {
            clauses = clauses.Concat(owner.Mentions[owner.MentionsSearched..].Select(mention => mention.Clause));
            owner.MentionsSearched = owner.Mentions.Count;
        }

        foreach (Clause clause in clauses.OfType<Clause>())
        {
            TermShapes.Walk(clause.Body, part => reader.DeclareInUser(OperatorDeclarations.Of(part) ?? []));
        }
    }

    private static ReadResult? Reread(FileReader reader, IEnumerable<(int Priority, string Type, string Name)> operators)
    {
        ReaderOptions options = reader.Draft.Options.Copy();
        foreach ((int priority, string type, string name) in operators)
        {
            options.Operators.Define(priority, type, name);
        }

        return new TermReader(reader.File, options, reader.Place.Span).Next();
    }

    /// <summary>Whether the clause is in order once the words that could be operators are taken to be such.</summary>
    private static bool LacksOperators(FileReader reader, List<Word> words)
    {
        OperatorTable known = reader.Draft.Options.Operators;
        List<Word> candidates = words.FindAll(word =>
            !known.IsOperator(word.Name) && (!word.HasArguments || SymbolCharacters.Contains(word.Name[0]))
        );

        // The priority of an unknown symbol is unknown too, so no trial could clear the user.
        return candidates.Exists(word => SymbolCharacters.Contains(word.Name[0]))
            || Array.Exists([200, 700, 1150], priority =>
                Array.Exists(["xfy", "fy", "yf"], type =>
                    Reread(reader, candidates.Select(word => (priority, type, word.Name))) is { Term: not null }
                    || candidates.Take(MaxSingleTrials).Any(word => Reread(reader, [(priority, type, word.Name)]) is { Term: not null })
                )
            );
    }

    private static void Doubt(FileReader reader, ReadResult failed, List<Word> words)
    {
        (ModuleBuilder draft, string text) = (reader.Draft, reader.File.Text);
        bool isDirective = words is [{ Name: ":-" or "?-" }, ..];
        bool isAssertion =
            isDirective
            && words is [_, var kind, ..]
            && (
                AssertionDirectives.IsKind(kind.Name)
                || AssertionDirectives.IsStatus(kind.Name)
                || kind.Name is "doc" or "comment" or "test"
            );
        if (!reader.IsAnnotation && !isAssertion)
        {
            draft.Module.NamesInUnreadText.UnionWith(words.Select(word => word.Name).Concat(failed.Names));
        }

        if (isDirective && !isAssertion && !reader.IsAnnotation)
        {
            DoubtDirective(draft, words);
        }

        bool isFunction = words.Exists(word => word is { Name: ":=", Depth: 0 });
        foreach (SkippedHead head in failed.Heads)
        {
            draft.LostHeads.UnionWith(reader.IsAnnotation ? [] : [head.Name]);
            Lose(
                reader,
                head.Name,
                head.Arity
                    + (
                        head.IsGrammarRule ? 2
                        : isFunction ? 1
                        : 0
                    )
            );
        }

        // The head may be an operator term, and a missing full stop or quote swallows the clauses after it.
        int neck = isDirective ? 0 : words.FindIndex(word => word.Name is ":-" or "-->" or "=>" or "==>" or ":=");
        foreach (
            Word word in words.Where(
                (word, i) => (word.Depth == 0 && (neck < 0 || i < neck)) || (word.Start > 0 && text[word.Start - 1] is '\n' or '\r')
            )
        )
        {
            Lose(reader, word.Name, null);
        }
    }

    private static void Lose(FileReader reader, string name, int? arity)
    {
        if (!reader.IsAnnotation)
        {
            reader.Draft.Doubt(name, Lost);
        }

        if (arity is { } known)
        {
            reader.Draft.Mentions.Add(
                new Mention(null, new Functor(name, known), Lost | (reader.IsAnnotation ? PredicateTraits.Annotation : 0))
            );
        }
    }

    private static void DoubtDirective(ModuleBuilder draft, List<Word> words)
    {
        string? kind = words is [_, var first, ..] ? first.Name : null;
        if (kind is "module" or "export" or "reexport")
        {
            draft.ExportsAll = draft.MayExportMore = true;
        }

        if (kind is "module" or "op" or "reexport" or "use_module" or "ensure_loaded" or "use_package" or "include")
        {
            draft.MayLackOperators = true;
        }

        draft.IsTranslated |= kind is "include" or "use_package" || (kind == "module" && draft.Module.Dialect == Dialect.Ciao);
        draft.Module.MayDefineMore |= kind is not ("module" or "export" or "op" or "initialization");
        if (kind is not ("module" or "export" or "initialization"))
        {
            words.ForEach(word => draft.Doubt(word.Name));
        }
    }

    /// <summary>The names in a text. Quotes are not trusted to pair up, so the words between them count as well.</summary>
    private static List<Word> WordsOf(string text, Span span)
    {
        List<Word> words = [];
        int depth = 0;
        for (int at = SkipLayout(text, span.Start); at < span.End; at = SkipLayout(text, at))
        {
            (int start, char first) = (at, text[at]);
            string name = "";
            if (char.IsLetterOrDigit(first) || first == '_')
            {
                string word = WordAt(text, at);
                at += word.Length;
                name = char.IsLetter(first) && !char.IsUpper(first) ? word : "";
            }
            else if (SymbolCharacters.Contains(first))
            {
                while (at < span.End && SymbolCharacters.Contains(text[at]))
                {
                    at++;
                }

                name = text[start..at] is "." ? "" : text[start..at];
            }
            else if (first == '\'' && NextToken(text, at) is var end && end > at + 1 && !text.AsSpan(at, end - at).ContainsAny('\n', '\r'))
            {
                (name, at) = (text[(at + 1)..(end - 1)], end);
            }
            else
            {
                depth += first switch
                {
                    '(' or '[' or '{' => 1,
                    ')' or ']' or '}' => depth > 0 ? -1 : 0,
                    _ => 0,
                };
                at++;
            }

            if (name.Length > 0)
            {
                words.Add(new Word(name, start, depth, at < text.Length && text[at] == '('));
            }
        }

        return words;
    }

    private readonly record struct Word(string Name, int Start, int Depth, bool HasArguments);
}
