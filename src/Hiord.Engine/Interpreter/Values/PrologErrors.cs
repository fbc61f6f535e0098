using Hiord.Syntax;

namespace Hiord.Interpreter.Values;

/// <summary>An error that a built-in predicate raises, as the first argument of <c>error/2</c>.</summary>
internal sealed class PrologErrorException(Value formal) : Exception
{
    public Value Formal { get; } = formal;

    /// <summary>Whether the error violates the built-in's calls condition.</summary>
    public bool IsMisuse => Formal.IsAtom("instantiation_error") || Formal.Match("type_error", 2) is not null;
}

/// <summary>The ISO error terms.</summary>
internal static class PrologErrors
{
    public static Exception Instantiation() => new PrologErrorException(new AtomValue("instantiation_error"));

    /// <summary>A type error, or an instantiation error where the culprit is a variable.</summary>
    public static Exception Expected(string type, Value culprit) => culprit.Deref() is Cell ? Instantiation() : Type(type, culprit);

    public static Exception Type(string type, Value culprit) => About("type_error", type, culprit);

    public static Exception Domain(string domain, Value culprit) => About("domain_error", domain, culprit);

    public static Exception Evaluation(string what) => new PrologErrorException(Structure.Of("evaluation_error", new AtomValue(what)));

    public static Value Indicator(Functor functor) => Structure.Of("/", new AtomValue(functor.Name), new IntegerValue(functor.Arity));

    private static Exception About(string error, string what, Value culprit) => culprit.Deref() is Opaque
        ? new RunDroppedException()
        : new PrologErrorException(Structure.Of(error, new AtomValue(what), culprit));
}
