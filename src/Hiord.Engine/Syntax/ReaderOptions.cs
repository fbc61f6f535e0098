namespace Hiord.Syntax;

/// <summary>The term that quoted text stands for.</summary>
internal enum QuotedText
{
    Codes,
    Chars,
    Atom,
    String,

    /// <summary>For back quotes only: the character quotes nothing and is part of symbolic atoms.</summary>
    SymbolChar,
}

/// <summary>How symbols beyond ASCII are read.</summary>
internal enum UnicodeSyntax
{
    /// <summary>They join the symbols beside them into one atom, as ASCII symbols do.</summary>
    Joined,

    /// <summary>Each is an atom, paired brackets and quotes build terms, and raised and lowered digits continue a name.</summary>
    Solo,

    /// <summary>A sentence is read as <see cref="Joined"/> if it can be, and else as <see cref="Solo"/>.</summary>
    Either,
}

/// <summary>The operators and flags in force. A loader changes them between sentences, as directives ask.</summary>
internal sealed class ReaderOptions
{
    public required SyntaxFeatures Features { get; init; }

    /// <summary>
    /// The operators that are added inside an annotation comment, in the format of <see cref="OperatorTable.DefineAll"/>.
    /// </summary>
    public required string AnnotationOperators { get; init; }

    public required OperatorTable Operators { get; set; }

    public UnicodeSyntax Unicode { get; init; }

    public QuotedText DoubleQuotes { get; set; }

    public QuotedText BackQuotes { get; set; }

    /// <summary>Whether a backslash in quoted text starts an escape sequence.</summary>
    public bool CharacterEscapes { get; set; } = true;

    /// <summary>Whether numeric escapes have a fixed length and no closing backslash (Ciao's <c>sicstus</c> escapes).</summary>
    public bool FixedLengthEscapes { get; set; }

    /// <summary>Whether only names that start with an underscore are variables (<c>var_prefix</c>).</summary>
    public bool VariablePrefix { get; set; }

    /// <summary>Whether <c>1/3</c> is a rational number (<c>rational_syntax</c> = <c>natural</c>).</summary>
    public bool NaturalRationals { get; set; }

    /// <summary>Whether <c>Name(X)</c> is a compound term named <c>'Name'</c> (<c>allow_variable_name_as_functor</c>).</summary>
    public bool VariableNameAsFunctor { get; set; }

    /// <summary>Whether <c>P(X)</c> is read as <c>call(P,X)</c>.</summary>
    public bool VariableCalls => Features.VariableCalls || IsAssertionText;

    /// <summary>Whether braces may hold sentences with full stops.</summary>
    public bool CurlyBlocks => Features.CurlyBlocks || IsAssertionText;

    /// <summary>Whether annotation comments are read. If not, they are comments like any other.</summary>
    public bool Annotations { get; set; } = true;

    /// <summary>Whether the text is assertions: the tokens of the file, under the grammar of the assertion language.</summary>
    public bool IsAssertionText { get; private set; }

    public ReaderOptions Copy() => CopyWith(Operators.Copy());

    /// <summary>These options as they apply inside an annotation comment.</summary>
    public ReaderOptions ForAssertions()
    {
        ReaderOptions options = CopyWith(Operators.With(AnnotationOperators));
        options.IsAssertionText = true;
        options.Annotations = options.VariableNameAsFunctor = false;
        return options;
    }

    /// <summary>Obeys <c>set_prolog_flag(flag, value)</c>; false if that does not bear on reading.</summary>
    public bool SetFlag(string flag, string value)
    {
        bool on = value is "true" or "on";
        bool isKnown = Features.ExtraFlags.Contains(flag);
        switch (flag)
        {
            case "double_quotes" when TextKind(value) is { } kind && kind != QuotedText.SymbolChar:
                DoubleQuotes = kind;
                return true;
            case "back_quotes" when TextKind(value) is { } kind:
                BackQuotes = kind;
                return true;
            case "character_escapes":
                CharacterEscapes = value is not ("false" or "off");
                FixedLengthEscapes = value == "sicstus";
                return true;
            case "var_prefix" when isKnown:
                VariablePrefix = on;
                return true;
            case "rational_syntax" when isKnown:
                NaturalRationals = value == "natural";
                return true;
            case "allow_variable_name_as_functor" when isKnown:
                VariableNameAsFunctor = on;
                return true;
            case "read_string_data_type" when isKnown:
                DoubleQuotes = on ? QuotedText.String : QuotedText.Codes;
                return true;
            default:
                return false;
        }
    }

    /// <summary>The value with which <see cref="SetFlag"/> would restore a flag; null if it does not bear on reading.</summary>
    public string? FlagValue(string flag) => flag switch
    {
        "double_quotes" => TextName(DoubleQuotes),
        "back_quotes" => TextName(BackQuotes),
        "character_escapes" => FixedLengthEscapes ? "sicstus" : CharacterEscapes ? "true" : "false",
        "var_prefix" => VariablePrefix ? "true" : "false",
        "rational_syntax" => NaturalRationals ? "natural" : "compatibility",
        "allow_variable_name_as_functor" => VariableNameAsFunctor ? "true" : "false",
        "read_string_data_type" => DoubleQuotes == QuotedText.String ? "true" : "false",
        _ => null,
    };

    private static string TextName(QuotedText kind) => kind switch
    {
        QuotedText.Codes => "codes",
        QuotedText.Chars => "chars",
        QuotedText.Atom => "atom",
        QuotedText.String => "string",
        _ => "symbol_char",
    };

    private ReaderOptions CopyWith(OperatorTable operators)
    {
        var copy = (ReaderOptions)MemberwiseClone();
        copy.Operators = operators;
        return copy;
    }

    private static QuotedText? TextKind(string value) => value switch
    {
        "codes" => QuotedText.Codes,
        "chars" => QuotedText.Chars,
        "atom" => QuotedText.Atom,
        "string" => QuotedText.String,
        "symbol_char" => QuotedText.SymbolChar,
        _ => null,
    };
}
