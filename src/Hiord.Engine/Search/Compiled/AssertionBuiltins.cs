using Hiord.Interpreter.Builtins.Arithmetic;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Search.Compiled;

/// <summary>An observer that gives the goals of <see cref="AssertionBuiltins"/> their meaning.</summary>
internal interface IAssertionGoals
{
    /// <summary>Runs <c>check/1</c>, or <c>trust/1</c>.</summary>
    bool Check(Value formula, bool isTrusted);

    /// <summary>Whether a literal has any answer; null if that is not known.</summary>
    bool? IsCompatible(Value literal, Module module);
}

/// <summary>The goals and properties that only assertions know.</summary>
internal static class AssertionBuiltins
{
    public static Builtin? Find(Functor functor, bool asProperty) => functor switch
    {
        ("check", 1) => static (m, a) => GoalsOf(m).Check(a[0], isTrusted: false),
        ("trust" or "true", 1) => static (m, a) => GoalsOf(m).Check(a[0], isTrusted: true),
        ("compat", 1) when asProperty =>
            static (m, a) => GoalsOf(m).IsCompatible(a[0], a[0].Source?.Module ?? m.Current.Scope.Context) ?? m.Drop(),
        ("evaluable", 1) when asProperty => static (m, a) => IsEvaluable(m, a[0]),
        _ => null,
    };

    private static IAssertionGoals GoalsOf(IMachine machine) => machine.Observer as IAssertionGoals ?? throw new RunDroppedException();

    private static bool IsEvaluable(IMachine machine, Value expression)
    {
        try
        {
            return machine.Store.IsGround(expression) && ArithmeticEvaluator.Evaluate(machine, expression) is not null;
        }
        catch (PrologErrorException error)
        {
            return error.Formal.Match("type_error", 2)?[0].IsAtom("evaluable") != true && machine.Drop();
        }
    }
}
