namespace Hiord.Rules;

/// <summary>
/// Every rule, declared once. Messages, SARIF, <c>hiord explain</c>, the configuration's schema and the rules page
/// all come from here. A code is never changed or used again.
/// </summary>
internal static class RuleCatalogue
{
    public static FindingRule SyntaxError { get; } = new(
        "HIO0001", "syntax-error", FindingLevel.Error,
        "The text cannot be read as Prolog.",
        "Reading resumes at the next clause. Nothing is proved about a predicate that lost a clause.",
        "Mend the text at the marked place. If the file is written for another system, set `dialect`.")
    {
        Example = new(
            """
            greet(Name) :- write(hello) write(Name).
            """),
    };

    public static FindingRule MalformedAssertion { get; } = new(
        "HIO0002", "malformed-assertion", FindingLevel.Error,
        "An assertion is not well formed.",
        "The directive reads as a term, but not as an assertion, a property or a predicate property. It is neither used nor checked.",
        "Write it as `:- pred Head : Pre => Post.`, with a property in each literal.")
    {
        Example = new(
            """
            :- module(_, [size/1], [assertions]).
            :- pred size(N) => 42.
            size(3).
            """),
    };

    public static FindingRule UnresolvedModule { get; } = new(
        "HIO0003", "unresolved-module", FindingLevel.Warning,
        "A file or library that is loaded cannot be found.",
        "Its predicates are unknown. A call to one may do anything, so less is proved, and undefined predicates go unreported.",
        "Mend the name, or add the folder that holds it to `library-paths`.")
    {
        Example = new(
            """
            :- module(shop, []).
            :- use_module(prices).
            """),
    };

    public static FindingRule UnreadableFile { get; } = new(
        "HIO0004", "unreadable-file", FindingLevel.Error,
        "A file or folder cannot be read.",
        "The system refused to read it, it is a link that leads nowhere, or it holds no text. The other files are still verified.",
        "Mend its permissions or the link, or list it under `exclude`.");

    public static FindingRule FalseCall { get; } = new(
        "HIO1001", "false-call", FindingLevel.Error,
        "A call violates the callee's pre-condition.",
        "The arguments fit none of the callee's `pred` and `calls` assertions, in a call pattern that an entry reaches or in a real run.",
        "Mend the arguments, or add an assertion that admits this way of calling.")
    {
        Example = new(
            """
            :- module(_, [main/1], [assertions]).
            :- pred double(X,Y) : int(X) => int(Y).
            double(X, Y) :- Y is 2 * X.
            main(Y) :- double(two, Y).
            """),
    };

    public static FindingRule FalseConformance { get; } = new(
        "HIO1002", "false-conformance", FindingLevel.Error,
        "A predicate passed as an argument does not conform to the predicate property.",
        "It refuses calls that the property promises to accept, or it gives an answer outside the property's post-condition.",
        "Pass another predicate, or mend this one. `hiord conformance` shows which half fails.")
    {
        Example = new(
            """
            :- module(_, [main/1], [assertions, fsyntax, hiord]).
            step := { :- pred _(X,Y) : int(X) => int(Y). }.
            :- pred run(P,Y) : step(P).
            run(P, Y) :- P(0, Y).
            :- pred label(X,Y) : atm(X) => atm(Y).
            label(X, X).
            main(Y) :- run(label, Y).
            """),
    };

    public static FindingRule FalseSuccess { get; } = new(
        "HIO1003", "false-success", FindingLevel.Error,
        "An answer violates the post-condition.",
        "For a call within the assertion's pre-condition, the predicate succeeds with arguments outside what stands after `=>`.",
        "Mend the clause, or widen the post-condition if the answer is meant.")
    {
        Example = new(
            """
            :- module(_, [size/2], [assertions]).
            :- pred size(X,N) : atm(X) => int(N).
            size(small, 1).
            size(large, many).
            """),
    };

    public static FindingRule FalsePoint { get; } = new(
        "HIO1004", "false-point", FindingLevel.Error,
        "A `check/1` goal does not hold.",
        "A run can reach the goal in a state in which its properties do not hold.",
        "Mend the goals before it, or the properties in it.")
    {
        Example = new(
            """
            :- module(_, [main/1], [assertions]).
            main(X) :- X = none, check(int(X)).
            """),
    };

    public static FindingRule FalseGlobalProperty { get; } = new(
        "HIO1005", "false-global-property", FindingLevel.Error,
        "A predicate does not have a global property that is claimed for it.",
        "A call within the pre-condition fails, or has more answers than a property such as `is_det` or `not_fails` allows.",
        "Make the clauses exclude one another or cover every call, or claim less.")
    {
        Example = new(
            """
            :- module(_, [colour/1], [assertions]).
            :- pred colour(C) : var(C) + is_det.
            colour(red).
            colour(green).
            """),
    };

    public static FindingRule FalseBuiltinCall { get; } = new(
        "HIO1006", "false-builtin-call", FindingLevel.Error,
        "A built-in or library predicate raises an error here.",
        "The goal raises an instantiation or type error, and no `catch/3` around it in the clause may catch that.",
        "Bind the argument before the goal, or mend its type. Check the order of the arguments.")
    {
        Example = new(
            """
            :- module(area, [area/1]).
            area(A) :- A is Width * 2, Width = 3.
            """),
    };

    public static FindingRule FalsePlDoc { get; } = new(
        "HIO1007", "false-pldoc", FindingLevel.Warning,
        "The code contradicts a PlDoc line.",
        "A call or an answer does not fit the modes, the types or the determinism in a `%!` line.",
        "Mend the code or the comment, whichever is wrong.")
    {
        Example = new(
            """
            :- module(sizes, [size/1]).
            %!  size(-N:integer) is det.
            size(many).
            """),
    };

    public static FindingRule OpenCall { get; } = new(
        "HIO2001", "open-call", FindingLevel.Warning,
        "A call is not proved to meet the callee's pre-condition.",
        "What is known of the arguments admits both calls that fit the callee's assertions and calls that do not.",
        "State what the caller is given in a `pred` assertion, or test the argument before the call.")
    {
        Example = new(
            """
            :- module(_, [main/1], [assertions]).
            :- pred double(X,Y) : int(X) => int(Y).
            double(X, Y) :- Y is 2 * X.
            main(Y) :- read(X), double(X, Y).
            """),
    };

    public static FindingRule WeakConformance { get; } = new(
        "HIO2002", "weak-conformance", FindingLevel.Warning,
        "A predicate passed as an argument conforms only weakly.",
        "It is neither proved nor refuted to have the predicate property. Most often it accepts more calls than the property does.",
        "Pass a wrapper that has the property's own pre-condition, or give the predicate an assertion that matches the property.")
    {
        Example = new(
            """
            :- module(_, [main/1], [assertions, fsyntax, hiord]).
            step := { :- pred _(X,Y) : int(X) => int(Y). }.
            :- pred run(P,Y) : step(P).
            run(P, Y) :- P(0, Y).
            :- pred same(X,Y) : num(X) => num(Y).
            same(X, X).
            main(Y) :- run(same, Y).
            """),
    };

    public static FindingRule OpenSuccess { get; } = new(
        "HIO2003", "open-success", FindingLevel.Warning,
        "A post-condition is not proved.",
        "What is inferred of the answers does not lie within what stands after `=>`, and no run was found that violates it.",
        "Strengthen the pre-condition, test the value in the clause, or `trust` an assertion on the goal that yields it.")
    {
        Example = new(
            """
            :- module(_, [ask/1], [assertions]).
            :- pred ask(N) : var(N) => int(N).
            ask(N) :- read(N).
            """),
    };

    public static FindingRule OpenPoint { get; } = new(
        "HIO2004", "open-point", FindingLevel.Warning,
        "A `check/1` goal is not proved.",
        "What is known at that point of the clause neither implies nor excludes the goal's properties.",
        "State more in the predicate's pre-condition, or test the value before the goal.")
    {
        Example = new(
            """
            :- module(_, [main/0], [assertions]).
            main :- read(X), check(int(X)).
            """),
    };

    public static FindingRule OpenGlobalProperty { get; } = new(
        "HIO2005", "open-global-property", FindingLevel.Note,
        "A global property is not decided.",
        "The property after `+` is one that Hiord does not decide, or the clauses are not seen to exclude one another or cover every call.",
        "State the types of the input arguments, or make the assertion `trust` to take it on faith.")
    {
        Example = new(
            """
            :- module(_, [confirm/0], [assertions]).
            :- pred confirm + not_fails.
            confirm :- read(Answer), Answer == yes.
            """),
    };

    public static FindingRule OpenBuiltinCall { get; } = new(
        "HIO2006", "open-builtin-call", FindingLevel.Note,
        "A built-in or library predicate is not proved free of errors here.",
        "What is known of the arguments leaves room for an instantiation or type error. This is usual in code with no assertions.",
        "State the types of the exported predicate's arguments in an assertion.")
    {
        Example = new(
            """
            :- module(steps, [next/2]).
            next(X, Y) :- Y is X + 1.
            """),
    };

    public static FindingRule OpenPlDoc { get; } = new(
        "HIO2007", "open-pldoc", FindingLevel.Note,
        "A PlDoc line is not proved.",
        "The modes, the types or the determinism in a `%!` line are neither proved nor refuted.",
        "Give the input arguments types in the PlDoc lines of this predicate and of its callers.")
    {
        Example = new(
            """
            :- module(prompt, [ask/1]).
            %!  ask(-N:integer) is semidet.
            ask(N) :- read(N).
            """),
    };

    public static FindingRule UndefinedPredicate { get; } = new(
        "HIO3001", "undefined-predicate", FindingLevel.Warning,
        "A goal or closure names a predicate that does not exist.",
        "No predicate of that name and arity is defined in the module, imported, built in or autoloaded.",
        "Mend the name or the number of arguments, import the predicate, or declare it `dynamic`.")
    {
        Example = new(
            """
            :- module(hello, [main/0]).
            main :- gret(world).
            greet(Name) :- write(Name).
            """),
    };

    public static FindingRule NeverSucceeds { get; } = new(
        "HIO3002", "never-succeeds", FindingLevel.Warning,
        "A goal can never succeed.",
        "In every way that the goal is reached, it has no answer. What follows it in the clause never runs.",
        "Look for a misspelt atom or functor, or for swapped arguments.")
    {
        Example = new(
            """
            :- module(lights, [go/1]).
            next(red, green).
            next(green, amber).
            go(Light) :- next(rde, Light).
            """),
    };

    public static FindingRule FormatMismatch { get; } = new(
        "HIO3003", "format-mismatch", FindingLevel.Warning,
        "The arguments of `format/2,3` do not fit its directives.",
        "There are too few or too many arguments, one has a type that its directive refuses, or a directive does not exist.",
        "Give one argument for each directive that takes one.")
    {
        Example = new(
            """
            :- module(hello, [greet/1]).
            greet(Name) :- format("~w, ~w!~n", [Name]).
            """),
    };

    public static FindingRule UnusedSuppression { get; } = new(
        "HIO4001", "unused-suppression", FindingLevel.Warning,
        "A `hiord-ignore` comment suppresses nothing.",
        "No finding of that rule starts on the line that the comment applies to. Left there, it would hide a later fault.",
        "Delete the comment, or move it to the line of the finding.")
    {
        Example = new(
            """
            % hiord-ignore undefined-predicate: the host defines it
            main :- write(hello).
            """),
    };

    public static FindingRule MalformedSuppression { get; } = new(
        "HIO4002", "malformed-suppression", FindingLevel.Warning,
        "A `hiord-ignore` comment lacks a rule or a reason.",
        "It names no rule that can be suppressed, or gives no reason. It suppresses nothing.",
        "Write it as `% hiord-ignore RULE: reason`.")
    {
        Example = new(
            """
            main :- host_hook. % hiord-ignore undefined-predicate
            """),
    };

    public static FindingRule StaleBaselineEntry { get; } = new(
        "HIO4003", "stale-baseline-entry", FindingLevel.Warning,
        "The baseline lists a finding that no longer occurs.",
        "The fault was mended, or its code or its file is gone. Left there, the entry would let the fault come back unseen.",
        "Delete the entry, or run `hiord baseline` to write the file again.")
    {
        Example = new(
            "main :- write(hello).",
            "baseline: hiord-baseline.json",
            """
            {
              "version": 1,
              "findings": [
                {"file":"example.pl","predicate":"main/0","rule":"undefined-predicate","code":"wrte(hello)"}
              ]
            }
            """),
    };

    public static FindingRule LimitReached { get; } = new(
        "HIO9001", "limit-reached", FindingLevel.Note,
        "A limit on precision or on size was reached.",
        "At a limit on precision the analysis generalises: it stays sound, and may leave more open. "
            + "A clause or file that is refused for its size is not verified at all, so that finding is an error.",
        "Raise the limit under `limits`, or split the predicate or the term.")
    {
        Example = new(
            """
            :- module(walk, [main/1]).
            main(N) :- count([a,b,c], N).
            count([], 0).
            count([_|Xs], N) :- count(Xs, M), N is M + 1.
            """,
            """
            limits:
              analysis-steps: 1
            """),
    };

    public static FindingRule InternalError { get; } = new(
        "HIO9002", "internal-error", FindingLevel.Error,
        "Hiord itself failed.",
        "Nothing is proved about the predicate in question, the rest is still verified, and the exit code is 2. "
            + "No level, comment or baseline hides this finding.",
        "Report it with the code that brings it about. Until it is mended, list the file under `exclude`.");

    public static IReadOnlyList<FindingRule> All { get; } =
    [
        SyntaxError, MalformedAssertion, UnresolvedModule, UnreadableFile,
        FalseCall, FalseConformance, FalseSuccess, FalsePoint, FalseGlobalProperty, FalseBuiltinCall, FalsePlDoc,
        OpenCall, WeakConformance, OpenSuccess, OpenPoint, OpenGlobalProperty, OpenBuiltinCall, OpenPlDoc,
        UndefinedPredicate, NeverSucceeds, FormatMismatch,
        UnusedSuppression, MalformedSuppression, StaleBaselineEntry,
        LimitReached, InternalError,
    ];

    /// <summary>Every name and every code.</summary>
    public static IEnumerable<string> Spellings => All.Select(rule => rule.Name).Concat(All.Select(rule => rule.Code));

    public static FindingRule? Find(string nameOrCode) =>
        All.FirstOrDefault(rule =>
            nameOrCode.Equals(rule.Name, StringComparison.OrdinalIgnoreCase)
            || nameOrCode.Equals(rule.Code, StringComparison.OrdinalIgnoreCase)
        );
}
