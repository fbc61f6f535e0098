namespace Hiord.Differential.Generation;

/// <summary>The fixed parts of programs. Each is included only in a program that names it.</summary>
internal static class Definitions
{
    /// <summary>No test in these can raise an error: each comparison follows a type test.</summary>
    public static IReadOnlyList<(string Kind, string Name, int Arity, string[] Clauses)> Properties { get; } =
    [
        ("regtype", "key", 1, ["key(X) :- int(X)", "key(X) :- atm(X)"]),
        ("regtype", "colour", 1, ["colour(red)", "colour(green)", "colour(blue)"]),
        ("regtype", "tree", 1, ["tree(leaf)", "tree(node(L,X,R)) :- tree(L), int(X), tree(R)"]),
        ("regtype", "tree_of", 2, ["tree_of(_,leaf)", "tree_of(T,node(L,X,R)) :- tree_of(T,L), call(T,X), tree_of(T,R)"]),
        ("regtype", "entry_pair", 1, ["entry_pair(p(K,V)) :- atm(K), int(V)"]),
        ("regtype", "filled", 1, ["filled([X|Xs]) :- int(X), list(int,Xs)"]),
        ("prop", "tagged", 1, ["tagged(p(a,V)) :- int(V), V >= 0", "tagged(p(red,V)) :- int(V)", "tagged(p(b,1))"]),
        ("prop", "twin", 1, ["twin(g(a,a))", "twin(g(b,b))"]),
        ("prop", "natural", 1, ["natural(X) :- int(X), X >= 0"]),
        ("prop", "positive", 1, ["positive(X) :- int(X), X > 0"]),
        ("prop", "decimal", 1, ["decimal(X) :- int(X), X >= 0, X =< 9"]),
        ("prop", "small", 1, ["small(X) :- int(X), -3 =< X, X < 4"]),
        ("prop", "even", 1, ["even(X) :- int(X), 0 =:= X mod 2"]),
        ("prop", "ascending", 1,
            ["ascending([])", "ascending([X]) :- int(X)", "ascending([X,Y|T]) :- int(X), int(Y), X =< Y, ascending([Y|T])"]),
        ("prop", "at_most", 2, ["at_most(X,Y) :- num(X), num(Y), X =< Y"]),
        ("prop", "identical", 2, ["identical(X,X)"]),
        ("prop", "as_long", 2, ["as_long([],[])", "as_long([_|Xs],[_|Ys]) :- as_long(Xs,Ys)"]),
    ];

    /// <summary>The oracle knows by construction which of <see cref="Closures"/> conform to these.</summary>
    public static IReadOnlyList<(string Name, string Text)> PredicateProperties { get; } =
    [
        ("step", "step := { :- pred _(X,Y) : int(X) => int(Y). }."),
        ("namer", "namer := { :- pred _(X,Y) : int(X) => atm(Y). }."),
        ("mapper", "mapper(A,B) := { :- pred _(X,Y) : call(A,X) => call(B,Y). }."),
    ];

    /// <summary>These are never mutated, so their conformance is certain.</summary>
    public static IReadOnlyList<GeneratedPredicate> Closures { get; } =
    [
        Closure("inc", [Sort.Int], "int(A)", "int(B)", $"inc(X,Y) :- {Marks.Site("Y is X + 1")}"),
        Closure("square", [Sort.Int], "int(A)", "int(B)", $"square(X,Y) :- {Marks.Site("Y is X * X")}"),
        Closure("add", [Sort.Int, Sort.Int], "int(A), int(B)", "int(C)", $"add(N,X,Y) :- {Marks.Site("Y is N + X")}"),
        Closure("sign_name", [Sort.Int], "int(A)", "atm(B)", $"sign_name(X,Y) :- {Marks.Site("X < 0")}, !, Y = red", "sign_name(_,green)"),
        Closure("shout", [Sort.Atom], "atm(A)", "atm(B)", $"shout(X,Y) :- {Marks.Site("upcase_atom(X,Y)")}"),
        Closure("erratic", [Sort.Int], "int(A)", null, "erratic(0,none)", "erratic(X,X)"),
    ];

    private static GeneratedPredicate Closure(string name, Sort[] inputs, string pre, string? post, params string[] clauses) =>
        new(new Signature(name, inputs, Sort.Any), clauses) { Assertions = [new GeneratedAssertion("pred", pre, post, null)] };
}
