namespace Hiord.Loading.Linking;

/// <summary>Turns the modules as they were read into a project. The steps run in the order in which they need each other.</summary>
internal sealed class Linker
{
    private Linker(LoadSession session)
    {
        Session = session;
        Project = new LoadedProject(session.Drafts.ConvertAll(draft => draft.Module));
        DraftOf = session.Drafts.ToDictionary(draft => draft.Module);
    }

    public LoadSession Session { get; }

    public LoadedProject Project { get; }

    public Dictionary<Module, ModuleBuilder> DraftOf { get; }

    public List<ModuleBuilder> Drafts => Session.Drafts;

    public static LoadedProject Link(LoadSession session)
    {
        Linker linker = new(session);
        linker.Run();
        return linker.Project;
    }

    private void Run()
    {
        foreach (ModuleBuilder draft in Drafts)
        {
            Module?[] loaded = [.. draft.Module.Loads.Select(load => load.Module), .. draft.Imports.Select(each => each.Library)];
            foreach (Module target in loaded.OfType<Module>())
            {
                draft.DependOn(target);
            }
        }

        PredicateBuilder definitions = new(this);
        definitions.DefineAll();
        ImportLinker.Link(Session.Finished);
        new ClauseSurvey(this, definitions).SurveyAll();
        new UserExpansions(this).Apply();
        definitions.RefuseBuiltins();
        HiddenCode.Mark(this);
        Shadowing.Mark(this);
        ImportLinker.Link(Session.Finished);
        ScriptFallback.Fill(this);
        foreach (ModuleBuilder draft in Drafts)
        {
            Complete(draft);
        }

        CompiledLambdas.Mark(Project);
        Project.ProblemList.AddRange(Session.Problems);
    }

    private static void Complete(ModuleBuilder draft)
    {
        foreach (Predicate imported in draft.Module.Imports.Values)
        {
            draft.DependOn(imported.Module);
        }

        foreach (Mention mention in draft.Mentions)
        {
            draft.Module.IsAmbient |= mention.Qualifier is not null && mention.Qualifier != draft.Module.Name;
            if (mention is { Clause: { } clause, Predicate: { } predicate })
            {
                predicate.Clauses.Add(clause);
            }
        }
    }

    /// <summary>The clauses that a module wrote, whoever owns their predicates, and its directives.</summary>
    public static void ReplaceClauses(ModuleBuilder draft, Func<Clause, Clause> replace)
    {
        foreach (Mention mention in draft.Mentions)
        {
            mention.Clause = mention.Clause is { } clause ? replace(clause) : null;
        }

        List<Clause> directives = draft.Module.Directives;
        for (int i = 0; i < directives.Count; i++)
        {
            directives[i] = replace(directives[i]);
        }
    }

    public static void WalkClause(Clause clause, Action<Term> visit)
    {
        foreach (Term argument in clause.Arguments)
        {
            TermShapes.Walk(argument, visit);
        }

        TermShapes.Walk(clause.Body, visit);
    }
}
