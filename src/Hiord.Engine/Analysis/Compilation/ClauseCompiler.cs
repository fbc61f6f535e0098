using Hiord.Analysis.Code;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.Types.Operations;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Specs.Assertions;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Analysis.Compilation;

/// <summary>Compiles one clause to <see cref="Goal"/>s.</summary>
internal sealed class ClauseCompiler
{
    /// <summary>A goal that only compiled code holds. It succeeds once or not at all.</summary>
    public const string MayFail = "$may fail";

    private readonly ProgramCode code;
    private readonly CompiledClause clause;
    private readonly ModuleFacts facts;
    private readonly TemplateCompiler terms;
    private readonly bool isSpecification;
    private bool isTest;
    private bool isInGrammarBody;
    private bool isCalled;

    private ClauseCompiler(ProgramCode code, TypeLattice lattice, CompiledClause clause, ModuleFacts facts)
    {
        (this.code, this.clause, this.facts) = (code, clause, facts);
        terms = new TemplateCompiler(code, lattice, clause, facts) { Caught = clause.Lambda?.Caught ?? ErrorKinds.None };
        isSpecification = clause.Predicate.Has(PredicateTraits.Property) || clause.Source.IsAnnotation;
    }

    public static CompiledClause Compile(ProgramCode code, TypeLattice lattice, Predicate predicate, Clause source, ModuleFacts facts)
    {
        CompiledClause clause = new(predicate, source) { Lambda = code.LambdaOf(predicate.Functor.Name) };
        ClauseCompiler compiler = new(code, lattice, clause, facts);
        lattice.Reached = ReachedLimits.None;
        clause.Head = compiler.terms.Compile(source.Arguments, source.Module);
        clause.Body = compiler.Body(source.Body, source.Module);
        (clause.LastUse, clause.Limits) = (compiler.terms.LastUse, clause.Limits | lattice.Reached);
        Goal[] goals = clause.Body is Conjunction all ? all.Goals : [clause.Body];
        int cut = Array.FindIndex(goals, goal => goal is Cut);
        clause.Guard = cut < 0 ? null : goals[..cut];
        clause.HasCutInBranch = cut < 0 && clause.Body.MayCut();
        return clause;
    }

    private static Conjunction True() => new([]);

    private Goal Body(Term body, Module module, bool asTest = false)
    {
        List<Term> parts = Terms.Conjuncts(body).FindAll(part => part is not Atom { Name: "true" });
        int lastCut = parts.FindLastIndex(part => part is Atom { Name: "!" or "$" or "fail" or "false" });
        bool wasTest = isTest;
        Goal[] goals = new Goal[parts.Count];
        for (int i = 0; i < goals.Length; i++)
        {
            isTest = wasTest || asTest || i < lastCut;
            terms.Position++;
            goals[i] = Literal(parts[i], module, parts[i]);
            goals[i].End = terms.Position;
        }

        isTest = wasTest;
        return goals is [Goal only] ? only : new Conjunction(goals) { End = terms.Position };
    }

    /// <summary>
    /// A goal that a built-in calls. Its variables are bound by then, perhaps to a cut or an arrow that does away with a branch of a
    /// disjunction. That only takes answers away, so a test of unknown outcome at its end allows for it.
    /// </summary>
    private Goal Called(Term goal, Module module, bool asTest = false)
    {
        static IEnumerable<Term> Parts(Term body) =>
            body is Compound { Name: "," or ";" or "|" or "->" or "*->" or ":", Arity: 2 } control
                ? control.Arguments[(control.Name == ":" ? 1 : 0)..].SelectMany(Parts).Append(body)
                : [body];
        List<Term> parts = [.. Parts(goal)];
        bool mayLoseBranch = parts.Exists(part => part is Variable) && parts.Exists(part => part is Compound { Name: ";" or "|" });
        bool wasCalled = isCalled;
        isCalled |= mayLoseBranch;
        Goal body = Body(mayLoseBranch ? new Compound(",", [goal, new Atom(MayFail, goal.Span)]) : goal, module, asTest);
        isCalled = wasCalled;
        return body;
    }

    private Goal Literal(Term goal, Module module, Term written)
    {
        if (goal is Compound { Name: ":", Arguments: [Atom name, Term inner] } && code.Project.FindModule(module, name.Name) is { } named)
        {
            return inner is Compound { Name: ",", Arity: 2 } ? Body(inner, named) : Literal(inner, named, written);
        }

        if (Functor.Of(goal) is not { } functor || functor is { Name: ":", Arity: 2 })
        {
            return Note(new ClosureCall(SiteOf(written, goal, module), [terms.Compile(goal, module)]));
        }

        Term[] arguments = (goal as Compound)?.Arguments ?? [];
        if (clause.Source.RewrittenBy is null && clause.Source.MayRewrite(goal.Span) && !GoalTerms.IsControl(goal))
        {
            // An expansion may put any goal here, so what this one would do tells nothing of the goals after it.
            return Note(new Call(SiteOf(written, goal, module), functor, null, terms.Compile(arguments, module)));
        }

        Predicate? callee = isSpecification ? code.Specification.ResolveProperty(module, functor) : code.Project.Resolve(module, functor);
        if (
            callee is not { Module.IsLibrary: false }
            && (Control(functor, arguments, module, written) ?? Special(functor, arguments, module, written, goal)) is { } special
        )
        {
            return special;
        }

        if (callee is { Module.IsLibrary: true, Functor.Name: "$" } && !module.IsLibrary && module.Profile.Loading.HasDetDeclarations)
        {
            Goal claim = arguments is [Term claimed] ? new Conditional(Called(claimed, module), True(), new Failure()) : new Cut();
            claim.DetClaim = SiteOf(written, goal, module);
            clause.DetClaims.Add(claim);
            return claim;
        }

        if (callee is { Module.IsLibrary: true, Functor: { Name: "apply", Arity: 2 } } && Terms.TryList(arguments[1]) is { } extra)
        {
            return Literal(new Compound("call", [arguments[0], .. extra], goal.Span), module, written);
        }

        // Only the goal's meta-arguments move to the other module, and a library predicate is the same there.
        if (callee is { Module.IsLibrary: true, Functor: { Name: "@", Arity: 2 } }
            && Functor.Of(arguments[0]) is { } moved
            && code.Project.Resolve(module, moved) is { Module.IsLibrary: true })
        {
            return new Scope(Literal(new Compound(":", [arguments[1], arguments[0]], goal.Span), module, written)) { End = terms.Position };
        }

        // A delayed goal may run after the goal that holds it has exited. So it is a site of its own, and a catch/3 here may be gone.
        bool delaysGoal =
            callee?.MetaArguments?.Contains(new MetaArgument(MetaKind.Closure)) == true && code.Has(callee, LibraryEffects.Delays);
        ErrorKinds caught = terms.Caught;
        terms.Caught = delaysGoal ? ErrorKinds.None : caught;
        Template[] templates = new Template[arguments.Length];
        for (int i = 0; i < templates.Length; i++)
        {
            bool isLifted =
                callee is { Module.IsLibrary: true, MetaArguments: { } meta }
                && !module.IsLibrary
                && meta[i] == new MetaArgument(MetaKind.Closure)
                && Functor.Of(arguments[i]) is { } passed
                && ((passed.Arity > 0 && CompiledBuiltins.IsControl(passed)) || delaysGoal);
            bool runsHere =
                callee is { Module.IsLibrary: true, MetaArguments: { } kinds }
                && kinds[i].Kind != MetaKind.Plain
                && !code.Has(callee, LibraryEffects.Stores | LibraryEffects.Delays);
            templates[i] =
                isLifted ? terms.LiftGoal(arguments[i], module, runsHere)
                : runsHere ? terms.CompileCalled(arguments[i], module)
                : terms.Compile(arguments[i], module);
        }

        Site site = SiteOf(written, goal, module);
        terms.Caught = caught;
        return Note(new Call(site, functor, callee, templates));
    }

    private Goal? Control(Functor functor, Term[] arguments, Module module, Term written) =>
        !CompiledBuiltins.IsControl(functor)
            ? null
            : (functor.Name, arguments) switch
            {
                ("!", _) => new Cut(),
                ("true", _) => True(),
                ("fail" or "false", _) => new Failure(),
                (",", _) => Body(new Compound(",", arguments), module),
                (";" or "|", [Compound { Name: "->" or "*->", Arguments: [Term test, Term then] } arrow, Term otherwise]) =>
                    new Conditional(Body(test, module, asTest: true), Body(then, module), Body(otherwise, module), arrow.Name == "*->"),
                (";" or "|", [Term left, Term right]) => new Disjunction([
                    Body(left, module, asTest: true),
                    Body(right, module, asTest: true),
                ])
                { MayLoseBranch = isCalled || code.IsGenerated(clause.Predicate) },
                ("->" or "*->", [Term test, Term then]) => new Conditional(
                    Body(test, module, asTest: true),
                    Body(then, module),
                    new Failure(),
                    functor.Name == "*->"
                ),
                ("\\+" or "not", [Term goal]) => new Negation(Called(goal, module, asTest: true)),
                ("once", [Term goal]) => new Conditional(Called(goal, module), True(), new Failure()),
                ("ignore", [Term goal]) => new Conditional(Called(goal, module, asTest: true), True(), True()),
                ("forall", [Term test, Term action]) => Forall(Called(test, module, asTest: true), Called(action, module, asTest: true)),
                ("\\=" or "\\==", _) => new Negation(Body(new Compound(functor.Name[1..], arguments, written.Span), module, asTest: true)),
                ("^", [_, Term goal]) => new Scope(Called(goal, module)),
                ("call", [Atom or Compound]) => new Scope(Called(arguments[0], module)),
                ("call", [Term closure, .. Term[] extra])
                    when TermShapes.Unqualify(closure).Plain is not Compound { Name: ">>" or ":-" or "\\" or "^" or "/" }
                        && LiteralResolver.Apply(closure, extra) is { } applied => new Scope(Literal(applied, module, written))
                        {
                            End = terms.Position,
                        },
                ("call", _) => Note(
                    new ClosureCall(
                        SiteOf(written, written, module),
                        [terms.CompileCalled(arguments[0], module), .. terms.Compile(arguments.AsSpan(1), module)]
                    )
                ),
                ("catch" or "catch_with_backtrace", [Term goal, Term catcher, Term recovery]) => Catch(goal, catcher, recovery, module),
                ("phrase", [Term body, Term list]) => Phrase(body, list, new Atom(Atom.EmptyList, written.Span), module, written),
                ("phrase", [Term body, Term list, Term rest]) => Phrase(body, list, rest, module, written),
                _ => Gather(functor.Name, arguments, module),
            };

    private Negation Forall(Goal test, Goal action) =>
        new(new Conjunction([test, new Negation(action) { End = terms.Position }]) { End = terms.Position });

    private Catch Catch(Term goal, Term catcher, Term recovery, Module module)
    {
        ErrorKinds outside = terms.Caught;
        terms.Caught |= GoalShapes.CaughtBy(catcher);
        Goal guarded = Called(goal, module, asTest: true);
        terms.Caught = outside;
        return new Catch(guarded, terms.Compile(catcher, module), Called(recovery, module));
    }

    private Goal Phrase(Term body, Term list, Term rest, Module module, Term written)
    {
        // What the translation cannot take apart, it leaves to phrase/3 at run time.
        if (isInGrammarBody || body is Variable)
        {
            return Note(
                new Call(
                    SiteOf(written, written, module),
                    new Functor("phrase", 3),
                    code.GrammarCall,
                    terms.Compile([body, list, rest], module)
                )
            );
        }

        isInGrammarBody = true;
        Scope translated = new(Body(GrammarRules.TranslateBody(body, list, rest, terms.Fresh), module));
        isInGrammarBody = false;
        return translated;
    }

    private AllSolutions Gather(string name, Term[] arguments, Module module)
    {
        (Aggregation kind, Term item) = (name, arguments[0]) switch
        {
            ("findall", Term any) => (Aggregation.List, any),
            ("bagof" or "setof", Term any) => (Aggregation.NonEmptyList, any),
            (_, Atom { Name: "count" } count) => (Aggregation.Count, count),
            (_, Compound { Name: "bag" or "set", Arguments: [Term element] }) => (Aggregation.List, element),
            (_, Compound { Name: "sum", Arguments: [Term value] }) => (Aggregation.Sum, value),
            (_, Compound { Name: "max" or "min", Arguments: [Term value] }) => (Aggregation.Extreme, value),
            (_, Compound { Name: "max" or "min", Arity: 2 } pair) => (Aggregation.ExtremeWithWitness, pair),
            (_, Term other) => (Aggregation.Other, other),
        };
        Term generator = arguments[1];
        List<Variable> quantified = Terms.Variables(item);
        while (generator is Compound { Name: "^", Arguments: [Term bound, Term inner] })
        {
            quantified.AddRange(Terms.Variables(bound));
            generator = inner;
        }

        Goal compiled = Called(generator, module, asTest: true);
        terms.Position++;
        bool binds = kind == Aggregation.NonEmptyList;
        return new AllSolutions(kind, terms.Compile(item, module), compiled, terms.Compile(arguments[2], module))
        {
            Tail = arguments.Length > 3 ? terms.Compile(arguments[3], module) : null,
            Quantified = binds ? terms.Use(quantified.Concat(GoalShapes.MayQuantify(generator))) : [],
            Witnesses = binds
                ? terms.Use(Terms.Variables(generator).Where(variable => !quantified.Exists(bound => bound.Index == variable.Index)))
                : [],
        };
    }

    private Primitive? Special(Functor functor, Term[] arguments, Module module, Term written, Term goal)
    {
        if (functor is { Name: Lambda.Copy or Lambda.CopyOrShare, Arity: 2 } or { Name: Lambda.Free, Arity: 1 } or { Name: MayFail })
        {
            return Note(new Call(SiteOf(written, goal, module), functor, code.Internal(functor), terms.Compile(arguments, module)));
        }

        if (
            functor is { Name: "check", Arity: 1 }
            || (
                functor is { Name: "trust" or "true" or "checked" or "false", Arity: 1 } && module.Profile.Assertions.HasStatusGoals
            )
        )
        {
            List<Variable> variables = Terms.Variables(goal);
            Term formula = Terms.Substitute(arguments[0], variable => new Variable(
                variable.Name,
                variables.FindIndex(one => one.Index == variable.Index)
            ));
            List<IReadOnlyList<Term>> disjuncts = GoalShapes.Disjuncts(formula);
            bool isCut = disjuncts.Count > CompilationLimits.CheckDisjuncts
                && disjuncts.Exists(literals => literals.Any(literal => literal is Compound { Name: ";" }));
            clause.Limits |= isCut ? ReachedLimits.CheckDisjuncts : ReachedLimits.None;
            Template[] subjects = terms.Compile([.. variables], module);
            return Note(
                new PointCheck(
                    SiteOf(written, goal, module), new Formula(disjuncts), functor.Name is "trust" or "true", subjects
                )
            );
        }

        if (CompiledBuiltins.OperationOf(functor.Name) is not { } operation || arguments.Length == 0)
        {
            return null;
        }

        (Term fact, Module owner) = code.Resolver.Direct(arguments[0], module);
        if (
            arguments is [Atom or Compound { Name: not "call" }]
            && Functor.Of(fact) is { Name: not (":-" or ":") } head
            && code.Project.Resolve(owner, head) is { Module.IsLibrary: false } predicate
            && predicate.Has(PredicateTraits.Dynamic)
        )
        {
            if (operation == FactOperation.Add)
            {
                facts.Asserted.Add(predicate);
            }

            return Note(
                new FactAccess(
                    SiteOf(written, goal, module),
                    operation,
                    predicate,
                    terms.Compile((fact as Compound)?.Arguments ?? [], module)
                )
            );
        }

        facts.AssertsUnknownClauses |= operation == FactOperation.Add;
        return null;
    }

    private Site SiteOf(Term written, Term goal, Module module) =>
        new(clause.Source.Place with { Span = written.Span == default ? clause.Source.Place.Span : written.Span }, goal, module, clause)
        {
            Caught = terms.Caught,
            IsTest = isTest,
        };

    private Primitive Note(Primitive primitive)
    {
        if (primitive is Call { Callee: { Module.IsLibrary: true } library })
        {
            facts.LibraryCallees.Add(library);
        }

        clause.Primitives.Add(primitive);
        primitive.End = terms.Position;
        return primitive;
    }
}
