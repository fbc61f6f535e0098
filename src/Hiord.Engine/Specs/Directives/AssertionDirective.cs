using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Specs.Directives;

/// <summary>The keywords of an assertion, and what follows them.</summary>
internal sealed record AssertionDirective(AssertionKind Kind, bool IsTrusted, Term Body)
{
    /// <summary>Null for a declaration that states no condition, such as <c>prop</c>, <c>regtype</c> or <c>test</c>.</summary>
    public static AssertionDirective? Read(Term term)
    {
        if (term is Compound { Name: "trust" or "true" or "check" or "checked" or "false", Arguments: [Term inner] } prefixed)
        {
            return Read(inner) is { } plain ? plain with { IsTrusted = prefixed.Name is "trust" or "true" } : null;
        }

        if (term is not Compound { Arity: 1 or 2 } directive || KindOf(directive.Name) is not { } kind)
        {
            return null;
        }

        return directive.Arguments switch
        {
            [Term body] => new(kind, false, body),
            [Atom { Name: "check" or "checked" or "false" }, Term body] => new(kind, false, body),
            [Atom { Name: "trust" or "true" }, Term body] => new(kind, true, body),
            _ => new(kind, false, directive.Arguments[1]) { UnknownStatus = directive.Arguments[0] },
        };
    }

    /// <summary>What stands before the keyword, where that is no status.</summary>
    public Term? UnknownStatus { get; init; }

    private static AssertionKind? KindOf(string keyword) => keyword switch
    {
        "pred" => AssertionKind.Pred,
        "calls" => AssertionKind.Calls,
        "success" => AssertionKind.Success,
        "comp" => AssertionKind.Comp,
        "entry" => AssertionKind.Entry,
        "safe" or "exact" => AssertionKind.Safe,
        "needs" => AssertionKind.Needs,
        _ => null,
    };
}
