using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Loading.Expansion.Hooks.Calling;

/// <summary>
/// Carries the parts of one term that was read into a hook, and the hook's answer out again. What survives keeps its spans and the
/// names of its variables.
/// </summary>
internal sealed class HookTerms(Store store, Module module, Place place, VariableSupply variables)
{
    private readonly Dictionary<Term, Value> values = [];
    private readonly Dictionary<Value, Term> sources = [];
    private readonly Dictionary<int, Cell> cells = [];

    public VariableSupply Variables => variables;

    /// <summary>Whether the running hook has bound a variable of the source, or made two of them one.</summary>
    public bool IsSourceBound => cells.Values.Any(cell => cell.Binding is not null);

    public bool IsOfSource(Cell cell) => sources.ContainsKey(cell);

    /// <summary>Must be called before the run starts: a variable of the hook is then younger, and is the one that gets bound.</summary>
    public Value ValueOf(Term term, int depth = 0)
    {
        Store.CheckDepth(depth);
        Stack<Compound> spine = [];
        while (!values.ContainsKey(term)
            && term is Compound { Name: not (Compound.Dict or Compound.QuasiQuotation), Arguments: [.., var last] } outer)
        {
            spine.Push(outer);
            term = last;
        }

        Value built = values.GetValueOrDefault(term) ?? Remember(term, term is Variable variable
            ? cells.GetValueOrDefault(variable.Index) ?? (cells[variable.Index] = store.Fresh())
            : Conversion.ToStored(term, OriginOf));
        while (spine.TryPop(out Compound? outer))
        {
            var arguments = new Value[outer.Arity];
            for (int i = 0; i < arguments.Length - 1; i++)
            {
                arguments[i] = ValueOf(outer.Arguments[i], depth + 1);
            }

            arguments[^1] = built;
            built = Remember(outer, new Structure(outer.Name, arguments, OriginOf(outer)));
        }

        return built;
    }

    /// <summary>
    /// An answer as syntax, while its bindings stand. A part that is not known becomes <see cref="Conversion.UnknownTerm"/>.
    /// </summary>
    public Term TermOf(Value answer, Span span) => new Reader(this, span, !IsSourceBound).Read(answer, 0);

    private ValueOrigin OriginOf(Term term) => new(module, place with { Span = term.Span });

    private Value Remember(Term term, Value value)
    {
        sources.TryAdd(value, term);
        return values[term] = value;
    }

    private Span? SpanOf(Value value)
    {
        // What is added at the end of a file has no text of its own, so it may point at where it was written before.
        bool isBoundary = place.Span.Start == place.Span.End;
        return value.Source?.Place is { } written && written.File == place.File
            && (isBoundary || (place.Span.Start <= written.Span.Start && written.Span.End <= place.Span.End))
                ? written.Span
                : null;
    }

    private sealed class Reader(HookTerms terms, Span fallback, bool keepsSources)
    {
        private readonly Dictionary<Cell, Variable> fresh = [];

        public Term Read(Value value, int depth)
        {
            Store.CheckDepth(depth);
            Stack<Structure> spine = [];
            for (value = value.Deref(); value is Structure { Arguments: [.., var last] } outer && Kept(value) is null; value = last.Deref())
            {
                terms.Spend();
                spine.Push(outer);
            }

            Span span = terms.SpanOf(value) ?? fallback;
            Term built = Kept(value) ?? value switch
            {
                Cell cell => fresh.GetValueOrDefault(cell) ?? (fresh[cell] = terms.Variables.Next(span)),
                AtomValue atom => new Atom(atom.Name, span),
                IntegerValue integer => new IntegerTerm(integer.Number, span),
                FloatValue { IsExact: true } real => new FloatTerm(real.Number, span),
                StringValue text => new StringTerm(text.Text, span),
                Structure empty => new Compound(empty.Name, [], span),
                _ => new Atom(Conversion.UnknownTerm, span),
            };
            while (spine.TryPop(out Structure? outer))
            {
                built = new Compound(outer.Name, [.. outer.Arguments[..^1].Select(each => Read(each, depth + 1)), built],
                    terms.SpanOf(outer) ?? fallback);
            }

            return built;
        }

        /// <summary>A dict hides its variables from the run, so a copy of the clause around it would not have renamed them.</summary>
        private Term? Kept(Value value) => terms.sources.GetValueOrDefault(value) switch
        {
            Compound source when value is Opaque => Terms.IsGround(source) ? source : null,
            Compound source => keepsSources ? source : null,
            var source => source,
        };
    }

    private void Spend() => store.Spend(1);
}
