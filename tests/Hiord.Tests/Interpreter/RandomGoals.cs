using Hiord.Platform.Text;
using Hiord.Search.Hashing;
using Hiord.Syntax;

namespace Hiord.Tests.Interpreter;

/// <summary>Seeded goals for SWI-Prolog: mostly well-typed calls of one built-in, and nests of control constructs.</summary>
internal sealed class RandomGoals
{
    /// <summary>What the goals call.</summary>
    public const string Program = """
        :- dynamic f/1, g/2.
        f(1). f(2).
        n(1). n(2). n(3).
        r(a,1). r(b,2). r(a,3). r(c,1). r(b,2).
        big(1,a). big(2,b). big(x,c). big(f(1),d). big(2,e). big([],f). big([_|_],g). big(3,h). big(x,i).
        first(X) :- n(X), X > 1, !.
        through(G) :- n(_), G.
        sign(X, S), X == 1 => S = one.
        sign(f(X), S) => S = X.
        sign(g(X,X), S) => S = twin.
        as --> [].
        as --> [a], as.
        item(X) --> [X].
        :- meta_predicate wrapped(1, -).
        wrapped(G, G).

        """;

    public static readonly string[] CharacterTypes =
    [
        .. "alnum alpha csym csymf ascii white space cntrl digit graph punct upper lower end_of_line newline period quote".Split(' '),
        .. "digit(X) digit(1) upper(X) lower(X) to_lower(X)".Split(' '),
    ];

    private static readonly Dictionary<char, string[]> Pools = new()
    {
        ['v'] = ["X", "Y", "Z", "_"],
        ['i'] = ["0", "1", "2", "3", "5", "-1", "-7", "97", "100000000000000000000"],
        ['r'] = ["0.0", "-0.0", "1.0", "2.5", "-1.5", "0.1", "1.0e20", "0.00001"],
        ['a'] = ["a", "b", "ab", "abab", "''", "'A b'", "'1'", "'-12'", "'2.50'", "'a,b,,c'", "'0x1A'", "inf", "true", "'Z'", "(<)"],
        ['s'] = ["\"\"", "\"a\"", "\"ab\"", "\"12\""],
        ['c'] = ["f(X)", "f(a)", "g(X,Y)", "g(X,X)", "g(1,a)", "1-a", "1+2", "f(f(Y))", "[]", "{a}"],
        ['l'] =
        [
            "[]",
            "[a]",
            "[b,a,b]",
            "[3,1.0,1,2]",
            "[X]",
            "[a|Y]",
            "[a|b]",
            "[f,1,X]",
            "[97,98]",
            "['1','2']",
            "[49,46,53]",
            "[X,Y]",
            "[b-1,a-2,b-0]",
            "[\"a\",b,1,f(x),[],'A',Z]",
            "[f(2,a),g(1,b),f(1,c)]",
            "[a,1,\"s\"]",
        ],
        ['o'] = ["(@<)", "(@=<)", "(@>)", "(@>=)", "(<)", "(=)"],
        ['t'] =
        [
            "integer",
            "atom",
            "atomic",
            "callable",
            "var",
            "nonvar",
            "list",
            "list(integer)",
            "boolean",
            "nonneg",
            "positive_integer",
            "ground",
            "any",
            "number",
            "float",
            "string",
            "compound",
        ],
        ['d'] = ["f(X)", "f(1)", "f(3)", "g(X,Y)", "g(a,X)", "(f(X) :- n(X))", "(f(X) :- true)"],
        ['b'] =
        [
            "as",
            "(as, [b])",
            "(item(X), !, as)",
            "([a] ; [b])",
            "(\\+ [a], item(Y))",
            "({n(X)}, [X])",
            "\"a\"",
            "[]",
            "call(item, Z)",
            "([a] -> as ; [])",
        ],
        ['g'] = ["count", "sum(X)", "max(X)", "min(X)", "bag(X)", "set(X-Y)"],
        ['k'] = ["n", "r", "r(X)", "big", "(=)"],
        ['p'] = ["[X]", "[X,Y]", "{Y}/[X]", "Y/[X]", "[]", "[a]"],
        ['K'] = ["a", "b", "c", "d", "1", "1.0", "f(x)"],
        ['S'] = ["[]", "[a]", "[b]", "[a,b]", "[a,c,d]", "[1,a,b,c,d,f(x)]", "[1.0,1]", "[b,a]", "[a,a,b,a]", "[[a],[a,b],[c]]"],
        ['P'] = ["[]", "[a-1]", "[a-X,b-Y]", "[b-1,a-2]", "[a-2,a-1,b-1,a-0]", "[a-1,b-1,c-0,d-X,e-2]", "[X-1]"],
        ['T'] =
        [
            "t", "t(a,1,-,t,t)", "t(a,X,>,t,t(c,2,-,t,t))", "t(b,1,-,t(a,2,-,t,t),t(d,Y,-,t,t))", "t(a,1,<,t(b,2,-,t,t),t)", "t(a,1,x,t,t)",
        ],
        ['O'] = ["a(X)", "a(1)", "b(Y)", "c(X)", "a(X,Y)"],
        ['Q'] = ["[]", "[a(1)]", "[b(2),a(Z)]", "[a(2),a(1)]", "[a=1]", "[c(x),b(y),a(2)]"],
        ['h'] = ["a", "'Z'", "'1'", "' '", "'_'", "(+)", "49", "65", "10"],
        ['y'] = CharacterTypes,
        ['C'] = ["[]", "`12`", "`-7a`", "`+3.50 `", "`1.e`", "`2e3`", "` \\t\\n1`", "`a b`", "`-`", "`007,`", "`-0.0`", "[49|Y]"],
        ['x'] = ["\"a,b\"", "\" a , b \"", "\",a,,b,\"", "\"  \"", "\"a  b, ,c\"", "\", ,\"", "\"\"", "'a b'", "`a,`"],
        ['z'] = ["\"\"", "\",\"", "\" \"", "\", \"", "\"a\""],
        ['w'] = ["atom(Z)", "string(Z)", "codes(Z)", "chars(Z)"],
        ['F'] = ["\"~w\"", "'~q'", "\"<~a>~n\"", "\"~d~~\"", "\"~s\"", "\"~c\"", "\"~2f\"", "\"~1f.\"", "\"~w-~a\"", "\"x\""],
        ['A'] = ["[]", "[97]", "[-1.256]", "[0]", "[\"a b\"]", "['A b']", "[`ab`]", "[[a,[-1],dynamic,2.5]]", "[a,b]", "[0.999]", "[[]]"],
    };

    /// <summary>For each argument, the pools that it is mostly drawn from. <c>e</c> is an expression and <c>G</c> a goal.</summary>
    private static readonly (string Names, string Arguments)[] Signatures =
    [
        ("is", "vvvi e"),
        ("< > =< >= =:= =\\=", "e e"),
        ("functor", "vcla vaa vii"),
        ("arg", "vi cl vva"),
        ("=..", "vca vl"),
        ("compare", "vvo * *"),
        ("sort msort keysort list_to_set", "l vvvl"),
        ("sort", "i o l v"),
        ("length", "vl vi"),
        ("between", "i ia vi"),
        ("succ", "vi vi"),
        ("plus", "vii vii vii"),
        ("atom_length string_length", "asir vi"),
        ("term_variables copy_term", "cl vvc"),
        ("atom_codes atom_chars string_codes string_chars", "vvasi vl"),
        ("number_codes number_chars", "vvir vl"),
        ("atom_string string_to_atom upcase_atom downcase_atom string_upper string_lower", "vasi vvas"),
        ("atom_number char_code", "va vir"),
        ("atom_concat string_concat", "vvasi vvasi vas"),
        ("sub_atom sub_string", "as vvi vvi vvi vvas"),
        ("atomic_list_concat", "l va"),
        ("atomic_list_concat", "vl a va"),
        ("must_be", "t *"),
        ("divmod", "i i vvi vvi"),
        ("compound_name_arity", "vc va vi"),
        ("compound_name_arguments", "vc va vl"),
        ("split_string", "x z z v"),
        ("number_string", "vir vs"),
        ("string_code", "i as vvi"),
        ("text_to_string", "asl vvs"),
        ("term_to_atom term_string", "airAS v"),
        ("format", "w F AAAair"),
        ("char_type code_type", "h y"),
        ("max_member min_member", "vvK Sl"),
        ("is_set is_ordset", "SSl"),
        ("clumped", "S v"),
        ("group_pairs_by_key transpose_pairs list_to_assoc ord_list_to_assoc", "P vvvP"),
        ("option", "O Q"),
        ("option", "O Q vi"),
        ("select_option", "O Q v"),
        ("select_option", "O Q v vi"),
        ("is_assoc", "T"),
        ("get_assoc gen_assoc", "KKv T vvi"),
        ("put_assoc del_assoc", "K T vvi v"),
        ("min_assoc max_assoc", "T vvK vvi"),
        ("del_min_assoc del_max_assoc", "T vvK vvi v"),
        ("assoc_to_list assoc_to_keys assoc_to_values", "T vvPS"),
        ("ord_union ord_intersection ord_intersect ord_subtract ord_symdiff", "S S vvS"),
        ("ord_union", "S S vvS vvS"),
        ("ord_subset ord_seteq ord_disjoint ord_intersect", "S S"),
        ("ord_union", "S vvS"),
        ("ord_memberchk", "K S"),
        ("ord_selectchk", "K S vvS"),
        ("ord_add_element ord_del_element", "S K vvS"),
        ("blank blanks white whites", "C vvC"),
        ("digit digits nonblank nonblanks integer number", "vvvi CCCv vvC"),
        ("atom", "ai vC vC"),
        ("string_without", "zC v C vvC"),
        ("limit", "i G"),
        ("clause", "d v"),
        ("assert asserta assertz retract retractall", "d"),
        ("not once ignore assertion", "G"),
        ("forall", "G G"),
        ("freeze", "va G"),
        ("findall bagof setof", "vc G vvvl"),
        ("findall", "vc G v l"),
        ("aggregate_all", "g G v"),
        ("catch catch_with_backtrace", "G va G"),
        ("apply", "k l"),
        ("phrase", "b vl"),
        ("phrase", "b vl vl"),
        (">>", "p G"),
        (">>", "p G *"),
        (">>", "p G * *"),
    ];

    private static readonly string[] Leaves =
    [
        "n(X)",
        "n(Y)",
        "r(X,Y)",
        "r(Y,X)",
        "r(Z,X)",
        "!",
        "!",
        "true",
        "fail",
        "X = 2",
        "Y = a",
        "X == 1",
        "X > 1",
        "first(X)",
        "through(!)",
        "throw(a)",
        "throw(f(X))",
        "big(X,Y)",
        "big(2,Z)",
        "f(X)",
        "assertz(f(3))",
        "retract(f(X))",
        "asserta(g(X,Y))",
        "g(Y,Z)",
        "sign(X,Z)",
        "sign(g(X,Y),Z)",
        "sign(f(X),Y)",
        "wrapped(n,Z)",
        "Z = !",
        "call(r,X,Y)",
        "subject:n(X)",
        "n",
        "maplist([A,B]>>(B = A-Y), [1,2], Z)",
        "bagof(X, Y^r(X,Y), Z)",
        "setof(X, r(Y,X), Z)",
        "bagof(Y, r(X,Y), Z)",
        "freeze(X, X \\== 2)",
        "freeze(Y, n(Z))",
        "dif(X, Y)",
        "dif(X, 2)",
        "X = Y",
        "X \\= 2",
    ];

    private static readonly string[] Unary =
    [
        "-",
        "+",
        "abs",
        "sign",
        "\\",
        "float",
        "sqrt",
        "integer",
        "truncate",
        "floor",
        "ceiling",
        "round",
        "float_integer_part",
        "float_fractional_part",
        "f",
        .. "exp log sin cos tan asin acos atan".Split(' '),
    ];

    private static readonly string[] Binary =
    [
        "+",
        "-",
        "*",
        "/",
        "/",
        "//",
        "mod",
        "rem",
        "div",
        "min",
        "max",
        "**",
        "^",
        "gcd",
        ">>",
        "<<",
        "/\\",
        "\\/",
        "xor",
        "g",
    ];

    private readonly SplitMix random = new();

    public string Call(Functor builtin)
    {
        string[] kinds = Signatures
            .Where(signature => signature.Names.Split(' ').Contains(builtin.Name))
            .Select(signature => signature.Arguments.Split(' '))
            .FirstOrDefault(arguments => arguments.Length == builtin.Arity)
            ?? [.. Enumerable.Repeat("*", builtin.Arity)];
        string name = TermWriter.WriteAtom(builtin.Name);
        string call = builtin.Arity == 0 ? name : $"{name}({string.Join(", ", kinds.Select(Argument))})";
        return kinds is ["d"] ? $"({call}, f(Z))" : call;
    }

    /// <summary>A tree that is built from a list and then changed many times.</summary>
    public string TreeHistory()
    {
        List<int> keys = [.. Enumerable.Range(0, random.Below(14)).Select(_ => random.Below(40)).Distinct()];
        List<string> goals = [$"list_to_assoc([{string.Join(",", keys.Select(key => $"{key}-v"))}], T0)"];
        for (int i = 0; i < 12; i++)
        {
            int kind = keys.Count == 0 ? 0 : random.Below(8);
            int key = kind switch { < 4 => random.Below(40), 4 => keys.Min(), 5 => keys.Max(), _ => random.Pick(keys) };
            goals.Add(kind switch
            {
                < 4 => $"put_assoc({key}, T{i}, {i}, T{i + 1})",
                < 6 => $"del_{(kind == 4 ? "min" : "max")}_assoc(T{i}, _, _, T{i + 1})",
                _ => $"del_assoc({key}, T{i}, _, T{i + 1})",
            });
            keys.Remove(key);
            keys.AddRange(kind < 4 ? [key] : []);
        }

        return $"({string.Join(", ", goals)})";
    }

    public string Control(int depth) =>
        depth == 0
            ? random.Pick(Leaves)
            : random.Below(14) switch
            {
                < 4 => $"({Control(depth - 1)}, {Control(depth - 1)})",
                < 6 => $"({Control(depth - 1)} ; {Control(depth - 1)})",
                6 => $"({Control(depth - 1)} -> {Control(depth - 1)} ; {Control(depth - 1)})",
                7 => $"({Control(depth - 1)} *-> {Control(depth - 1)} ; {Control(depth - 1)})",
                8 => $"({Control(depth - 1)} {random.Pick(["->", "*->"])} {Control(depth - 1)})",
                9 => $"{random.Pick(["\\+", "call", "once", "ignore"])}({Control(depth - 1)})",
                10 => $"catch({Control(depth - 1)}, {random.Pick(["a", "f(Y)", "f(2)", "_"])}, {Control(depth - 1)})",
                11 => $"findall(X, {Control(depth - 1)}, Z)",
                _ => Control(0),
            };

    private string Argument(string kinds) =>
        (
            kinds == "*" || (kinds is not ("G" or "d") && random.OneIn(8))
                ? random.Pick("vviraascll".ToCharArray())
                : random.Pick(kinds.ToCharArray())
        ) switch
        {
            'e' => Expression(random.Below(3)),
            'G' => Control(random.Below(2)),
            char pool => random.Pick(Pools[pool]),
        };

    private string Expression(int depth) =>
        depth == 0 ? random.Pick(random.OneIn(12) ? ["X", "a", "pi", "e", "[1]", "\"a\""] : Pools[random.OneIn(4) ? 'r' : 'i'])
        : random.OneIn(3) ? $"{TermWriter.WriteAtom(random.Pick(Unary))}({Expression(depth - 1)})"
        : $"{TermWriter.WriteAtom(random.Pick(Binary))}({Expression(depth - 1)}, {Expression(depth - 1)})";
}
