using static Hiord.Differential.Generation.Marks;

namespace Hiord.Differential.Generation;

/// <summary>Writes the goals of one clause, directed by sorts so that most of them succeed.</summary>
internal sealed class GoalWriter(Vocabulary vocabulary, ClauseScope scope)
{
    private readonly Dice dice = vocabulary.Dice;

    /// <summary>Goals that give <paramref name="result"/> a value of the sort.</summary>
    public string Produce(Sort sort, string result, int depth = 1)
    {
        if (depth > 0 && dice.Percent(24))
        {
            return Control(sort, result, depth - 1);
        }

        List<Signature> callees = vocabulary.Callable.FindAll(callee => callee.Output is { } output && ClauseScope.Fits(output, sort));
        if (callees.Count > 0 && dice.Percent(30))
        {
            return Call(dice.Pick(callees), result);
        }

        if (ClauseScope.Fits(vocabulary.Stored, sort) && dice.Percent(7))
        {
            // A change and a look-up that are placed apart seldom meet in one run, and then no answer depends on an assert.
            string change = dice.Percent(60) ? Store() + ", " : "";
            return change + Site(dice.Pick($"fact({result})", $"fact({result})", $"retract(fact({result}))"));
        }

        if (dice.Percent(22))
        {
            return Site($"{result} = {scope.Term(sort, 2, 45)}");
        }

        return sort switch
        {
            Sort.Int => Integer(result),
            Sort.Num => Site($"{result} is {scope.Expression(Sort.Num)}"),
            Sort.Atom => Atom(result),
            Sort.Key => Produce(dice.Pick(Sort.Int, Sort.Atom), result, 0),
            Sort.Ints or Sort.Atoms => List(sort, result),
            Sort.Any => Anything(result),
            _ => Site($"{result} = {scope.Structure(sort)}"),
        };
    }

    public string Call(Signature callee, string? result = null)
    {
        List<string> arguments =
        [
            .. callee.Inputs.Select(sort =>
                sort switch
                {
                    < Sort.Step => scope.Term(sort, 1, 85),
                    _ => callee.DescribesClosures ? scope.NamedClosure(sort) : Closure(sort),
                }
            ),
        ];
        if (callee.Output is { } output)
        {
            arguments.Add(result ?? scope.Bind(output));
        }

        return dice.Below(100) switch
        {
            < 5 when arguments.Count > 1 => Site($"call({callee.Apply(arguments[..^1])},{arguments[^1]})"),
            5 when !callee.IsHigherOrder && scope.Fresh() is var goal =>
                $"{Site($"{goal} =.. {Samples.List([callee.Name, .. arguments])}")}, {Site($"call({goal})")}",
            _ => Site(callee.Apply(arguments)),
        };
    }

    /// <summary>A goal that holds for some values and not for others.</summary>
    public string Test(int depth = 1)
    {
        (string subject, Sort sort) = scope.Subject();
        List<Signature> tests = vocabulary.Callable.FindAll(callee => callee.Output is null);
        return dice.Below(100) switch
        {
            < 9 when depth > 0 => $"\\+ ({scope.Locally(() => Test(0))})",
            < 14 when depth > 0 => $"({Test(0)} {dice.Pick(",", ";")} {Test(0)})",
            < 17 when depth > 0 && sort is Sort.Int or Sort.Atom => Alternatives(subject, sort),
            < 24 when tests.Count > 0 => Call(dice.Pick(tests)),
            < 38 => Site($"{subject} {dice.Pick("==", "\\==", "\\=", "=", "@<")} {Other(subject, sort)}"),
            < 42 => TypeTest(subject),
            _ => sort switch
            {
                Sort.Int when dice.Percent(15) => Site($"{subject} mod 2 =:= {dice.Below(2)}"),
                Sort.Int or Sort.Num => Site($"{subject} {dice.Pick("<", ">", "=<", ">=", ">", "=:=", "=\\=")} {Bound(subject, sort)}"),
                Sort.Atom => Site($"{subject} {dice.Pick("==", "\\==", "=", "\\=")} {Samples.Of(dice, sort)}"),
                Sort.Key => Site($"{dice.Pick("integer", "atom", "number")}({subject})"),
                Sort.Ints or Sort.Atoms => ListTest(subject, ClauseScope.ElementOf(sort)),
                Sort.Tree => Site($"{subject} {dice.Pick("= leaf", "\\= leaf", "= node(_,_,_)", "== leaf")}"),
                Sort.Pair => Site($"{subject} = p({Samples.Of(dice, Sort.Atom)},_)"),
                _ => TypeTest(subject),
            },
        };
    }

    /// <summary>A goal on the way to the result: it computes something, changes something or states something.</summary>
    public string Statement()
    {
        (string subject, Sort sort) = scope.Subject();
        return dice.Below(100) switch
        {
            < 20 => Site($"check(({Property.Claim(dice, sort).Of(subject)}))"),
            < 26 => Test(),
            < 29 => "!",
            < 34 => Store(),
            < 60 when sort == Sort.Pair => Site($"{subject} = p({scope.Bind(Sort.Atom)},{scope.Bind(Sort.Int)})"),
            < 60 when sort == Sort.Any => Site($"{subject} = {scope.Term(Sort.Any, 1, 40)}"),
            < 75 when sort == Sort.Key && scope.Fresh() is var size =>
                $"({Site($"integer({subject})")} -> {Site($"{size} is {subject} + 1")} ; "
                    + $"{Site($"atom_length({subject},{scope.Bind(size, Sort.Int)})")})",
            < 37 => Site($"dif({subject},{Other(subject, sort)})"),
            < 40 => $"\\+ \\+ ({scope.Locally(() => Define(dice.Pick(Samples.DataSorts)))})",
            _ => Define(dice.Pick(Samples.DataSorts)),
        };
    }

    private string Define(Sort sort)
    {
        string variable = scope.Fresh();
        string goal = Produce(sort, variable);
        scope.Bind(variable, sort);
        return goal;
    }

    /// <summary>A test whose outcome may rest on the second solution of a disjunction.</summary>
    private string Alternatives(string subject, Sort sort)
    {
        string value = scope.Fresh();
        string choice = $"({Site($"{value} = {Samples.Of(dice, sort)}")} ; {Site($"{value} = {Samples.Of(dice, sort)}")})";
        string test = Site($"{subject} {(sort == Sort.Int ? dice.Pick("==", "<", ">=") : dice.Pick("==", "\\=="))} {value}");
        return dice.Percent(50) ? $"\\+ ({choice}, {test})" : Site($"forall({choice}, {test})");
    }

    private string Bound(string subject, Sort sort) =>
        scope.Term(sort, 1, 40) is var bound && bound == subject ? dice.Pick("0", "0", "1", "9") : bound;

    private string Other(string subject, Sort sort) =>
        scope.Term(sort, 1, 40) is var other && other.Contains(subject, StringComparison.Ordinal) ? Samples.Of(dice, sort, 1) : other;

    private string TypeTest(string subject) =>
        Site(
            dice.Pick("var", "var", "nonvar", "nonvar", "ground", "atom", "integer", "number", "float", "atomic", "compound", "is_list")
                + $"({subject})"
        );

    private string ListTest(string list, Sort element) =>
        dice.Below(4) switch
        {
            0 => Site($"{list} {dice.Pick("= []", "\\= []", "== []", "= [_|_]", "= [_]")}"),
            1 => Site($"memberchk({scope.Term(element)},{list})"),
            2 => Site($"length({list},{dice.Below(3)})"),
            _ => scope.Locally(() => Site($"forall({Site($"member({scope.Bind(element)},{list})")}, ({Test(0)}))")),
        };

    private string Control(Sort sort, string result, int depth)
    {
        string Branch() => scope.Locally(() => (dice.Percent(15) ? Statement() + ", " : "") + Produce(sort, result, depth));
        string Guard() => scope.Locally(() => Test());
        return dice.Below(20) switch
        {
            < 8 => $"({Guard()} -> {Branch()} ; {Branch()})",
            8 => $"({Guard()} -> {Branch()} ; {Guard()} -> {Branch()} ; {Branch()})",
            9 => $"({Guard()} -> {Branch()} {dice.Pick("", "; true", "; fail")})",
            10 => $"({Branch()} {dice.Pick("->", "*->")} true ; {Branch()})",
            11 or 12 => $"({Branch()} ; {Branch()})",
            13 => $"({Guard()}, !, {Branch()} ; {Branch()})",
            14 => Site($"{dice.Pick("once", "once", "ignore", "call")}(({Branch()}))"),
            15 => Site($"catch(({Caught(Branch())}), {dice.Pick("_", "error(_,_)")}, ({Branch()}))"),
            16 => Site($"catch(({Guard()} -> {Site($"throw(found({scope.Term(sort)}))")} ; {Branch()}), found({result}), true)"),
            17 => Site($"catch(({Branch()}, ({Guard()} -> {Site("throw(oops)")} ; true)), oops, ({dice.Pick("true", Branch())}))"),
            18 => Delayed(Site($"{result} = {scope.Term(sort)}")),
            _ => Boxed(sort, result),
        };
    }

    private string Delayed(string goal)
    {
        string trigger = scope.Has(Sort.Any) ? scope.Operand(Sort.Any) : scope.Fresh();
        return Site($"freeze({trigger}, {goal})") + (dice.Percent(75) ? ", " + Site($"{trigger} = {dice.Pick("a", "f(_)")}") : "");
    }

    private string Boxed(Sort sort, string result)
    {
        string box = scope.Fresh();
        string alias = scope.Fresh();
        string change = dice.Percent(50)
            ? Site($"setarg(1,{box},{scope.Structure(dice.Percent(60) ? sort : dice.Pick(Sort.Int, Sort.Atom))})") + ", "
            : "";
        return $"{Site($"{box} = box({scope.Term(sort)})")}, {Site($"{alias} = {box}")}, {change}{Site($"arg(1,{alias},{result})")}";
    }

    private string Store()
    {
        string fact = $"fact({scope.Term(dice.Percent(85) ? vocabulary.Stored : dice.Pick(Samples.DataSorts))})";
        return Site(dice.Pick($"assertz({fact})", $"assertz({fact})", $"asserta({fact})", $"retractall({fact})", "retractall(fact(_))"));
    }

    private string Integer(string result)
    {
        if (scope.Has(Sort.Step) && dice.Percent(75))
        {
            return Site($"call({scope.NamedClosure(Sort.Step)},{scope.Operand(Sort.Int)},{result})");
        }

        string Ints() => scope.Operand(Sort.Ints);
        return Site(
            dice.Below(scope.Has(Sort.Ints) ? 22 : 16) switch
            {
                < 10 => $"{result} is {scope.Expression(Sort.Int)}",
                10 => $"between({dice.Between(-1, 1)},{scope.Term(Sort.Int, 1, 40)},{result})",
                11 => $"atom_length({scope.Operand(Sort.Atom)},{result})",
                12 => $"call({Closure(Sort.Step)},{scope.Operand(Sort.Int)},{result})",
                13 => dice.Pick($"succ({scope.Operand(Sort.Int)},{result})", $"plus({scope.Operand(Sort.Int)},1,{result})"),
                14 => dice.Pick($"arg(2,{scope.Operand(Sort.Pair)},{result})", $"functor({scope.Operand(Sort.Tree)},_,{result})"),
                15 or 16 => $"length({scope.Operand(dice.Pick(Sort.Ints, Sort.Atoms))},{result})",
                17 => $"{dice.Pick("sum_list", "max_list", "min_list", "last")}({Ints()},{result})",
                18 => $"member({result},{Ints()})",
                19 => dice.Pick($"nth0({scope.Term(Sort.Int)},{Ints()},{result})", $"nth1({result},{Ints()},_)"),
                20 => $"foldl({dice.Pick("add", Lambda(Sort.Int, Sort.Int, Sort.Int))},{Ints()},{scope.Term(Sort.Int)},{result})",
                _ => $"aggregate_all(count, {Site($"member(_,{Ints()})")}, {result})",
            }
        );
    }

    private string Atom(string result) =>
        Site(
            dice.Below(scope.Has(Sort.Namer) ? 16 : 7) switch
            {
                0 => $"atom_concat({scope.Operand(Sort.Atom)},{scope.Term(Sort.Key)},{result})",
                1 or 2 => $"member({result},{scope.Operand(Sort.Atoms)})",
                3 => $"functor({scope.Operand(dice.Pick(Sort.Tree, Sort.Pair, Sort.Key))},{result},_)",
                4 => dice.Pick($"{scope.Operand(Sort.Pair)} =.. [_,{result}|_]", $"arg(1,{scope.Operand(Sort.Pair)},{result})"),
                5 => $"compare({result},{scope.Operand(Sort.Key)},{scope.Term(Sort.Key)})",
                _ => $"call({scope.NamedClosure(Sort.Namer)},{scope.Operand(Sort.Int)},{result})",
            }
        );

    private string List(Sort sort, string result)
    {
        Sort element = ClauseScope.ElementOf(sort);
        string list = scope.Operand(sort);
        string hole = scope.Fresh();
        return dice.Below(14) switch
        {
            0 or 1 => Site($"append({list},{scope.Term(sort)},{result})"),
            2 => Site(
                dice.Pick($"append({result},_,{list})", $"select(_,{list},{result})", $"delete({list},{scope.Term(element)},{result})")
            ),
            3 or 4 => Site($"{dice.Pick("reverse", "msort", "sort", "list_to_set")}({list},{result})"),
            5 or 6 => Site($"maplist({Closure(sort == Sort.Ints ? Sort.Step : Sort.Namer)},{scope.Operand(Sort.Ints)},{result})"),
            7 => Site($"{dice.Pick("include", "exclude")}({Lambda(null, element)},{list},{result})"),
            8 or 9 => Site($"findall({hole}, ({scope.Locally(() => Produce(element, hole))}), {result})"),
            10 => scope.Locally(() =>
                Site($"findall({hole}, ({Site($"member({scope.Bind(hole, element)},{list})")}, {Test()}), {result})")
            ),
            11 when sort == Sort.Ints => Site($"numlist({dice.Below(2)},{scope.Term(Sort.Int)},{result})"),
            12 => $"{Site($"{result} = [{hole}|{list}]")}, {Produce(element, hole, 0)}",
            _ => $"{Site($"{result} = [{scope.Term(element)}|{hole}]")}, {Produce(sort, hole, 0)}",
        };
    }

    private string Anything(string result) =>
        dice.Below(9) switch
        {
            0 => Site($"copy_term({scope.Operand(Sort.Any)},{result})"),
            1 => Site($"functor({result},{dice.Pick("f,1", "g,2", "a,0")})"),
            2 => Site($"{result} =.. [g,{scope.Term(Sort.Any)},{scope.Term(Sort.Any)}]"),
            3 => Site($"arg({dice.Pick("1", "2", "_")},g({scope.Term(Sort.Any)},{scope.Term(Sort.Any)}),{result})"),
            4 => Site($"member({result},[{scope.Term(Sort.Any)},{scope.Term(Sort.Any)}])"),
            5 => Site(dice.Pick($"length({result},2)", $"term_variables({scope.Operand(Sort.Any)},{result})")),
            6 => Site($"g({result},{scope.Term(Sort.Any)}) = g({scope.Term(Sort.Any)},{scope.Term(Sort.Any)})"),
            _ => Site($"{result} = {scope.Structure(Sort.Any, 2)}"),
        };

    private string Closure(Sort sort)
    {
        Sort output = sort == Sort.Step ? Sort.Int : Sort.Atom;
        List<Signature> own = vocabulary.Callable.FindAll(callee =>
            callee is { Inputs: [.., Sort.Int], IsHigherOrder: false } && callee.Output == output
        );
        if (own.Count > 0 && dice.Percent(50) && dice.Pick(own) is var chosen)
        {
            return chosen.Inputs.Count == 1 ? chosen.Name : chosen.Apply(chosen.Inputs.SkipLast(1).Select(scope.Operand));
        }

        return dice.Percent(45) ? Lambda(output, Sort.Int) : scope.NamedClosure(sort);
    }

    private string Lambda(Sort? output, params Sort[] inputs) =>
        scope.Locally(() =>
        {
            List<string> parameters = [.. inputs.Select(scope.Bind)];
            if (output is not { } sort)
            {
                return $"{Samples.List(parameters)}>>({Test(0)})";
            }

            string result = scope.Fresh();
            string body = sort == Sort.Int ? Site($"{result} is {scope.Expression(sort)}") : Site($"{result} = {scope.Term(sort)}");
            return $"{Samples.List([.. parameters, result])}>>({body})";
        });
}
