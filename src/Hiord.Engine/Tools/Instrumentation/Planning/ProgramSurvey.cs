using Hiord.Program;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Building;

namespace Hiord.Tools.Instrumentation.Planning;

/// <summary>What one walk over the whole program tells: which names are data, and which calls cannot be redirected.</summary>
internal sealed class ProgramSurvey : GoalMapper
{
    private readonly Dictionary<string, int> fewestArgumentsAsData = [];
    private readonly HashSet<Predicate> calledFromOutside = [];
    private readonly HashSet<Predicate> calledVerbatim = [];
    private readonly Clause? current;

    public ProgramSurvey(Project project)
        : base(project)
    {
        foreach (Module module in project.Modules)
        {
            foreach (string name in module.NamesInUnreadText)
            {
                fewestArgumentsAsData[name] = 0;
            }

            foreach (Clause clause in module.Predicates.Values.SelectMany(predicate => predicate.Clauses).Concat(module.Directives))
            {
                current = clause;
                MapBody(clause.Body, clause.Module);
                foreach (Term argument in clause.Arguments)
                {
                    MapData(argument, module);
                }
            }
        }
    }

    /// <summary>Each place where a closure that is known only at run time is called.</summary>
    public List<Place> ClosureCalls { get; } = [];

    /// <summary>Whether a term in the program could be a closure of this functor.</summary>
    public bool OccursAsData(Functor functor) => fewestArgumentsAsData.TryGetValue(functor.Name, out int fewest) && fewest <= functor.Arity;

    public bool MayBeCalledByName(Predicate predicate) => OccursAsData(predicate.Functor) || calledVerbatim.Contains(predicate);

    public bool IsCalledFromOutside(Predicate predicate) => calledFromOutside.Contains(predicate);

    protected override Term MapCall(Term call, int extra, Predicate? callee, Module module)
    {
        if (callee is { Module.IsLibrary: false } && callee.Module != current!.Module)
        {
            calledFromOutside.Add(callee);
        }

        if (callee is not null && (!current!.IsAsWritten || current.Module.IsTestUnit))
        {
            calledVerbatim.Add(callee);
        }

        return call;
    }

    protected override Term MapUnknown(Variable closure, int extra, Module module)
    {
        ClosureCalls.Add(current!.Place with { Span = closure.Span });
        return closure;
    }

    protected override Term MapData(Term data, Module module)
    {
        foreach (Term part in Terms.Subterms(data))
        {
            if (Functor.Of(part) is { } functor)
            {
                fewestArgumentsAsData[functor.Name] =
                    Math.Min(functor.Arity, fewestArgumentsAsData.GetValueOrDefault(functor.Name, int.MaxValue));
            }
        }

        return data;
    }
}
