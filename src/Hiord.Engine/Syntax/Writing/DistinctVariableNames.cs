namespace Hiord.Syntax.Writing;

/// <summary>Gives each variable of a term a valid name of its own, which is its source name where that is free.</summary>
internal sealed class DistinctVariableNames(Term root, WriterOptions options)
{
    private readonly Dictionary<int, string> variableNames = [];
    private readonly HashSet<string> takenNames = new(StringComparer.Ordinal);
    private HashSet<int>? repeatedVariables;

    public string NameOf(Variable variable)
    {
        if (variable.Name == "_" && !IsRepeated(variable))
        {
            return "_";
        }

        if (!variableNames.TryGetValue(variable.Index, out string? name))
        {
            name = variable.Name;
            bool isValid =
                name.Length > 0
                && name != "_"
                && Characters.ClassOf(name[0]) == CharacterClass.Upper
                && name.All(c => Characters.ContinuesName(c) && (c < 128 || !options.Portable));
            name = isValid ? name : $"_G{variable.Index}";
            while (!takenNames.Add(name))
            {
                name = $"{name}_{variable.Index}";
            }

            variableNames[variable.Index] = name;
        }

        return name;
    }

    /// <summary>An expansion may repeat a variable that was anonymous in the source. It then needs a name.</summary>
    private bool IsRepeated(Variable variable)
    {
        if (repeatedVariables is null)
        {
            // A term with shared parts may have a vast number of subterms, but at most MaxLength of them are written.
            HashSet<int> seen = [];
            IEnumerable<Variable> occurrences = Terms.Subterms(root).Take(options.MaxLength).OfType<Variable>();
            repeatedVariables = [.. occurrences.Select(occurrence => occurrence.Index).Where(index => !seen.Add(index))];
        }

        return repeatedVariables.Contains(variable.Index);
    }
}
