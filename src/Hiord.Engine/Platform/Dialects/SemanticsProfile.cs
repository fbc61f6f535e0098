namespace Hiord.Platform.Dialects;

/// <summary>What the analysis may rely on in a dialect.</summary>
internal sealed class SemanticsProfile
{
    public static SemanticsProfile Swi { get; } = new()
    {
        ResolvesClosuresWhereCalled = true,
        QualifiesEveryMetaArgument = true,
        PassesInnermostQualifier = true,
    };

    public static SemanticsProfile Ciao { get; } = new()
    {
        ResolvesClosuresWhereCalled = false,
        QualifiesEveryMetaArgument = false,
        PassesInnermostQualifier = false,
    };

    public static SemanticsProfile Iso { get; } = new()
    {
        ResolvesClosuresWhereCalled = true,
        QualifiesEveryMetaArgument = false,
        PassesInnermostQualifier = false,
    };

    public static SemanticsProfile Scryer { get; } = new()
    {
        ResolvesClosuresWhereCalled = true,
        QualifiesEveryMetaArgument = false,
        PassesInnermostQualifier = false,
    };

    /// <summary>A closure with no qualifier names a predicate of the module that calls it, whoever wrote it.</summary>
    public required bool ResolvesClosuresWhereCalled { get; init; }

    /// <summary>A meta-predicate receives each of its meta-arguments as <c>Module:Term</c>, and may take that apart.</summary>
    public required bool QualifiesEveryMetaArgument { get; init; }

    /// <summary>A meta-predicate that is given <c>a:b:G</c> receives <c>b:G</c>.</summary>
    public required bool PassesInnermostQualifier { get; init; }
}
