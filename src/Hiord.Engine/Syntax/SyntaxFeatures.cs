namespace Hiord.Syntax;

/// <summary>How infinity and not-a-number are spelled.</summary>
internal enum SpecialFloats
{
    None,

    /// <summary><c>1.0Inf</c> and <c>1.5NaN</c>.</summary>
    AfterFraction,

    /// <summary><c>0.Inf</c> and <c>0.Nan</c>.</summary>
    AfterZero,
}

/// <summary>The tokens and the grammar that a Prolog system accepts. No directive changes them.</summary>
internal sealed class SyntaxFeatures
{
    /// <summary>The flags that bear on reading, beside <c>double_quotes</c>, <c>back_quotes</c> and <c>character_escapes</c>.</summary>
    public required string[] ExtraFlags { get; init; }

    public required SpecialFloats SpecialFloats { get; init; }

    /// <summary>A <c>/*</c> inside a block comment opens another, which needs its own end.</summary>
    public required bool NestedComments { get; init; }

    /// <summary>Quoted text may contain a line end.</summary>
    public required bool MultiLineQuotes { get; init; }

    /// <summary><c>'[]'</c> is an ordinary atom, and not the empty list.</summary>
    public required bool QuotedEmptyListIsDistinct { get; init; }

    /// <summary><c>\c</c>, <c>\e</c>, <c>\s</c>, <c>\u</c> and <c>\U</c> are escape sequences.</summary>
    public required bool ExtendedEscapes { get; init; }

    /// <summary><c>\d</c> and <c>\^A</c> are escape sequences, and any other character after a backslash stands for itself.</summary>
    public required bool LenientEscapes { get; init; }

    /// <summary><c>\x41</c> may lack its closing backslash.</summary>
    public required bool UnclosedNumericEscapes { get; init; }

    /// <summary>A backslash at the end of a line also skips the blanks that start the next one.</summary>
    public required bool ContinuationSkipsBlanks { get; init; }

    /// <summary>A tab or a line end may follow <c>0'</c> unescaped.</summary>
    public required bool LayoutCharacterCodes { get; init; }

    /// <summary><c>0''</c> is the code of a quote, as <c>0'''</c> is.</summary>
    public required bool UndoubledQuoteCode { get; init; }

    /// <summary><c>1_000</c> and <c>1 000</c> are integers.</summary>
    public required bool DigitGroups { get; init; }

    /// <summary><c>1r3</c> is a rational number.</summary>
    public required bool RationalLiterals { get; init; }

    /// <summary><c>1e10</c> is a float.</summary>
    public required bool ExponentWithoutFraction { get; init; }

    /// <summary><c>1.0e999</c> reads as infinity, and is no syntax error.</summary>
    public required bool OverflowingFloatIsInfinite { get; init; }

    /// <summary>Priorities alone decide whether an operator is an atom. Without this, the parser takes whichever reading works.</summary>
    public required bool PrioritiesDecideOperators { get; init; }

    /// <summary><c>f(a :- b)</c> needs no parentheses around its argument.</summary>
    public required bool ArgumentsOfAnyPriority { get; init; }

    /// <summary><c>- 1</c> is a negative number, as <c>-1</c> is.</summary>
    public required bool SpacedNegativeNumbers { get; init; }

    /// <summary><c>f()</c> is a compound term.</summary>
    public required bool ZeroArityCompounds { get; init; }

    /// <summary>
    /// <c>[]</c> and <c>{}</c> may be operators of any type: <c>a[1]</c> is <c>[]([1], a)</c>. Without this, they may only follow an
    /// operand.
    /// </summary>
    public required bool BlockOperators { get; init; }

    /// <summary><c>'.'(H, T)</c> is a list cell.</summary>
    public required bool DotBuildsLists { get; init; }

    /// <summary><c>Tag{key: Value}</c> is a dict.</summary>
    public required bool Dicts { get; init; }

    /// <summary><c>{|Syntax||text|}</c> is a quasi-quotation.</summary>
    public required bool QuasiQuotations { get; init; }

    /// <summary><c>"abc"||Tail</c> is a partial list.</summary>
    public required bool PartialTextLists { get; init; }

    /// <summary><c>(|)</c> is the atom <c>'|'</c>.</summary>
    public required bool BarInParentheses { get; init; }

    /// <summary><c>P(X)</c> is <c>call(P, X)</c>. Annotation comments always allow this.</summary>
    public required bool VariableCalls { get; init; }

    /// <summary>Braces may hold sentences with full stops. Annotation comments always allow this.</summary>
    public required bool CurlyBlocks { get; init; }

    /// <summary><c>f := a | b</c> is regrouped as <c>f := (a | b)</c>. In annotation comments it always is.</summary>
    public required bool FunctionDefinitions { get; init; }

    /// <summary>The package <c>fsyntax</c> supplies the operator <c>:=</c>, so a syntax error can point to it.</summary>
    public required bool FunctionalNotationPackage { get; init; }
}
