using Hiord.Base;
using Hiord.Syntax;

namespace Hiord.Specs.Assertions;

/// <summary>Abandons the reading of one assertion. It never leaves Specs: the reader turns it into a problem.</summary>
internal sealed class MalformedAssertionException(Term culprit, string message, string help) : Exception(message)
{
    public Diagnostic ToProblem(Place assertion) =>
        new(Cause.MalformedAssertion, culprit.Span == default ? assertion : assertion with { Span = culprit.Span }, Message, help);
}
