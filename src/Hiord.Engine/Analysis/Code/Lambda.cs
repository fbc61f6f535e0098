using System.Collections.Concurrent;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Analysis.Code;

/// <summary>
/// An anonymous predicate, lifted out of its clause. What stays there is a closure over the variables that the rest
/// of the clause can see, and calling it runs a clause of its own.
/// </summary>
internal sealed class Lambda
{
    public const string Prefix = "$lambda ";

    /// <summary>Goals that only lifted clauses hold: a renamed copy, and a term that may be either a copy or the original.</summary>
    public const string Copy = "$lambda copy",
        CopyOrShare = "$lambda share";

    /// <summary>
    /// A goal that only lifted clauses hold: the check of a <c>Free</c> in <c>Free/Parameters</c> that is not written in braces.
    /// </summary>
    public const string Free = "$lambda free";

    private readonly ConcurrentDictionary<(int Count, Module Module), Predicate> predicates = new();

    public required string Name { get; init; }

    public required Term Source { get; init; }

    public required CompiledClause Owner { get; init; }

    public required Module Module { get; init; }

    public required IReadOnlyList<Term> Parameters { get; init; }

    public required Term Body { get; init; }

    /// <summary>The variables that also occur outside it.</summary>
    public required List<Variable> Captured { get; init; }

    /// <summary>The captured variables that every call shares with the clause.</summary>
    public required List<Variable> Shared { get; init; }

    /// <summary>How a call gets the other captured variables: <see cref="Copy"/> or <see cref="CopyOrShare"/>.</summary>
    public string Passing { get; init; } = Copy;

    public ErrorKinds Caught { get; init; }

    public bool HasOwnVariables => Terms.Variables(Source).Count > Captured.Count;

    /// <summary>The predicate that runs when the closure is called with so many arguments; null where they are too few.</summary>
    public Predicate? CalledWith(int count, Module? inModule = null) =>
        count < Parameters.Count ? null : predicates.GetOrAdd((count, inModule ?? Module), key => Lift(key.Count, key.Module));

    /// <summary>
    /// Whether a name in it means something else in another module. With no qualifier, <c>[X]&gt;&gt;step(X)</c> runs the
    /// <c>step/1</c> of the module that calls it.
    /// </summary>
    public bool DiffersIn(Module other)
    {
        HashSet<string> names = [];
        TermTraversal.CollectNames(Body, names);
        return other.Predicates.Concat(other.Imports).Any(named =>
            names.Contains(named.Key.Name)
            && (Module.Predicates.GetValueOrDefault(named.Key) ?? Module.Imports.GetValueOrDefault(named.Key)) is var own
            && (own is null ? !named.Value.Module.IsLibrary : own != named.Value)
        );
    }

    /// <summary>Whether one of its predicates is for calls in another module than its own.</summary>
    public bool IsMoved(Predicate lifted) => lifted.Definition.Clauses[0].Module != Module;

    private Predicate Lift(int count, Module inModule)
    {
        int next = Owner.Source.VariableCount;
        Term[] received =
        [
            .. Captured.Select(variable =>
                Shared.Exists(shared => shared.Index == variable.Index) ? variable : new Variable(variable.Name, next++)
            ),
        ];
        Term[] extra = [.. Enumerable.Range(0, count - Parameters.Count).Select(_ => new Variable("_", next++))];
        Term[] arguments = [.. Parameters.Select(_ => new Variable("_", next++))];
        int[] copied = [.. Enumerable.Range(0, Captured.Count).Where(i => received[i] != Captured[i])];

        // Copying both lists at once keeps what the copies have in common, and leaves shared variables in them as they are.
        List<Term> goals =
            copied.Length == 0
                ? []
                :
                [
                    new Compound(
                        Shared.Count > 0 ? CopyOrShare : Passing,
                        [Tuple(copied.Select(i => received[i])), Tuple(copied.Select(i => Captured[i]))],
                        Source.Span
                    ),
                ];
        if (goals.Count > 0 && Source is Compound { Name: ">>" } && Module.MayCompileLambdas)
        {
            // In a compiled lambda a variable that is not declared free is a new one in each call, and no copy.
            goals[0] = new Compound(";", [goals[0], new Atom("true", Source.Span)], Source.Span);
        }

        if (
            Source is Compound { Name: ">>", Arguments: [Compound { Name: "/", Arguments: [Term free, _] }, _] }
            && Functor.Of(free) is not { Name: "{}", Arity: <= 1 }
        )
        {
            goals.Add(new Compound(Free, [free], free.Span));
        }

        goals.AddRange(Parameters.Zip(arguments, (parameter, argument) => new Compound("=", [argument, parameter], parameter.Span)));
        goals.Add(new Compound("call", [Body, .. extra], Body.Span));
        Predicate predicate = new(Module, new Functor(Name, Captured.Count + count));
        predicate.Clauses.Add(
            Owner.Source with
            {
                Arguments = [.. received, .. arguments, .. extra],
                Body = Terms.MakeConjunction(goals),
                VariableCount = next,
                Module = inModule,
                IsSingleSided = false,
                HeadSpan = Source.Span,
            }
        );
        return predicate;
    }

    private static Compound Tuple(IEnumerable<Term> terms) => new("v", [.. terms]);
}
