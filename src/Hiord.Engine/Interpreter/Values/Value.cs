using System.Numerics;
using Hiord.Syntax;

namespace Hiord.Interpreter.Values;

/// <summary>A term while a program runs.</summary>
internal abstract class Value(ValueOrigin? source)
{
    /// <summary>Where the term's principal functor was written. Null for a computed term.</summary>
    public ValueOrigin? Source { get; } = source;

    /// <summary>Whether it was built with no variable in it. <c>f(X)</c> is not closed, even once <c>X</c> is bound.</summary>
    public bool IsClosed { get; protected init; }

    /// <summary>The term at the end of a chain of bound variables.</summary>
    public Value Deref()
    {
        Value value = this;
        while (value is Cell { Binding: { } next })
        {
            value = next;
        }

        return value;
    }

    public Functor? Functor => this switch
    {
        AtomValue symbol => new Functor(symbol.Name, 0),
        Structure structure => new Functor(structure.Name, structure.Arguments.Length),
        _ => null,
    };

    public bool IsAtom(string name) => this is AtomValue symbol && symbol.Name == name;

    /// <summary>The arguments, if this is a compound term with that functor.</summary>
    public Value[]? Match(string name, int arity) =>
        this is Structure structure && structure.Arguments.Length == arity && structure.Name == name ? structure.Arguments : null;
}

/// <summary>A variable. A younger one has a greater <see cref="Age"/>.</summary>
internal sealed class Cell(long age, ValueOrigin? source = null) : Value(source)
{
    public long Age { get; } = age;

    public Value? Binding { get; set; }

    /// <summary>Whether a goal has waited on it. Copying it, or binding it on trial, would then have effects that we lack.</summary>
    public bool IsWatched { get; set; }
}

/// <summary>A variable of a stored term, which each use of that term renames.</summary>
internal sealed class Slot(int index, ValueOrigin? source = null) : Value(source)
{
    public int Index { get; } = index;
}

/// <summary>A term that we do not model, such as an error's context. A run that looks at it is dropped.</summary>
internal sealed class Opaque() : Value(null)
{
    /// <summary>Where the term is known to be an integer, its bounds. Only a host's own built-ins use them.</summary>
    public (int Low, int High)? Bounds { get; init; }
}

internal sealed class AtomValue : Value
{
    public AtomValue(string name, ValueOrigin? source = null)
        : base(source) => (Name, IsClosed) = (name, true);

    public static AtomValue EmptyList { get; } = new(Atom.EmptyList);

    public static AtomValue True { get; } = new("true");

    public string Name { get; }
}

internal sealed class IntegerValue : Value
{
    public IntegerValue(BigInteger number, ValueOrigin? source = null)
        : base(source) => (Number, IsClosed) = (number, true);

    public BigInteger Number { get; }
}

internal sealed class FloatValue : Value
{
    public FloatValue(double number, ValueOrigin? source = null)
        : base(source) => (Number, Low, High, IsClosed) = (number, number, number, true);

    public double Number { get; }

    /// <summary>The least that a real system may have in its place. The last digits of <c>sin(1)</c> vary.</summary>
    public double Low { get; init; }

    public double High { get; init; }

    public bool IsExact => Low == High;
}

internal sealed class StringValue : Value
{
    public StringValue(string text, ValueOrigin? source = null)
        : base(source) => (Text, IsClosed) = (text, true);

    public string Text { get; }
}

internal sealed class Structure : Value
{
    public Structure(string name, Value[] arguments, ValueOrigin? source = null)
        : base(source)
    {
        Name = name;
        Arguments = arguments;
        bool closed = true;
        foreach (Value argument in arguments)
        {
            closed &= argument.IsClosed;
        }

        IsClosed = closed;
    }

    public string Name { get; }

    public Value[] Arguments { get; }

    public static Structure Of(string name, params Value[] arguments) => new(name, arguments);

    public static Value List(IReadOnlyList<Value> items, Value? tail = null)
    {
        Value list = tail ?? AtomValue.EmptyList;
        for (int i = items.Count - 1; i >= 0; i--)
        {
            list = new Structure(Compound.ListCell, [items[i], list]);
        }

        return list;
    }
}
