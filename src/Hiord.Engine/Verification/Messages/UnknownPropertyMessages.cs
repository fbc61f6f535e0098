using Hiord.Base;
using Hiord.Specs.Assertions;

namespace Hiord.Verification.Messages;

/// <summary>What is said of an assertion that uses a property with no usable definition.</summary>
internal static class UnknownPropertyMessages
{
    private const string Undecided = "its meaning depends on a mode, flag or operator under an `:- if` that cannot be decided";
    private const string UndecidedHelp = "set the mode, flag or operator that the assertion uses outside the `:- if`";

    public static string Reason(string name) =>
        name == Formulas.UndecidedProperty.ToString() ? Undecided : $"the property {name} has no definition that can be used";

    public static string Help(string name) =>
        name == Formulas.UndecidedProperty.ToString()
            ? UndecidedHelp
            : $"define {name} with `:- regtype` or `:- prop`, or import it; it may not read the database or other state";

    public static Diagnostic AtAssertion(DecidedCondition condition) =>
        new(
            condition.Origin == AssertionOrigin.PlDoc
                ? Cause.OpenPlDoc
                : condition.Kind switch
                {
                    ConditionKind.Calls => Cause.OpenCall,
                    ConditionKind.Comp => Cause.OpenGlobalProperty,
                    _ => Cause.OpenSuccess,
                },
            condition.Place,
            $"this assertion about {condition.Predicate} cannot be verified: {condition.Reason}"
        )
        {
            Condition = condition,
            Enclosing = condition.Predicate,
            Help = condition.Reason == Undecided
                ? UndecidedHelp
                : "check its spelling and arity, then define it with `:- regtype` or `:- prop`, or import it; "
                    + "it may not read the database or other state",
        };
}
