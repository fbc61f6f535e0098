using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Specs.Directives;

/// <summary>Turns the head and the fields of one assertion into an <see cref="Assertion"/>.</summary>
/// <param name="module">The module that holds the assertions.</param>
/// <param name="modes">Its modes.</param>
/// <param name="specification">Resolves the names of properties.</param>
internal sealed class AssertionReader(Module module, ModeTable modes, Specification specification)
{
    public Assertion Read(
        AssertionDirective directive,
        AssertionHead head,
        AssertionFields fields,
        Declaration declaration,
        IReadOnlyList<Variable> parameters)
    {
        AssertionKind kind = directive.Kind;
        AssertionScope scope = new(head.Arguments.Length, parameters, directive.Body);
        List<int> positions = [];
        FormulaReader formulas = new(scope, IsProperty, positions);
        (Formula compat, Formula pre, Formula post) = (Formula.True, Formula.True, Formula.True);
        List<Term> globals = [];

        // Every argument gets its name before any type is read, for a type may mention a later argument.
        HeadArgument[] arguments = [.. head.Arguments.Select(argument => Classify(argument, kind))];
        bool[] repeats = [.. arguments.Select((argument, i) => argument.Name is { } name && !scope.TryName(i, name))];
        for (int i = 0; i < arguments.Length; i++)
        {
            HeadArgument argument = arguments[i];
            Span span = head.Arguments[i]?.Span ?? head.Source.Span;
            Variable subject = scope.At(i, span);
            if (repeats[i])
            {
                pre = Formulas.And(pre, Formulas.Of(new Compound("==", [scope.Renumber(argument.Name!), subject], span)));
            }

            if (argument.Pattern is { } pattern)
            {
                pre = Formulas.And(pre, formulas.ReadNumbered(new Compound("=", [subject, scope.Renumber(pattern)], span)));
                continue;
            }

            positions.Add(i);
            if (argument.Mode is { } mode)
            {
                ModeMeaning meaning =
                    modes.Expand(mode, [subject, .. argument.Types.Select(scope.Renumber)], span, () => scope.Fresh(span))!;
                compat = Formulas.And(compat, formulas.ReadNumbered(meaning.Compat));
                pre = Formulas.And(pre, formulas.ReadNumbered(meaning.Pre));
                post = Formulas.And(post, formulas.ReadNumbered(meaning.Post));
                globals.AddRange(meaning.Globals is null ? [] : Formulas.Members(meaning.Globals));
            }
        }

        compat = Formulas.Compatible(Formulas.And(compat, formulas.Read(fields.Compat)));
        pre = Formulas.And(Formulas.And(pre, formulas.Read(fields.Pre)), compat);
        post = Formulas.And(Formulas.And(post, formulas.Read(fields.Post)), compat);
        globals.AddRange(ReadGlobals(fields.Globals).Select(scope.Renumber));
        (pre, post) = (WithoutMisread(pre, declaration), WithoutMisread(post, declaration));
        RequireFieldsOf(kind, fields, head, hasPost: !post.IsTrue, hasGlobals: globals.Count > 0);
        return new Assertion
        {
            Kind = kind,
            Origin = module.IsLibrary ? AssertionOrigin.Library : AssertionOrigin.Written,
            IsTrusted = directive.IsTrusted || module.IsLibrary,
            Arity = scope.Arity,
            Pre = pre,
            Post = kind is AssertionKind.Pred or AssertionKind.Success ? post : Formula.True,
            Globals = kind is AssertionKind.Pred or AssertionKind.Success or AssertionKind.Comp ? globals : [],
            VariableNames = scope.Names,
            Module = module,
            Place = declaration.Place,
        };
    }

    private static Formula WithoutMisread(Formula formula, Declaration declaration)
    {
        Term Read(Term literal) =>
            declaration.DoubtfulSigns.Any(declaration.Place.File.Slice(literal.Span).Contains) ? Formulas.Undecided(literal.Span) : literal;
        return declaration.DoubtfulSigns.Count == 0 ? formula : new([.. formula.Conjuncts.Select(all => all.Select(Read).ToArray())]);
    }

    private bool IsProperty(Functor functor) => specification.ResolveProperty(module, functor) is not null;

    private HeadArgument Classify(Term? argument, AssertionKind kind)
    {
        switch (argument)
        {
            case null or Variable:
                return new(argument as Variable, null, []);
            case Atom atom when !module.IsLibrary && modes.Has(atom.Name, 1):
                return new(null, atom.Name, []);
            case Compound { Name: ":" or "::", Arguments: [Compound { Arguments: [Variable name] } mode, Term type] } when modes.Has(
                mode.Name, 2):
                return new(name, mode.Name, [type]);
            case Compound { Arguments: [Compound { Name: ":" or "::", Arguments: [Variable name, Term type] }] } mode when modes.Has(
                mode.Name, 2):
                return new(name, mode.Name, [type]);
            case Compound { Arguments: [Variable name, ..] } mode when IsMode(mode, mode.Arity):
                return new(name, mode.Name, mode.Arguments[1..]);
            case Compound { Arguments: [Atom or Compound, ..] } mode when IsMode(mode, mode.Arity + 1):
                return new(null, mode.Name, mode.Arguments);
            case Compound { Name: ":" or "::", Arguments: [Variable name, Atom or Compound] } typed when IsType(typed.Arguments[1]):
                return new(name, kind == AssertionKind.Entry ? "+" : "?", [typed.Arguments[1]]);
            case Atom or Compound when IsType(argument):
                return new(null, kind == AssertionKind.Entry ? "+" : "?", [argument]);
            default:
                return new(null, null, []) { Pattern = argument };
        }
    }

    // Key-Value is a pair, though -(X,Type) is how a modedef spells the mode.
    private bool IsMode(Compound mode, int arity) =>
        modes.Has(mode.Name, arity) && (mode is not { Name: "-" or "+", Arity: 2 } || IsType(mode.Arguments[1]));

    private bool IsType(Term term) =>
        !module.IsLibrary
        && Functor.Of(term) is { } functor
        && specification.ResolveProperty(module, functor with { Arity = functor.Arity + 1 }) is { } property
        && property.Has(PredicateTraits.Property | PredicateTraits.PredicateProperty);

    private static IEnumerable<Term> ReadGlobals(Term? field)
    {
        foreach (Term global in field is null ? [] : Formulas.Members(field))
        {
            if (global is not (Atom or Compound))
            {
                throw new MalformedAssertionException(
                    global, "This is not a global property.", "After + write properties such as (is_det, not_fails).");
            }

            if (global is not Atom { Name: "true" })
            {
                yield return global;
            }
        }
    }

    private static void RequireFieldsOf(AssertionKind kind, AssertionFields fields, AssertionHead head, bool hasPost, bool hasGlobals)
    {
        string keyword = kind.ToString().ToLowerInvariant();
        if (fields.Post is { } post && kind is not (AssertionKind.Pred or AssertionKind.Success))
        {
            throw new MalformedAssertionException(
                post, $"A {keyword} assertion has no post-condition.", "Write pred, or move it to a success assertion.");
        }

        if (fields.Globals is { } globals && kind is not (AssertionKind.Pred or AssertionKind.Success or AssertionKind.Comp))
        {
            throw new MalformedAssertionException(
                globals, $"A {keyword} assertion has no global properties.", "Write pred, or move them to a comp assertion.");
        }

        if (kind == AssertionKind.Success && fields.Post is null && !hasPost && !hasGlobals)
        {
            throw new MalformedAssertionException(head.Source, "The success assertion has no post-condition.", "Add one after =>.");
        }

        if (kind == AssertionKind.Comp && fields.Globals is null && !hasGlobals)
        {
            throw new MalformedAssertionException(
                head.Source, "The comp assertion has no global property.", "Add one after +, as in + is_det.");
        }
    }

    private sealed record HeadArgument(Variable? Name, string? Mode, Term[] Types)
    {
        /// <summary>A term that is no mode and no type: the assertion is about the calls that match it.</summary>
        public Term? Pattern { get; init; }
    }
}
