using Hiord.Analysis.Code;
using Hiord.Analysis.Compilation;
using Hiord.Analysis.Conditions;
using Hiord.Analysis.Fixpoint;
using Hiord.Domains.States;
using Hiord.Program;

namespace Hiord.Analysis.Transfer;

/// <summary>One call in one state.</summary>
/// <param name="Evaluation">The pass that it belongs to.</param>
/// <param name="Site">The goal that makes it.</param>
/// <param name="Module">The module in which it is made.</param>
/// <param name="State">The state, which the call uses up.</param>
/// <param name="Results">Receives the states in which it succeeds.</param>
internal readonly record struct CallContext(Evaluation Evaluation, Site Site, Module Module, State State, List<State> Results)
{
    public bool IsLogical => Evaluation.IsLogical;

    public ConditionChecker Checker => Evaluation.Checker;

    /// <summary>A module of the project from which closures may have come here.</summary>
    public Module Near(UnitProgram program) => Module.IsLibrary || Module.Files.Count == 0 ? program.Home : Module;

    /// <summary>Modules are named as their users name them, so a name in a library's clause is looked up from the project.</summary>
    public Module? FindModule(UnitProgram program, string name)
    {
        if (Module.Name == name)
        {
            return Module;
        }

        Module? caller = Evaluation.Node.ProjectModule();
        return caller?.Name == name ? caller : program.Code.Project.FindModule(caller ?? Near(program), name);
    }

    public void Succeed(bool condition = true)
    {
        if (condition)
        {
            Results.Add(State);
        }
    }

    /// <summary>Succeeds as code of which nothing is known may.</summary>
    public void SucceedWithAnything(ReadOnlySpan<int> arguments)
    {
        State.Instantiate(arguments);
        Results.Add(State);
    }

    public void Observe(ProofObligation obligation, Status status, int[] arguments)
    {
        if (!IsLogical)
        {
            Evaluation.Observe(new Observation(obligation, Site, status), State, arguments);
        }
    }

    /// <summary>Runs something with no more than a given certainty.</summary>
    public void With(Certainty certainty, Action action)
    {
        Certainty before = Evaluation.Certainty;
        Evaluation.Certainty = certainty > before ? certainty : before;
        action();
        Evaluation.Certainty = before;
    }
}
