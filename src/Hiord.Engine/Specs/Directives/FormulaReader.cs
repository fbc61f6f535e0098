using Hiord.Platform.Text;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Specs.Directives;

/// <summary>Reads the formulas of one assertion, and spells out their shorthands.</summary>
/// <param name="scope">The assertion's variables.</param>
/// <param name="isProperty">Whether a name and arity mean something as a property.</param>
/// <param name="positions">The arguments that a short product describes: those that the head does not fix.</param>
internal sealed class FormulaReader(AssertionScope scope, Func<Functor, bool> isProperty, IReadOnlyList<int> positions)
{
    /// <summary>Reads a field as it was written.</summary>
    public Formula Read(Term? field) => field is null ? Formula.True : Connect(field, ReadWritten);

    /// <summary>Reads whole literals whose variables already have the assertion's numbering.</summary>
    public Formula ReadNumbered(Term? field) => field is null ? Formula.True : Connect(field, Literal);

    /// <summary>Says that <paramref name="subject"/> has a type, which is written with no argument and is already numbered.</summary>
    public Formula Typed(Term type, Term subject) => Connect(type, part => part switch
    {
        Compound { Name: "~", Arguments: [Term inner] } => Typed(inner, subject),
        Compound { Name: "^", Arguments: [Term quoted] } => Quoted(quoted, subject),
        Atom or Compound or Variable => Literal(Formulas.Apply(part, subject)),
        _ => throw NotAProperty(part),
    });

    private static Formula Connect(Term term, Func<Term, Formula> leaf) => term switch
    {
        Atom { Name: "true" or Atom.EmptyList } => Formula.True,
        Compound { Name: "," or Compound.ListCell, Arity: 2 } or Compound { Name: "{}", Arity: 1 } =>
            Formulas.Members(term).Aggregate(Formula.True, (all, member) => Formulas.And(all, Connect(member, leaf))),
        Compound { Name: ";", Arguments: [Compound { Name: "->", Arity: 2 }, _] } => leaf(term),
        Compound { Name: ";" or "|", Arity: 2 } choice =>
            Terms.Operands(term, choice.Name).Select(branch => Connect(branch, leaf)).Aggregate(Formulas.Or),
        _ => leaf(term),
    };

    private Formula ReadWritten(Term term)
    {
        if (term is Compound { Name: "*", Arity: 2 })
        {
            return Product(term);
        }

        if (term is Variable variable && (scope.IsArgument(variable) || scope.IsStray(variable) || positions.Count != 1))
        {
            throw NotAProperty(term);
        }

        // `list(Xs,int)` has its arguments the wrong way round. It never holds,
        // so every condition under it would be proved vacuously.
        if (
            term is Compound { Name: "list", Arguments: [Variable list, Atom type] }
            && scope.IsArgument(list)
            && isProperty(new Functor(type.Name, 1))
        )
        {
            throw new MalformedAssertionException(
                term, "The type of the elements comes before the list.", $"Write list({TermWriter.WriteAtom(type.Name)},{list.Name}).");
        }

        Variable[] variables = [.. AssertionScope.Occurrences(term)];
        if (scope.Arity == 0 || term is Atom { Name: "fail" or "false" } || variables.Any(scope.IsArgument))
        {
            return Literal(scope.Renumber(term));
        }

        bool isWhole = Functor.Of(term) is { } whole && isProperty(whole);
        bool isAbridged = term is Variable or Compound { Name: "~" or "^", Arity: 1 }
            || (Functor.Of(term) is { } part && isProperty(part with { Arity = part.Arity + 1 }));
        if (positions.Count == 1 && (variables.Length == 0 ? isAbridged || !isWhole : isAbridged && !(isWhole && scope.NamesAnArgument)))
        {
            return Typed(scope.Renumber(term), scope.At(positions[0], term.Span));
        }

        if (variables.Length == 0 && (isAbridged || !isWhole) && term is Atom or Compound)
        {
            throw new MalformedAssertionException(
                term,
                $"The property does not say which of the {scope.Arity} arguments it describes.",
                "Give it its argument, as in int(X), or write one type for each argument, as in int * term.");
        }

        if (variables.Length > 0 && variables.All(scope.IsStray))
        {
            throw new MalformedAssertionException(
                variables[^1], $"{variables[^1].Name} is not an argument of the head.", "Use the name that the argument has in the head.");
        }

        return Literal(scope.Renumber(term));
    }

    private Formula Product(Term product)
    {
        List<Term> factors = Terms.Operands(product, "*");
        if (factors.Count != scope.Arity && factors.Count != positions.Count)
        {
            throw new MalformedAssertionException(
                product,
                $"The product has {factors.Count} types, but the head has {scope.Arity} argument{(scope.Arity == 1 ? "" : "s")}.",
                "Write one type for each argument; term stands for any value.");
        }

        Formula all = Formula.True;
        for (int i = 0; i < factors.Count; i++)
        {
            Variable subject = scope.At(factors.Count == scope.Arity ? i : positions[i], factors[i].Span);
            all = Formulas.And(all, factors[i] is Variable { Name: "_" } ? Formula.True : Typed(scope.Renumber(factors[i]), subject));
        }

        return all;
    }

    // ^f(int,atm) is the type of the terms f(I,A).
    private Formula Quoted(Term quoted, Term subject)
    {
        Formula parts = Formula.True;
        if (quoted is Compound compound)
        {
            Term[] holes = [.. compound.Arguments.Select(type => scope.Fresh(type.Span))];
            for (int i = 0; i < holes.Length; i++)
            {
                Term type = compound.Arguments[i];
                bool isData = type is Atom { Name: Atom.EmptyList } or Compound { Name: Compound.ListCell }
                    or not (Atom or Compound or Variable);
                parts = Formulas.And(parts, isData ? Quoted(type, holes[i]) : Typed(type, holes[i]));
            }

            quoted = new Compound(compound.Name, holes, compound.Span);
        }

        return Formulas.And(Formulas.Of(new Compound("=", [subject, quoted], quoted.Span)), parts);
    }

    private Formula Literal(Term literal)
    {
        switch (literal)
        {
            case Compound { Name: "call", Arguments: [Atom or Compound, Term subject] } applied:
                return Typed(applied.Arguments[0], subject);
            case Compound { Name: "=", Arguments: [Variable subject, Compound { Name: "~", Arity: 1 } type] }:
                return Typed(type, subject);
            case Compound { Name: "~", Arguments: [Term inner] }:
                return Literal(inner);
            case Compound { Name: "=" } equation:
                List<(Term Type, Term Subject)> evaluated = [];
                Formula plain = Formulas.Of(Lift(equation, evaluated));
                return evaluated.Aggregate(plain, (all, part) => Formulas.And(all, Typed(part.Type, part.Subject)));
            case Compound:
                return Formulas.Of(WithoutTildes(literal));
            case Atom:
                return Formulas.Of(literal);
            default:
                throw NotAProperty(literal);
        }
    }

    // X = f(~int) is X = f(A), int(A).
    private Term Lift(Term term, List<(Term Type, Term Subject)> evaluated) => Rewrite(term, marked =>
    {
        if (marked.Name == "^")
        {
            return marked.Arguments[0];
        }

        evaluated.Add((marked, scope.Fresh(marked.Span)));
        return evaluated[^1].Subject;
    });

    // list(~int,X) is list(int,X).
    private static Term WithoutTildes(Term term) =>
        Rewrite(term, marked => marked.Name == "~" ? WithoutTildes(marked.Arguments[0]) : marked);

    private static Term Rewrite(Term term, Func<Compound, Term> replaceMarked)
    {
        Term[] root = [term];
        Stack<(Term[] Parent, int Index)> pending = new([(root, 0)]);
        while (pending.TryPop(out (Term[] Parent, int Index) slot))
        {
            if (slot.Parent[slot.Index] is Compound { Name: "~" or "^", Arity: 1 } marked)
            {
                slot.Parent[slot.Index] = replaceMarked(marked);
            }
            else if (slot.Parent[slot.Index] is Compound compound)
            {
                Term[] arguments = [.. compound.Arguments];
                slot.Parent[slot.Index] = new Compound(compound.Name, arguments, compound.Span);
                for (int i = arguments.Length - 1; i >= 0; i--)
                {
                    pending.Push((arguments, i));
                }
            }
        }

        return root[0];
    }

    private static MalformedAssertionException NotAProperty(Term term) => new(
        term,
        term is Variable variable
            ? $"The variable {variable.Name} stands where a property belongs."
            : "A constant stands where a property belongs.",
        "Write a property, such as int(X). A comment goes after #.");
}
