namespace Hiord.Verification.Messages;

/// <summary>Says why a condition is not proved: what was required, what was inferred, and what to do next.</summary>
internal sealed class Explainer(Unit unit, PropertyRunner runner, CallGraph graph)
{
    private readonly BlindSpots blindSpots = new(unit);

    public TypeWriter Types { get; } = new(unit);

    /// <param name="evidence">A condition with a witness.</param>
    /// <param name="merged">The predicates whose call patterns were merged because there were too many.</param>
    public Explanation Explain(Evidence evidence, List<Predicate> merged)
    {
        Witness witness = evidence.Witness!;
        ProofObligation demand = witness.Observation.Subject;
        if ((witness.Site?.Owner ?? witness.Observation.Clause)?.Source.MayBeRewritten == true)
        {
            return new Explanation("an expansion, or a flag or operator under `:- if`, may change this clause", null, null);
        }

        Wording wording = demand.Kind switch
        {
            ObligationKind.Builtin => OfBuiltin(witness),
            ObligationKind.Success => OfSuccess(witness, evidence),
            ObligationKind.Comp => new GlobalExplainer(unit, blindSpots).Explain(witness, evidence),
            ObligationKind.Point => OfPoint(witness),
            _ => OfCall(witness),
        };
        bool mayBeFalse = evidence.Findings >= PatternVerdicts.DoubtfullyViolated;
        if (demand.Requirement?.LinkingVariable is { } link && !mayBeFalse)
        {
            wording = wording with
            {
                Reason = $"the variable {link} links the call to the answer, and is not an argument",
                OpenHelp = $"Hiord does not follow {link} from the call to the answer; write a type in its place, "
                    + "or relate the arguments with a `:- prop`",
            };
        }
        else if (demand.Requirement?.UnknownProperty is { } unknown)
        {
            wording = wording with
            {
                Reason = Describe.UnknownProperty(unknown),
                OpenHelp = Describe.HelpWithUnknownProperty(unknown),
            };
        }
        else if (demand.Kind == ObligationKind.Calls && !mayBeFalse && demand.Assertions.Any(assertion => assertion.Branch is not null))
        {
            wording = wording with
            {
                OpenHelp = $"{wording.OpenHelp}; an assertion of {demand.Name} stands under an `:- if` that cannot be decided, so the "
                    + "call must be right with it and without it",
            };
        }
        else if (witness.Node is { } node && merged.Contains(node.Predicate) && demand.Origin == AssertionOrigin.Written)
        {
            wording = wording with
            {
                OpenHelp = $"{wording.OpenHelp}; {node.Predicate} is called in more ways than `limits: call-patterns` keeps apart",
            };
        }

        bool isPlDoc = evidence.Origin == AssertionOrigin.PlDoc;
        Diagnostic common = new(isPlDoc ? Cause.OpenPlDoc : wording.OpenCause, wording.Place, wording.Open)
        {
            Enclosing = witness.Site?.Owner is { } owner ? Describe.Enclosing(owner) : demand.Name,
            Required = wording.Required,
            Inferred = wording.Inferred,
            Help = wording.OpenHelp,
            Related = wording.Related,
            Fix = wording.Fix,
            Flow = mayBeFalse || evidence.Origin == AssertionOrigin.Written ? Flow(witness, evidence) : [],
        };
        Diagnostic? refuted = !mayBeFalse
            ? null
            : common with
            {
                Cause = isPlDoc ? Cause.FalsePlDoc : wording.FalseCause,
                Message = wording.False,
                Inferred = evidence.Counterexample is { } violation
                    ? $"{wording.Inferred}; a run gives {violation.Observed}"
                    : wording.Inferred,
                Help = isPlDoc ? "correct the code, or the types in the `%!` line" : wording.FalseHelp,
            };
        return new Explanation(wording.Reason ?? $"inferred {wording.Inferred}; required {wording.Required}", common, refuted);
    }

    private static Place HeadOf(Clause clause) => clause.Place with { Span = clause.HeadSpan };

    private static string Disjunction(IEnumerable<Formula> formulas) => string.Join(" ; ", formulas.Select(FormulaWriter.Write).Distinct());

    /// <summary>The names that the assertions give to the arguments.</summary>
    private static string[] NamesIn(IReadOnlyList<Assertion> assertions, int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i =>
                    assertions.Select(assertion => assertion.VariableNames[i]).FirstOrDefault(name => !name.StartsWith('_'))
                    ?? $"argument {i + 1}"
                ),
        ];

    /// <summary>A variable that an expansion made stands for a piece of the text, such as <c>Dict.key</c>.</summary>
    private static string NameOf(Variable variable, Site site) =>
        variable.Name.StartsWith('_') && variable.Span.End - variable.Span.Start is > 0 and <= 40
            ? site.Place.File.Text[variable.Span.Start..variable.Span.End]
            : variable.Name;

    private static Wording NamingSource(Wording wording, Call? blind) => wording.Naming(blind, $"what {blind?.Callee} returns", "success");

    /// <summary>Names the goal that an open call's arguments come from, where nothing is known of it.</summary>
    private Wording NamingSource(Wording wording, Witness witness, IEnumerable<int> positions) =>
        witness.Weight < PatternVerdicts.DoubtfullyViolated
        && witness.Site!.Goal is Compound goal
        && Functor.Of(goal).ToString() == witness.Observation.Subject.Name
            ? NamingSource(wording, blindSpots.BehindArguments(witness.Site, positions.Select(i => goal.Arguments[i])))
            : wording;

    private Wording OfCall(Witness witness)
    {
        ProofObligation demand = witness.Observation.Subject;
        RegularType[] seen = witness.Observation.Seen!;
        Site site = witness.Site!;
        bool isProperty = demand.Kind == ObligationKind.PropertyCalls;
        string callee = isProperty ? $"the predicate property {demand.Name[..demand.Name.LastIndexOf('/')]}" : demand.Name;
        string call =
            site.Owner is null ? "this entry declaration"
            : isProperty || Functor.Of(site.Goal)?.ToString() == demand.Name ? "this call"
            : "a call made by this goal";
        Wording wording = new(
            site.Place,
            Cause.OpenCall,
            Cause.FalseCall,
            $"{call} may not satisfy the pre-condition of {callee}",
            $"{call} violates the pre-condition of {callee}"
        )
        {
            Required = Disjunction(demand.Assertions.Select(assertion => assertion.Pre)),
            Inferred = Unproved(witness, demand.Requirement!, seen, NamesIn(demand.Assertions, seen.Length)),
            OpenHelp =
                $"test the argument before the call, or require it in a pre-condition of {(site.Owner is null ? "the entry" : Describe.Enclosing(site.Owner))}",
            FalseHelp = $"correct the arguments, or widen the assertion of {callee}",
            Related = [.. demand.Assertions.Take(4).Select(assertion => new Label(assertion.Place, "the pre-condition is stated here"))],
        };
        if (witness.IsLostGoal)
        {
            return wording with
            {
                Open = $"the goal that is called here is not known, and may be {callee} with any arguments",
                Reason = $"the goal is not known, and may be {callee} with any arguments",
                OpenHelp = "give the closure a predicate property in a pre-condition, or build the goal from a functor that is written out",
            };
        }

        bool MayHaveBeenBound(int i) => seen[i].MayBeFree && demand.Requirement!.Conjuncts.All(conjunct => conjunct.Types[i].IsFree);
        int[] unproved = UnprovedPositions(witness, demand.Requirement!, seen);
        if (unproved.Any(MayHaveBeenBound))
        {
            const string Sharing = "`var` allows a variable that is also in another argument, such as a closure, and is bound through it";
            wording = wording with
            {
                OpenHelp = $"{wording.OpenHelp}; {Sharing}: say that the others are ground, or do not require `var`",
                FalseHelp = $"{wording.FalseHelp}; {Sharing}",
            };
        }

        return new ConformanceExplainer(unit, runner, Types, unit.CheckerFor(witness.Node).Module)
                .Explain(wording, demand.Requirement!, seen, site)
            ?? NamingSource(wording, witness, unproved);
    }

    private Wording OfBuiltin(Witness witness)
    {
        ProofObligation demand = witness.Observation.Subject;
        RegularType[] seen = witness.Observation.Seen!;
        Site site = witness.Site!;
        bool isDirect = Functor.Of(site.Goal)?.ToString() == demand.Name;
        string where = isDirect ? string.Empty : " inside this goal";
        Wording wording = new(
            site.Place,
            Cause.OpenBuiltinCall,
            Cause.FalseBuiltinCall,
            $"{demand.Name} may raise an instantiation or type error{where}",
            $"{demand.Name} raises an instantiation or type error{where}"
        )
        {
            OpenHelp = "state the types of the inputs in a pre-condition, or test them first",
            FalseHelp = "correct the argument, or bind it before this goal",
        };
        if (demand == BuiltinTransfer.FreeIsBraced)
        {
            const string Help = "write the variables that the lambda shares in braces: `{X, Y}/[A, B]>>Goal`";
            return wording with
            {
                Required = "`{...}` before the `/` of a lambda",
                Inferred = Types.Write(seen[0]),
                OpenHelp = Help,
                FalseHelp = Help,
            };
        }

        if (demand.Predicate is null)
        {
            return wording with { Required = "a callable term", Inferred = Types.Write(seen[0]) };
        }

        if (demand.Requirement is null)
        {
            Term[] written = isDirect ? ((Compound)site.Goal).Arguments[^seen.Length..] : [];
            List<(RegularType Type, Term Term)> operands = Operands(seen, written);
            IEnumerable<string> inferred = operands.Count == 0
                ? seen.Select(Types.Write)
                : operands.Select(operand =>
                    operand.Term is Variable variable ? $"{NameOf(variable, site)} is {Write(operand.Type)}" : Describe.Text(operand.Term)
                );
            return NamingSource(
                wording with
                {
                    Required = "an arithmetic expression with no unbound variable",
                    Inferred = string.Join(", ", inferred.Distinct().Take(4)),
                },
                witness.Weight < PatternVerdicts.DoubtfullyViolated ? blindSpots.BehindArguments(site, operands.Select(one => one.Term)) : null
            );
        }

        IReadOnlyList<Assertion> stated =
            witness.Weight >= PatternVerdicts.DoubtfullyViolated ? demand.Assertions : unit.Conditions.OfLibrary(demand.Predicate).SafeAssertions;
        CompiledFormula requirement =
            witness.Weight >= PatternVerdicts.DoubtfullyViolated ? demand.Requirement : unit.Conditions.OfLibrary(demand.Predicate).Safe;
        stated = stated.Count > 0 ? stated : demand.Assertions;
        wording = wording with
        {
            Required = Disjunction(stated.Select(assertion => assertion.Pre)),
            Inferred = Unproved(witness, requirement, seen, NamesIn(stated, seen.Length)),
        };
        return NamingSource(wording, witness, UnprovedPositions(witness, requirement, seen));
    }

    /// <summary>The parts of some expressions that are not integers, as they stand in the source.</summary>
    private List<(RegularType Type, Term Term)> Operands(RegularType[] types, Term[] written)
    {
        List<(RegularType, Term)> found = [];
        for (int i = 0; i < types.Length; i++)
        {
            Visit(types[i], written.ElementAtOrDefault(i));
        }

        return found;

        void Visit(RegularType type, Term? term)
        {
            if (
                term is Compound compound
                && type.OnlySymbol is { } symbol
                && symbol.Is(compound.Name, compound.Arity)
                && Evaluables.MayEvaluate(symbol.Functor)
            )
            {
                Array.ForEach([.. type.Arguments[0].Zip(compound.Arguments)], pair => Visit(pair.First, pair.Second));
            }
            else if (!unit.Lattice.IsWithin(type, unit.Store.Integers) && term is not null)
            {
                found.Add((type, term));
            }
        }
    }

    private Wording OfSuccess(Witness witness, Evidence evidence)
    {
        ProofObligation demand = witness.Observation.Subject;
        RegularType[] seen = witness.Observation.Seen!;
        Assertion assertion = demand.Assertions[0];
        Clause? clause = evidence.Counterexample?.Clause ?? witness.Observation.Clause?.Source;
        string source = clause is null ? demand.Name : $"this clause of {demand.Name}";
        Wording wording = new(
            clause is null ? assertion.Place : HeadOf(clause),
            Cause.OpenSuccess,
            Cause.FalseSuccess,
            $"{source} may not satisfy its post-condition",
            $"{source} violates its post-condition"
        )
        {
            Required = FormulaWriter.Write(assertion.Post),
            Inferred = Unproved(witness, demand.Requirement!, seen, NamesIn(demand.Assertions, seen.Length)),
            OpenHelp = clause is not null
                ? "strengthen the pre-condition, assert what the predicates that it calls return, or weaken the post-condition"
                : "its answers come from code or facts that cannot be seen; if you vouch for them, write `:- trust` before the assertion",
            FalseHelp = "correct the clause, or the assertion",
            Related = clause is null ? [] : [new Label(assertion.Place, "the post-condition is stated here")],
        };
        return new ConformanceExplainer(unit, runner, Types, unit.CheckerFor(witness.Node).Module)
                .Explain(wording, demand.Requirement!, seen, site: null)
            ?? NamingSource(
                wording,
                witness.Weight < PatternVerdicts.DoubtfullyViolated
                && evidence.Counterexample is null
                && witness.Observation.Clause is { IsSummary: false } compiled
                    ? blindSpots.BehindAnswer(compiled, UnprovedPositions(witness, demand.Requirement!, seen))
                    : null
            );
    }

    private Wording OfPoint(Witness witness)
    {
        Site site = witness.Site!;
        return new Wording(site.Place, Cause.OpenPoint, Cause.FalsePoint, "this check may not hold", "this check does not hold")
        {
            Required = FormulaWriter.Write(((Compound)site.Goal).Arguments[0]),
            Inferred = Unproved(
                witness,
                witness.Observation.Subject.Requirement!,
                witness.Observation.Seen!,
                [.. Terms.Variables(site.Goal).Select(variable => variable.Name)]
            ),
            OpenHelp = $"require it in a pre-condition of {Describe.Enclosing(site.Owner!)}, or assert it of the goals before",
            FalseHelp = "correct the goals before it, or the check",
        };
    }

    private string Write(RegularType type) => type.IsFree ? "unbound" : Types.Write(type);

    private int[] UnprovedPositions(Witness witness, CompiledFormula requirement, RegularType[] seen) =>
        [
            .. Enumerable
                .Range(0, seen.Length)
                .Where(i =>
                    Array.Exists(requirement.Conjuncts, conjunct =>
                        !unit.CheckerFor(witness.Node).Covering.Covers(seen[i], conjunct.Types[i])
                        || Array.Exists(conjunct.Relations, relation => relation.Positions.Contains(i))
                    )
                ),
        ];

    /// <summary>The types of the terms that keep a requirement from being proved.</summary>
    private string Unproved(Witness witness, CompiledFormula requirement, RegularType[] seen, string[] names)
    {
        int[] constrained = UnprovedPositions(witness, requirement, seen);
        return string.Join(
            ", ",
            (constrained.Length > 0 ? constrained : Enumerable.Range(0, seen.Length)).Select(i =>
            {
                RegularType outside = requirement.Conjuncts.Aggregate(seen[i], (rest, conjunct) =>
                    unit.Lattice.Without(rest, conjunct.Types[i])
                );
                bool isTelling = outside != seen[i] && !outside.IsEmpty && outside.Others == OtherCompounds.None;
                return isTelling
                    ? $"{names[i]} may be {Types.Write(outside)}"
                    : $"{names[i]} is {Write(seen[i])}";
            })
        );
    }

    private List<Label> Flow(Witness witness, Evidence evidence)
    {
        if (evidence.Counterexample is { Flow.Count: > 0 } violation)
        {
            return [.. violation.Flow.Select(place => new Label(place, "the run goes through this goal"))];
        }

        if (witness.Node is null)
        {
            return [];
        }

        (CallNode entry, List<Site> goals) = graph.PathTo(witness.Node);
        IEnumerable<Label> start = entry.Predicate is { Module.IsLibrary: false, Clauses: [Clause first, ..] }
            ?
            [
                new Label(
                    HeadOf(goals.FirstOrDefault()?.Owner?.Source ?? first),
                    entry.Predicate.Functor.Name == ":-" ? "this directive is run" : $"{entry.Predicate} is called from outside"
                ),
            ]
            : [];
        return
        [
            .. start,
            .. goals.Select(site => new Label(site.Place, $"{Describe.Enclosing(site.Owner!)} calls `{Describe.Text(site.Goal)}`")),
        ];
    }
}
