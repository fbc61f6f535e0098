namespace Hiord.Differential.Generation;

/// <summary>Makes a module, its twin and its queries from a seed.</summary>
internal static class ProgramGenerator
{
    private const int QueriesPerEntry = 40;

    public static GeneratedProgram Generate(int seed)
    {
        Dice dice = new(seed);
        Vocabulary vocabulary = new(dice, dice.Pick(0, 0, 10, 20, 50), dice.Pick(Sort.Int, Sort.Int, Sort.Atom, Sort.Ints, Sort.Any));
        List<GeneratedPredicate> predicates = [];
        List<GeneratedPredicate> exports = [];
        Signature? uncalled = null;
        int count = dice.Between(2, 4);
        for (int index = 0; index < count || uncalled is not null; index++)
        {
            IReadOnlyList<GeneratedPredicate> written = new PredicateWriter(vocabulary, $"p{index}").Write(uncalled);
            Signature signature = written[^1].Signature;

            // An outside caller could pass any goal for a closure that no property describes. What is not exported, the next one calls.
            bool isExported = (signature.DescribesClosures || !signature.IsHigherOrder) && (index >= count - 1 || dice.Percent(45));
            uncalled = isExported ? null : signature;
            predicates.AddRange(written.SkipLast(1));
            predicates.Add(written[^1] with { Assertions = new AssertionWriter(dice, signature, isExported).Write() });
            vocabulary.Callable.Add(signature);
            if (isExported)
            {
                exports.Add(predicates[^1]);
            }
        }

        List<string> facts = dice.Several(0, 2, () => $"fact({Samples.Of(dice, vocabulary.Stored, 1)})");
        return Assemble(seed, predicates, exports, facts, [.. exports.SelectMany(entry => Queries(dice, entry))]);
    }

    /// <summary>Lays out the module and its twin, with the definitions that the predicates name.</summary>
    public static GeneratedProgram Assemble(
        int seed,
        List<GeneratedPredicate> predicates,
        List<GeneratedPredicate> exports,
        List<string> facts,
        List<Query> queries
    )
    {
        HashSet<string> words = Words(predicates);
        List<string> lines =
        [
            $":- module({GeneratedProgram.ModuleNameOf(seed)}, {Samples.List(exports.Select(entry => entry.Signature.Indicator))}).",
        ];
        List<string> twin = [.. exports.Select(entry => $"entry({entry.Signature.Head},({entry.EntryCondition}))")];
        foreach (
            (string kind, string name, int arity, string[] clauses) in Definitions.Properties.Where(known => words.Contains(known.Name))
        )
        {
            lines.AddRange([$"/*@ :- {kind} {name}/{arity}.", .. clauses.Select(clause => $"    {clause}."), "*/"]);
            twin.AddRange(clauses.Select(clause => $"clause(({clause}))"));
        }

        lines.AddRange(Definitions.PredicateProperties.Where(known => words.Contains(known.Name)).Select(known => $"/*@ {known.Text} */"));
        if (words.Contains("fact"))
        {
            lines.AddRange(["", ":- dynamic fact/1.", .. facts.Select(fact => fact + ".")]);
            twin.AddRange(facts.Select(fact => $"initially({fact})"));
        }

        foreach (
            GeneratedPredicate predicate in Definitions.Closures.Where(known => words.Contains(known.Signature.Name)).Concat(predicates)
        )
        {
            lines.Add("");
            twin.Add(LayOutAssertions(predicate, lines));
            twin.AddRange(predicate.Clauses.Select(clause => $"clause(({Marks.LayOut(clause, lines)}))"));
        }

        return new GeneratedProgram(seed, string.Join('\n', lines) + "\n", $"[{string.Join(",\n ", twin)}]", exports, queries);
    }

    private static string LayOutAssertions(GeneratedPredicate predicate, List<string> lines)
    {
        int? callsLine = null;
        List<string> pres = [];
        List<string> promises = [];
        foreach (GeneratedAssertion assertion in predicate.Assertions)
        {
            lines.Add(assertion.Write(predicate.Signature.Head));
            string pre = assertion.Pre ?? "true";
            if (assertion.StatesCalls)
            {
                callsLine ??= lines.Count;
                pres.Add(pre);
            }

            if (assertion.Post is not null)
            {
                promises.Add($"({pre})-success({lines.Count},({assertion.Post}))");
            }

            if (assertion.Global is not null)
            {
                promises.Add($"({pre})-comp({lines.Count},{assertion.Global})");
            }
        }

        string calls = callsLine is null ? "none" : $"calls({callsLine},({string.Join(" ; ", pres)}))";
        return $"defined({predicate.Signature.Head},{calls},{Samples.List(promises)})";
    }

    private static HashSet<string> Words(IEnumerable<GeneratedPredicate> predicates)
    {
        string text = string.Join(
            ' ',
            predicates.SelectMany(predicate => predicate.Clauses.Concat(predicate.Assertions.Select(assertion => assertion.Write(""))))
        );
        return [.. string.Concat(text.Select(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_' ? letter : ' ')).Split(' ')];
    }

    private static IEnumerable<Query> Queries(Dice dice, GeneratedPredicate entry)
    {
        Signature signature = entry.Signature;
        List<GeneratedAssertion> stated = entry.EntryAssertions;
        string Draw()
        {
            IReadOnlyList<Property?> requires = stated.Count == 0 ? [] : dice.Pick(stated).Requires;
            return signature.Apply(
                signature.Arguments.Select(
                    (sort, index) =>
                        requires.ElementAtOrDefault(index)?.Sample(dice)
                        ?? Samples.Unconstrained(dice, sort, index >= signature.Inputs.Count)
                )
            );
        }

        return dice.Several(QueriesPerEntry, QueriesPerEntry, Draw)
            .Select(WithoutSingletons)
            .Distinct()
            .Select(text => new Query(entry, text));
    }

    // Otherwise queries that differ only in the name of a variable would each be run.
    private static string WithoutSingletons(string query) =>
        string.Concat(query.Select(letter => char.IsAsciiLetterUpper(letter) && query.AsSpan().Count(letter) == 1 ? '_' : letter));
}
