using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Loading.Building;

/// <summary>
/// The flags and operators that were last changed under an undecided condition, and the terms that they make ambiguous.
/// <code>
/// :- if(unknown). :- set_prolog_flag(double_quotes, codes). :- endif.
/// p("ab").   % a string or a list
/// </code>
/// </summary>
internal sealed class ConditionalSyntax
{
    /// <summary>Each setting with the branch that changed it, and its sign: a string that all text affected by it contains.</summary>
    private readonly Dictionary<string, (Branch Branch, string Sign)> changed = [];

    /// <summary>What each <c>push_prolog_flag/2</c> that is not yet popped has replaced.</summary>
    private readonly List<PushedFlag> pushed = [];

    /// <summary>The terms that may be read in another way than we did.</summary>
    public HashSet<Place> Terms { get; } = [];

    public void SetFlag(ReaderOptions options, string flag, string value, Branch? branch)
    {
        object State() => (options.DoubleQuotes, options.BackQuotes, options.CharacterEscapes, options.FixedLengthEscapes,
            options.VariablePrefix, options.NaturalRationals);
        object before = State();
        if (options.SetFlag(flag, value) && SignOf(flag) is { } sign)
        {
            Note($"flag {sign}", sign, branch, differs: !before.Equals(State()));
        }
    }

    /// <summary>Notes that a flag may have been given a value that is not known.</summary>
    public void DoubtFlag(string flag)
    {
        if (SignOf(flag) is { } sign)
        {
            Note($"flag {sign}", sign, new Branch(null, new object()), differs: true);
        }
    }

    /// <summary>Sets a flag until its <see cref="PopFlag"/>.</summary>
    /// <param name="isCertain">False if some version lacks the directive. That one reads the text up to the pop with the old value.</param>
    public void PushFlag(ReaderOptions options, string flag, string value, Branch? branch, bool isCertain)
    {
        if (options.FlagValue(flag) is { } old)
        {
            pushed.Add(new PushedFlag(flag, old, branch, changed.TryGetValue($"flag {SignOf(flag)}", out var doubt) ? doubt : null));
            SetFlag(options, flag, value, isCertain ? branch : new Branch(branch, block: new object()));
        }
    }

    public void PopFlag(ReaderOptions options, string flag, Branch? branch)
    {
        int last = pushed.FindLastIndex(each => each.Flag == flag);
        if (last < 0)
        {
            return;
        }

        PushedFlag push = pushed[last];
        pushed.RemoveAt(last);
        if (push.Branch != branch)
        {
            // One of the two may be loaded without the other.
            SetFlag(options, flag, push.Value, new Branch(branch, block: new object()));
            return;
        }

        SetFlag(options, flag, push.Value, branch: null);
        if (push.Doubt is { } doubt)
        {
            changed[$"flag {doubt.Sign}"] = doubt;
        }
    }

    /// <summary>Only a changed operator makes text ambiguous. Text that needs a new one has a single reading.</summary>
    public void Define(OperatorTable operators, (int Priority, string Type, string Name) declared, Branch? branch)
    {
        (string fixity, OperatorDefinition before) = Current();
        operators.Define(declared.Priority, declared.Type, declared.Name);
        Note($"{fixity} {declared.Name}", declared.Name, branch, differs: before.Exists && before != Current().Definition);

        (string, OperatorDefinition Definition) Current()
        {
            OperatorRoles roles = operators[declared.Name];
            return declared.Type is [_, _, _] ? ("infix", roles.Infix)
                : declared.Type is ['f', ..] ? ("prefix", roles.Prefix)
                : ("postfix", roles.Postfix);
        }
    }

    /// <summary>The signs of the settings that are not sure to be in force wherever a branch is loaded.</summary>
    public string[] SignsIn(Branch? branch) =>
        changed.Count == 0 ? [] : [.. changed.Values.Where(each => !Branch.Implies(branch, each.Branch)).Select(each => each.Sign)];

    /// <summary>Notes a term whose text holds the sign of such a setting.</summary>
    public void Inspect(Place place, Branch? branch)
    {
        if (SignsIn(branch) is [_, ..] signs && signs.Any(place.File.Slice(place.Span).Contains))
        {
            Terms.Add(place);
        }
    }

    private static string? SignOf(string flag) => flag switch
    {
        "double_quotes" or "read_string_data_type" => "\"",
        "back_quotes" => "`",
        "character_escapes" => "\\",
        "rational_syntax" => "/",
        "var_prefix" => "",
        _ => null,
    };

    private void Note(string setting, string sign, Branch? branch, bool differs)
    {
        if (branch is null)
        {
            changed.Remove(setting);
        }
        else if (differs || changed.ContainsKey(setting))
        {
            changed[setting] = (branch, sign);
        }
    }

    private sealed record PushedFlag(string Flag, string Value, Branch? Branch, (Branch Branch, string Sign)? Doubt);
}
