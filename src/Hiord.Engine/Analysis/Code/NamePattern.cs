using Hiord.Syntax;

namespace Hiord.Analysis.Code;

/// <summary>What is known of a name that a program builds: <c>atom_concat(cmd_, C, Name)</c> gives the prefix <c>cmd_</c>.</summary>
internal readonly record struct NamePattern(string Prefix, string Suffix)
{
    public static NamePattern Any { get; } = new(string.Empty, string.Empty);

    /// <summary>The position of the name that a goal joins from parts, with what they say of it; null for any other goal.</summary>
    public static (int Position, NamePattern Pattern)? JoinedBy(Term goal) =>
        goal switch
        {
            Compound { Name: "atom_concat" or "atomic_concat", Arguments: [Term first, Term last, _] } => (2, Between(first, last)),
            Compound { Name: "atomic_list_concat" or "atom_concat" or "concat_atom", Arguments: [Term list, ..] } join
                when Terms.TryList(list) is { Count: > 0 } parts => (join.Arity - 1, Between(parts[0], parts[^1])),
            Compound
            {
                Name: "format",
                Arguments: [Compound { Name: "atom" }, Term format, _]
            } when TextOf(format) is { Length: > 0 } text =>
                (0, new NamePattern(text.Split('~')[0], string.Empty)),
            _ => null,
        };

    public bool Fits(string name) => name.StartsWith(Prefix, StringComparison.Ordinal) && name.EndsWith(Suffix, StringComparison.Ordinal);

    /// <summary>The text of an atom or a string; empty for any other term.</summary>
    public static string TextOf(Term term) =>
        term switch
        {
            Atom atom => atom.Name,
            StringTerm text => text.Value,
            _ => string.Empty,
        };

    private static NamePattern Between(Term first, Term last) => new(TextOf(first), TextOf(last));
}
