namespace Hiord.Platform.Dialects;

/// <summary>What the analysis may rely on in a dialect.</summary>
internal sealed class SemanticsProfile
{
    public static SemanticsProfile Swi { get; } = new()
    {
        HasProgramPointStatuses = false,
        ResolvesClosuresWhereCalled = true,
        CallsPropertiesAsClosures = false,
        QualifiesEveryMetaArgument = true,
        PassesInnermostQualifier = true,
    };

    public static SemanticsProfile Ciao { get; } = new()
    {
        HasProgramPointStatuses = true,
        ResolvesClosuresWhereCalled = false,
        CallsPropertiesAsClosures = true,
        QualifiesEveryMetaArgument = false,
        PassesInnermostQualifier = false,
    };

    public static SemanticsProfile Iso { get; } = new()
    {
        HasProgramPointStatuses = false,
        ResolvesClosuresWhereCalled = true,
        CallsPropertiesAsClosures = false,
        QualifiesEveryMetaArgument = false,
        PassesInnermostQualifier = false,
    };

    /// <summary><c>trust/1</c>, <c>true/1</c>, <c>checked/1</c> and <c>false/1</c> are assertions in a body, as <c>check/1</c> is.</summary>
    public required bool HasProgramPointStatuses { get; init; }

    /// <summary>A closure with no qualifier names a predicate of the module that calls it, whoever wrote it.</summary>
    public required bool ResolvesClosuresWhereCalled { get; init; }

    /// <summary>A closure may name a standard property, such as <c>int</c>, that the module does not import.</summary>
    public required bool CallsPropertiesAsClosures { get; init; }

    /// <summary>A meta-predicate receives each of its meta-arguments as <c>Module:Term</c>, and may take that apart.</summary>
    public required bool QualifiesEveryMetaArgument { get; init; }

    /// <summary>A meta-predicate that is given <c>a:b:G</c> receives <c>b:G</c>.</summary>
    public required bool PassesInnermostQualifier { get; init; }
}
