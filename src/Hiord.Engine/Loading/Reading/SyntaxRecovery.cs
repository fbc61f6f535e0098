namespace Hiord.Loading.Reading;

/// <summary>Tries again to read a term that failed, and reports the error unless something that we cannot see may explain it.</summary>
internal static class SyntaxRecovery
{
    /// <summary>The term, if operators declared elsewhere in <c>user</c> make it readable; else the failed result.</summary>
    public static ReadResult Recover(LoadContext context, ReadResult failed)
    {
        ModuleBuilder builder = context.Builder;
        NoteOperatorsInCode(context);
        if (
            !failed.IsAnnotation
            && builder.Profile.HasGlobalOperators
            && context.UserOperators.Count > 0
            && Reread(context, context.UserOperators.Where(each => each.Priority > 0)) is { Term: not null } recovered
        )
        {
            builder.Parts.BorrowedOperators.UnionWith(context.UserOperators);
            return recovered;
        }

        // A predicate property is an assertion, and reads like one whatever packages the file names.
        if (
            !failed.IsAnnotation
            && builder.Profile.HasAssertionDirectives
            && new TermReader(context.File, builder.Options.ForAssertions(), failed.Span).Next()
                is { Term: Compound { Name: ":=", Arguments: [_, Term block] } } property
            && TermTraversal.Contains(block, part => part is Compound { Name: ":-", Arity: 1 })
        )
        {
            return new ReadResult
            {
                Term = property.Term,
                VariableCount = property.VariableCount,
                Span = property.Span,
            };
        }

        List<SkimmedWord> words = SkimmedWord.AllIn(context.File.Text, failed.Span);
        SyntaxError error = failed.Error!;
        bool isExcused =
            !failed.IsAnnotation
            && (context.IsConditional || builder.MayExtendSyntax || (builder.MayLackOperators && LacksOperators(context, words)));
        if (!isExcused)
        {
            context.Report(error.IsLimit ? Cause.InputRefused : Cause.SyntaxError, error.Span, error.Message, error.Hint);
        }

        SyntaxErrorEffects.Mark(context, failed, words);
        return failed;
    }

    /// <summary>A directive may call code that declares operators. That is rare, so it is sought only after a syntax error.</summary>
    private static void NoteOperatorsInCode(LoadContext context)
    {
        ModuleBuilder builder = context.Builder;
        if (builder.Parts.Directives.Count == builder.DirectivesSearched)
        {
            return;
        }

        IEnumerable<Clause?> clauses = builder.Parts.Directives[builder.DirectivesSearched..];
        builder.DirectivesSearched = builder.Parts.Directives.Count;
        foreach (ModuleBuilder owner in builder.Imports.Select(each => each.Builder).OfType<ModuleBuilder>().Append(builder))
        {
            clauses = clauses.Concat(owner.Mentions[owner.MentionsSearched..].Select(mention => mention.Clause));
            owner.MentionsSearched = owner.Mentions.Count;
        }

        foreach (Clause clause in clauses.OfType<Clause>())
        {
            TermTraversal.Walk(clause.Body, part => context.DeclareInUser(OperatorDeclarations.Of(part) ?? []));
        }
    }

    private static ReadResult? Reread(LoadContext context, IEnumerable<(int Priority, string Type, string Name)> operators)
    {
        ReaderOptions options = context.Builder.Options.Copy();
        foreach ((int priority, string type, string name) in operators)
        {
            options.Operators.Define(priority, type, name);
        }

        return new TermReader(context.File, options, context.Place.Span).Next();
    }

    /// <summary>Whether the clause can be read once its unknown words are taken to be operators of a missing library.</summary>
    private static bool LacksOperators(LoadContext context, List<SkimmedWord> words)
    {
        OperatorTable known = context.Builder.Options.Operators;
        List<SkimmedWord> candidates = words.FindAll(word =>
            !known.IsOperator(word.Name) && (!word.HasArguments || word.IsSymbol)
        );

        // The priority of an unknown symbol is unknown too, so a failed trial would prove nothing.
        return candidates.Exists(word => word.IsSymbol)
            || Array.Exists([200, 700, 1150], priority =>
                Array.Exists(["xfy", "fy", "yf"], type =>
                    Reread(context, candidates.Select(word => (priority, type, word.Name))) is { Term: not null }
                    || candidates.Take(LoadingLimits.SingleOperatorTrials)
                        .Any(word => Reread(context, [(priority, type, word.Name)]) is { Term: not null })
                )
            );
    }
}
