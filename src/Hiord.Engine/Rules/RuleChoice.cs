using static Hiord.Rules.RuleCatalogue;

namespace Hiord.Rules;

/// <summary>Chooses the rule that reports what loading or verification found.</summary>
internal static class RuleChoice
{
    public static FindingRule Of(Cause cause) =>
        cause switch
        {
            Cause.SyntaxError => RuleCatalogue.SyntaxError,
            Cause.MalformedAssertion => MalformedAssertion,
            Cause.UnresolvedModule => UnresolvedModule,
            Cause.UnreadableFile => UnreadableFile,
            Cause.InputRefused => LimitReached,
            Cause.FalseCall => FalseCall,
            Cause.FalseConformance => FalseConformance,
            Cause.FalseSuccess => FalseSuccess,
            Cause.FalsePoint => FalsePoint,
            Cause.FalseGlobalProperty => FalseGlobalProperty,
            Cause.FalseBuiltinCall => FalseBuiltinCall,
            Cause.FalsePlDoc => FalsePlDoc,
            Cause.OpenCall => OpenCall,
            Cause.WeakConformance => WeakConformance,
            Cause.OpenSuccess => OpenSuccess,
            Cause.OpenPoint => OpenPoint,
            Cause.OpenGlobalProperty => OpenGlobalProperty,
            Cause.OpenBuiltinCall => OpenBuiltinCall,
            Cause.OpenPlDoc => OpenPlDoc,
            Cause.UndefinedPredicate => UndefinedPredicate,
            Cause.NeverSucceeds => NeverSucceeds,
            Cause.FormatMismatch => FormatMismatch,
            Cause.LimitReached => LimitReached,
            _ => InternalError,
        };

    /// <summary>The rule that would report a condition if it were not proved.</summary>
    public static FindingRule Guarding(ConditionResult condition) =>
        (condition.Origin, condition.Kind) switch
        {
            (AssertionOrigin.PlDoc, _) => FalsePlDoc,
            (AssertionOrigin.Library, _) => FalseBuiltinCall,
            (_, ConditionKind.Success) => FalseSuccess,
            (_, ConditionKind.Comp) => FalseGlobalProperty,
            (_, ConditionKind.Point) => FalsePoint,
            _ => FalseCall,
        };
}
