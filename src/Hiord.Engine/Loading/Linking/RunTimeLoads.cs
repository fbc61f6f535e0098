using Hiord.Loading.Building;
using Hiord.Loading.Finding;
using Hiord.Loading.Resolution;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Linking;

/// <summary>
/// The loads that a clause makes as it runs. Proofs allow for every term that looks like a load, since data may be called. Lint rules
/// lose sight only where a goal is likely to bring names into the module.
/// <code>
/// setup(File) :- consult(File).                % any name may be defined here
/// plugin(File) :- use_module(File), init.      % a name after the load may be
/// extra(File) :- load_files(plugins:File).     % no name is defined here
/// json :- use_module(library(http/json)).      % the library's exports are
/// </code>
/// </summary>
internal sealed class RunTimeLoads(ProjectBuilder linking)
{
    public void Note(ModuleBuilder builder, Clause clause, Predicate? owner)
    {
        HashSet<Term> called = new(ReferenceEqualityComparer.Instance);
        FindGoals(builder.Module, clause.Body, null, (goal, qualifier, extra) =>
        {
            if (IsLoad(builder, goal, extra) || (extra == 0 && IsFileList(builder, goal)))
            {
                called.Add(goal);
                goal = IsFileList(builder, goal) ? Make("consult", goal.Span, goal) : goal;
                BlindSpot spot = SpotOf(clause, goal);
                AllowFor(builder, goal, qualifier, spot);
                HideNames(builder, clause, owner, goal, qualifier, spot);
            }
        });
        ClauseEdits.WalkClause(clause, term =>
        {
            if (Unqualify(term) is (var qualifier, Compound load) && !called.Contains(load) && IsLoad(builder, load, 0))
            {
                AllowFor(builder, load, qualifier is null ? null : new Atom(qualifier), SpotOf(clause, load));
            }
        });
    }

    /// <summary>Whether a term would be <c>[File]</c>, short for <c>consult(File)</c>, if it stood as a goal.</summary>
    public static bool IsFileList(ModuleBuilder builder, Term term) =>
        term is Compound { Name: Compound.ListCell, Arguments: [Variable or Atom or StringTerm or Compound { Arity: 1 or 2 }, _] }
        && builder.Profile.RunsDeclarationsAsGoals;

    private static BlindSpot SpotOf(Clause clause, Term load) =>
        new(
            BlindSpotKind.RunTimeLoad,
            clause.Place with
            {
                Span = load.Span,
            },
            $"`{NameOf(load)}` may load a file while the program runs",
            "load the file with a directive, or into a module of its own, as in `load_files(plugins:File)`"
        );

    private static bool IsLibrary(Term file) => Unqualify(file).Plain is Compound { Name: "library", Arity: 1 };

    /// <summary>Whether a file is named by a meta-argument of the clause, which carries the caller's module.</summary>
    private static bool IsCallers(Clause clause, Predicate? owner, Term file) =>
        owner?.Has(PredicateTraits.Transparent) == true
        || (
            file is Variable variable
            && (owner?.MetaArguments ?? [])
                .Zip(clause.Arguments)
                .Any(pair =>
                    pair.First.Kind == MetaKind.ModuleSensitive && pair.Second is Variable argument && argument.Index == variable.Index
                )
        );

    private static Term? Option(Term load, string name) =>
        load is Compound { Name: "load_files", Arguments: [_, var options] }
            ? Items(options).OfType<Compound>().FirstOrDefault(option => option.Is(name, 1))?.Arguments[0]
            : null;

    /// <summary>The names that a load brings in; null where they are not known.</summary>
    private static IEnumerable<Functor>? NamesFrom(Module module, Term load, Term file)
    {
        Term? wanted = load is Compound { Name: not "load_files", Arguments: [_, var list] } ? list : Option(load, "imports");
        if (wanted is not null && Terms.TryList(wanted)?.ConvertAll(Indicator) is { } listed && !listed.Contains(null))
        {
            return listed.OfType<Functor>();
        }

        return
            file is Compound { Name: "library", Arguments: [var name] }
            && SourceFinder.RelativePath(name) is { } path
            && StandardLibrary.For(module.Dialect).Find(path) is { MayDefineMore: false } library
            && wanted is null
            ? library.Exports.Keys
            : null;
    }

    /// <summary>Visits each goal and closure of a body, with the innermost qualifier around it and the arguments that it gets.</summary>
    private void FindGoals(Module module, Term body, Term? qualifier, Action<Term, Term?, int> visit)
    {
        for (
            ;
            body is Compound { Arity: > 0 } outer && (IsControl(outer) || outer.Is(":", 2) || outer.Is(">>", 2));
            body = outer.Arguments[^1]
        )
        {
            qualifier = outer.Name == ":" ? outer.Arguments[0] : qualifier;
            foreach (Term part in outer.Name is ":" or ">>" ? [] : outer.Arguments[..^1])
            {
                FindGoals(module, part, qualifier, visit);
            }
        }

        visit(body, qualifier, 0);
        MetaArgument[] declared = body is Compound goal
            ? linking.Project.Resolve(module, new(goal.Name, goal.Arity))?.MetaArguments ?? []
            : [];
        foreach ((MetaArgument meta, Term argument) in declared.Zip(ArgumentsOf(body)))
        {
            if (meta is { Kind: MetaKind.Closure, ExtraArguments: > 0 } && NameOf(argument) is not (">>" or ":"))
            {
                visit(argument, qualifier, meta.ExtraArguments);
            }
            else if (meta.Kind is MetaKind.Closure or MetaKind.QuantifiedGoal)
            {
                FindGoals(module, argument, qualifier, visit);
            }
        }
    }

    private bool IsLoad(ModuleBuilder builder, Term goal, int extra) =>
        Functor.Of(goal) is { } functor
        && (extra == 0 ? BuiltinCatalog.Has(goal, BuiltinRoles.LoadsFiles) : BuiltinCatalog.NameHas(functor.Name, BuiltinRoles.LoadsFiles))
        && linking.Project.ResolveInProject(builder.Module, functor with { Arity = functor.Arity + extra })
            is not { Module.IsLibrary: false };

    private void AllowFor(ModuleBuilder builder, Term load, Term? qualifier, BlindSpot spot)
    {
        builder.Parts.MayLoadCode = true;
        Term file = ArgumentsOf(load) is [var first, ..] ? first : load;
        for (; file is Compound { Name: ":", Arguments: [var module, var inner] }; file = inner)
        {
            qualifier = module;
        }

        // A file of facts that is loaded at run time is the usual way to fill a dynamic predicate.
        IEnumerable<Module> filled = (Option(load, "module") ?? qualifier) switch
        {
            _ when Items(file).TrueForAll(IsLibrary) => [],
            null => [builder.Module],
            Atom named => [linking.Project.FindModule(builder.Module, named.Name) ?? builder.Module],
            _ => linking.Project.Modules,
        };
        foreach (Module module in filled.Where(each => !each.IsLibrary))
        {
            builder.Parts.IsAmbient |= module != builder.Module;
            foreach (Predicate predicate in module.Predicates.Values.Where(each => each.Has(PredicateTraits.Dynamic)))
            {
                builder.MarkIncomplete(predicate, spot);
            }
        }
    }

    private void HideNames(ModuleBuilder builder, Clause clause, Predicate? owner, Term load, Term? qualifier, BlindSpot spot)
    {
        Term file = ArgumentsOf(load) is [var first, ..] ? first : load;
        for (; file is Compound { Name: ":", Arguments: [var module, var inner] }; file = inner)
        {
            qualifier = module;
        }

        ModuleBuilder? target = (Option(load, "module") ?? qualifier) switch
        {
            null => IsCallers(clause, owner, file) ? null : builder,

            // The loading module inherits what goes into `user`, and is the one that is likely to call it.
            Atom { Name: "user" } => builder,
            Atom named => linking.Project.FindModule(builder.Module, named.Name) is { } found
                ? linking.BuilderOf.GetValueOrDefault(found)
                : null,
            _ => Contains(clause.Body, part => NameOf(part) is "context_module" or "prolog_load_context") ? builder : null,
        };
        builder.Parts.IsAmbient |= target is not null && target != builder;
        foreach (Term each in target is null ? [] : Items(file))
        {
            target!.Parts.MayLoadCode = true;
            if (NamesFrom(builder.Module, load, each) is { } names)
            {
                target.Parts.LoadedAtRunTime.UnionWith(names);
            }
            else if (
                target.Module.HasModuleDeclaration
                && (each == load || !Terms.IsGround(each))
                && (NameOf(load) != "consult" || qualifier is not null)
            )
            {
                // A module that loads whatever file it is given seldom names that file's predicates, except right after the load.
                builder.Parts.Hidden.Add(new HiddenPart(spot, Reach.Clause, clause.Place));
            }
            else
            {
                target.MayDefineAnything(spot);
            }
        }
    }
}
