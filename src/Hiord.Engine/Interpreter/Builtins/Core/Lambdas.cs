using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Syntax;

namespace Hiord.Interpreter.Builtins.Core;

/// <summary>The lambdas of library(yall) and Ciao's predicate abstractions. Each call works on a copy.</summary>
internal static class Lambdas
{
    public static bool IsLambda(Value closure) => closure is Structure { Name: ">>" or ":-", Arguments.Length: 2 };

    public static bool Apply(IMachine machine, Structure lambda, Value[] arguments, ClauseContext scope)
    {
        bool isYall = lambda.Name == ">>";
        if (lambda.Source is { IsAmbiguousLambda: true }
            || (isYall ? machine.Find(scope.Module, new Functor(">>", 2 + arguments.Length)) is not { Native: not null }
                : !machine.Profile.Loading.HasPredicateAbstractions))
        {
            return machine.Drop();
        }

        // {Free}/Parameters and Shared->Head name the variables that are not copied.
        Value[]? sharing = lambda.Arguments[0].Deref().Match(isYall ? "/" : "->", 2);
        if (isYall && sharing is not null && sharing[0].Deref().Functor is not { Name: "{}", Arity: <= 1 })
        {
            return machine.Drop();
        }

        machine.HasDerivedTerms = true;
        var copy = (Structure)machine.Store.Copy(Structure.Of("-", sharing?[1] ?? lambda.Arguments[0], lambda.Arguments[1]), sharing?[0]);
        IReadOnlyList<Value>? parameters = isYall ? YallParameters(machine, copy.Arguments[0]) : HeadParameters(copy.Arguments[0]);
        if (parameters is null || parameters.Count > arguments.Length || (!isYall && parameters.Count != arguments.Length))
        {
            return machine.Drop();
        }

        for (int i = 0; i < parameters.Count; i++)
        {
            if (!machine.Unify(parameters[i], arguments[i]))
            {
                return false;
            }
        }

        Value body = parameters.Count == arguments.Length
            ? Bodies.Prepare(copy.Arguments[1], machine.Store)
            : new Structure("call", [copy.Arguments[1], .. arguments[parameters.Count..]], copy.Arguments[1].Source);
        return machine.Push(body, scope, machine.ChoiceCount, Bodies.Cuts(body));
    }

    private static List<Value>? YallParameters(IMachine machine, Value list) =>
        machine.Store.Elements(list, out Value tail) is var items && tail.IsAtom(Atom.EmptyList) ? items : null;

    private static Value[]? HeadParameters(Value head) => head switch
    {
        AtomValue { Name: "" } => [],
        Structure { Name: "" or "_" } structure => structure.Arguments,
        Structure { Name: "call", Arguments: [Cell, .. var parameters] } => parameters,
        _ => null,
    };
}
