using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Loading.Expansion.Libraries;

/// <summary>Builds the terms that an expansion gives. Each takes the span of the text that it stands for.</summary>
internal sealed class GeneratedTerms(VariableSupply supply, Span span)
{
    private readonly List<Variable> pool = [];

    /// <summary>The variable with this number. Clauses are separate, so each can use the same few.</summary>
    public Variable Variable(int number)
    {
        while (pool.Count <= number)
        {
            pool.Add(supply.Next(span));
        }

        return pool[number];
    }

    public Term[] Variables(int first, int count) => [.. Enumerable.Range(first, count).Select(Variable)];

    public Term Make(string name, params Term[] arguments) =>
        arguments.Length == 0 ? new Atom(name, span) : new Compound(name, arguments, span);

    public Term Integer(int value) => new IntegerTerm(value, span);

    public Term Rule(Term head, params IReadOnlyList<Term> goals) => goals.Count == 0 ? head : Make(":-", head, GoalTerms.And(goals, span));

    public Term Directive(string name, Functor predicate) =>
        Make(":-", Make(name, Make("/", Make(predicate.Name), Integer(predicate.Arity))));

    /// <summary>A copy of a term that was written elsewhere. A variable that has no binding gets a new one as its binding.</summary>
    public Term Instance(Term template, Dictionary<int, Term> bindings) => TermTraversal.Rewrite(template, part => part switch
    {
        Variable variable => bindings.TryGetValue(variable.Index, out Term? bound) ? bound : bindings[variable.Index] = supply.Next(span),
        Atom atom => new Atom(atom.Name, span),
        IntegerTerm integer => new IntegerTerm(integer.Value, span),
        RationalTerm rational => new RationalTerm(rational.Numerator, rational.Denominator, span),
        FloatTerm real => new FloatTerm(real.Value, span),
        StringTerm text => new StringTerm(text.Value, span),
        Compound { Name: Compound.ListCell, Arity: 2 } => Terms.MakeList(
            Terms.ListPrefix(part, out Term tail).ConvertAll(element => Instance(element, bindings)), Instance(tail, bindings), span),
        Compound compound => new Compound(compound.Name, Array.ConvertAll(compound.Arguments, each => Instance(each, bindings)), span),
        _ => part,
    });
}
