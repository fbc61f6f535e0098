using Hiord.Syntax;

namespace Hiord.Specs.Assertions;

/// <summary>Numbers the variables of one assertion: the arguments, then a property's parameters, then the rest.</summary>
internal sealed class AssertionScope
{
    private readonly List<string?> names = [];
    private readonly Dictionary<int, int> indexOfSource = [];
    private readonly Dictionary<string, int> indexOfParameter = [];
    private readonly HashSet<string> written = [];
    private readonly Dictionary<int, int> occurrences = [];

    public AssertionScope(int arity, IReadOnlyList<Variable> parameters, Term? source)
    {
        Arity = arity;
        names.AddRange(new string?[arity]);
        foreach (Variable parameter in parameters)
        {
            if (parameter.Name != "_")
            {
                indexOfParameter[parameter.Name] = names.Count;
                written.Add(parameter.Name);
            }

            names.Add(parameter.Name == "_" ? null : parameter.Name);
        }

        foreach (Variable variable in source is null ? [] : Occurrences(source))
        {
            written.Add(variable.Name);
            occurrences[variable.Index] = occurrences.GetValueOrDefault(variable.Index) + 1;
        }
    }

    public int Arity { get; }

    public IReadOnlyList<string> Names => [.. Enumerable.Range(0, names.Count).Select(NameOf)];

    public static IEnumerable<Variable> Occurrences(Term term) => Terms.Subterms(term).OfType<Variable>();

    /// <summary>Makes a written variable the name of an argument; false if it already stands for something else.</summary>
    public bool TryName(int argument, Variable source)
    {
        if (indexOfParameter.ContainsKey(source.Name) || !indexOfSource.TryAdd(source.Index, argument))
        {
            return false;
        }

        names[argument] = source.Name == "_" ? null : source.Name;
        return true;
    }

    public void Name(int argument, string name)
    {
        if (name != "_" && written.Add(name))
        {
            names[argument] = name;
        }
    }

    public bool IsArgument(Variable source) => indexOfSource.TryGetValue(source.Index, out int index) && index < Arity;

    /// <summary>Whether a written variable occurs once and is no parameter, so that nothing can give it a value.</summary>
    public bool IsStray(Variable source) => !indexOfParameter.ContainsKey(source.Name) && occurrences.GetValueOrDefault(source.Index) == 1;

    public bool NamesAnArgument => indexOfSource.Values.Any(index => index < Arity);

    public Variable At(int index, Span span) => new(NameOf(index), index, span);

    public Variable Fresh(Span span)
    {
        names.Add(null);
        return At(names.Count - 1, span);
    }

    /// <summary>A written term with the assertion's own numbering.</summary>
    public Term Renumber(Term source) => Terms.Substitute(source, variable => At(IndexOf(variable), variable.Span));

    private int IndexOf(Variable source)
    {
        if (!indexOfParameter.TryGetValue(source.Name, out int index) && !indexOfSource.TryGetValue(source.Index, out index))
        {
            index = indexOfSource[source.Index] = names.Count;
            names.Add(source.Name == "_" ? null : source.Name);
        }

        return index;
    }

    private string NameOf(int index)
    {
        for (int n = index; names[index] is null; n++)
        {
            string name = n < 26 ? ((char)('A' + n)).ToString() : $"V{n}";
            names[index] = written.Add(name) ? name : null;
        }

        return names[index]!;
    }
}
