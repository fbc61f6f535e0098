namespace Hiord.Differential.Generation;

/// <summary>What the generator means a value to be. Mutations make sure that it is not always so.</summary>
internal enum Sort
{
    Int,
    Num,
    Atom,

    /// <summary>An integer or an atom.</summary>
    Key,
    Ints,
    Atoms,

    /// <summary>A binary tree of integers.</summary>
    Tree,

    /// <summary><c>p(Atom,Int)</c>.</summary>
    Pair,

    /// <summary>Any term: free, partial or bound.</summary>
    Any,

    /// <summary>A closure from integers to integers.</summary>
    Step,

    /// <summary>A closure from integers to atoms.</summary>
    Namer,
}

/// <summary>The intended use of a predicate: its inputs, then its output if it has one.</summary>
internal sealed record Signature(string Name, IReadOnlyList<Sort> Inputs, Sort? Output)
{
    /// <summary>Its closures are described by predicate properties, so callers pass only those of known conformance.</summary>
    public bool DescribesClosures { get; init; }

    public IReadOnlyList<Sort> Arguments => Output is { } output ? [.. Inputs, output] : Inputs;

    public bool IsHigherOrder => Inputs.Any(sort => sort >= Sort.Step);

    public string Indicator => $"{Name}/{Arguments.Count}";

    /// <summary>The head as assertions write it.</summary>
    public string Head => Apply(Arguments.Select((_, index) => Parameter(index)));

    public static string Parameter(int index) => ((char)('A' + index)).ToString();

    public string Apply(IEnumerable<string> arguments) => Arguments.Count == 0 ? Name : $"{Name}({string.Join(",", arguments)})";
}
