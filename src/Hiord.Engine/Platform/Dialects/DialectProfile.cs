namespace Hiord.Platform.Dialects;

/// <summary>
/// What a Prolog system does, as named capabilities. The engine asks for a capability and never for a dialect's name. Every
/// capability is <c>required</c>, so a new dialect does not compile until it has answered them all.
/// </summary>
internal sealed class DialectProfile
{
    public static DialectProfile Swi { get; } = new()
    {
        Dialect = Dialect.Swi,
        Terms = TermProfile.Swi,
        Arithmetic = ArithmeticProfile.Swi,
        Syntax = SyntaxProfile.Swi,
        Loading = LoadingProfile.Swi,
        Libraries = LibraryProfile.Swi,
        Runtime = RuntimeProfile.Swi,
        Semantics = SemanticsProfile.Swi,
        Assertions = AssertionProfile.Swi,
        Translation = TranslationProfile.Swi,
    };

    public static DialectProfile Ciao { get; } = new()
    {
        Dialect = Dialect.Ciao,
        Terms = TermProfile.Ciao,
        Arithmetic = ArithmeticProfile.Ciao,
        Syntax = SyntaxProfile.Ciao,
        Loading = LoadingProfile.Ciao,
        Libraries = LibraryProfile.Ciao,
        Runtime = RuntimeProfile.Ciao,
        Semantics = SemanticsProfile.Ciao,
        Assertions = AssertionProfile.Ciao,
        Translation = TranslationProfile.Ciao,
    };

    public static DialectProfile Iso { get; } = new()
    {
        Dialect = Dialect.Iso,
        Terms = TermProfile.Iso,
        Arithmetic = ArithmeticProfile.Iso,
        Syntax = SyntaxProfile.Iso,
        Loading = LoadingProfile.Iso,
        Libraries = LibraryProfile.Iso,
        Runtime = RuntimeProfile.Iso,
        Semantics = SemanticsProfile.Iso,
        Assertions = AssertionProfile.Iso,
        Translation = TranslationProfile.Iso,
    };

    /// <summary>Scryer Prolog and Trealla. What either accepts is accepted, and only what holds in both is relied on.</summary>
    public static DialectProfile Scryer { get; } = new()
    {
        Dialect = Dialect.Scryer,
        Terms = TermProfile.Scryer,
        Arithmetic = ArithmeticProfile.Scryer,
        Syntax = SyntaxProfile.Scryer,
        Loading = LoadingProfile.Scryer,
        Libraries = LibraryProfile.Scryer,
        Runtime = RuntimeProfile.Scryer,
        Semantics = SemanticsProfile.Scryer,
        Assertions = AssertionProfile.Scryer,
        Translation = TranslationProfile.Scryer,
    };

    /// <summary>The dialect's public name, for reports and keys.</summary>
    public required Dialect Dialect { get; init; }

    public required TermProfile Terms { get; init; }

    public required ArithmeticProfile Arithmetic { get; init; }

    public required SyntaxProfile Syntax { get; init; }

    public required LoadingProfile Loading { get; init; }

    public required LibraryProfile Libraries { get; init; }

    public required RuntimeProfile Runtime { get; init; }

    public required SemanticsProfile Semantics { get; init; }

    public required AssertionProfile Assertions { get; init; }

    public required TranslationProfile Translation { get; init; }

    /// <summary>The versions that the program may run on. They matter only with a <see cref="LoadingProfile.VersionedSystem"/>.</summary>
    public VersionRange Versions { get; private set; } = VersionRange.Supported;

    public static DialectProfile Of(Dialect dialect) =>
        dialect switch
        {
            Dialect.Swi => Swi,
            Dialect.Ciao => Ciao,
            Dialect.Iso => Iso,
            Dialect.Scryer => Scryer,
            _ => throw new ArgumentOutOfRangeException(nameof(dialect), dialect, "The dialect must be decided first."),
        };

    /// <summary>This profile for only some versions of its system.</summary>
    public DialectProfile For(VersionRange versions)
    {
        if (versions == Versions || Loading.VersionedSystem is null)
        {
            return this;
        }

        var narrowed = (DialectProfile)MemberwiseClone();
        narrowed.Versions = versions;
        return narrowed;
    }
}
