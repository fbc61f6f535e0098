using System.Numerics;

namespace Hiord.Syntax;

/// <summary>A Prolog term as it was read. Immutable; every occurrence is its own object and keeps its span.</summary>
internal abstract class Term(Span span)
{
    public Span Span { get; } = span;
}

/// <summary>One occurrence of a variable. Occurrences with one index in one clause are the same variable.</summary>
internal sealed class Variable(string name, int index, Span span = default) : Term(span)
{
    public string Name { get; } = name;

    public int Index { get; } = index;
}

internal sealed class Atom(string name, Span span = default) : Term(span)
{
    /// <summary>The name of the empty list, in every dialect.</summary>
    public const string EmptyList = "[]";

    /// <summary>
    /// SWI-Prolog's quoted <c>'[]'</c>, an ordinary atom that is not the empty list. A Unicode noncharacter sets it apart.
    /// </summary>
    public const string QuotedEmptyList = "[]\uFDD0";

    public string Name { get; } = name;

    /// <summary>The characters of the atom with this name.</summary>
    public static string TextOf(string name) => name == QuotedEmptyList ? EmptyList : name;
}

internal sealed class IntegerTerm(BigInteger value, Span span = default) : Term(span)
{
    public BigInteger Value { get; } = value;
}

/// <summary>A rational number that is not an integer, in lowest terms.</summary>
internal sealed class RationalTerm(BigInteger numerator, BigInteger denominator, Span span = default) : Term(span)
{
    public BigInteger Numerator { get; } = numerator;

    public BigInteger Denominator { get; } = denominator;
}

internal sealed class FloatTerm(double value, Span span = default) : Term(span)
{
    public double Value { get; } = value;
}

/// <summary>A string object. Text that the flags read as codes, characters or an atom is that term instead.</summary>
internal sealed class StringTerm(string value, Span span = default) : Term(span)
{
    public string Value { get; } = value;
}

/// <summary>A compound term. <c>P(X,Y)</c> is read as <c>call(P,X,Y)</c>.</summary>
internal sealed class Compound(string name, Term[] arguments, Span span = default) : Term(span)
{
    /// <summary>The name of a list cell, in every dialect.</summary>
    public const string ListCell = "[|]";

    /// <summary>A dict, <c>'$dict'(Tag, [Key-Value, ...])</c>, with its pairs in source order.</summary>
    public const string Dict = "$dict";

    /// <summary>Functional notation on a dict, <c>'$dot'(Dict, Key)</c>.</summary>
    public const string Dot = "$dot";

    /// <summary>A curly block of sentences, <c>'$block'([Sentence, ...])</c>.</summary>
    public const string Block = "$block";

    /// <summary>Ciao's <c>A[I]</c> or <c>A{B}</c>, as <c>'$postfix_block'(A, Block)</c>.</summary>
    public const string PostfixBlock = "$postfix_block";

    /// <summary><c>{|Syntax||text|}</c>, as <c>'$quasi_quotation'(Syntax, "text")</c>.</summary>
    public const string QuasiQuotation = "$quasi_quotation";

    public string Name { get; } = name;

    public Term[] Arguments { get; } = arguments;

    public int Arity => Arguments.Length;

    public bool Is(string name, int arity) => Arguments.Length == arity && Name == name;
}
