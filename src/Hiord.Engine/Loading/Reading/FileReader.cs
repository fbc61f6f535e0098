namespace Hiord.Loading.Reading;

/// <summary>Reads the terms of one file into a module, and hands each to the part that understands it.</summary>
internal sealed class FileReader(LoadSession session, ModuleBuilder draft, OpenedSource source, FileReader? includer, bool isConditional)
{
    private readonly Stack<ModuleBuilder> enclosing = [];
    private readonly ConditionalCompilation conditions = new(includer?.Branch ?? (isConditional ? new(null, new()) : null));
    private int plDocSeen;

    public LoadSession Session => session;

    /// <summary>The module that terms go to now.</summary>
    public ModuleBuilder Draft { get; private set; } = draft;

    public Module Module => Draft.Module;

    public SourceFile File => source.File;

    /// <summary>The file that was loaded: this one, or the outermost that includes it.</summary>
    public SourceFile LoadedFile { get; } = includer?.LoadedFile ?? source.File;

    /// <summary>The term in hand may be absent, since it stands under a condition that we cannot decide.</summary>
    public bool IsConditional => Branch is not null;

    public Branch? Branch => conditions.Branch;

    /// <summary>The term in hand.</summary>
    public Place Place { get; private set; }

    public int VariableCount { get; private set; }

    public bool IsAnnotation { get; private set; }

    public void Read()
    {
        bool isFirst = Module.Files.Count == 0;
        if (!Module.Files.Contains(File))
        {
            Module.Files.Add(File);
        }

        Module.ProbedPaths.Add(File.Path);
        Module.ForeseenPaths.AddRange(session.Foreseen(source));
        Module.IsAmbient |= Draft.IsScript || source.Outline is { DeclaresModule: false, Operators.Count: > 0 };
        Place = new Place(File, default);
        if (isFirst && Module.Dialect == Dialect.Ciao && Draft.IsScript)
        {
            CiaoPackages.UseDefaults(this);
            Module.MayDefineMore |= source.Outline.DeclaresPackage;
        }

        TermReader reader = new(File, Draft.Options);
        while (reader.Next() is { } read)
        {
            NotePlDoc(reader);
            Accept(read);
        }

        NotePlDoc(reader);
        conditions.End(this);
    }

    public void Report(Cause kind, Span span, string message, string? help = null) =>
        session.Report(Draft, new Diagnostic(kind, new Place(File, span), message, help));

    public void DeclareInUser(IReadOnlyCollection<(int Priority, string Type, string Name)> operators)
    {
        Module.IsAmbient |= operators.Count > 0;
        session.UserOperators.UnionWith(operators);
    }

    public void AddAlias(string alias, Term target)
    {
        Module.IsAmbient = true;
        session.Finder.AddAlias(alias, target, File);
    }

    public Declaration AsDeclaration(Term term) =>
        new(term, VariableCount, Module, Place) { Branch = Branch, DoubtfulSigns = Draft.DoubtfulSyntax.SignsIn(Branch) };

    /// <summary>Reads another file as if its text stood here.</summary>
    public void Include(OpenedSource included, Span span)
    {
        const int MaxIncludesInAModule = 10_000;
        if (IsReading(included.File))
        {
            Report(Cause.UnresolvedModule, span, "this file is included from within itself", "remove the directive");
        }
        else if (Module.Loads.Count > MaxIncludesInAModule)
        {
            Report(Cause.InputRefused, span, $"this module loads or includes more than {MaxIncludesInAModule} files");
            Draft.IsTranslated = true;
        }
        else
        {
            session.NoteIncluded(included.File);
            new FileReader(session, Draft, included, this, IsConditional).Read();
        }
    }

    public void BeginTestUnit(string name)
    {
        enclosing.Push(Draft);
        Draft = session.NewTestUnit(name, Draft, File);
    }

    public void EndTestUnit() => Draft = enclosing.TryPop(out ModuleBuilder? outer) ? outer : Draft;

    private bool IsReading(SourceFile file) => File == file || includer?.IsReading(file) == true;

    private void NotePlDoc(TermReader reader)
    {
        for (; plDocSeen < reader.PlDocComments.Count; plDocSeen++)
        {
            if (!conditions.IsSkipping)
            {
                Module.PlDocComments.Add((new Place(File, reader.PlDocComments[plDocSeen]), Branch));
            }
        }
    }

    private void Accept(ReadResult read)
    {
        (Place, IsAnnotation) = (new Place(File, read.Span), read.IsAnnotation);
        if (read.Term is null && !conditions.IsSkipping)
        {
            read = SyntaxErrorEffects.Recover(this, read);
        }

        VariableCount = read.VariableCount;
        Draft.DoubtfulSyntax.Inspect(this);
        switch (read.Term)
        {
            case null:
                conditions.AcceptUnreadable(this);
                break;
            case Compound { Name: ":-", Arguments: [var goal] } when conditions.Accept(goal, this):
            case var _ when conditions.IsSkipping:
                break;
            case Compound { Name: ":-" or "?-", Arguments: [var goal] }:
                DirectiveChain.Accept(this, goal);
                break;
            case var clause:
                ClauseForms.Accept(this, clause);
                break;
        }
    }
}
