using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Tests.Loading;

/// <summary>Short ways to ask about a loaded project.</summary>
internal static class Loaded
{
    public static Project One(string text) => TestProject.Load(("a.pl", text));

    public static Functor Indicator(string text) =>
        new(text[..text.LastIndexOf('/')],
            int.Parse(text.AsSpan(text.LastIndexOf('/') + 1), System.Globalization.CultureInfo.InvariantCulture));

    public static Module In(this Project project, string file = "a.pl") =>
        project.Modules.First(module => module.Files.Exists(each => each.Path == TestProject.PathOf(file)));

    public static Predicate? Find(this Project project, string indicator, string file = "a.pl") =>
        project.Resolve(project.In(file), Indicator(indicator));

    public static Predicate Get(this Project project, string indicator, string file = "a.pl") =>
        project.Find(indicator, file) ?? throw new InvalidOperationException($"{indicator} is not visible in {file}");

    /// <summary>The clauses as text, with variables named A, B, ... in order and conjunctions flat.</summary>
    public static string Listing(this Predicate predicate) => string.Join(' ', predicate.Clauses.Select(clause =>
    {
        Dictionary<int, string> names = [];
        string Show(Term term) => term switch
        {
            Variable variable when variable.Index >= clause.VariableCount => throw new InvalidOperationException("uncounted variable"),
            Variable variable =>
                names.TryGetValue(variable.Index, out string? name) ? name : names[variable.Index] = $"{(char)('A' + names.Count)}",
            Compound { Name: ",", Arguments: [var left, var right] } => $"{Show(left)}, {Show(right)}",
            Compound { Name: ";" or "->" or ":-", Arguments: [var left, var right] } pair => $"({Show(left)} {pair.Name} {Show(right)})",
            Compound { Name: "=" or ":", Arguments: [var left, var right] } pair => $"{Show(left)}{pair.Name}{Show(right)}",
            Compound { Name: Compound.ListCell, Arguments: [var head, var tail] } => $"[{Show(head)}|{Show(tail)}]",
            Compound compound => $"{compound.Name}({string.Join(',', compound.Arguments.Select(Show))})",
            Atom atom => atom.Name,
            _ => TermWriter.Write(term),
        };
        string head = Show(clause.Arguments.Length == 0
            ? new Atom(predicate.Functor.Name)
            : new Compound(predicate.Functor.Name, clause.Arguments));
        return clause.Body is Atom { Name: "true" } ? $"{head}." : $"{head} :- {Show(clause.Body)}.";
    }));
}
