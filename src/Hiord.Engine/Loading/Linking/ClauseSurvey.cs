using Hiord.Loading.Building;
using Hiord.Loading.Expansion;
using Hiord.Loading.Resolution;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Linking;

/// <summary>
/// One pass over every term, for what changes the program as it runs: asserts and loads. It looks at data as well as
/// goals, since data may be called. On the way it collects names, notes the modules named, and expands dict access.
/// </summary>
internal sealed class ClauseSurvey(ProjectBuilder linking, PredicateBuilder definitions)
{
    /// <summary>The asserts into a module that is known only at run time, each with the predicate that it names, if any.</summary>
    private readonly List<(ModuleBuilder Writer, Functor? Functor, Place Place)> assertsAnywhere = [];

    public void SurveyAll()
    {
        foreach (ModuleBuilder builder in linking.Builders)
        {
            Survey(builder);
        }

        List<Predicate> dynamic = assertsAnywhere.Count == 0
            ? []
            : [.. linking.Project.Modules.SelectMany(module => module.Predicates.Values).Where(each => each.Has(PredicateTraits.Dynamic))];
        foreach ((ModuleBuilder writer, Functor? functor, Place place) in assertsAnywhere.DistinctBy(each => (each.Writer, each.Functor)))
        {
            writer.Parts.IsAmbient = true;
            BlindSpot spot = new(
                BlindSpotKind.RunTimeLoad, place, "this goal asserts into a module that is known only at run time", "name the module");
            dynamic.FindAll(each => functor is null || each.Functor == functor).ForEach(each => writer.MarkIncomplete(each, spot));
        }
    }

    private void Survey(ModuleBuilder builder)
    {
        Module module = builder.Module;
        HashSet<string> qualifiers = [];
        Place current = default;
        Place At(Term term) => current with { Span = term.Span };
        (bool hasDictAccess, bool namesLoad) = (false, false);
        HashSet<Place> loading = [];
        void Visit(Term term)
        {
            if (NameOf(term) is not { } name || name == Compound.ListCell)
            {
                return;
            }

            builder.Names.Add(name);
            namesLoad |= BuiltinCatalog.NameHas(name, BuiltinRoles.LoadsFiles);
            if (term is not Compound { Arguments: [var first, ..] } goal)
            {
                return;
            }

            hasDictAccess |= DictAccess.IsAccess(goal);
            namesLoad |= Array.Exists(goal.Arguments, argument => RunTimeLoads.IsFileList(builder, argument))
                && (name is ":" or ">>"
                    || BuiltinCatalog.Has(goal, BuiltinRoles.AnyConnective | BuiltinRoles.Control | BuiltinRoles.AllSolutions));
            NoteAssertAnywhere(builder, goal, At(goal));
            if (goal is { Name: ":", Arguments: [Atom qualifier, var inner] })
            {
                if (qualifiers.Add(qualifier.Name) && linking.Project.FindModule(module, qualifier.Name) is { } named
                    && (named.IsLibrary || linking.BuilderOf.ContainsKey(named)))
                {
                    builder.DependOn(named);
                }

                if (inner is Compound call && ChangesDatabase(call))
                {
                    MakeDynamic(builder, call.Arguments[0], qualifier.Name);
                }
            }
            else if (ChangesDatabase(goal))
            {
                MakeDynamic(builder, first, null);
            }
            else if (goal.Is("$register_predicate", 4))
            {
                // Trealla's way to make a predicate of a function in a shared library.
                builder.MayDefineAnything(StandardBlindSpots.Foreign(At(goal)));
            }
            else if (goal.Is("wrap_predicate", 4))
            {
                MarkWrapped(builder, first, At(goal));
            }
            else if (goal is { Name: "dynamic" or "thread_local" or "abolish", Arity: 1 })
            {
                foreach ((string? owner, Functor? functor) in Items(first).Select(item => QualifiedIndicator(item)))
                {
                    MakeDynamic(builder, owner, functor, isDeclared: true);
                }
            }
        }

        KeepShadowedDeclarations(builder);
        Action<Term> visit = Visit;
        ClauseEdits.ReplaceClauses(builder, clause =>
        {
            (hasDictAccess, namesLoad, current) = (false, RunTimeLoads.IsFileList(builder, clause.Body), clause.Place);
            ClauseEdits.WalkClause(clause, visit);
            loading.UnionWith(namesLoad && !builder.SettledDirectives.Contains(clause.Place) ? [clause.Place] : []);
            return hasDictAccess && builder.Module.Profile.Terms.HasDicts ? DictAccess.Expand(linking.Project, clause) : clause;
        });
        foreach (Declaration declaration in builder.Parts.Declarations)
        {
            current = declaration.Place;
            Walk(declaration.Term, visit);
        }

        RunTimeLoads loads = new(linking);
        foreach ((Clause? clause, Predicate? owner) in loading.Count == 0
            ? [] : builder.Mentions.Select(each => (each.Clause, each.Predicate))
            .Concat(builder.Parts.Directives.Select(each => ((Clause?)each, (Predicate?)null))))
        {
            if (clause is not null && loading.Contains(clause.Place))
            {
                loads.Note(builder, clause, owner);
            }
        }
    }

    /// <summary>A directive such as <c>:- record(x)</c> is a plain goal where the project defines that predicate.</summary>
    private void KeepShadowedDeclarations(ModuleBuilder builder)
    {
        Module module = builder.Module;
        foreach (Declaration declaration in builder.Profile.RunsDeclarationsAsGoals ? builder.Parts.OtherDeclarations : [])
        {
            if (Functor.Of(declaration.Term) is { } functor
                && linking.Project.ResolveInProject(module, functor) is { Module.IsLibrary: false })
            {
                builder.Parts.Directives.Add(new Clause([], declaration.Term, declaration.VariableCount, module, declaration.Place));
            }
        }
    }

    /// <summary><c>assertz(M:T)</c> and <c>M:assertz(T)</c> may fill a dynamic predicate of any module.</summary>
    private void NoteAssertAnywhere(ModuleBuilder builder, Compound goal, Place place)
    {
        bool isAnywhere = goal is { Name: ":", Arguments: [Variable, _] };
        Term call = isAnywhere ? goal.Arguments[1] : goal;
        if (call is not Compound { Arguments: [var head, ..] } || !BuiltinCatalog.Has(call, BuiltinRoles.AddsClauses))
        {
            return;
        }

        while (head is Compound { Name: ":" or ":-", Arguments: [var left, var right] } outer)
        {
            (isAnywhere, head) = outer.Name == ":" ? (left is Variable, right) : (isAnywhere, left);
        }

        assertsAnywhere.AddRange(isAnywhere ? [(builder, Functor.Of(head), place)] : []);
    }

    /// <summary>After <c>wrap_predicate/4</c> the wrapper gives the answers, so the clauses no longer tell them.</summary>
    private void MarkWrapped(ModuleBuilder builder, Term head, Place place)
    {
        Module module = builder.Module;
        (string? qualifier, Term plain) = Unqualify(head);
        if (
            (qualifier is null ? module : linking.Project.FindModule(module, qualifier)) is { } owner
            && Functor.Of(plain) is { } functor
            && linking.Project.Resolve(owner, functor) is { Module.IsLibrary: false } wrapped
        )
        {
            builder.MarkIncomplete(wrapped, StandardBlindSpots.Directive(place, "wrap_predicate/4"));
            builder.Parts.IsAmbient |= wrapped.Module != module;
        }
    }

    /// <summary>Whether a goal makes a predicate dynamic. <c>compile_aux_clauses/1</c> adds static clauses.</summary>
    private static bool ChangesDatabase(Compound goal) =>
        BuiltinCatalog.Has(goal, BuiltinRoles.ChangesClauses) && goal.Name != "compile_aux_clauses";

    private void MakeDynamic(ModuleBuilder builder, Term clause, string? qualifier)
    {
        (qualifier, Term head) = Unqualify(clause, qualifier);
        if (head is Compound { Name: ":-", Arguments: [var left, _] })
        {
            (qualifier, head) = Unqualify(left, qualifier);
        }

        // In `assertz(M:p(1))` the module is known only at run time, and may be this one.
        bool isAnywhere = head is Compound { Name: ":", Arity: 2 };
        Functor? functor = Functor.Of(isAnywhere ? ArgumentsOf(head)[1] : head);
        if (!isAnywhere || (functor is { } known && linking.Project.Resolve(builder.Module, known) is null))
        {
            MakeDynamic(builder, qualifier, functor, isDeclared: false);
        }
    }

    private void MakeDynamic(ModuleBuilder builder, string? qualifier, Functor? changed, bool isDeclared)
    {
        if (changed is not { } functor || SystemPredicates.IsProtected(functor, builder)
            || (qualifier is null ? builder.Module : linking.Project.FindModule(builder.Module, qualifier))
                is not { IsLibrary: false } module)
        {
            return;
        }

        Predicate? predicate = linking.Project.Resolve(module, functor);
        if (predicate is { Module.IsLibrary: true })
        {
            // An assert makes a local predicate unless the library's is imported or built in.
            if (module.Imports.ContainsKey(functor) || !module.Profile.Loading.AssertHidesAutoloaded || predicate.Module.Name == "system")
            {
                return;
            }

            predicate = null;
        }

        predicate ??= linking.BuilderOf.TryGetValue(module, out ModuleBuilder? owner)
            ? definitions.Find(owner, null, functor, create: true)!
            : definitions.Find(builder, qualifier, functor, create: true)!;
        predicate.IsDynamicByUse = !isDeclared && (predicate.IsDynamicByUse || !predicate.Has(PredicateTraits.Dynamic));
        predicate.Traits |= PredicateTraits.Dynamic;
    }
}
