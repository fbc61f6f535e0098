using Hiord.Interpreter.Values;
using Hiord.Syntax;

namespace Hiord.Loading.Expansion.Hooks.Calling;

/// <summary>What one clause of a hook may do with one term or goal.</summary>
internal sealed class HookResult
{
    /// <summary>The terms that it may give. <see cref="Conversion.UnknownTerm"/> stands for the parts that are not known.</summary>
    public List<Term> Answers { get; } = [];

    /// <summary>Not all of its runs were followed, so it may also give anything else. The answers are those of the likely runs.</summary>
    public bool MayGiveOthers { get; set; }

    /// <summary>It may fail, and leave the term to the next clause.</summary>
    public bool MayPass { get; set; }

    /// <summary>It may fail after a cut, so that no later clause is tried.</summary>
    public bool MayCutOff { get; set; }

    /// <summary>It may bind a variable of the source, which changes the whole clause.</summary>
    public bool MayBindSource { get; set; }

    /// <summary>It may add clauses or load files.</summary>
    public bool MayDefine { get; set; }

    /// <summary>Why more than one thing may happen, as it goes on after "this term expansion"; null where the result is exact.</summary>
    public string? Doubt { get; set; }
}
