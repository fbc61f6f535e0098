using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Base;
using Hiord.Loading.Resolution;
using Hiord.Platform.Dialects;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Program.Libraries;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Workspace.Caching.Records;
using Hiord.Workspace.Caching.Storage;

namespace Hiord.Workspace.Caching.Dependencies;

/// <summary>Sums up the modules of a compiled project. Any thread may use it.</summary>
internal sealed class Summariser(ProgramCode code, LoadedProject project, ModuleKeys keys, InputFiles inputs)
{
    private readonly ProgramFacts facts = new(code);
    private readonly HashSet<Module> asserters = [.. project.Modules.SelectMany(module => AssertersOf(code.Specification, module))];
    private readonly ILookup<string, Predicate> inUser = project
        .UserPredicates.Concat(project.Fallback)
        .ToLookup(each => each.Key.Name, each => each.Value);
    private readonly Dictionary<Dialect, HashSet<string>> standardNames = project
        .Modules.Select(module => module.Dialect)
        .Distinct()
        .ToDictionary(dialect => dialect, StandardNames);

    private readonly Lazy<HashSet<string>> libraryWords = new(LibraryWords.Gather);

    /// <summary>Whether a term with this name may come from a built-in or a library, and so turn up in any module.</summary>
    public bool MayArise(string name) => name is not [>= 'a' and <= 'z', ..] || libraryWords.Value.Contains(name);

    /// <summary>The names of the terms that the analysis can get from a module: its data, and what its assertions mention.</summary>
    public HashSet<string> TermNames(Module module)
    {
        ModuleFacts compiled = code.FactsOf(module);
        IEnumerable<Formula> formulas = module
            .Predicates.Values.SelectMany(predicate =>
                code.Specification.AsPredicateProperty(predicate)?.Assertions ?? code.Specification.AssertionsOf(predicate)
            )
            .SelectMany(assertion => new[] { assertion.Pre, assertion.Post })
            .Concat(compiled.Clauses.SelectMany(clause => clause.Primitives).OfType<PointCheck>().Select(point => point.Formula));
        HashSet<string> names = [.. compiled.Data.Names];
        foreach (Term literal in formulas.SelectMany(formula => formula.Conjuncts).SelectMany(literals => literals))
        {
            TermTraversal.CollectNames(literal, names);
        }

        return names;
    }

    public ModuleSummary Summarise(Module module)
    {
        ModuleFacts compiled = code.FactsOf(module);
        List<string> files = module.Files.ConvertAll(file => file.Path);
        List<string> dependencies = [.. module.Dependencies.Where(keys.Contains).Select(keys.Of)];
        List<HeldClosure> closures = Closures(module, compiled);
        bool isAmbient =
            module.IsAmbient
            || asserters.Contains(module)
            || compiled.AssertsUnknownClauses
            || compiled.HoldsAssertAsData
            || facts.Qualified(module).Any(predicate => predicate.Module != module && predicate.Has(PredicateTraits.Dynamic))
            || compiled.Asserted.Any(predicate => predicate.Module != module && !predicate.Module.IsLibrary)
            || closures.Exists(closure => closure.IsOfProject && MayArise(closure.Name));
        ModuleTraits traits =
            (isAmbient ? ModuleTraits.Ambient : 0)
            | (module.ActsWhenLoaded ? ModuleTraits.ActsWhenLoaded : 0)
            | (module.MayDefineMore ? ModuleTraits.MayDefineMore : 0)
            | (module.IsTestUnit ? ModuleTraits.TestUnit : 0)
            | (ModuleTraits)((int)facts.HazardsAround(module) * (int)ModuleTraits.FirstHazard);
        ulong shape = new Digest()
            .Add(module.Name)
            .Add(module.HasModuleDeclaration)
            .Add(module.IsVerified)
            .Add((int)module.Dialect)
            .AddAll(facts.UpdatedAround(module).Select(functor => functor.ToString()).Order(StringComparer.Ordinal))
            .AddAll(files)
            .AddAll(dependencies)
            .AddAll(module.Loads.Select(load => load.Path).OfType<string>())
            .AddAll(module.ForeseenPaths)
            .Value;
        return new ModuleSummary(
            keys.Of(module),
            module.Name,
            files,
            dependencies,
            [.. AssertersOf(code.Specification, module).Select(keys.Of)],
            shape,
            MeaningOf(module, new Digest().Add(shape).Add((int)traits)),
            [.. module.Predicates.Keys.Union(module.Exports.Keys).Select(Digest.Of)],
            traits,
            Published(module),
            closures
        );
    }

    private static IEnumerable<Module> AssertersOf(Specification specification, Module module) =>
        module
            .Predicates.Values.SelectMany(specification.AssertionsOf)
            .Select(assertion => assertion.Module)
            .Where(writer => writer != module && !writer.IsLibrary)
            .Distinct();

    private static HashSet<string> StandardNames(Dialect dialect)
    {
        StandardLibrary library = StandardLibrary.For(dialect);
        bool areCallable = DialectProfile.Of(dialect).Assertions.PropertiesAreCallable;
        return [.. library.Names.Concat(areCallable ? library.Properties.Predicates.Keys : []).Select(functor => functor.Name)];
    }

    /// <summary>With their arities, so that a new arity of an old name shows as a change.</summary>
    private static List<string> Published(Module module)
    {
        IEnumerable<Functor> functors = module.HasModuleDeclaration
            ? module.Exports.Keys.Concat(
                module.Predicates.Values.Where(each => each.Has(PredicateTraits.Multifile)).Select(each => each.Functor)
            )
            : module.Predicates.Values.Select(each => each.Functor).Concat(module.Imports.Keys);
        return [.. functors.Select(functor => $"{functor.Name}/{functor.Arity}").Append(module.Name + "/")];
    }

    private List<HeldClosure> Closures(Module module, ModuleFacts compiled)
    {
        Dictionary<string, List<Predicate>> named = [];
        for (Module? scope = module; scope is not null; scope = scope.Parent)
        {
            foreach ((Functor functor, Predicate predicate) in scope.Predicates.Concat(scope.Imports).Concat(scope.Exports))
            {
                if (compiled.Data.HasName(functor.Name))
                {
                    named.Append(functor.Name, predicate);
                }
            }
        }

        List<HeldClosure> closures = [];
        foreach (Functor functor in compiled.Data.All)
        {
            if (
                named.TryGetValue(functor.Name, out List<Predicate>? own)
                || inUser.Contains(functor.Name)
                || standardNames[module.Dialect].Contains(functor.Name)
            )
            {
                List<Predicate> predicates = [.. (own ?? []).Union(inUser[functor.Name])];
                Digest meaning = new Digest().Add((int)module.Dialect);
                predicates.ForEach(predicate => AddName(meaning, predicate).Add((int)predicate.Traits));
                closures.Add(
                    new HeldClosure(functor.Name, functor.Arity, meaning.Value, predicates.Exists(predicate => !predicate.Module.IsLibrary))
                );
            }
        }

        return closures;
    }

    private Digest AddName(Digest digest, Predicate predicate) =>
        digest.Add(keys.Of(predicate.Module)).Add(predicate.Functor.Name).Add(predicate.Functor.Arity);

    private ulong MeaningOf(Module module, Digest digest)
    {
        foreach (string path in module.ProbedPaths)
        {
            digest.Add(path).Add(inputs.HashOf(path));
        }

        digest
            .Add(facts.IsImported(module))
            .Add(module.MayCompileLambdas)
            .AddAll(module.TypedSettings)
            .Add(module.Parent is null ? null : keys.Of(module.Parent))
            .AddAll(module.NamesInUnreadText.Order(StringComparer.Ordinal))
            .AddAll(module.Packages)
            .AddAll(module.UnseenDefinitions.Select(spot => spot.Kind.ToString()))
            .AddAll(module.LoadedAtRunTime.Select(functor => functor.ToString()))
            .AddAll(module.Dependencies.Select(keys.Of));
        foreach ((int priority, string type, string name) in module.Operators.Concat(module.BorrowedOperators))
        {
            digest.Add(priority).Add(type).Add(name);
        }

        foreach ((Functor functor, Predicate predicate) in module.Exports.Concat(module.Imports))
        {
            AddName(digest.Add(functor.Name), predicate);
        }

        AddClauses(digest.Add(module.Exports.Count), module, module.Directives);
        foreach ((Functor key, Predicate predicate) in module.Predicates)
        {
            digest
                .Add(key.Name)
                .Add(key.Arity)
                .Add((int)predicate.Traits)
                .Add(predicate.Has(PredicateTraits.Dynamic) && facts.IsPrivate(predicate));
            Array.ForEach(predicate.MetaArguments ?? [], meta => digest.Add((int)meta.Kind).Add(meta.ExtraArguments));
            AddClauses(digest, module, predicate.Clauses);
            foreach (Assertion assertion in code.Specification.AssertionsOf(predicate))
            {
                digest.Add(assertion.Place.File.Path).Add(assertion.Place.Span.Start);
            }
        }

        return digest.Value;
    }

    /// <summary>A clause's text is in the hash of a file. What linking made of it is not.</summary>
    private void AddClauses(Digest digest, Module module, IReadOnlyList<Clause> clauses)
    {
        digest.Add(clauses.Count);
        for (int i = 0; i < clauses.Count; i++)
        {
            if (clauses[i] is var clause && (clause.MayBeRewritten || clause.IsConditional || clause.Module != module))
            {
                digest.Add(i).Add(clause.MayBeRewritten).Add(clause.IsConditional).Add(keys.Of(clause.Module));
                digest
                    .Add(clause.RewrittenBy is null)
                    .Add(clause.Branch?.Probe is null)
                    .AddAll(clause.DoubtfulGoals.Select(goal => $"{goal.Start} {goal.End}"));
            }

            // What an expansion made depends on its hook too, which may stand in another file.
            foreach (Term part in clause.IsExpanded ? clause.Arguments.Append(clause.Body).SelectMany(Terms.Subterms) : [])
            {
                digest
                    .Add(part.Span.Start)
                    .Add(part.Span.End)
                    .Add(
                        part switch
                        {
                            Compound compound => $"{compound.Name}/{compound.Arity}",
                            Variable variable => $"{variable.Name} {variable.Index}",
                            _ => TermWriter.Write(part),
                        }
                    );
            }
        }
    }
}
