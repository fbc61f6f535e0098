using Hiord.Base;
using Hiord.Base.Budgets.Input;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Specs.PlDoc;

/// <summary>Turns the typed mode lines of one module into assertions.</summary>
internal sealed class PlDocReader(Module module, Specification specification, AssertionCollector collected)
{
    private readonly PlDocTypes types = new(module, specification);

    public void ReadAll()
    {
        OrderedDictionary<Predicate, List<(PlDocLine Line, SourceFile File, Branch? Branch)>> linesOf = [];
        HashSet<Predicate> mayHaveMoreModes = [];
        foreach ((Place comment, Branch? branch) in module.PlDocComments)
        {
            if (comment.File.Text.AsSpan(comment.Span.Start, comment.Span.End - comment.Span.Start).IndexOf('(') < 0)
            {
                continue;
            }

            PlDocParser parser = new(PlDocComment.At(comment));
            foreach (PlDocLine line in parser.Parse())
            {
                if ((line.Qualifier ?? module.Name) == module.Name && module.Predicates.TryGetValue(line.Functor, out Predicate? predicate))
                {
                    linesOf.TryAdd(predicate, []);
                    linesOf[predicate].Add((line, comment.File, branch));
                    if (parser.SkippedALine)
                    {
                        mayHaveMoreModes.Add(predicate);
                    }
                }
            }
        }

        foreach ((Predicate predicate, List<(PlDocLine Line, SourceFile File, Branch? Branch)> lines) in linesOf)
        {
            // A written calls condition is the more careful one, and a mode line must not widen it.
            bool statesCalls = !mayHaveMoreModes.Contains(predicate) && !collected.Of(predicate).Any(assertion => assertion.StatesCalls);
            bool isOnlyLine = lines.Count == 1 && !mayHaveMoreModes.Contains(predicate);
            try
            {
                if (!lines.Any(entry => entry.Line.Arguments.Any(each => types.Describe(each.Type, new Atom("")).Formula is not null)))
                {
                    continue;
                }

                List<(Assertion Assertion, Branch? Branch)> assertions =
                [
                    .. from entry in lines
                    from whole in Read(entry.Line, entry.File, isOnlyLine, IsLazy(predicate))
                    from part in statesCalls ? [whole] : AssertionCollector.WithoutCalls(whole)
                    select (part, entry.Branch),
                ];
                assertions.ForEach(each => collected.Add(predicate, each.Assertion, each.Branch));
            }
            catch (MalformedAssertionException)
            {
                // Too many alternatives. Documentation is never an error, so the predicate goes without.
                collected.Problems.Add(new Diagnostic(
                    Cause.LimitReached,
                    new Place(lines[0].File, lines[0].Line.Span),
                    $"the mode lines of {predicate} are not verified: their types pass the limit of "
                        + $"{SpecificationLimits.FormulaDisjuncts} alternatives",
                    "name the alternatives of an argument with one type"));
            }
        }
    }

    /// <summary>The line of a predicate that delays a goal gives the types that its results will have once that goal has run.</summary>
    private static bool IsLazy(Predicate predicate) => predicate.Clauses.Exists(clause =>
        TermTraversal.Contains(clause.Body, goal => goal is Compound { Name: "freeze" or "when", Arity: 2 }));

    private IEnumerable<Assertion> Read(PlDocLine line, SourceFile file, bool isOnlyLine, bool isLazy)
    {
        AssertionScope scope = new(line.Functor.Arity, [], null);
        for (int i = 0; i < line.Arguments.Count; i++)
        {
            scope.Name(i, line.Arguments[i].Name);
        }

        (Formula pre, Formula post, Formula inputsBound, Formula outputsFree) = (Formula.True, Formula.True, Formula.True, Formula.True);
        bool isExact = true;

        // In `take(+N, ?List, ?Front) is det` nobody means that a wrong Front succeeds.
        bool promisesAnswer = line.Determinism is { Name: "det" or "multi" };
        for (int i = 0; i < line.Arguments.Count; i++)
        {
            PlDocArgument argument = line.Arguments[i];
            Variable subject = scope.At(i, argument.Span);
            (Formula? type, bool isExactType) = types.Describe(argument.Type, subject);
            isExact &= isExactType || argument.Mode is "-" or "--";
            Formula Is(string mode) => Formulas.Of(new Compound(mode, [subject], argument.Span));
            pre = Formulas.And(pre, argument.Mode switch
            {
                "+" => type ?? Formula.True,
                "++" => Formulas.And(Is("ground"), type ?? Formula.True),
                "--" => Is("var"),
                "-" => Formula.True,
                _ => Formulas.Compatible(type ?? Formula.True),
            });
            Formula result = type is null || argument.Mode is not ("-" or "--") ? Formula.True : isLazy ? Formulas.Compatible(type) : type;
            post = Formulas.And(post, result);
            inputsBound = Formulas.And(inputsBound, argument.Mode is "+" or ":" && type is null ? Is("nonvar") : Formula.True);
            bool isOutput = argument.Mode == "-" || (argument.Mode == "?" && promisesAnswer);
            outputsFree = Formulas.And(outputsFree, isOutput ? Is("var") : Formula.True);
        }

        Assertion Make(AssertionKind kind, Formula before, Formula after, params Term[] globals) => new()
        {
            Kind = kind,
            Origin = AssertionOrigin.PlDoc,
            Arity = scope.Arity,
            VariableNames = scope.Names,
            Pre = before,
            Fit = isExact ? PreconditionFit.Exact : isOnlyLine ? PreconditionFit.Wider : PreconditionFit.Ambiguous,
            Post = after,
            Globals = globals,
            Module = module,
            Place = new(file, line.Span),
        };

        // Working code passes variables to an untyped "+Term", so it asks nothing of a caller. Yet the line promises
        // its results only for bound inputs, and its determinism only for unbound outputs.
        Formula promised = Formulas.And(pre, inputsBound);
        yield return Make(AssertionKind.Pred, pre, inputsBound.IsTrue ? post : Formula.True);
        if (!inputsBound.IsTrue && !post.IsTrue)
        {
            yield return Make(AssertionKind.Success, promised, post);
        }

        // A nonterminal's line is about some inputs only: it fails on text that it does not match.
        if (line.Determinism is { Name: "det" or "semidet" or "multi" or "failure" } word && line.Arguments.Count == scope.Arity)
        {
            Term global = word.Name == "failure" ? new Atom("fails", word.Span) : word;
            yield return Make(AssertionKind.Comp, Formulas.And(promised, outputsFree), Formula.True, global);
        }
    }
}
