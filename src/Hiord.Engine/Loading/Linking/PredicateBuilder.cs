namespace Hiord.Loading.Linking;

/// <summary>Decides which predicate each clause and declaration is about, and makes the predicates.</summary>
internal sealed class PredicateBuilder(Linker linker)
{
    private const string User = "user";
    private const string CiaoMultifile = "multifile";

    private readonly HashSet<Functor> sharedInUser = [];
    private readonly HashSet<(ModuleBuilder, Functor)> sharedInCiao = [];
    private readonly Dictionary<(string Owner, Functor Functor), Predicate> shared = [];
    private readonly Dictionary<Predicate, SourceFile?> firstFile = [];
    private readonly HashSet<Predicate> real = [];
    private readonly List<(ModuleBuilder Draft, Mention Mention)> refused = [];

    public void DefineAll()
    {
        ForEachMention(NoteSharing);
        ForEachMention((draft, mention) =>
        {
            if (mention.Defines && !IsAnnotation(mention))
            {
                Define(draft, mention);
            }
        });
        ForEachMention((draft, mention) =>
        {
            if (mention.Defines && IsAnnotation(mention))
            {
                DefineAnnotation(draft, mention);
            }
        });
        ForEachMention((draft, mention) =>
        {
            // A Ciao meta-predicate with an added argument is defined under another arity.
            bool create = mention.Traits.HasFlag(PredicateTraits.Foreign);
            if (!mention.Defines && Find(draft, mention.Qualifier, mention.Functor, create) is { } predicate)
            {
                Describe(predicate, mention);
            }
        });
    }

    /// <summary>Reports the clauses for built-ins that no expansion may have taken, as the Prolog system does.</summary>
    public void RefuseBuiltins()
    {
        foreach ((ModuleBuilder draft, Mention mention) in refused.DistinctBy(each => (each.Draft, each.Mention.Functor)))
        {
            if (mention.Clause is { IsConditional: false, MayBeRewritten: false } clause && !draft.IsTranslated)
            {
                linker.Session.Report(draft, new Diagnostic(
                    Cause.SyntaxError,
                    new Place(clause.Place.File, clause.HeadSpan),
                    $"this clause is ignored, since the built-in {mention.Functor} cannot be redefined",
                    SystemPredicates.IsControl(mention.Functor)
                        ? "look for a full stop that should be a comma before it"
                        : "rename the predicate"));
            }
        }
    }

    /// <summary>The predicate that <c>Qualifier:Functor</c> defines when <paramref name="writer"/> writes it.</summary>
    public Predicate? Find(ModuleBuilder writer, string? qualifier, Functor functor, bool create)
    {
        Module module = writer.Module;
        if (qualifier is null || qualifier == module.Name)
        {
            string? group = sharedInCiao.Contains((writer, functor)) ? CiaoMultifile
                : module.Name == User && sharedInUser.Contains(functor) ? User : null;
            if (group is not null)
            {
                return Shared(writer, group, functor, isVisible: true, create);
            }

            if (!module.Predicates.TryGetValue(functor, out Predicate? own) && create)
            {
                own = new Predicate(module, functor) { Traits = SystemPredicates.TraitsOf(functor, writer) };
                module.Predicates.Add(functor, own);
            }

            return own;
        }

        if (qualifier != User && linker.Project.FindModule(module, qualifier) is { } other
            && linker.DraftOf.TryGetValue(other, out ModuleBuilder? owner))
        {
            Predicate? predicate = Find(owner, null, functor, create);
            if (predicate is not null && create)
            {
                // The clause exists only when its writer is loaded too.
                predicate.Traits |= PredicateTraits.Multifile;
                Connect(writer, predicate);
            }

            return predicate;
        }

        return Shared(writer, qualifier, functor, isVisible: false, create);
    }

    private static bool IsAnnotation(Mention mention) => mention.Clause?.IsAnnotation ?? mention.Traits.HasFlag(PredicateTraits.Annotation);

    private static void Describe(Predicate predicate, Mention mention)
    {
        mention.Predicate = predicate;
        predicate.Traits |= mention.Traits;
        predicate.MetaArguments = mention.MetaArguments ?? predicate.MetaArguments;
    }

    private void ForEachMention(Action<ModuleBuilder, Mention> act)
    {
        // Verified modules go first, so that one of them keeps each shared predicate that it writes.
        foreach (ModuleBuilder draft in linker.Drafts.OrderBy(draft => !draft.Module.IsVerified))
        {
            foreach (Mention mention in draft.Mentions)
            {
                act(draft, mention);
            }
        }
    }

    private void NoteSharing(ModuleBuilder draft, Mention mention)
    {
        bool isMultifile = mention.Traits.HasFlag(PredicateTraits.Multifile);
        if (isMultifile && draft.Module.Dialect == Dialect.Ciao)
        {
            sharedInCiao.Add((draft, mention.Functor));
        }
        else if (mention.Defines
            && (draft.Module.Name == User ? isMultifile && mention.Qualifier is null or User : mention.Qualifier == User))
        {
            sharedInUser.Add(mention.Functor);
        }
    }

    private void Define(ModuleBuilder draft, Mention mention)
    {
        if (SystemPredicates.IsProtected(mention.Functor, draft))
        {
            if (mention.Clause is { } ignored)
            {
                TermShapes.CollectNames(ignored.Body, draft.Module.NamesInUnreadText);
                refused.Add((draft, mention));
            }

            return;
        }

        Predicate predicate = Find(draft, mention.Qualifier, mention.Functor, create: true)!;
        Describe(predicate, mention);
        if (mention.Clause is { } clause)
        {
            // A second file wipes the first one's clauses, or adds to a multifile predicate in an order that we may not know.
            bool isRedefined = !firstFile.TryAdd(predicate, mention.LoadedFile) && firstFile[predicate] != mention.LoadedFile;
            predicate.Traits |= clause.IsConditional || isRedefined ? PredicateTraits.Conditional : 0;
        }

        real.Add(predicate);
    }

    private void DefineAnnotation(ModuleBuilder draft, Mention mention)
    {
        Predicate predicate = Find(draft, null, mention.Functor, create: true)!;
        if (!real.Contains(predicate))
        {
            Describe(predicate, mention);
            predicate.Traits = (predicate.Traits | PredicateTraits.Annotation) & ~PredicateTraits.Hook;
            predicate.Traits |= mention.Clause is { IsConditional: true } ? PredicateTraits.Conditional : 0;
            draft.AnnotationExports[mention.Functor] = predicate;
        }
        else if (mention.Clause is { } clause)
        {
            linker.Session.Report(draft, new Diagnostic(
                Cause.MalformedAssertion,
                clause.Place,
                $"{mention.Functor} is defined both in this annotation and in the program",
                "rename the property"));
        }
    }

    /// <summary>A predicate of a module outside the project. The first module to write it keeps it.</summary>
    private Predicate? Shared(ModuleBuilder writer, string group, Functor functor, bool isVisible, bool create)
    {
        if (!shared.TryGetValue((group, functor), out Predicate? predicate))
        {
            if (!create)
            {
                return null;
            }

            predicate = new Predicate(writer.Module, functor) { Traits = PredicateTraits.Multifile | PredicateTraits.Hook };
            shared.Add((group, functor), predicate);
            writer.Module.Predicates[isVisible ? functor : functor with { Name = $"{group}:{functor.Name}" }] = predicate;
            if (group == User)
            {
                linker.Project.UserPredicates.Add(functor, predicate);
                predicate.Traits |= StandardLibrary.For(writer.Module.Dialect).Builtin(functor)?.Traits & PredicateTraits.Dynamic ?? 0;
            }
        }

        if (isVisible && !writer.Module.Predicates.ContainsKey(functor))
        {
            writer.Shared[functor] = predicate;
        }

        Connect(writer, predicate);
        return predicate;
    }

    private void Connect(ModuleBuilder writer, Predicate predicate)
    {
        writer.Module.IsAmbient = true;
        writer.DependOn(predicate.Module);
        linker.DraftOf[predicate.Module].DependOn(writer.Module);
    }
}
