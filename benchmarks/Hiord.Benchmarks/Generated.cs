namespace Hiord.Benchmarks;

/// <summary>The programs that the benchmark makes itself. Each is the same on every run, and passes the gate.</summary>
internal static class Generated
{
    public const string SmallFile = """
        :- module(small, [total/2], [assertions]).

        :- pred total(Xs,Sum) : list(int,Xs) => num(Sum).
        total([], 0).
        total([X|Xs], Sum) :- total(Xs, Rest), Sum is X + Rest.

        """;

    private const int LayerCount = 5;

    /// <summary>
    /// A connected project in five layers. Each module calls into three of the layer below: its own neighbour there, the next one,
    /// and one at random. Nothing imports the top layer, which holds the last module.
    /// </summary>
    /// <param name="modules">How many there are.</param>
    /// <param name="groups">How many groups of five predicates each has.</param>
    public static IEnumerable<(string, string)> Layers(int modules, int groups)
    {
        int width = modules / LayerCount;
        Random dice = new(1);
        for (int m = 0; m < modules; m++)
        {
            int floor = (m / width - 1) * width;
            int[] below = floor < 0 ? [] : [floor + m % width, floor + (m + 1) % width, floor + dice.Next(width)];
            string exports = string.Join(", ", Enumerable.Range(0, groups).Select(g => $"total_{m}_{g}/2, size_{m}_{g}/2"));
            yield return (
                $"m{m}.pl",
                $":- module(m{m}, [{exports}]).\n"
                    + string.Concat(below.Distinct().Select(other => $":- use_module(m{other}).\n"))
                    + Repeat(groups, g => Group($"{m}_{g}", [.. below.Select(other => $"total_{other}_{g}")]))
            );
        }
    }

    public static IEnumerable<(string, string)> Facts(int count) =>
        [
            (
                "facts.pl",
                """
                :- module(facts, [weight/2]).
                /*@ :- pred weight(Node, W) : atm(Node) => int(W). */
                weight(Node, W) :- edge(Node, _, W0), W is W0 + 1.

                """ + Repeat(count, i => $"edge(n{i}, n{(i * 7L + 1) % count}, {i % 1000}).\n")
            ),
        ];

    public static IEnumerable<(string, string)> Clauses(int count) =>
        [
            (
                "clauses.pl",
                """
                :- module(clauses, [rule/3]).
                /*@ :- pred rule(Name, X, Y) : (atm(Name), int(X)) => int(Y). */

                """ + Repeat(count, i => $"rule(r{i}, X, Y) :- X > {i}, Y is X * {i % 9 + 2} - {i}.\n")
            ),
        ];

    /// <summary>Each property has a predicate that asks for it, one that has it, and a call that brings the two together.</summary>
    public static IEnumerable<(string, string)> Properties(int count) =>
        [
            (
                "properties.pl",
                $":- module(properties, [{string.Join(", ", Enumerable.Range(0, count).Select(i => $"use_{i}/2"))}]).\n"
                    + Repeat(count, i => $$"""

                            /*@ :- regtype tagged_{{i}}/1.
                                tagged_{{i}}(t{{i}}(X)) :- int(X).
                                tagger_{{i}} := { :- pred _(X, Y) : int(X) => tagged_{{i}}(Y). }.
                                :- pred apply_{{i}}(F, X, Y) : (tagger_{{i}}(F), int(X)) => tagged_{{i}}(Y).
                                :- pred tag_{{i}}(X, Y) : int(X) => tagged_{{i}}(Y).
                                :- pred use_{{i}}(X, Y) : int(X) => tagged_{{i}}(Y). */
                            apply_{{i}}(F, X, Y) :- call(F, X, Y).
                            tag_{{i}}(X, t{{i}}(X)).
                            use_{{i}}(X, Y) :- apply_{{i}}(tag_{{i}}, X, Y).

                            """)
            ),
        ];

    private static string Repeat(int count, Func<int, string> text) => string.Concat(Enumerable.Range(0, count).Select(text));

    private static string Group(string id, string[] callees)
    {
        string calls = string.Concat(callees.Select((callee, i) => $"{callee}({(i == 0 ? "[1, 2, 3]" : "Ys")}, T{i}), "));
        string sum = string.Concat(callees.Select((_, i) => $" + T{i}"));
        return $"""

            /*@ :- pred total_{id}(Xs, Total) : list(int, Xs) => int(Total). */
            total_{id}(Xs, Total) :-
                maplist(scale_{id}, Xs, Ys),
                sum_{id}(Ys, 0, Own),
                {calls}Total is Own{sum}.

            scale_{id}(X, Y) :- Y is 3 * X + 1.

            sum_{id}([], Sum, Sum).
            sum_{id}([X|Xs], Sum0, Sum) :-
                Sum1 is Sum0 + X,
                sum_{id}(Xs, Sum1, Sum).

            /*@ :- pred size_{id}(Shape, N) : gnd(Shape) => int(N). */
            size_{id}(Shape, N) :- parts_{id}(Shape, Parts), sum_{id}(Parts, 0, N).

            parts_{id}(dot, [1]).
            parts_{id}(line, [1, 2]).
            parts_{id}(pair(A, _), [2|Parts]) :- parts_{id}(A, Parts).

            """;
    }
}
