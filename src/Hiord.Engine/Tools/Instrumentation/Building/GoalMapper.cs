using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Tools.Instrumentation.Building.Goals;

namespace Hiord.Tools.Instrumentation.Building;

/// <summary>Rebuilds a body goal by goal, through control constructs and the meta-arguments of library predicates.</summary>
internal abstract class GoalMapper(Project project)
{
    /// <summary>How many enclosing goals act on a goal's failure or cut its answers off.</summary>
    protected int Committed { get; set; }

    public Term MapBody(Term body, Module module) => Map(body, 0, module);

    /// <summary>A goal, or a closure that lacks <paramref name="extra"/> arguments, whose own arguments are already mapped.</summary>
    protected abstract Term MapCall(Term call, int extra, Predicate? callee, Module module);

    /// <summary>A goal or closure that is known only at run time.</summary>
    protected virtual Term MapUnknown(Variable closure, int extra, Module module) => closure;

    protected virtual Term MapData(Term data, Module module) => data;

    protected virtual Term MapQualified(Module module, Term mapped) => Make(":", new Atom(module.Name), mapped);

    /// <summary>Lets a mapper take a goal whole, before its arguments are looked at.</summary>
    protected virtual Term? MapWhole(Term call, int extra, Predicate? callee, Module module) => null;

    protected virtual Predicate? Resolve(Module module, Functor functor) => project.Resolve(module, functor);

    protected Term Map(Term term, int extra, Module module)
    {
        switch (term)
        {
            case Variable closure:
                return MapUnknown(closure, extra, module);
            case Compound { Name: ",", Arity: 2 } when extra == 0:
                List<Term> goals = Terms.Conjuncts(term);
                int lastCut = goals.FindLastIndex(goal => Terms.Subterms(goal).Any(part => part is Atom { Name: "!" }));
                return Terms.MakeConjunction(
                    [.. goals.Select((goal, i) => i < lastCut ? MapCommitted(goal, 0, module) : Map(goal, 0, module))]);
            case Compound { Name: ";" or "|", Arguments: [Term left, Term right] } when extra == 0:
                return Make(";", Map(left, 0, module), Map(right, 0, module));
            case Compound { Name: "->" or "*->", Arguments: [Term test, Term then] } choice when extra == 0:
                return Make(choice.Name, MapCommitted(test, 0, module), Map(then, 0, module));
            case Compound { Name: "\\+", Arguments: [Term negated] } when extra == 0:
                return Make("\\+", MapCommitted(negated, 0, module));
            case Compound { Name: "^", Arguments: [Term quantified, Term goal] } when extra == 0:
                return Make("^", quantified, Map(goal, 0, module));
            case Compound { Name: ":", Arguments: [Term qualifier, Term inner] }:
                return qualifier is Atom name && project.FindModule(module, name.Name) is { } other
                    ? MapQualified(other, Map(inner, extra, other.IsLibrary && other.Name == "system" ? module : other))
                    : MapData(term, module);
            case Compound { Name: ":-" or "{}" } when extra > 0 || PredicateAbstractions.Split(term) is not null:
                return MapData(term, module);
            case Atom or Compound:
                return MapCallable(term, extra, module);
            default:
                return term;
        }
    }

    private Term MapCommitted(Term term, int extra, Module module)
    {
        Committed++;
        Term mapped = Map(term, extra, module);
        Committed--;
        return mapped;
    }

    private Term MapCallable(Term call, int extra, Module module)
    {
        Functor given = Functor.Of(call)!.Value;
        Predicate? callee = Resolve(module, given with { Arity = given.Arity + extra });
        if (MapWhole(call, extra, callee, module) is { } whole)
        {
            return whole;
        }

        Term[] arguments = [.. ArgumentsOf(call)];
        for (int i = 0; i < arguments.Length; i++)
        {
            arguments[i] = callee is not { Module.IsLibrary: false } && ExtraArguments(call, i, extra, callee) is int more
                ? given.Name == "call" ? Map(arguments[i], more, module) : MapCommitted(arguments[i], more, module)
                : MapData(arguments[i], module);
        }

        return MapCall(call is Atom ? call : new Compound(given.Name, arguments, call.Span), extra, callee, module);
    }

    /// <summary>How many arguments a library predicate adds when it calls one of its own; null if it does not call it.</summary>
    private static int? ExtraArguments(Term call, int index, int extra, Predicate? callee)
    {
        Compound goal = (Compound)call;
        if (goal.Name == "call")
        {
            return index == 0 ? goal.Arity - 1 + extra : null;
        }

        if (goal.Is(">>", 2))
        {
            Term parameters = goal.Arguments[0] is Compound { Name: "/", Arguments: [_, Term listed] } ? listed : goal.Arguments[0];
            return index == 1 && Terms.TryList(parameters) is { } known && known.Count <= extra ? extra - known.Count : null;
        }

        return callee?.MetaArguments?.ElementAtOrDefault(index) switch
        {
            { Kind: MetaKind.Closure or MetaKind.QuantifiedGoal } meta => meta.ExtraArguments,
            { Kind: MetaKind.GrammarBody } when Functor.Of(goal.Arguments[index]) is { Name: [>= 'a' and <= 'z', ..] } => 2,
            _ => null,
        };
    }
}
