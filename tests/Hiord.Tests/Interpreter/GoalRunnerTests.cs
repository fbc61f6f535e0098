using Hiord.Interpreter;
using Hiord.Interpreter.Execution;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Platform.Dialects;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;

namespace Hiord.Tests.Interpreter;

/// <summary>The interpreter on plain clauses, with no loader, no project and no specification.</summary>
public sealed class GoalRunnerTests
{
    [Theory]
    [InlineData("len([a,b], N)", "Succeeded len([a,b],2)")]
    [InlineData("member(X, [1,2]), X > 1", "Succeeded member(2,[1,2]),2>1")]
    [InlineData("len(a, _)", "Failed")]
    [InlineData("X = 1, throw(oops(X))", "Threw oops(1)")]
    [InlineData("catch(throw(oops), other, true)", "Threw oops")]
    [InlineData("_ is _ + 1", "Threw error(instantiation_error,...)")]
    [InlineData("loop", "Unknown")]
    [InlineData("undefined", "Unknown")]
    [InlineData("shell(ls)", "Unknown")]
    [InlineData("dif(_, a)", "Unknown")]
    [InlineData("_ is sin(1)", "Unknown")]
    [InlineData("catch(_ is _ + 1, _, true)", "Unknown")]
    public void AGoalHasOneOfFourOutcomes(string goal, string expected)
    {
        Host host = new("len([], 0).", "len([_|T], N) :- len(T, M), N is M + 1.", "loop :- loop.");

        Assert.Equal(expected, host.Run(goal));
    }

    [Fact]
    public void LaterGoalsSeeClausesThatArriveLater()
    {
        Host host = new("p(X) :- q(X).");
        Assert.Equal("Unknown", host.Run("p(2)"));

        host.Add("q(1).");
        Assert.Equal("Failed", host.Run("p(2)"));

        host.Add("q(2).");
        Assert.Equal("Succeeded p(2)", host.Run("p(2)"));
    }

    [Fact]
    public void ALaterDefinitionHidesALibraryPredicateThatWasAlreadyCalled()
    {
        Host host = new("p(X) :- member(X, [library]).");
        Assert.Equal("Succeeded p(library)", host.Run("p(_)"));

        host.Add("member(own, _).");
        Assert.Equal("Succeeded p(own)", host.Run("p(_)"));
    }

    [Fact]
    public void AssertedAndListedClausesKeepTheirOrder()
    {
        Host host = new("all(L) :- findall(X, seen(X), L).");
        host.Run("dynamic(seen/1)");
        host.Add("seen(1).");
        host.Run("assertz(seen(2))");
        host.Add("seen(3).");

        Assert.Equal("Succeeded all([1,2,3])", host.Run("all(_)"));
    }

    [Fact]
    public void APredicateThatTheHostDoubtsIsNotRead()
    {
        Host host = new();
        host.Run("dynamic(seen/1)");
        host.Run("assertz(seen(1))");
        Assert.Equal("Succeeded seen(1)", host.Run("seen(_)"));

        host.DoubtsDatabase = true;
        Assert.Equal("Unknown", host.Run("seen(_)"));
    }

    [Fact]
    public void TheHostSuppliesBuiltinsThatTheProgramMayHide()
    {
        Host host = new("here(F) :- prolog_load_context(file, F).");
        Assert.Equal("Succeeded here(main)", host.Run("here(_)"));

        host.Add("prolog_load_context(_, own).");
        Assert.Equal("Succeeded here(own)", host.Run("here(_)"));
    }

    /// <summary>The least that a loader does: one module that grows, and two built-ins of its own.</summary>
    private sealed class Host : IProgram
    {
        private readonly Module module = new("user", Dialect.Swi);
        private readonly StandardLibrary library = StandardLibrary.For(Dialect.Swi);
        private readonly SourceFile file = new("main", "");
        private readonly GoalRunner runner;

        public Host(params string[] clauses)
        {
            runner = new GoalRunner(this);
            Array.ForEach(clauses, Add);
        }

        public bool DoubtsDatabase { get; set; }

        public bool ChangesArithmetic => false;

        public void Add(string text)
        {
            Term term = Parse(text);
            (Term head, Term body) = term is Compound { Name: ":-", Arguments: [Term left, Term right] }
                ? (left, right)
                : (term, new Atom("true"));
            Clause clause = new((head as Compound)?.Arguments ?? [], body, Conversion.SlotCount(term), module, new Place(file, default));
            Predicate predicate = Define(Functor.Of(head)!.Value);
            predicate.Clauses.Add(clause);
            runner.NoteClause(predicate, clause);
        }

        public string Run(string goal)
        {
            GoalResult result = runner.Run(Parse(goal + " ."), module, steps: 1_000);
            return result.Term is { } term ? $"{result.Outcome} {TermWriter.Write(term).Replace(" ", "")}" : $"{result.Outcome}";
        }

        public Predicate? Resolve(Module from, Functor functor, bool inTest) =>
            from.Predicates.GetValueOrDefault(functor) ?? library.Builtin(functor) ?? library.Autoload(functor);

        public Module? FindModule(Module from, string name) => name == module.Name ? module : null;

        public bool MayHaveChanged(Predicate predicate) => DoubtsDatabase;

        public Builtin? FindBuiltin(Functor functor, bool inTest) => functor switch
        {
            ("prolog_load_context", 2) => (m, a) => m.Unify(a[0], new AtomValue("file")) && m.Unify(a[1], new AtomValue(file.Path)),
            ("dynamic", 1) => DeclareDynamic,
            _ => null,
        };

        private static Term Parse(string text) =>
            new TermReader(new SourceFile("text", text), SyntaxProfile.Swi.NewReaderOptions()).Next()!.Term!;

        private bool DeclareDynamic(IMachine machine, Value[] arguments)
        {
            if (arguments[0].Deref().Match("/", 2) is not [AtomValue name, IntegerValue arity])
            {
                return machine.Drop();
            }

            Functor functor = new(name.Name, (int)arity.Number);
            Define(functor).Traits |= PredicateTraits.Dynamic;
            runner.NoteDeclaration();
            return machine.WriteClauses(machine.Find(module, functor)!, []);
        }

        private Predicate Define(Functor functor) =>
            module.Predicates.TryGetValue(functor, out Predicate? known)
                ? known
                : module.Predicates[functor] = new Predicate(module, functor);
    }
}
