using static Hiord.Differential.Generation.Marks;

namespace Hiord.Differential.Generation;

/// <summary>Writes a predicate in one of the shapes that Prolog programs are made of.</summary>
internal sealed class PredicateWriter(Vocabulary vocabulary, string name)
{
    private readonly Dice dice = vocabulary.Dice;

    /// <summary>The predicate, after the helper that only it calls if it has one.</summary>
    /// <param name="mustCall">A predicate that nothing calls yet.</param>
    public IReadOnlyList<GeneratedPredicate> Write(Signature? mustCall) =>
        dice.Below(mustCall is null ? 100 : 50) switch
        {
            < 28 => [Cases(Typed(dice.Several(dice.Percent(8) ? 0 : 1, 2, AnySort)), mustCall)],
            < 35 => [Cases(new Signature(name, dice.Several(1, 2, () => Sort.Any), Sort.Any), mustCall)],
            < 50 => [Recursion(dice.Pick(Sort.Ints, Sort.Ints, Sort.Atoms, Sort.Tree, Sort.Int), mustCall)],
            < 68 => [Recursion(dice.Pick(Sort.Ints, Sort.Ints, Sort.Atoms, Sort.Tree, Sort.Int), null)],
            < 75 => [Table()],
            < 81 => DifferenceList(),
            < 93 => [HigherOrder()],
            _ => [Unstructured()],
        };

    private Sort AnySort() => dice.Pick(Samples.DataSorts);

    private Signature Typed(IReadOnlyList<Sort> inputs) => new(name, inputs, dice.Percent(10) ? null : AnySort());

    private static string Clause(string head, IEnumerable<string> goals) =>
        string.Join(", ", goals) is { Length: > 0 } body ? $"{head} :- {body}" : head;

    private GeneratedPredicate Cases(Signature signature, Signature? mustCall)
    {
        int count = dice.Pick(1, 1, 2, 2, 3);
        bool commits = dice.Percent(60);
        List<string> clauses = [];
        for (int index = 0; index < count; index++)
        {
            ClauseScope scope = new(vocabulary);
            GoalWriter writer = new(vocabulary, scope);
            bool isLast = index == count - 1;
            List<string> head = [.. signature.Inputs.Select(sort => !isLast && dice.Percent(25) ? Pattern(scope, sort) : scope.Bind(sort))];
            List<string> goals = [];
            if (dice.Percent(isLast ? 12 : 80))
            {
                goals.Add(writer.Test());
            }

            if (commits && !isLast && dice.Percent(90))
            {
                goals.Add("!");
            }

            if (mustCall is not null && (isLast || dice.Percent(30)))
            {
                goals.Add(writer.Call(mustCall));
            }

            goals.AddRange(dice.Several(0, count == 1 ? 3 : 1, writer.Statement));
            clauses.Add(Finish(signature, scope, head, goals));
        }

        return new GeneratedPredicate(signature, clauses);
    }

    /// <summary>Gives the output its value, in the head or in a last goal.</summary>
    private string Finish(Signature signature, ClauseScope scope, List<string> head, List<string> goals, int inHead = 30)
    {
        GoalWriter writer = new(vocabulary, scope);
        if (signature.Output is not { } output)
        {
            goals.AddRange(dice.Several(0, 1, () => writer.Test()));
        }
        else if (dice.Percent(inHead))
        {
            head.Add(scope.Term(output, 1, output is Sort.Ints or Sort.Atoms or Sort.Tree ? 40 : 85));
        }
        else
        {
            head.Add(scope.Fresh());
            goals.Add(writer.Produce(output, head[^1]));
            scope.Bind(head[^1], output);
        }

        if (dice.Percent(14))
        {
            goals.Add(dice.Percent(35) ? "!" : writer.Statement());
        }

        return Clause(signature.Apply(head), goals);
    }

    private string Pattern(ClauseScope scope, Sort sort) =>
        sort switch
        {
            Sort.Ints or Sort.Atoms => dice.Percent(40) ? "[]" : $"[{scope.Bind(ClauseScope.ElementOf(sort))}|{scope.Bind(sort)}]",
            Sort.Tree => dice.Percent(40) ? "leaf" : $"node({scope.Bind(sort)},{scope.Bind(Sort.Int)},{scope.Bind(sort)})",
            Sort.Pair => $"p({scope.Bind(Sort.Atom)},{scope.Bind(Sort.Int)})",
            Sort.Any => scope.Term(sort, 1, 40),
            >= Sort.Step => scope.Bind(sort),
            _ => Samples.Of(dice, sort),
        };

    private GeneratedPredicate Recursion(Sort over, Signature? mustCall)
    {
        Sort output = dice.Pick(Sort.Int, Sort.Int, Sort.Ints, over, over, AnySort());
        bool accumulates = dice.Percent(35);
        List<Sort> inputs = [over, .. dice.Several(0, dice.Below(2), AnySort)];
        Signature signature = accumulates ? new(name, [.. inputs, output], output) : new(name, inputs, dice.Percent(8) ? null : output);
        return Recursion(signature, accumulates, mustCall);
    }

    private GeneratedPredicate Recursion(Signature signature, bool accumulates, Signature? mustCall)
    {
        bool splits = dice.Percent(30);
        List<string> clauses = [BaseCase(signature, accumulates), RecursiveCase(signature, accumulates, splits, mustCall)];
        if (splits)
        {
            clauses.Add(RecursiveCase(signature, accumulates, false, null));
        }

        if (dice.Percent(12))
        {
            clauses.Add(clauses[0]);
            clauses.RemoveAt(0);
        }

        return new GeneratedPredicate(signature, clauses);
    }

    private string BaseCase(Signature signature, bool accumulates)
    {
        ClauseScope scope = new(vocabulary);
        List<string> goals = [];
        string first = signature.Inputs[0] switch
        {
            Sort.Tree => "leaf",
            Sort.Int => dice.Percent(60) ? "0" : scope.Bind(Sort.Int),
            var list => dice.Percent(90) ? "[]" : $"[{scope.Bind(ClauseScope.ElementOf(list))}]",
        };
        if (first.StartsWith('V'))
        {
            goals.Add(Site($"{first} =< 0"));
        }

        if (dice.Percent(25))
        {
            goals.Add("!");
        }

        List<string> head = [first, .. signature.Inputs.Skip(1).Select(scope.Bind)];
        return accumulates ? Clause(signature.Apply([.. head, head[^1]]), goals) : Finish(signature, scope, head, goals, 90);
    }

    private string RecursiveCase(Signature signature, bool accumulates, bool isGuarded, Signature? mustCall)
    {
        ClauseScope scope = new(vocabulary);
        GoalWriter writer = new(vocabulary, scope);
        Sort over = signature.Inputs[0];
        List<string> others = [.. signature.Inputs.Skip(1).Select(scope.Bind)];
        string element = scope.Bind(ClauseScope.ElementOf(over));
        List<string> parts = dice.Several(over == Sort.Tree ? 2 : 1, over == Sort.Tree ? 2 : 1, scope.Fresh);
        string whole = over switch
        {
            Sort.Int => element,
            Sort.Tree => $"node({parts[0]},{element},{parts[1]})",
            _ => $"[{element}|{parts[0]}]",
        };
        List<string> head = [whole, .. others];
        List<string> goals =
            over == Sort.Int
                ?
                [
                    Site($"{element} {dice.Pick("> 0", "> 0", "> 0", ">= 1", ">= 0")}"),
                    Site($"{parts[0]} is {element} {dice.Pick("- 1", "- 1", "- 2", "// 2")}"),
                ]
                : [];
        if (isGuarded)
        {
            goals.Add(writer.Test() + (dice.Percent(70) ? ", !" : ""));
        }

        if (mustCall is not null)
        {
            goals.Add(writer.Call(mustCall));
        }

        goals.AddRange(dice.Several(0, dice.Below(2), writer.Statement));
        if (accumulates)
        {
            string state = scope.Fresh();
            goals.Add(writer.Produce(signature.Inputs[^1], state));
            foreach (string part in parts)
            {
                string next = scope.Fresh();
                goals.Add(Site(signature.Apply([part, .. others.SkipLast(1), state, next])));
                state = next;
            }

            return Clause(signature.Apply([.. head, state]), goals);
        }

        // A list is often built in the head and filled afterwards, so that the recursive call comes last.
        if (signature.Output is Sort.Ints or Sort.Atoms && over != Sort.Tree && dice.Percent(70))
        {
            (string first, string rest) = (scope.Fresh(), scope.Fresh());
            goals.Add(writer.Produce(ClauseScope.ElementOf(signature.Output.Value), first));
            goals.Add(Site(signature.Apply([parts[0], .. others, rest])));
            return Clause(signature.Apply([.. head, $"[{first}|{rest}]"]), goals);
        }

        foreach (string part in parts)
        {
            goals.Add(Site(signature.Apply(signature.Output is { } output ? [part, .. others, scope.Bind(output)] : [part, .. others])));
        }

        return Finish(signature, scope, head, goals);
    }

    private GeneratedPredicate Table()
    {
        Signature signature = new(name, dice.Several(0, 1, () => dice.Pick(Sort.Atom, Sort.Int, Sort.Key)), AnySort());
        ClauseScope scope = new(vocabulary);
        return new GeneratedPredicate(
            signature,
            dice.Several(2, 5, () => signature.Apply(signature.Arguments.Select(sort => scope.Term(sort))))
        );
    }

    private GeneratedPredicate[] DifferenceList()
    {
        Sort over = dice.Pick(Sort.Tree, Sort.Tree, Sort.Ints, Sort.Atoms);
        Sort result = over == Sort.Atoms ? Sort.Atoms : Sort.Ints;
        ClauseScope scope = new(vocabulary);
        GoalWriter writer = new(vocabulary, scope);
        string walk = name + "_walk";
        string item = scope.Term(ClauseScope.ElementOf(over));
        scope.Bind("X", ClauseScope.ElementOf(over));
        string emit = dice.Pick(
            Site("M = [X|N]"),
            Site($"M = [X,{item}|N]"),
            $"({writer.Test()} -> {Site("M = [X|N]")} ; {Site("M = N")})"
        );
        string step = (over, dice.Below(3)) switch
        {
            (Sort.Tree, 0) => $"{walk}(node(L,X,R),S,E) :- {Site($"{walk}(L,S,[X|N])")}, {Site($"{walk}(R,N,E)")}",
            (Sort.Tree, _) => $"{walk}(node(L,X,R),S,E) :- {Site($"{walk}(L,S,M)")}, {emit}, {Site($"{walk}(R,N,E)")}",
            (_, 0) => $"{walk}([X|T],S,N) :- {Site($"{walk}(T,S,M)")}, {emit}",
            _ => $"{walk}([X|T],M,E) :- {emit}, {Site($"{walk}(T,N,E)")}",
        };
        string stop = $"{walk}({(over == Sort.Tree ? "leaf" : "[]")},S,{(dice.Percent(93) ? "S" : "_")})";
        string start = dice.Below(4) switch
        {
            0 => $"{Site($"{walk}(T,S,E)")}, {Site($"E = {Samples.Of(dice, result, 0)}")}",
            1 => $"{Site($"{walk}(T,S,M)")}, {Site($"{walk}(T,M,{dice.Pick("[]", "[]", "_")})")}",
            _ => Site($"{walk}(T,S,[])"),
        };
        return
        [
            new GeneratedPredicate(new Signature(walk, [over, Sort.Any], Sort.Any), [stop, step]),
            new GeneratedPredicate(new Signature(name, [over], result), [$"{name}(T,S) :- {start}"]),
        ];
    }

    private GeneratedPredicate HigherOrder()
    {
        Sort closure = dice.Pick(Sort.Step, Sort.Step, Sort.Namer);
        (Sort one, Sort many) = closure == Sort.Step ? (Sort.Int, Sort.Ints) : (Sort.Atom, Sort.Atoms);
        bool isDescribed = dice.Percent(70);
        return dice.Percent(50)
            ? Recursion(
                new Signature(name, [Sort.Ints, closure], dice.Pick(many, many, one)) { DescribesClosures = isDescribed },
                false,
                null
            )
            : Cases(new Signature(name, [closure, Sort.Int], one) { DescribesClosures = isDescribed }, null);
    }

    /// <summary>Clauses with no regard for sorts, which reach what the shapes above never would.</summary>
    private GeneratedPredicate Unstructured()
    {
        Signature signature = new(name, dice.Several(0, 2, () => Sort.Any), Sort.Any);
        List<Signature> callees = [signature, .. vocabulary.Callable.Where(callee => !callee.IsHigherOrder)];
        string Variable() => dice.Pick("X", "Y", "Z", "W");
        string Term(int depth) =>
            dice.Below(depth == 0 ? 7 : 10) switch
            {
                < 5 => Variable(),
                < 7 => dice.Pick("a", "b", "0", "1", "[]", "0.5"),
                7 => $"f({Term(depth - 1)})",
                8 => $"g({Term(depth - 1)},{Term(depth - 1)})",
                _ => $"[{Term(depth - 1)}|{Term(depth - 1)}]",
            };
        string Apply(Signature callee) => callee.Apply(callee.Arguments.Select(_ => Term(1)));
        string Goal(int depth) =>
            dice.Below(depth == 0 ? 16 : 21) switch
            {
                < 5 => Site($"{Variable()} = {Term(2)}"),
                5 => Site($"{Term(1)} {dice.Pick("==", "\\==", "\\=")} {Term(1)}"),
                6 or 7 => Site($"{dice.Pick("var", "nonvar", "ground", "atom", "integer", "atomic", "compound")}({Variable()})"),
                8 or 9 => Site(Apply(dice.Pick(callees))),
                10 => "!",
                11 => Site($"check(({Property.Claim(dice, Sort.Any).Of(Variable())}))"),
                12 => Site($"{dice.Pick("copy_term", "member", "length", "=..", "dif", "reverse", "msort")}({Term(1)},{Term(1)})"),
                13 => Site($"{dice.Pick("append", "arg", "functor", "select")}({Term(0)},{Term(1)},{Term(0)})"),
                14 => Site($"{Variable()} {dice.Pick("is", "<", "=:=")} {Term(0)} + 1"),
                15 => Site(dice.Pick($"assertz(fact({Term(1)}))", $"fact({Term(1)})")),
                16 => $"\\+ ({Goal(0)})",
                17 => $"({Goal(0)} ; {Goal(0)})",
                18 => $"({Goal(0)} -> {Goal(0)} ; {Goal(0)})",
                19 => Site($"findall({Term(1)}, ({Goal(0)}), {Variable()})"),
                _ => Site($"freeze({Variable()}, ({Goal(0)}))"),
            };
        return new GeneratedPredicate(signature, dice.Several(1, 3, () => Clause(Apply(signature), dice.Several(0, 4, () => Goal(1)))));
    }
}
