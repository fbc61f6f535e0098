using Hiord.Analysis.Code;
using Hiord.Base.Budgets.Proofs;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Analysis.Counting;

/// <summary>
/// Whether SWI-Prolog keeps a choice point for the later clauses when it enters one. A proof relies only on the principal functor of
/// the first argument. A choice point counts as certain only where no other index can remove it.
/// </summary>
internal sealed class FirstArgumentIndex
{
    /// <summary>Up to this many clauses SWI-Prolog scans the first argument. With more, it hashes whichever argument seems best.</summary>
    private const int Scanned = 10;

    /// <summary>How far it looks for the next match before it leaves a choice point anyway.</summary>
    private const int LookAhead = 25;

    private readonly Clause[] clauses;
    private readonly Functor?[] keys;
    private readonly bool areDistinct;

    public FirstArgumentIndex(List<Alternative> alternatives)
    {
        clauses = [.. alternatives.Select(alternative => alternative.Clause.Source)];
        keys = Array.ConvertAll(clauses, clause => clause.Arguments is [Term first, ..] ? HeadKeys.Of(first) : null);
        areDistinct = keys.OfType<Functor>().Distinct().Count() == keys.Length;
    }

    /// <summary>The first later clause that the index may leave to be tried, for a call that this one answers; null for none.</summary>
    public int? MayRemain(int clause, State call)
    {
        int arity = clauses[clause].Arguments.Length;
        RegularType? first = arity == 0 ? null : call.TypeOf(call.Slot(0));
        bool isUsed =
            first is { MayBeFree: false }
            && (
                clauses.Length <= Scanned
                || areDistinct
                || (clauses.Length <= LookAhead && Enumerable.Range(1, arity - 1).All(i => call.IsFree(call.Slot(i))))
            );
        for (int next = clause + 1; next < clauses.Length && !(isUsed && areDistinct); next++)
        {
            if (
                !isUsed
                || keys[next] is not { } key
                || (keys[clause] is { } own ? own == key : MayHaveKey(first!, clauses[next].Arguments[0]))
            )
            {
                return next;
            }
        }

        return null;
    }

    /// <summary>A later clause that remains for every call that this one answers, or for each that leaves its outputs unbound.</summary>
    public int? Remains(int clause, State call, bool startsWithTest)
    {
        Term[] own = IndexedHead(clauses[clause]);
        for (int next = clause + 1; next < Math.Min(clauses.Length, clause + 1 + LookAhead); next++)
        {
            Term[] other = IndexedHead(clauses[next]);

            // In sign(0, zero) and sign(N, plus) the first argument selects, so one of which nothing is known is taken for an output.
            bool selectsByFirst =
                clauses.Length <= Scanned
                && other is [Variable, ..]
                && !call.IsFree(call.Slot(0))
                && (own[0] is not Variable || startsWithTest || !call.TypeOf(call.Slot(0)).MayBeFree);
            if (Enumerable.Range(0, own.Length).All(i =>
                call.IsFree(call.Slot(i)) || Subsumes(other[i], own[i]) || (selectsByFirst && call.TypeOf(call.Slot(i)).MayBeFree)))
            {
                return next;
            }
        }

        return null;
    }

    private static bool MayHaveKey(RegularType type, Term term) =>
        term is Compound compound
            ? type.Others != OtherCompounds.None || Array.Exists(type.Symbols, symbol => symbol.Functor == Functor.Of(compound))
            : !type.Scalars.Meet(Scalars.Of(term)).IsEmpty;

    /// <summary>The compiler moves leading unifications into the head, so <c>p(X) :- X = a</c> is indexed as <c>p(a)</c>.</summary>
    private static Term[] IndexedHead(Clause clause)
    {
        Dictionary<int, Term> moved = [];
        foreach (Compound goal in Terms.Conjuncts(clause.Body).TakeWhile(goal => goal is Compound { Name: "=", Arity: 2 }).Cast<Compound>())
        {
            if (goal.Arguments.OfType<Variable>().ToList() is [Variable variable])
            {
                moved.TryAdd(variable.Index, goal.Arguments.First(side => side is not Variable));
            }
        }

        return Array.ConvertAll(clause.Arguments, term => term is Variable variable ? moved.GetValueOrDefault(variable.Index, term) : term);
    }

    /// <summary>No index sees that two variables are the same, so neither does this.</summary>
    private static bool Subsumes(Term general, Term specific, int depth = TransferLimits.IndexedDepth) =>
        general is Variable
        || (
            depth > 0
            && HeadKeys.Of(general) is { } key
            && key == HeadKeys.Of(specific)
            && TermShapes.ArgumentsOf(general).Zip(TermShapes.ArgumentsOf(specific))
                .All(pair => Subsumes(pair.First, pair.Second, depth - 1))
        );
}
