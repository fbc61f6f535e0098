using Hiord.Analysis.Counting;
using Hiord.Tests.Syntax;

namespace Hiord.Tests.Verdicts;

/// <summary>Holds what is said of choice points against SWI-Prolog, where a clean-up runs at once only if none is left.</summary>
public class ChoicePointTests
{
    private const string Probe = "probe(Goal, Left) :- call_cleanup(Goal, Done = true), ( Done == true -> Left = none ; Left = left ), !.";

    private const string LibraryGoals = """
        a @< b, a @=< b, b @> a, b @>= a, compare(_,a,b), a =@= a, a \=@= b, subsumes_term(_,a), functor(f(a),_,_), functor(_,f,1),
        arg(1,f(a,a),_), f(a) =.. _, copy_term(a,_), term_variables(f(_),_), compound_name_arity(f(a),_,_),
        compound_name_arguments(f(a),_,_),
        is_list([a]), sort([b,a],_), sort(0,@>=,[a,b],_), msort([b,a],_), keysort([a-1],_), length([a],_), length(_,2), length([a|_],2),
        between(1,3,1), succ(1,_), plus(1,_,3), atom_length(a,_), char_code(a,_), atom_codes(a,_), atom_chars(a,_), number_codes(1,_),
        atom_number('1',_), atom_concat(a,_,aa), atom_concat(_,a,aa), atomic_list_concat([a],_), atomic_list_concat(_,a,bab),
        upcase_atom(a,_), downcase_atom(a,_), term_to_atom(a,_), term_string(a,_), term_string(_,"a"), atom_string(a,_), number_string(1,_),
        string_chars("a",_), string_codes("a",_), string_length("a",_), string_concat(a,_,aa), string_concat(_,a,aa),
        split_string("a b"," ","",_), string_upper(a,_), string_lower(a,_), text_to_string(a,_), nl, nl(S), write(a), write(S,a), writeq(a),
        writeq(S,a), writeln(a), writeln(S,a), write_canonical(a), write_term(a,[]), write_term(S,a,[]), put_char(a), put_char(S,a), tab(1),
        format(a), format("~w",[a]), format(atom(_),"~@",[member(_,[a,b])]), flush_output, flush_output(S), get_time(_), nb_setval(k,1),
        nb_getval(k,_), b_setval(k,1), b_getval(k,_), get_dict(a,_{a:1,b:2},_), put_dict([a=1],_{},_), put_dict(a,_{},1,_),
        dict_pairs(_,t,[a-1]), must_be(list(integer),[1]), must_be(oneof([a,a]),a), must_be(text,a), must_be(boolean,true),
        must_be(list_or_partial_list,[a|_]), must_be(between(1,3),1), must_be(callable,a), must_be(chars,[a]), must_be(pair,a-1),
        memberchk(a,[a,a]), append([a],_,_), append([[a],[b]],_), reverse([a,b],_), last([a,b],_), last([a,b],b), nth0(0,[a,a],_),
        nth0(7,[a,a,a,a,a,a,a,a,a],_), nth1(2,[a,a,a],_), sum_list([1,2],_), max_list([1,2],_), min_list([1,2],_), numlist(1,3,_),
        subtract([a,b],[a],_), delete([a,b],a,_), selectchk(a,[a,a],_), list_to_set([a,a],_), pairs_keys([a-1],_), pairs_values([a-1],_),
        pairs_keys_values([a-1],_,_), maplist(atom,[a]), maplist([X,X]>>true,[a],_), maplist(plus,[1],[1],_), foldl(plus,[1],0,_),
        foldl([_,_,A,A]>>true,[1],[1],0,_), include(atom,[a,1],_), exclude(atom,[a,1],_), partition(atom,[a,1],_,_),
        convlist(succ,[1],_), empty_assoc(_), get_assoc(a,T,_), put_assoc(c,T,1,_), put_assoc(a,T,2,_), list_to_assoc([a-1,b-2],_),
        assoc_to_list(T,_), assoc_to_keys(T,_), assoc_to_values(T,_), once(member(_,[a,b])), ignore(member(_,[a,b])), $(true),
        catch_with_backtrace(true,_,true), setof(Y,member(Y,[a,b]),_), aggregate_all(max(Z),member(Z,[1,2]),_), phrase([a],[a])
        """;

    private static readonly string[] Keys = ["a", "b", "1", "[]", "[_|_]", "f(a)", "f(_)", "X", "X", "X"];

    private static readonly string[] Bodies =
    [
        "true", "true", "true", "!", "!", "atom(X), !", "atom(X)", "X = a", "( true ; true )", "( true -> true ; true )",
        "( !, true ; true )",
        "( atom(X) -> ! ; true )", "member(_, [1, 2])", "member(_, [1, 2]), !", "\\+ X = a", "catch(true, _, true)",
        "( member(_, [1, 2]) *-> true ; true )", "call((true, !))", "findall(Y, member(Y, [1, 2]), _)", "append([a], [], _)",
    ];

    [SwiPrologFact]
    public void ProofsAndFindingsAgreeWithRuns()
    {
        const int Predicates = 200;
        List<string> lines = [":- style_check(-singleton).", ":- style_check(-no_effect)."];
        Dictionary<int, int> assertedAt = [];
        uint seed = 1;
        int Next(int count) => (int)(((seed = (seed * 1664525) + 1013904223) >> 8) % count);
        for (int p = 0; p < Predicates; p++)
        {
            lines.Add($"/*@ :- pred p{p}(X, Line) : ({(p % 4 == 0 ? "term" : "gnd")}(X), var(Line)) + no_choicepoints. */");
            assertedAt[p] = lines.Count;
            for (int clauses = 2 + Next(2); clauses > 0; clauses--)
            {
                lines.Add($"p{p}({Keys[Next(Keys.Length)]}, {lines.Count + 1}) :- {Bodies[Next(Bodies.Length)]}.");
            }
        }

        using ScratchProgram verified = new(lines), run = new([.. lines, Probe]);
        MarkedProgram program = verified.Verify();
        HashSet<int> proved =
        [
            .. program.Result.Conditions
                .Where(condition => condition is { Kind: ConditionKind.Comp, Status: Status.Checked })
                .Select(condition => condition.Location.Line),
        ];
        HashSet<int> blamed = [.. program.Result.Findings.Where(one => one.Rule.Name == "choice-point").Select(one => one.Location.Line)];
        string[] answers = run.RunOnSwi(
            $"forall((between(0, {Predicates - 1}, P), member(X, [a, b, c, 1, [], [a], f(a), f(b), _]), "
                + "(P mod 4 =:= 0 -> true ; ground(X)), "
                + "atom_concat(p, P, Name), probe(call(Name, X, Line), Left)), format('~w ~w ~w~n', [P, Line, Left]))");
        foreach (string[] answer in answers.Select(line => line.Split(' ')))
        {
            (int asserted, int line) = (assertedAt[int.Parse(answer[0], null)], int.Parse(answer[1], null));
            Assert.False(answer[2] == "left" ? proved.Contains(asserted) : blamed.Contains(line), $"{answer[2]}: {lines[line - 1]}");
        }

        Assert.InRange(proved.Count, 30, Predicates);
        Assert.InRange(blamed.Count, 15, Predicates);
    }

    [SwiPrologFact]
    public void TheListedLibraryPredicatesLeaveNone()
    {
        using ScratchProgram program = new(
            Probe,
            $"goal(G) :- list_to_assoc([a-1,b-2], T), current_output(S), member(G, [{LibraryGoals}]).",
            "go :- forall(goal(G), ( probe(G, Left), functor(G, N, A), format('~n~w ~w/~w~n', [Left, N, A]) )).");
        string[] printed = program.RunOnSwi("go");
        Assert.DoesNotContain(printed, line => line.StartsWith("left ", StringComparison.Ordinal));
        Assert.All(ChoiceFreeLibrary.Indicators, indicator => Assert.Contains($"none {indicator}", printed));
    }
}
