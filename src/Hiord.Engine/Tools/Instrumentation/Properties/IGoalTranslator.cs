using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Tools.Instrumentation.Properties;

/// <summary>Translates what a property's clause holds besides properties, just as in any other clause.</summary>
internal interface IGoalTranslator
{
    /// <summary>A term as the target must read it.</summary>
    Term Data(Term data, Module module, Place place);

    /// <summary>A goal or closure of a library predicate, or of none that is known, as the target must call it.</summary>
    Term Library(Term call, int extra, Predicate? callee, Module module, Place place);
}
