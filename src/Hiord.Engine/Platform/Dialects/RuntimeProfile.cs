namespace Hiord.Platform.Dialects;

/// <summary>
/// How the built-ins of a dialect are known to behave when they run. For most capabilities, <c>false</c> means that the
/// interpreter drops a run that depends on it: that loses counterexamples, and never makes a wrong one.
/// </summary>
internal sealed class RuntimeProfile
{
    public static RuntimeProfile Swi { get; } = new()
    {
        RaisesModelledErrors = true,
        HasSwiBuiltins = true,
        HasKnownFormatDirectives = true,
        HasSwiLibraries = true,
        ResolvesClosuresAtCall = true,
        TypePropertiesEnumerate = false,
        FindallAcceptsAnyResult = true,
        BetweenAcceptsInfinity = true,
        ArgEnumeratesPositions = true,
        HasUnboundedArity = true,
        HasReservedListFunctors = true,
        OrdersNumbersByValue = true,
        ConvertsBetweenTextTypes = true,
        HasUnicodeText = true,
        ReadsSwiSyntax = true,
        EvaluatesE = true,
        RoundsHalfAwayFromZero = true,
        RoundingAcceptsIntegers = true,
        ShiftsNegativeIntegers = true,
        ExactQuotientIsInteger = true,
        CaretIsIntegerPower = true,
        HasAccurateMathLibrary = true,
    };

    public static RuntimeProfile Ciao { get; } = new()
    {
        RaisesModelledErrors = false,
        HasSwiBuiltins = false,
        HasKnownFormatDirectives = false,
        HasSwiLibraries = false,
        ResolvesClosuresAtCall = false,
        TypePropertiesEnumerate = true,
        FindallAcceptsAnyResult = false,
        BetweenAcceptsInfinity = false,
        ArgEnumeratesPositions = false,
        HasUnboundedArity = false,
        HasReservedListFunctors = false,
        OrdersNumbersByValue = false,
        ConvertsBetweenTextTypes = false,
        HasUnicodeText = false,
        ReadsSwiSyntax = false,
        EvaluatesE = false,
        RoundsHalfAwayFromZero = false,
        RoundingAcceptsIntegers = true,
        ShiftsNegativeIntegers = false,
        ExactQuotientIsInteger = false,
        CaretIsIntegerPower = false,
        HasAccurateMathLibrary = false,
    };

    public static RuntimeProfile Iso { get; } = new()
    {
        RaisesModelledErrors = false,
        HasSwiBuiltins = false,
        HasKnownFormatDirectives = false,
        HasSwiLibraries = false,
        ResolvesClosuresAtCall = false,
        TypePropertiesEnumerate = false,
        FindallAcceptsAnyResult = false,
        BetweenAcceptsInfinity = false,
        ArgEnumeratesPositions = false,
        HasUnboundedArity = false,
        HasReservedListFunctors = false,
        OrdersNumbersByValue = false,
        ConvertsBetweenTextTypes = false,
        HasUnicodeText = false,
        ReadsSwiSyntax = false,
        EvaluatesE = false,
        RoundsHalfAwayFromZero = false,
        RoundingAcceptsIntegers = false,
        ShiftsNegativeIntegers = false,
        ExactQuotientIsInteger = false,
        CaretIsIntegerPower = true,
        HasAccurateMathLibrary = false,
    };

    public static RuntimeProfile Scryer { get; } = new()
    {
        RaisesModelledErrors = false,
        HasSwiBuiltins = false,
        HasKnownFormatDirectives = false,
        HasSwiLibraries = false,
        ResolvesClosuresAtCall = false,
        TypePropertiesEnumerate = false,
        FindallAcceptsAnyResult = false,
        BetweenAcceptsInfinity = false,
        ArgEnumeratesPositions = false,
        HasUnboundedArity = false,
        HasReservedListFunctors = false,
        OrdersNumbersByValue = false,
        ConvertsBetweenTextTypes = false,
        HasUnicodeText = true,
        ReadsSwiSyntax = false,
        EvaluatesE = true,
        RoundsHalfAwayFromZero = false,
        RoundingAcceptsIntegers = false,
        ShiftsNegativeIntegers = true,
        ExactQuotientIsInteger = false,
        CaretIsIntegerPower = true,
        HasAccurateMathLibrary = false,
    };

    /// <summary>
    /// Every built-in raises the errors that the interpreter models. Otherwise only those that all systems share are trusted.
    /// </summary>
    public required bool RaisesModelledErrors { get; init; }

    /// <summary><c>format/3</c>, <c>split_string/4</c>, <c>char_type/2</c> and the like behave as in SWI-Prolog.</summary>
    public required bool HasSwiBuiltins { get; init; }

    /// <summary>Every directive of <c>format/2</c> is known, so that any other is a fault.</summary>
    public required bool HasKnownFormatDirectives { get; init; }

    /// <summary>library(lists), library(assoc), library(error) and the like behave as in SWI-Prolog.</summary>
    public required bool HasSwiLibraries { get; init; }

    /// <summary>A closure with no qualifier is looked up only in the module that calls it.</summary>
    public required bool ResolvesClosuresAtCall { get; init; }

    /// <summary><c>int(X)</c> and its like enumerate values for an unbound <c>X</c>.</summary>
    public required bool TypePropertiesEnumerate { get; init; }

    /// <summary><c>findall(X, G, foo)</c> fails, and raises no type error.</summary>
    public required bool FindallAcceptsAnyResult { get; init; }

    /// <summary><c>between(1, inf, X)</c> counts without end.</summary>
    public required bool BetweenAcceptsInfinity { get; init; }

    /// <summary><c>arg(N, f(a, b), X)</c> enumerates <c>N</c>.</summary>
    public required bool ArgEnumeratesPositions { get; init; }

    /// <summary>A compound term may have more than 255 arguments.</summary>
    public required bool HasUnboundedArity { get; init; }

    /// <summary>A list cell is <c>'[|]'/2</c>, and <c>[]</c> precedes every atom in the standard order.</summary>
    public required bool HasReservedListFunctors { get; init; }

    /// <summary><c>1 @&lt; 2.0</c> and <c>-0.0 @&lt; 0.0</c> succeed. In ISO Prolog every float precedes every integer.</summary>
    public required bool OrdersNumbersByValue { get; init; }

    /// <summary><c>atom_length(12, N)</c> takes the number as text, and <c>atom_codes/2</c> takes characters for codes.</summary>
    public required bool ConvertsBetweenTextTypes { get; init; }

    /// <summary>A character outside ASCII counts as one, and not as its bytes.</summary>
    public required bool HasUnicodeText { get; init; }

    /// <summary>The top level reads SWI-Prolog's operators and escapes. Otherwise a query is written in portable syntax.</summary>
    public required bool ReadsSwiSyntax { get; init; }

    /// <summary><c>X is e</c> gives the base of the natural logarithm.</summary>
    public required bool EvaluatesE { get; init; }

    /// <summary><c>round(-2.5)</c> and <c>integer(-2.5)</c> are <c>-3</c>.</summary>
    public required bool RoundsHalfAwayFromZero { get; init; }

    /// <summary><c>floor(1)</c> is <c>1</c>, and no type error.</summary>
    public required bool RoundingAcceptsIntegers { get; init; }

    /// <summary><c>-8 &gt;&gt; 1</c> is <c>-4</c>.</summary>
    public required bool ShiftsNegativeIntegers { get; init; }

    /// <summary><c>4 / 2</c> is <c>2</c>, and not <c>2.0</c>.</summary>
    public required bool ExactQuotientIsInteger { get; init; }

    /// <summary><c>2 ^ 3</c> is <c>8</c>.</summary>
    public required bool CaretIsIntegerPower { get; init; }

    /// <summary><c>exp</c>, <c>log</c>, <c>sin</c> and the like are known to be right to a few units in the last place.</summary>
    public required bool HasAccurateMathLibrary { get; init; }
}
