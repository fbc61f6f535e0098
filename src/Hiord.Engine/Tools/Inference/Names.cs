using System.Text;
using Hiord.Base.Budgets;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Tools.Inference;

/// <summary>Takes the names of variables and of new types from the words that the program uses.</summary>
internal static class Names
{
    private static readonly OperatorTable CiaoOperators = SyntaxProfile.NewAssertionOperators();
    private static readonly OperatorTable SwiOperators = SyntaxProfile.Swi.NewOperators();

    private static readonly string[] Roles = ["_input", "_result", "_item", "_part"];

    public static bool IsOperator(string name) => CiaoOperators.IsOperator(name) || SwiOperators.IsOperator(name);

    /// <summary>Whether a name needs no quotes in any system, and is long enough to mean something.</summary>
    public static bool IsWord(string name) =>
        name is [>= 'a' and <= 'z', _, ..] && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');

    public static string Letter(int position) =>
        position < 26 ? $"{(char)('A' + position)}" : FormattableString.Invariant($"A{position + 1}");

    public static string Singular(string word) =>
        word.EndsWith("_list", StringComparison.Ordinal) ? word[..^5]
        : word.EndsWith("ies", StringComparison.Ordinal) && word.Length > 4 ? word[..^3] + "y"
        : word is [_, _, .., not ('s' or 'u' or 'i'), 's'] ? word[..^1]
        : $"{Stem(word)}_item";

    /// <summary>Whether a name says only where its type stands, and nothing of what it is.</summary>
    public static bool IsMadeUp(string name) => Stem(name) != name;

    /// <summary>A distinct variable for each argument: the one that the heads use most there, else a letter.</summary>
    public static string[] Arguments(Predicate predicate)
    {
        List<Term[]> heads = [.. predicate.Clauses.Take(ToolLimits.ClausesForNames).Select(clause => clause.Arguments)];
        HashSet<string> taken = [];
        string?[] names =
        [
            .. Enumerable
                .Range(0, predicate.Functor.Arity)
                .Select(i =>
                    heads
                        .Select(head =>
                            head[i] is Compound { Name: Compound.ListCell, Arguments: [_, Variable tail] }
                                ? (head, tail)
                                : (head, head[i] as Variable)
                        )
                        // A variable that stands twice in a head, as in a base case, is named after only one of its places.
                        .OrderBy(pair => pair.head.Count(argument => argument is Variable other && other.Index == pair.Item2?.Index) > 1)
                        .Select(pair => pair.Item2)
                        .Select(variable => variable?.Name.TrimStart('_'))
                        .OfType<string>()
                        .Where(name => name is [>= 'A' and <= 'Z', ..])
                        .GroupBy(name => name)
                        .OrderByDescending(group => group.Count())
                        .Select(group => group.Key)
                        .FirstOrDefault(taken.Add)
                ),
        ];
        return [.. names.Select((name, i) => name ?? Enumerable.Range(i, int.MaxValue - i).Select(Letter).First(taken.Add))];
    }

    /// <summary>What to call the type of an argument: after its variable where that is a word, else after the predicate.</summary>
    public static string ForType(Predicate predicate, string variable, string role) =>
        WordOf(variable) ?? (IsWord(predicate.Functor.Name) ? $"{predicate.Functor.Name}_{role}" : role);

    /// <summary>
    /// What to call the type of a functor's argument: after a variable that the module's heads have there, else after the whole.
    /// </summary>
    public static string ForPart(Module module, Functor functor, int position, string whole) =>
        module
            .Predicates.Values.SelectMany(predicate => predicate.Clauses.Take(ToolLimits.ClausesForNames))
            .SelectMany(clause => clause.Arguments)
            .SelectMany(Terms.Subterms)
            .Select(term =>
                Functor.Of(term) == functor && ((Compound)term).Arguments[position] is Variable variable
                    ? WordOf(variable.Name.TrimStart('_'))
                    : null
            )
            .FirstOrDefault(word => word is not null)
        ?? $"{Stem(whole)}_part";

    private static string Stem(string name) =>
        Array.Find(Roles, role => name.EndsWith(role, StringComparison.Ordinal)) is { } suffix ? name[..^suffix.Length] : name;

    private static string? WordOf(string variable)
    {
        StringBuilder word = new();
        foreach ((int i, char letter) in variable.TrimEnd("0123456789_".ToCharArray()).Index())
        {
            word.Append(i > 0 && char.IsUpper(letter) && char.IsLower(variable[i - 1]) ? "_" : string.Empty)
                .Append(char.ToLowerInvariant(letter));
        }

        return
            word.ToString() is { Length: > 2 } name && IsWord(name) && name is not ("rest" or "tail" or "acc" or "out" or "res" or "list")
            ? name
            : null;
    }
}
