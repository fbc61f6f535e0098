namespace Hiord.Loading.Building;

/// <summary>The flags and operators that were last changed under an undecided condition, and the text that they bear on.</summary>
internal sealed class DoubtfulSyntax
{
    /// <summary>Each setting with the branch that changed it, and what any text that it bears on contains.</summary>
    private readonly Dictionary<string, (Branch Branch, string Sign)> changed = [];

    /// <summary>The terms that may be read in another way than we did.</summary>
    public HashSet<Place> Terms { get; } = [];

    public void SetFlag(FileReader reader, string flag, string value)
    {
        ReaderOptions options = reader.Draft.Options;
        object State() => (options.DoubleQuotes, options.BackQuotes, options.CharacterEscapes, options.FixedLengthEscapes,
            options.VariablePrefix, options.NaturalRationals);
        object before = State();
        if (options.SetFlag(flag, value) && SignOf(flag) is { } sign)
        {
            Note($"flag {sign}", sign, reader.Branch, differs: !before.Equals(State()));
        }
    }

    /// <summary>A new operator is no doubt: text that needs it cannot be read without it.</summary>
    public void Define(FileReader reader, (int Priority, string Type, string Name) declared)
    {
        (string fixity, OperatorDefinition before) = Current();
        reader.Draft.Define(declared);
        Note($"{fixity} {declared.Name}", declared.Name, reader.Branch, differs: before.Exists && before != Current().Definition);

        (string, OperatorDefinition Definition) Current()
        {
            OperatorRoles roles = reader.Draft.Options.Operators[declared.Name];
            return declared.Type is [_, _, _] ? ("infix", roles.Infix)
                : declared.Type is ['f', ..] ? ("prefix", roles.Prefix)
                : ("postfix", roles.Postfix);
        }
    }

    /// <summary>The signs of the settings that are not sure to be in force wherever a branch is loaded.</summary>
    public string[] SignsIn(Branch? branch) =>
        changed.Count == 0 ? [] : [.. changed.Values.Where(each => !Branch.Implies(branch, each.Branch)).Select(each => each.Sign)];

    /// <summary>Notes the term in hand, if such a setting bears on it.</summary>
    public void Inspect(FileReader reader)
    {
        if (SignsIn(reader.Branch) is [_, ..] signs && signs.Any(reader.File.Slice(reader.Place.Span).Contains))
        {
            Terms.Add(reader.Place);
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
}
