using Hiord.Base;
using Hiord.Loading.Building;
using Hiord.Loading.Resolution;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;

namespace Hiord.Loading.Linking;

/// <summary>Decides which predicate each clause and declaration is about, and makes the predicates.</summary>
internal sealed class PredicateBuilder(ProjectBuilder linking)
{
    private const string User = "user";
    private const string OwnBuiltins = "system";
    private const string SharedByName = "multifile";

    private readonly HashSet<Functor> sharedInUser = [];
    private readonly HashSet<(ModuleBuilder, Functor)> sharedByName = [];
    private readonly Dictionary<(string Owner, Functor Functor), Predicate> shared = [];
    private readonly Dictionary<Predicate, SourceFile?> firstFile = [];
    private readonly HashSet<Predicate> definedInCode = [];
    private readonly RefusedClauses refused = new();

    public void DefineAll()
    {
        ForEachMention(NoteSharing);
        ForEachMention((builder, mention) =>
        {
            if (mention.Defines && !IsAnnotation(mention))
            {
                Define(builder, mention);
            }
        });
        ForEachMention((builder, mention) =>
        {
            if (mention.Defines && IsAnnotation(mention))
            {
                DefineAnnotation(builder, mention);
            }
        });
        ForEachMention((builder, mention) =>
        {
            // A Ciao meta-predicate with an added argument is defined under another arity.
            bool create = mention.Traits.HasFlag(PredicateTraits.Foreign);
            if (!mention.Defines && Find(builder, mention.Qualifier, mention.Functor, create) is { } predicate)
            {
                Describe(predicate, mention);
            }
        });
    }

    /// <inheritdoc cref="RefusedClauses.Report"/>
    public void RefuseBuiltins() => refused.Report(linking.Diagnostics);

    /// <summary>The predicate that <c>Qualifier:Functor</c> defines when <paramref name="writer"/> writes it.</summary>
    public Predicate? Find(ModuleBuilder writer, string? qualifier, Functor functor, bool create)
    {
        Module module = writer.Module;
        if (qualifier is null || qualifier == module.Name)
        {
            string? group = sharedByName.Contains((writer, functor)) ? SharedByName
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

        if (qualifier != User && linking.Project.FindModule(module, qualifier) is { } other
            && linking.BuilderOf.TryGetValue(other, out ModuleBuilder? owner))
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
        foreach (ModuleBuilder builder in linking.Builders.OrderBy(builder => !builder.Parts.IsVerified))
        {
            foreach (Mention mention in builder.Mentions)
            {
                act(builder, mention);
            }
        }
    }

    private void NoteSharing(ModuleBuilder builder, Mention mention)
    {
        bool isMultifile = mention.Traits.HasFlag(PredicateTraits.Multifile);
        if (isMultifile && builder.Profile.SharesMultifileByName)
        {
            sharedByName.Add((builder, mention.Functor));
        }
        else if (mention.Defines
            && (builder.Module.Name == User ? isMultifile && mention.Qualifier is null or User : mention.Qualifier == User))
        {
            sharedInUser.Add(mention.Functor);
        }
    }

    private void Define(ModuleBuilder builder, Mention mention)
    {
        bool isProtected = SystemPredicates.IsProtected(mention.Functor, builder);
        if (isProtected && !SystemPredicates.DefinesBuiltins(builder))
        {
            refused.AddForBuiltin(builder, mention);
            return;
        }

        // The system's own source of a built-in is verified like a hook, while calls go on meaning the built-in.
        Predicate predicate = isProtected
            ? Shared(builder, OwnBuiltins, mention.Functor, isVisible: false, create: true)!
            : Find(builder, mention.Qualifier, mention.Functor, create: true)!;
        if (!refused.Admits(predicate, builder, mention))
        {
            return;
        }

        Describe(predicate, mention);
        if (mention.Clause is { } clause)
        {
            // A second file wipes the first one's clauses, or adds to a multifile predicate in an order that we may not know.
            bool isRedefined = !firstFile.TryAdd(predicate, mention.LoadedFile) && firstFile[predicate] != mention.LoadedFile;
            predicate.Traits |= clause.IsConditional || isRedefined ? PredicateTraits.Conditional : 0;
        }

        definedInCode.Add(predicate);
    }

    private void DefineAnnotation(ModuleBuilder builder, Mention mention)
    {
        Predicate predicate = Find(builder, null, mention.Functor, create: true)!;
        if (!definedInCode.Contains(predicate))
        {
            Describe(predicate, mention);
            predicate.Traits = (predicate.Traits | PredicateTraits.Annotation) & ~PredicateTraits.Hook;
            predicate.Traits |= mention.Clause is { IsConditional: true } ? PredicateTraits.Conditional : 0;
            builder.AnnotationExports[mention.Functor] = predicate;
        }
        else if (mention.Clause is { } clause)
        {
            linking.Diagnostics.Report(builder, new Diagnostic(
                Cause.MalformedAssertion,
                clause.Place,
                $"{mention.Functor} is defined both in this annotation and in the program",
                "rename the property"));
        }
    }

    /// <summary>
    /// A predicate of a module outside the project, such as <c>user:portray/1</c>. It is stored in the first module that writes it.
    /// </summary>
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
                linking.Project.UserPredicates.Add(functor, predicate);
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
        writer.Parts.IsAmbient = true;
        writer.DependOn(predicate.Module);
        linking.BuilderOf[predicate.Module].DependOn(writer.Module);
    }
}
