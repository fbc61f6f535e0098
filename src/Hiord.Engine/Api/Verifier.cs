using Hiord.Base;
using Hiord.Rules;
using Hiord.Workspace;

namespace Hiord;

/// <summary>Verifies Prolog files. It writes nothing, and any number of threads may call it at once.</summary>
public static class Verifier
{
    /// <summary>The version of the engine.</summary>
    public static string Version => Product.Version;

    /// <summary>Every rule that a finding may have, in the order of their codes.</summary>
    public static IReadOnlyList<FindingRule> Rules => RuleCatalogue.All;

    /// <summary>Decides every condition of a project, as <c>hiord check</c> does.</summary>
    /// <exception cref="InvalidInputException">The configuration or the baseline is wrong, or there is no file to verify.</exception>
    public static CheckResult Check(CheckOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return LargeStack.Run(() => new Pipeline(options).Check());
    }

    /// <summary>Holds each predicate against each predicate property of its arity, as <c>hiord conformance</c> does.</summary>
    /// <exception cref="InvalidInputException">The configuration is wrong, or there is no file to verify.</exception>
    public static IReadOnlyList<ConformanceRow> Conformance(CheckOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return LargeStack.Run(() => new Pipeline(options).Conformance());
    }
}
