namespace Hiord.Verification.Messages;

/// <summary>The phrases and the small messages that several checks share.</summary>
internal static class Describe
{
    private const string Undecided = "its meaning depends on a mode, flag or operator under an `:- if` that cannot be decided";
    private const string UndecidedHelp = "set the mode, flag or operator that the assertion uses outside the `:- if`";

    private static readonly WriterOptions Brief = new() { MaxLength = 80, SpaceAfterComma = true };

    public static string Text(Term term) => TermWriter.Write(term, Brief);

    public static string Count(int count, string thing) =>
        FormattableString.Invariant($"{count} {thing}{(count == 1 ? string.Empty : "s")}");

    /// <summary>The predicate that a clause belongs to. A lambda's is the one that it is written in.</summary>
    public static string Enclosing(CompiledClause clause) =>
        clause.Lambda is { } lambda ? Enclosing(lambda.Owner)
        : clause.Predicate.Functor.Name == ":-" ? "a directive"
        : clause.Predicate.ToString();

    public static string UnknownProperty(string name) =>
        name == Formulas.UndecidedProperty.ToString() ? Undecided : $"the property {name} has no definition that can be used";

    public static string HelpWithUnknownProperty(string name) =>
        name == Formulas.UndecidedProperty.ToString()
            ? UndecidedHelp
            : $"define {name} with `:- regtype` or `:- prop`, or import it; it may not read the database or other state";

    public static Diagnostic UsesUnknownProperty(DecidedCondition condition) =>
        new(
            condition.Origin == AssertionOrigin.PlDoc
                ? Cause.OpenPlDoc
                : condition.Kind switch
                {
                    ConditionKind.Calls => Cause.OpenCall,
                    ConditionKind.Comp => Cause.OpenGlobalProperty,
                    _ => Cause.OpenSuccess,
                },
            condition.Place,
            $"this assertion about {condition.Predicate} cannot be verified: {condition.Reason}"
        )
        {
            Condition = condition,
            Enclosing = condition.Predicate,
            Help = condition.Reason == Undecided
                ? UndecidedHelp
                : "check its spelling and arity, then define it with `:- regtype` or `:- prop`, or import it; "
                    + "it may not read the database or other state",
        };

    public static Diagnostic Fault(Predicate? predicate, Module module, Exception fault) =>
        new(
            Cause.InternalError,
            predicate is { Module.IsLibrary: false, Clauses: [Clause first, ..] }
                ? first.Place with
                {
                    Span = first.HeadSpan,
                }
                : new Place(module.Files[0], default),
            $"Hiord failed while analysing {predicate?.ToString() ?? $"module {module.Name}"}: {fault.GetType().Name}: {fault.Message}"
        )
        {
            Help =
                $"this is a fault of Hiord's, and nothing is proved of that code; report it with the file and this place: {fault.StackTrace?.Split('\n').FirstOrDefault(line => line.Contains("Hiord", StringComparison.Ordinal))?.Trim()}",
        };

    public static Diagnostic Exhausted(Place place, Module module) =>
        new(
            Cause.LimitReached,
            place with
            {
                Span = place.Span with { End = place.Span.Start + 1 },
            },
            $"the analysis of module {module.Name} used up its steps, and went on with less precision"
        )
        {
            Help = "raise `limits: analysis-steps` in hiord.yml, or add assertions that bound the types",
        };

    public static List<InferredSignature> Signatures(List<CallNode> nodes, Unit unit, TypeWriter types) =>
        Signatures(nodes, unit.Store, types, new TypeSurvey(unit, nodes));

    private static List<InferredSignature> Signatures(List<CallNode> nodes, TypeStore store, TypeWriter types, TypeSurvey survey) =>
        [
            .. nodes
                .GroupBy(node => node.Predicate)
                .Where(group => group.Key.Clauses.Count > 0 && group.Key.Module.Predicates.ContainsKey(group.Key.Functor))
                .Select(group =>
                {
                    List<InferredVariant> variants =
                    [
                        .. group.Select(node => new InferredVariant(
                            node.Key.Pattern.Types(store),
                            [.. node.Success.Select(pattern => pattern.Types(store))]
                        )),
                    ];
                    string name = group.Key.Functor.Name;
                    IEnumerable<string> lines = variants.Select(variant =>
                        $"{types.Goal(name, variant.Call)} => {(variant.Successes.Count == 0 ? "fails" : string.Join(" ; ", variant.Successes.Select(success => types.Goal(name, success))))}"
                    );
                    return new InferredSignature(group.Key, group.Key.Clauses[0].Place, string.Join('\n', lines.Distinct().Take(4)))
                    {
                        Variants = variants,
                        Context = survey.Of([.. group]),
                    };
                }),
        ];
}
