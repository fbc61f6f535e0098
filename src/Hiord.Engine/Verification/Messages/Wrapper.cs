using Hiord.Analysis;
using Hiord.Programs;
using Hiord.Specs;
using Hiord.Syntax;

namespace Hiord.Verification;

/// <summary>The paper's wrapper (Section 4.2): a new predicate that calls the old one, with exactly the property's pre-condition.</summary>
internal static class Wrapper
{
    /// <summary>Null where the closure is not written out as a name in the goal, or the property's types are not visible there.</summary>
    public static Remedy? For(ProgramCode code, Candidate candidate, DeclaredProperty property, PredicateProperty definition, Site site)
    {
        if (candidate is not { Predicate: { } wrapped, Closure.OnlyAtom: { } name } || site.Owner is not { Lambda: null } owner
            || Terms.Subterms(site.Goal).Skip(1).OfType<Atom>().Where(atom => atom.Name == name).ToList() is not [Atom written]
            || !site.Place.File.Text.AsSpan(written.Span.Start).StartsWith(TermWriter.WriteAtom(name)))
        {
            return null;
        }

        Term[] variables = [.. definition.Assertions[0].VariableNames.Take(definition.Arity)
            .Select((variable, i) => new Variable(variable.StartsWith('_') ? $"A{i + 1}" : variable, i))];
        List<Formula> pres = [.. definition.Assertions.Where(assertion => assertion.StatesCalls).Select(assertion => new Formula([.. assertion.Pre.Conjuncts.Select(literals =>
            literals.Select(literal => code.Resolver.Direct(Terms.Substitute(literal, variable =>
                variables.Concat(property.Literal.Arguments[..^1]).ElementAtOrDefault(variable.Index)), site.Module).Goal).ToList())]))];
        string wrapper = $"{name}_{definition.Predicate.Functor.Name}";
        if (code.Project.Resolve(site.Module, new Functor(wrapper, definition.Arity)) is not null || !pres.SelectMany(pre => pre.Conjuncts).SelectMany(literals => literals).All(literal =>
            Terms.Subterms(literal).All(part => Functor.Of(part) is not { } functor || IsSameHere(part == literal ? functor : functor with { Arity = functor.Arity + 1 }))))
        {
            return null;
        }

        string head = Head(wrapper), assertions = string.Concat(pres.Select(pre => $":- pred {head} : ({FormulaWriter.Write(pre)}).")
            .Select(text => site.Module.Dialect == Dialect.Ciao ? $"{text}\n" : $"/*@ {text} */\n"));
        Place last = owner.Predicate.Clauses.FindLast(clause => clause.Place.File == site.Place.File)!.Place;
        int end = last.File.Text.AsSpan(last.Span.End).IndexOfAny('\r', '\n') is >= 0 and var rest ? last.Span.End + rest : last.File.Text.Length;

        // What follows the clause on its line may be a comment, which stays with it. Anything else may run on, so the wrapper goes before it.
        end = last.File.Text.AsSpan(last.Span.End, end - last.Span.End).Trim() is [] or ['%', ..] ? end : last.Span.End;
        return new Remedy($"pass the wrapper {TermWriter.WriteAtom(wrapper)}/{definition.Arity} in the place of {wrapped}",
        [
            new Remark(site.Place with { Span = written.Span }, TermWriter.WriteAtom(wrapper)),
            new Remark(last with { Span = new Span(end, end) }, $"\n\n{assertions}{head} :- {Head(name)}."),
        ]);

        string Head(string predicate) => Describe.Text(variables.Length == 0 ? new Atom(predicate) : new Compound(predicate, variables));

        bool IsSameHere(Functor functor) => code.Specification.ResolveProperty(definition.Predicate.Module, functor) is not { Module.IsLibrary: false } there
            || code.Specification.ResolveProperty(site.Module, functor) == there;
    }
}
