using static Hiord.Program.TermShapes;

namespace Hiord.Loading.Directives;

/// <summary>Sorts directives: those that shape the program are obeyed, and the rest are kept as goals to verify.</summary>
internal static class DirectiveChain
{
    private static readonly HashSet<string> InertInSwi =
    [
        "license", "predicate_options", "style_check", "encoding", "volatile", "noprofile", "set_module", "mode",
        "chr_option", "chr_type", "chr_declaration", "require", "non_terminal", "$hide", "$clausable", "$notransact",
    ];

    private static readonly HashSet<string> InertInCiao =
    [
        "doc", "comment", "test", "texec", "exit", "decl", "package", "redefining", "mode", "load_compilation_module", "load_test_module",
        "load_test_package", "pop_prolog_flag", "use_foreign_source", "use_foreign_library", "use_foreign_gluecode_header",
        "extra_compiler_opts", "extra_linker_opts", "use_compiler", "use_linker", "foreign_inline", "ttr_match", "ttr_def", "rtc_impl",
        "index", "hide", "pragma", "$pragma", "$props", "trait",
    ];

    public static void Accept(FileReader reader, Term directive)
    {
        if (AssertionDirectives.Accept(reader, directive))
        {
            return;
        }

        List<Term> goals = reader.IsAnnotation ? [directive] : Operands(directive, ",");
        if (reader.IsAnnotation
            && NameOf(directive) is not ("doc" or "comment" or "test" or "texec" or "exit" or "meta_predicate" or "fun_eval"))
        {
            // The Prolog system never sees an annotation, so nothing in one may change the program.
            if (!CiaoPackages.AcceptInAnnotation(reader, directive))
            {
                reader.Report(
                    Cause.MalformedAssertion,
                    directive.Span,
                    "this directive is not an assertion",
                    "an annotation holds assertions, properties and predicate properties; move anything else out of the comment");
            }

            return;
        }

        // Goals that share variables with earlier ones, as in `:- path(P), consult(P)`, must be run together.
        bool independent = goals.Count == 1 || reader.VariableCount == 0;
        if (independent)
        {
            goals.RemoveAll(goal => Obey(reader, goal));
        }

        if (goals.Count > 0 && !reader.IsAnnotation)
        {
            AddGoal(reader, And(goals, directive.Span));
        }
    }

    /// <summary>Keeps a goal that loading runs.</summary>
    public static void AddGoal(FileReader reader, Term goal)
    {
        NoteSearchPaths(reader, goal);
        VariableSupply variables = new(reader.VariableCount);
        if (reader.Module.Packages.Contains("fsyntax"))
        {
            goal = new FunctionalNotation(reader.Draft.Functions, variables).ExpandBody(goal);
        }

        reader.Module.Directives.Add(ClauseForms.Finish(reader, [], goal, variables));
    }

    private static bool Obey(FileReader reader, Term goal)
    {
        (string? qualifier, Term plain) = Unqualify(goal);
        if (LoadingDirectives.Accept(reader, plain) || UnitTests.AcceptDirective(reader, plain))
        {
            return true;
        }

        // The module then also has the predicates of another, which is not followed.
        reader.Module.MayDefineMore |= plain
            is Compound { Name: "set_module", Arguments: [Compound { Name: "base", Arguments: [not Atom { Name: "system" or "user" }] }] }
                or Compound { Name: "add_import_module", Arity: 3 };
        switch (plain)
        {
            case Compound { Name: "initialization", Arity: 1 or 2 } or Compound { Name: "on_abort", Arity: 1 }:
                Term later = ArgumentsOf(plain)[0];
                if (reader.VariableCount > 0 || !LoadingDirectives.Accept(reader, later))
                {
                    AddGoal(reader, later);
                }

                reader.Module.OtherDeclarations.Add(reader.AsDeclaration(goal));
                return true;
            case var _ when ChangesReading(reader, plain, qualifier) || PredicateDeclarations.Accept(reader, plain, qualifier)
                || LibraryDeclarations.Accept(reader, plain) || CiaoPackages.AcceptDirective(reader, plain) || IsInert(reader, plain):
                if (!reader.IsAnnotation)
                {
                    reader.Module.OtherDeclarations.Add(reader.AsDeclaration(goal));
                }

                return true;
            default:
                return false;
        }
    }

    private static bool IsInert(FileReader reader, Term goal) => Functor.Of(goal) is { } functor
        && (reader.Draft.NewDeclarations.Contains(functor)
            || (functor.Arity > 0 && (reader.Module.Dialect == Dialect.Ciao ? InertInCiao : InertInSwi).Contains(functor.Name)));

    private static bool ChangesReading(FileReader reader, Term goal, string? qualifier)
    {
        ModuleBuilder draft = reader.Draft;
        if (OperatorDeclarations.Of(goal) is { } operators)
        {
            operators.ForEach(declared => draft.DoubtfulSyntax.Define(reader, declared));
            if (draft.IsScript || qualifier == "user" || Contains(goal, part => part is Compound { Name: ":", Arity: 2 }))
            {
                reader.DeclareInUser(operators);
            }

            return true;
        }

        if (goal is Compound { Name: "set_prolog_flag" or "push_prolog_flag", Arguments: [Atom flag, var value] })
        {
            if (value is Atom setting)
            {
                draft.DoubtfulSyntax.SetFlag(reader, flag.Name, setting.Name);
            }

            // Calls of unknown predicates then fail, and programs that set this count on it.
            reader.Module.MayDefineMore |= flag.Name == "unknown" && value is Atom { Name: "fail" };
            return value is not Variable;
        }

        return false;
    }

    private static void NoteSearchPaths(FileReader reader, Term goal) => Walk(goal, part =>
    {
        if (part is Compound { Name: "assert" or "asserta" or "assertz", Arguments: [var fact] }
            && Unqualify(fact).Plain is Compound { Name: "file_search_path", Arguments: [Atom alias, var target] })
        {
            // The usual idiom asserts the folder of the file being loaded.
            bool isOwnFolder = target is Variable variable && Contains(goal, each =>
                each is Compound { Name: "prolog_load_context", Arguments: [Atom { Name: "directory" }, Variable bound] }
                && bound.Index == variable.Index);
            reader.AddAlias(alias.Name, isOwnFolder ? new Atom(".") : target);
        }
    });
}
