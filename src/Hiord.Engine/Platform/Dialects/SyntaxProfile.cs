using Hiord.Syntax;

namespace Hiord.Platform.Dialects;

/// <summary>How a dialect reads and writes text. It supplies the options of the reader, which knows no dialect.</summary>
internal sealed class SyntaxProfile
{
    public static SyntaxProfile Swi { get; } = new()
    {
        Operators = OperatorSets.Swi,
        SoloUnicodeIn = VersionRange.OfIndex("10.1-"),
        DoubleQuotes = QuotedText.String,
        BackQuotes = QuotedText.Codes,
        Features = new()
        {
            ExtraFlags = ["var_prefix", "rational_syntax", "allow_variable_name_as_functor"],
            SpecialFloats = SpecialFloats.AfterFraction,
            NestedComments = true,
            MultiLineQuotes = true,
            QuotedEmptyListIsDistinct = true,
            ExtendedEscapes = true,
            LenientEscapes = false,
            UnclosedNumericEscapes = true,
            ContinuationSkipsBlanks = true,
            LayoutCharacterCodes = true,
            UndoubledQuoteCode = true,
            DigitGroups = true,
            RationalLiterals = true,
            ExponentWithoutFraction = true,
            OverflowingFloatIsInfinite = false,
            PrioritiesDecideOperators = true,
            ArgumentsOfAnyPriority = true,
            SpacedNegativeNumbers = false,
            ZeroArityCompounds = true,
            BlockOperators = true,
            DotBuildsLists = false,
            Dicts = true,
            QuasiQuotations = true,
            PartialTextLists = false,
            BarInParentheses = false,
            VariableCalls = false,
            CurlyBlocks = false,
            FunctionDefinitions = false,
            FunctionalNotationPackage = false,
        },
    };

    public static SyntaxProfile Ciao { get; } = new()
    {
        Operators = OperatorSets.Ciao,
        DoubleQuotes = QuotedText.Codes,
        BackQuotes = QuotedText.SymbolChar,
        Features = new()
        {
            ExtraFlags = ["read_string_data_type"],
            SpecialFloats = SpecialFloats.AfterZero,
            NestedComments = false,
            MultiLineQuotes = true,
            QuotedEmptyListIsDistinct = false,
            ExtendedEscapes = true,
            LenientEscapes = true,
            UnclosedNumericEscapes = true,
            ContinuationSkipsBlanks = false,
            LayoutCharacterCodes = true,
            UndoubledQuoteCode = true,
            DigitGroups = false,
            RationalLiterals = false,
            ExponentWithoutFraction = false,
            OverflowingFloatIsInfinite = true,
            PrioritiesDecideOperators = false,
            ArgumentsOfAnyPriority = false,
            SpacedNegativeNumbers = true,
            ZeroArityCompounds = false,
            BlockOperators = false,
            DotBuildsLists = true,
            Dicts = false,
            QuasiQuotations = false,
            PartialTextLists = true,
            BarInParentheses = false,
            VariableCalls = true,
            CurlyBlocks = true,
            FunctionDefinitions = true,
            FunctionalNotationPackage = true,
        },
    };

    public static SyntaxProfile Iso { get; } = new()
    {
        Operators = OperatorSets.Iso,
        DoubleQuotes = QuotedText.Codes,
        BackQuotes = QuotedText.Codes,
        Features = new()
        {
            ExtraFlags = [],
            SpecialFloats = SpecialFloats.None,
            NestedComments = false,
            MultiLineQuotes = false,
            QuotedEmptyListIsDistinct = false,
            ExtendedEscapes = false,
            LenientEscapes = false,
            UnclosedNumericEscapes = false,
            ContinuationSkipsBlanks = false,
            LayoutCharacterCodes = false,
            UndoubledQuoteCode = false,
            DigitGroups = false,
            RationalLiterals = false,
            ExponentWithoutFraction = false,
            OverflowingFloatIsInfinite = false,
            PrioritiesDecideOperators = false,
            ArgumentsOfAnyPriority = false,
            SpacedNegativeNumbers = true,
            ZeroArityCompounds = false,
            BlockOperators = false,
            DotBuildsLists = true,
            Dicts = false,
            QuasiQuotations = false,
            PartialTextLists = false,
            BarInParentheses = false,
            VariableCalls = false,
            CurlyBlocks = false,
            FunctionDefinitions = true,
            FunctionalNotationPackage = false,
        },
    };

    public static SyntaxProfile Scryer { get; } = new()
    {
        Operators = OperatorSets.Scryer,
        DoubleQuotes = QuotedText.Chars,
        BackQuotes = QuotedText.SymbolChar,
        Features = new()
        {
            ExtraFlags = [],
            SpecialFloats = SpecialFloats.None,
            NestedComments = false,
            MultiLineQuotes = false,
            QuotedEmptyListIsDistinct = false,
            ExtendedEscapes = true,
            LenientEscapes = false,
            UnclosedNumericEscapes = false,
            ContinuationSkipsBlanks = false,
            LayoutCharacterCodes = false,
            UndoubledQuoteCode = true,
            DigitGroups = true,
            RationalLiterals = false,
            ExponentWithoutFraction = false,
            OverflowingFloatIsInfinite = false,
            PrioritiesDecideOperators = false,
            ArgumentsOfAnyPriority = false,
            SpacedNegativeNumbers = true,
            ZeroArityCompounds = false,
            BlockOperators = false,
            DotBuildsLists = true,
            Dicts = false,
            QuasiQuotations = false,
            PartialTextLists = true,
            BarInParentheses = true,
            VariableCalls = false,
            CurlyBlocks = false,
            FunctionDefinitions = true,
            FunctionalNotationPackage = false,
        },
    };

    /// <summary>The operators that the dialect adds to <see cref="OperatorSets.Common"/>.</summary>
    public required string Operators { get; init; }

    /// <summary>The initial value of the flag <c>double_quotes</c>.</summary>
    public required QuotedText DoubleQuotes { get; init; }

    /// <summary>The initial value of the flag <c>back_quotes</c>.</summary>
    public required QuotedText BackQuotes { get; init; }

    public required SyntaxFeatures Features { get; init; }

    /// <summary>The versions that read <see cref="UnicodeSyntax.Solo"/>, if any does.</summary>
    public VersionRange? SoloUnicodeIn { get; init; }

    /// <summary>A table with only the operators that all dialects define alike.</summary>
    public static OperatorTable NewPortableOperators() => new(Iso.Features, OperatorSets.Common);

    /// <summary>A table with the operators of the assertion language: Ciao's, and those of annotation comments.</summary>
    public static OperatorTable NewAssertionOperators() => Ciao.NewOperators().With(OperatorSets.Annotations);

    /// <summary>A table with the operators that a file starts with.</summary>
    public OperatorTable NewOperators() => new(Features, OperatorSets.Common, Operators);

    /// <summary>The options at the start of a file.</summary>
    public ReaderOptions NewReaderOptions(VersionRange? versions = null) => new()
    {
        Unicode = (SoloUnicodeIn is { } having ? (versions ?? VersionRange.Supported).Offer(having) : Availability.None) switch
        {
            Availability.None => UnicodeSyntax.Joined,
            Availability.All => UnicodeSyntax.Solo,
            _ => UnicodeSyntax.Either,
        },
        Features = Features,
        Operators = NewOperators(),
        AnnotationOperators = OperatorSets.Annotations,
        DoubleQuotes = DoubleQuotes,
        BackQuotes = BackQuotes,
    };
}
