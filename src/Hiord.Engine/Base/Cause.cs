namespace Hiord.Base;

internal enum Cause
{
    SyntaxError,
    MalformedAssertion,
    UnresolvedModule,
    UnreadableFile,

    /// <summary>Text beyond a reading limit, which is not verified at all.</summary>
    InputRefused,

    /// <summary>A call violates a written pre-condition.</summary>
    FalseCall,

    /// <summary>A predicate passed as an argument does not conform to the predicate property.</summary>
    FalseConformance,
    FalseSuccess,
    FalsePoint,
    FalseGlobalProperty,

    /// <summary>A built-in or library predicate must raise an error.</summary>
    FalseBuiltinCall,
    FalsePlDoc,
    OpenCall,

    /// <summary>A predicate passed as an argument conforms only weakly.</summary>
    WeakConformance,
    OpenSuccess,
    OpenPoint,
    OpenGlobalProperty,
    OpenBuiltinCall,
    OpenPlDoc,
    UndefinedPredicate,
    NeverSucceeds,
    FormatMismatch,
    LimitReached,
    InternalError,
}
