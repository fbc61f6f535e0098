using Hiord.Base;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Specs.Directives;

/// <summary>Reads the declarations of one module, and finds the predicate that each is about.</summary>
internal sealed class DeclarationReader
{
    private readonly Module module;
    private readonly Project project;
    private readonly AssertionCollector collected;
    private readonly ModeTable modes;
    private readonly AssertionReader reader;

    /// <summary>For each predicate property, the branches that define it.</summary>
    private readonly Dictionary<Predicate, List<Branch?>> definitions = [];

    public DeclarationReader(Module module, Specification specification, AssertionCollector collected)
    {
        (this.module, this.collected, project) = (module, collected, specification.Project);
        modes = new(module);
        reader = new(module, modes, specification);
    }

    public void ReadAll()
    {
        foreach (Declaration declaration in module.Declarations)
        {
            if (declaration.Term is Compound { Name: "modedef", Arity: 1 or 2 } definition)
            {
                modes.Define(definition.Arguments[^1], isConditional: declaration.Branch is not null);
            }
        }

        foreach (Declaration declaration in module.Declarations)
        {
            try
            {
                Read(declaration);
            }
            catch (MalformedAssertionException malformed)
            {
                collected.Problems.Add(malformed.ToProblem(declaration.Place));
            }
        }
    }

    private void Read(Declaration declaration)
    {
        if (declaration.Term is Compound { Name: ":=", Arguments: [Term name, Term block] })
        {
            ReadPredicateProperty(name, block, declaration);
        }
        else if (declaration.Term is Compound { Name: "det", Arguments: [Term indicators] })
        {
            ReadDet(indicators, declaration.Place, declaration.Branch);
        }
        else if (AssertionDirective.Read(declaration.Term) is { Kind: not (AssertionKind.Safe or AssertionKind.Needs) } directive)
        {
            ReadAssertion(directive, declaration);
        }
    }

    private void ReadAssertion(AssertionDirective directive, Declaration declaration)
    {
        Branch? branch = declaration.Branch;
        AssertionFields fields = AssertionFields.Split(directive.Body, IsModule);
        Term? torn = AssertionFields.HeadInside(fields.Head);
        AssertionHead head = AssertionHead.Read(torn ?? fields.Head);
        try
        {
            RequireWhole(directive, fields, torn);
            Assertion assertion = reader.Read(directive, head, fields, declaration, []);
            if (Subject(head, assertion, branch) is { } predicate)
            {
                collected.Add(predicate, assertion, branch);
            }
        }
        catch (MalformedAssertionException)
        {
            // The head may be the malformed part, so a predicate of that name with another arity may be the one meant.
            foreach (Predicate meant in Find(head) is { } found ? [found] : Namesakes(head))
            {
                if (directive.Kind is AssertionKind.Pred or AssertionKind.Calls)
                {
                    collected.LosePrecondition(meant);
                }
                else if (directive.Kind == AssertionKind.Entry && !meant.Module.IsLibrary)
                {
                    collected.Add(meant, BareEntry(meant, declaration.Place), branch);
                }
            }

            throw;
        }
    }

    private static void RequireWhole(AssertionDirective directive, AssertionFields fields, Term? torn)
    {
        if (directive.UnknownStatus is { } status)
        {
            throw new MalformedAssertionException(
                status, "This is not a status.", "Write check, checked, false, trust or true, or nothing.");
        }

        if (torn is not null)
        {
            throw new MalformedAssertionException(
                fields.Head,
                $"The operator '{((Compound)fields.Head).Name}' outside parentheses splits the assertion.",
                "Put each formula in parentheses, as in p(X,Y) : (int(X), X > 0) => int(Y).");
        }
    }

    private bool IsModule(string name) =>
        !module.Predicates.ContainsKey(new(name, 0))
            && (name == "user" || name == module.Name || project.FindModule(module, name) is not null);

    private Module? Owner(AssertionHead head) =>
        head.Qualifier is null || head.Qualifier == module.Name ? module : project.FindModule(module, head.Qualifier);

    private Predicate? Find(AssertionHead head) =>
        Owner(head) is { } owner ? owner.Predicates.GetValueOrDefault(head.Functor) ?? project.Resolve(owner, head.Functor) : null;

    private IEnumerable<Predicate> Namesakes(AssertionHead head) => module.Predicates.Values
        .Where(predicate => predicate.Functor.Name == head.Name)
        .OrderBy(predicate => Math.Abs(predicate.Functor.Arity - head.Arguments.Length));

    private Predicate? Subject(AssertionHead head, Assertion assertion, Branch? branch)
    {
        if (head.Name.Length == 0)
        {
            throw new MalformedAssertionException(
                head.Source, "An anonymous assertion stands outside a predicate property.",
                    "Name the predicate, or write name := { :- pred _(X) : ... . }.");
        }

        bool onlyDocuments = assertion.Pre.IsTrue && assertion.Post.IsTrue && assertion.Globals.Count == 0;
        Predicate? found = Find(head);
        if (found is { Module.IsLibrary: false })
        {
            return found;
        }

        bool isForeign = assertion.Globals.Any(global => Functor.Of(global)?.Name is "foreign" or "foreign_low");
        if (found is not null && !isForeign)
        {
            // Nothing could check a claim about a library, and its calls condition is the library's own.
            // A module that passes the predicate on is only documenting its interface.
            if (!assertion.IsTrusted && !onlyDocuments && !module.MayDefineMore && !module.Exports.ContainsKey(head.Functor))
            {
                throw new MalformedAssertionException(
                    head.Source, $"{head.Functor} is built in or comes from a library, so the assertion cannot be checked.",
                        "Write trust before it, or remove it.");
            }

            foreach (Assertion part in assertion.IsTrusted && branch is null ? AssertionCollector.WithoutCalls(assertion) : [])
            {
                collected.Add(found, part, branch);
            }

            return null;
        }

        if (Owner(head) is not { IsLibrary: false } owner)
        {
            return null;
        }

        Predicate? namesake = Namesakes(head).FirstOrDefault(predicate => !predicate.Has(PredicateTraits.Foreign));
        if (isForeign || owner.MayDefineMore || owner.NamesInUnreadText.Contains(head.Name) || (assertion.IsTrusted && namesake is null))
        {
            return owner.Predicates[head.Functor] = new(owner, head.Functor) { Traits = PredicateTraits.Foreign };
        }

        if (onlyDocuments)
        {
            return null;
        }

        throw new MalformedAssertionException(
            head.Source,
            $"The assertion is about {head.Functor}, which is not defined.",
            namesake is null
                ? "Define it, or write trust before the assertion if it is defined elsewhere."
                : $"Did you mean {namesake.Functor}?");
    }

    private void ReadDet(Term indicators, Place place, Branch? branch)
    {
        foreach (Term indicator in Formulas.Members(indicators))
        {
            if (Find(AssertionHead.Read(indicator)) is { Module.IsLibrary: false } predicate)
            {
                collected.Add(predicate, Assertion.Det(predicate.Functor.Arity, module, place), branch);
            }
        }
    }

    private Assertion BareEntry(Predicate predicate, Place place) => new()
    {
        Kind = AssertionKind.Entry,
        Origin = AssertionOrigin.Written,
        Arity = predicate.Functor.Arity,
        VariableNames = new AssertionScope(predicate.Functor.Arity, [], null).Names,
        Pre = Formula.True,
        Post = Formula.True,
        Globals = [],
        Module = module,
        Place = place,
    };

    private void ReadPredicateProperty(Term name, Term block, Declaration declaration)
    {
        (Place place, Branch? branch) = (declaration.Place, declaration.Branch);
        Variable[] parameters = [.. (name as Compound)?.Arguments.OfType<Variable>() ?? []];
        if (Functor.Of(name) is not { } functor || parameters.DistinctBy(parameter => parameter.Index).Count() != functor.Arity)
        {
            throw new MalformedAssertionException(
                name, "A predicate property is named by an atom, with distinct variables as its parameters.",
                    "Write step := { ... } or mapper(A,B) := { ... }.");
        }

        List<Assertion> assertions = [];
        foreach (Term sentence in block is Compound { Name: "$block" or "{}", Arguments: [Term inner] } ? Formulas.Members(inner) : [])
        {
            Place own = sentence.Span == default ? place : place with { Span = sentence.Span };
            assertions.Add(ReadAnonymous(sentence, parameters, declaration with { Place = own }));
            if (assertions[^1].Arity != assertions[0].Arity)
            {
                throw new MalformedAssertionException(
                    sentence,
                    $"This assertion has {assertions[^1].Arity} arguments, but the first of {functor.Name} has {assertions[0].Arity}.",
                    "Give every assertion of a predicate property the same arity.");
            }
        }

        if (assertions.Count == 0)
        {
            throw new MalformedAssertionException(
                block, $"The predicate property {functor.Name} has no assertion.", "Write { :- pred _(X) : int(X). }.");
        }

        functor = functor with { Arity = functor.Arity + 1 };
        if (!module.Predicates.TryGetValue(functor, out Predicate? predicate))
        {
            module.Predicates[functor] = predicate = new(module, functor) { Traits = PredicateTraits.PredicateProperty };
        }

        // With several definitions the property is unknown. They are a mistake only if they are sure to be loaded together.
        collected.Properties.RemoveAll(earlier => earlier.Predicate == predicate);
        definitions.Append(predicate, branch);
        List<Branch?> others = definitions[predicate][..^1];
        if (others.Exists(other => Branch.Implies(branch, other) || Branch.Implies(other, branch)) || predicate.Clauses.Count > 0)
        {
            throw new MalformedAssertionException(
                name, $"{functor} is defined more than once.", "Keep one definition, or rename the predicate property.");
        }

        if (others.Count == 0)
        {
            collected.Properties.Add(new(predicate, assertions[0].Arity, assertions, place));
        }
    }

    private Assertion ReadAnonymous(Term sentence, Variable[] parameters, Declaration declaration)
    {
        const string Example = "Write :- pred _(X,Y) : Pre => Post.";
        AssertionDirective? directive =
            AssertionDirective.Read(sentence is Compound { Name: ":-", Arguments: [Term inner] } ? inner : sentence);
        if (directive is not { Kind: AssertionKind.Pred or AssertionKind.Calls or AssertionKind.Success or AssertionKind.Comp })
        {
            throw new MalformedAssertionException(
                sentence, "A predicate property holds only pred, calls, success and comp assertions.", Example);
        }

        AssertionFields fields = AssertionFields.Split(directive.Body, _ => false);
        RequireWhole(directive, fields, AssertionFields.HeadInside(fields.Head));
        AssertionHead head = AssertionHead.Read(fields.Head);
        return head.Name.Length == 0
            ? reader.Read(directive with { IsTrusted = false }, head, fields, declaration, parameters)
            : throw new MalformedAssertionException(head.Source, "An assertion in a predicate property names no predicate.", Example);
    }
}
