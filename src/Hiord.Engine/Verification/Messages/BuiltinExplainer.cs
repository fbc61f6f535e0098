using Hiord.Analysis.Code;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Driver;
using Hiord.Analysis.Transfer.Calls;
using Hiord.Base;
using Hiord.Base.Budgets;
using Hiord.Domains.Types.Automata;
using Hiord.Specs.Assertions;
using Hiord.Specs.Literals;
using Hiord.Specs.Properties;
using Hiord.Syntax;
using Hiord.Verification.Phrases;
using Hiord.Verification.Weighing;

namespace Hiord.Verification.Messages;

/// <summary>Says why a built-in or library predicate may raise an error.</summary>
internal sealed class BuiltinExplainer(Unit unit, TypeWriter types, SeenArguments arguments, UndescribedGoals undescribed)
{
    public DiagnosticPair Explain(Witness witness)
    {
        ProofObligation demand = witness.Observation.Subject;
        RegularType[] seen = witness.Observation.Seen!;
        Site site = witness.Site!;
        bool isDirect = Functor.Of(site.Goal)?.ToString() == demand.Name;
        string where = isDirect ? string.Empty : " inside this goal";
        bool isViolated = witness.Weight >= PatternVerdicts.DoubtfullyViolated;
        DiagnosticPair pair = new(
            new(Cause.OpenBuiltinCall, site.Place, $"{demand.Name} may raise an instantiation or type error{where}",
                "state the types of the inputs in a pre-condition, or test them first"),
            new(Cause.FalseBuiltinCall, site.Place, $"{demand.Name} raises an instantiation or type error{where}",
                "correct the argument, or bind it before this goal"));
        if (demand == BuiltinTransfer.FreeIsBraced)
        {
            const string Help = "write the variables that the lambda shares in braces: `{X, Y}/[A, B]>>Goal`";
            return pair.Contrasting("`{...}` before the `/` of a lambda", types.Write(seen[0])).WithOpenHelp(Help).WithFalseHelp(Help);
        }

        if (demand.Predicate is null)
        {
            return pair.Contrasting("a callable term", types.Write(seen[0]));
        }

        if (demand.Formula is null)
        {
            List<(RegularType Type, Term Term)> operands = Operands(seen, isDirect ? ((Compound)site.Goal).Arguments[^seen.Length..] : []);
            IEnumerable<string> shown = operands.Count == 0
                ? seen.Select(types.Write)
                : operands.Select(one =>
                    one.Term is Variable variable ? $"{NameOf(variable, site)} is {types.WriteState(one.Type)}" : Describe.Text(one.Term)
                );
            string inferred = string.Join(", ", shown.Distinct().Take(MessageLimits.Listed));
            return pair.Contrasting("an arithmetic expression with no unbound variable", inferred)
                .AskingForAnswersOf(isViolated ? null : undescribed.BehindArguments(site, operands.Select(one => one.Term)));
        }

        // A call that raises is shown against what the predicate needs, and one that may raise against what is known to be safe.
        IReadOnlyList<Assertion> stated = isViolated ? demand.Assertions : unit.Conditions.OfLibrary(demand.Predicate).SafeAssertions;
        CompiledFormula requirement = isViolated ? demand.Formula : unit.Conditions.OfLibrary(demand.Predicate).Safe;
        stated = stated.Count > 0 ? stated : demand.Assertions;
        return pair.Contrasting(Describe.PreConditions(stated), arguments.Unproved(requirement, stated))
            .AskingForAnswersOf(undescribed.BehindOpenCall(witness, arguments.UnprovedPositions(requirement)));
    }

    /// <summary>A variable that an expansion made stands for a piece of the text, such as <c>Dict.key</c>.</summary>
    private static string NameOf(Variable variable, Site site) =>
        variable.Name.StartsWith('_') && variable.Span.End - variable.Span.Start is > 0 and <= MessageLimits.ExpandedName
            ? site.Place.File.Text[variable.Span.Start..variable.Span.End]
            : variable.Name;

    /// <summary>The parts of some expressions that are not integers, as they stand in the source.</summary>
    private List<(RegularType Type, Term Term)> Operands(RegularType[] seen, Term[] written)
    {
        List<(RegularType, Term)> found = [];
        for (int i = 0; i < seen.Length; i++)
        {
            Visit(seen[i], written.ElementAtOrDefault(i));
        }

        return found;

        void Visit(RegularType type, Term? term)
        {
            if (
                term is Compound compound
                && type.OnlySymbol is { } symbol
                && symbol.Is(compound.Name, compound.Arity)
                && Evaluables.MayEvaluate(symbol.Functor)
            )
            {
                Array.ForEach([.. type.Arguments[0].Zip(compound.Arguments)], pair => Visit(pair.First, pair.Second));
            }
            else if (!unit.Lattice.IsWithin(type, unit.Store.Integers) && term is not null)
            {
                found.Add((type, term));
            }
        }
    }
}
