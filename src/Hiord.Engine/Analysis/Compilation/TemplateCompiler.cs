using Hiord.Analysis.Code;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Domains.Types.Operations;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Analysis.Compilation;

/// <summary>Compiles the terms of one clause: lifts its lambdas, and notes which names it holds as data.</summary>
internal sealed class TemplateCompiler(ProgramCode code, TypeLattice lattice, CompiledClause clause, ModuleFacts facts)
{
    private readonly TypeStore store = lattice.Store;
    private readonly List<int> lastUse = [.. new int[clause.Source.VariableCount]];

    private Term? called;

    /// <summary>The goal that is being compiled, counted from one; zero for the head.</summary>
    public int Position { get; set; }

    public ErrorKinds Caught { get; set; }

    public int[] LastUse => [.. lastUse];

    public Variable Fresh()
    {
        lastUse.Add(0);
        return new Variable("_", lastUse.Count - 1);
    }

    public Template[] Compile(ReadOnlySpan<Term> terms, Module module)
    {
        Template[] templates = new Template[terms.Length];
        for (int i = 0; i < templates.Length; i++)
        {
            templates[i] = Compile(terms[i], module);
        }

        return templates;
    }

    public Template Compile(Term term, Module module)
    {
        if (term is not Compound || !Terms.Subterms(term).Skip(CompilationLimits.GroundTermSize).Any())
        {
            return Exactly(term, module);
        }

        if (!Terms.IsGround(term) && !Terms.Subterms(term).Skip(CompilationLimits.TermSize).Any())
        {
            return Exactly(term, module);
        }

        facts.Data.AddAllIn(term);
        lattice.Reached |= ReachedLimits.Summary;
        return new TypedTemplate(new TermSummary(lattice).Of([term]), Use(Terms.Variables(term)));
    }

    /// <summary>A goal that is passed to a library predicate, as a closure that shares all its variables with the clause.</summary>
    public Template LiftGoal(Term goal, Module module, bool runsHere)
    {
        called = runsHere ? goal : null;
        return Lift(goal, module, [], goal, goal, Lambda.Copy);
    }

    /// <summary>
    /// A closure that its goal calls before it exits. Any other lambda may run after a <c>catch/3</c> around it has gone.
    /// </summary>
    public Template CompileCalled(Term closure, Module module)
    {
        called = TermShapes.Unqualify(closure).Plain;
        return Compile(closure, module);
    }

    public int[] Use(IEnumerable<Variable> variables) => [.. variables.Select(variable => Use(variable).Slot)];

    private SlotTemplate Use(Variable variable)
    {
        lastUse[variable.Index] = Position;
        return new SlotTemplate(variable.Index);
    }

    private Template Exactly(Term term, Module module)
    {
        if (term is Variable variable)
        {
            return Use(variable);
        }

        if (Position > 0 && AsLambda(term, module) is { } closure)
        {
            return closure;
        }

        facts.Data.Add(term);
        if (term is not Compound compound)
        {
            return new TypedTemplate(store.Of(Scalars.Of(term)), []);
        }

        // A dict's layout is not the one that it is read in, so all that is kept is that it is a compound.
        if (compound.Name is Compound.Dict or Compound.QuasiQuotation)
        {
            facts.Data.AddAllIn(compound);
            RegularType shape = compound.Name == Compound.Dict ? store.Of(Scalars.None, OtherCompounds.All) : store.Any;
            return new TypedTemplate(shape, Use(Terms.Variables(compound)));
        }

        // A lambda under a module's name runs in that module.
        Module inside = compound is { Name: ":", Arguments: [Atom name, Compound { Name: ">>" }] }
            ? code.Project.FindModule(module, name.Name) ?? module
            : module;
        return Structure(
            new Functor(compound.Name, compound.Arity),
            Array.ConvertAll(compound.Arguments, argument => Exactly(argument, inside))
        );
    }

    private Template Structure(Functor functor, Template[] arguments) =>
        Array.TrueForAll(arguments, argument => argument is TypedTemplate { Type.IsGround: true })
            ? new TypedTemplate(
                store.Of(store.Symbol(functor), Array.ConvertAll(arguments, argument => ((TypedTemplate)argument).Type)),
                []
            )
            : new StructureTemplate(store.Symbol(functor), arguments);

    private Template? AsLambda(Term term, Module module) =>
        term switch
        {
            Compound { Name: ">>", Arguments: [Compound { Name: "/", Arguments: [Term free, Term list] }, Term body] }
                when IsGoal(body, module) && Terms.TryList(list) is { } parameters => Lift(
                term,
                module,
                parameters,
                body,
                free,
                Lambda.Copy
            ),
            Compound { Name: ">>", Arguments: [Term list, Term body] } when IsGoal(body, module) && Terms.TryList(list) is { } parameters =>
                Lift(term, module, parameters, body, null, Lambda.Copy),
            Compound { Name: ":-", Arguments: [Compound { Name: "" } head, Term body] } => Lift(
                term,
                module,
                head.Arguments,
                body,
                null,
                Lambda.CopyOrShare
            ),
            Compound
            {
                Name: ":-",
                Arguments: [Compound { Name: "->", Arguments: [Term shared, Compound { Name: "" } head] }, Term body]
            } => Lift(term, module, head.Arguments, body, shared, Lambda.CopyOrShare),
            _ => null,
        };

    private bool IsGoal(Term body, Module module) =>
        body is Variable or Atom or Compound { Name: not Compound.ListCell }
        && !facts.TakesLambdasApart
        && code.Project.Resolve(module, new Functor(">>", 2)) is not { Module.IsLibrary: false };

    private Template Lift(Term source, Module module, IReadOnlyList<Term> parameters, Term body, Term? free, string passing)
    {
        Dictionary<int, int> outside = [];
        foreach (Variable variable in clause.Source.Arguments.Append(clause.Source.Body).SelectMany(Terms.Subterms).OfType<Variable>())
        {
            outside[variable.Index] = outside.GetValueOrDefault(variable.Index) + 1;
        }

        foreach (Variable variable in Terms.Subterms(source).OfType<Variable>())
        {
            outside[variable.Index] = outside.GetValueOrDefault(variable.Index, 2) - 1;
        }

        List<Variable> shared = free is null ? [] : Terms.Variables(free);
        List<Variable> captured = Terms
            .Variables(source)
            .FindAll(variable => outside[variable.Index] > 0 || shared.Exists(one => one.Index == variable.Index));
        if (captured.Exists(variable => variable.Index >= clause.Source.VariableCount))
        {
            facts.Data.AddAllIn(source);
            return new TypedTemplate(store.Bound, Use(Terms.Variables(source)));
        }

        Lambda lambda = code.Register(
            new Lambda
            {
                Name =
                    $"{Lambda.Prefix}{clause.Source.Place.File.Path} {source.Span.Start} {source.Span.End} {module.Name} "
                    + $"{clause.Predicate.Functor.Arity} {clause.Source.Place.Span.Start} {Position} "
                    + $"{IndexOfClause()}",
                Source = source,
                Owner = clause,
                Module = module,
                Parameters = parameters,
                Body = body,
                Captured = captured,
                Shared = shared,
                Passing = passing,
                Caught = ReferenceEquals(source, called) ? Caught : ErrorKinds.None,
            }
        );
        facts.Lambdas.Add(lambda);
        return Structure(new Functor(lambda.Name, captured.Count), [.. captured.Select(Use)]);
    }

    private int IndexOfClause() => clause.Predicate.Definition.Clauses.TakeWhile(each => each != clause.Source).Count();
}
