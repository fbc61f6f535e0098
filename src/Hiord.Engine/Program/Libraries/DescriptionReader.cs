using Hiord.Platform.Dialects;
using Hiord.Platform.Libraries;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;

namespace Hiord.Program.Libraries;

/// <summary>Parses the entries of a <see cref="DescriptionIndex"/> into predicates, with their assertions and model clauses.</summary>
internal static class DescriptionReader
{
    /// <summary>The options with which every description is read: Ciao's, with the operators of library assertions.</summary>
    public static ReaderOptions NewReaderOptions()
    {
        ReaderOptions options = SyntaxProfile.Ciao.NewReaderOptions().ForAssertions();
        foreach (string keyword in (string[])["safe", "needs", "exact"])
        {
            options.Operators.Define(1150, "fx", keyword);
        }

        return options;
    }

    /// <summary>Parses the entries of a name, of any arity, into new predicates of a module.</summary>
    public static List<Predicate> Read(DescriptionIndex descriptions, string name, Module module, ReaderOptions options)
    {
        List<Predicate> predicates = [];
        foreach (DescriptionEntry entry in descriptions.EntriesOf(name))
        {
            ReadResult? read = new TermReader(entry.File, options, entry.Span).Next();
            Term term = read?.Term ?? throw entry.Malformed();
            Place place = new(entry.File, read!.Span);
            if (term is Compound { Name: ":-", Arguments: [Compound { Arguments: [Term claim] } declaration] })
            {
                Predicate predicate = PredicateOf(HeadOf(claim), entry);
                if (declaration.Name == "prop")
                {
                    predicate.Traits |= PredicateTraits.Property;
                }
                else if (declaration.Name == "meta_predicate")
                {
                    predicate.MetaArguments = Array.ConvertAll(((Compound)claim).Arguments, ToMetaArgument);
                }
                else
                {
                    predicate.LibraryDeclarations.Add(new Declaration(declaration, read.VariableCount, module, place));
                }
            }
            else
            {
                (Term head, Term body) = term is Compound { Name: ":-", Arguments: [Term left, Term right] }
                    ? (left, right)
                    : (term, new Atom("true", term.Span));
                Clause clause = new((head as Compound)?.Arguments ?? [], body, read.VariableCount, module, place) { HeadSpan = head.Span };
                PredicateOf(head, entry).Clauses.Add(clause);
            }
        }

        return predicates;

        Predicate PredicateOf(Term head, DescriptionEntry entry)
        {
            Functor functor = Functor.Of(head) is { } found && found.Name == name ? found : throw entry.Malformed();
            Predicate? predicate = predicates.Find(each => each.Functor == functor);
            if (predicate is null)
            {
                predicates.Add(predicate = new Predicate(module, functor));
            }

            return predicate;
        }
    }

    private static MetaArgument ToMetaArgument(Term term) =>
        term is IntegerTerm extra ? new MetaArgument(MetaKind.Closure, (int)extra.Value) : new MetaArgument(MetaKind.Plain);

    private static Term HeadOf(Term claim)
    {
        while (claim is Compound { Name: "=>" or ":" or "+", Arguments: [Term left, _] })
        {
            claim = left;
        }

        return claim;
    }
}
