namespace Hiord.Packaging.Tests.Support;

/// <summary>Small Prolog modules, and the findings that they must give.</summary>
internal static class Programs
{
    public const string Proved = """
        :- module(proved, [double/2]).
        /*@ :- pred double(X,Y) : int(X) => int(Y). */
        double(X, Y) :- Y is 2 * X.
        """;

    public const string FalseCall = """
        :- module(faulty, [main/0]).
        /*@ :- pred count(N) : int(N). */
        count(_).
        main :- count('déjà vu').
        """;

    public const string Undefined = """
        :- module(doubtful, [start/0]).
        start :- missing.
        """;

    public const string WithFixAndSuppression = """
        :- module(mixed, [start/0, stop/0]).
        greet.
        start :- gret.
        stop :- hook. % hiord-ignore undefined-predicate: the host defines it
        """;

    public static Diagnostic FalseCallIn(string file, string level = "error") => new(level, "HIO1001", file, 4, 9);

    public static Diagnostic UndefinedIn(string file, string level = "warning") => new(level, "HIO3001", file, 2, 10);
}
