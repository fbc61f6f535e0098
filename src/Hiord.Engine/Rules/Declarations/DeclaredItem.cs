using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Declarations;

/// <summary>One predicate that a declaration such as <c>dynamic</c> or <c>meta_predicate</c> names.</summary>
/// <param name="Kind">The name of the declaration.</param>
/// <param name="Qualifier">The module that it is for; null for the declaring one.</param>
/// <param name="Functor">The predicate.</param>
/// <param name="Item">The indicator or head that names it.</param>
/// <param name="Source">The whole declaration.</param>
internal sealed record DeclaredItem(string Kind, string? Qualifier, Functor Functor, Term Item, Declaration Source)
{
    public Place Place => Source.Place with { Span = Item.Span };

    public static List<DeclaredItem> In(Module module)
    {
        List<DeclaredItem> found = [];
        foreach (Declaration declaration in module.OtherDeclarations.Concat(module.Declarations))
        {
            if (Unqualify(declaration.Term) is (var qualifier, Compound { Arguments: [var items, ..] } goal)
                && goal.Name is "meta_predicate" or "det" or "table" or "dynamic" or "thread_local" or "multifile")
            {
                Collect(goal.Name, items, qualifier, declaration, found);
            }
        }

        return found;
    }

    private static void Collect(string kind, Term items, string? outer, Declaration source, List<DeclaredItem> found)
    {
        foreach (Term item in Items(items))
        {
            (string? qualifier, Term plain) = Unqualify(item, outer);
            if (plain is Compound { Name: "as" or "," or Compound.ListCell, Arity: 2 } group)
            {
                Collect(kind, group.Name == "as" ? group.Arguments[0] : group, qualifier, source, found);
                continue;
            }

            // In `:- meta_predicate /(?, 0).` the item is a head, although it reads like an indicator.
            (qualifier, Functor? named) = kind == "meta_predicate" ? (qualifier, null) : QualifiedIndicator(plain, qualifier);
            if ((named ?? (kind is "meta_predicate" or "table" ? OfHead(plain) : null)) is { } functor)
            {
                found.Add(new DeclaredItem(kind, qualifier == source.Module.Name ? null : qualifier, functor, plain, source));
            }
        }
    }

    private static Functor? OfHead(Term head) => head switch
    {
        Compound { Name: "//", Arguments: [Compound nonTerminal] } => new Functor(nonTerminal.Name, nonTerminal.Arity + 2),
        Compound { Name: not (":" or "/" or "//") } => Functor.Of(head),
        _ => null,
    };
}
