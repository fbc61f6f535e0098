using Hiord.Analysis.Code;
using Hiord.Platform.Builtins;
using Hiord.Program;

namespace Hiord.Analysis.Compilation;

/// <summary>
/// Tells from the text whether a module may put a term with variables in a global variable. Most store only constants and counts.
/// </summary>
internal sealed class GlobalVariables(ProgramCode code)
{
    public bool MayGetOpenTermFrom(Module module) =>
        code.FactsOf(module).Clauses.Exists(clause => clause.Primitives.Exists(IsSetter) && StoresOpenTerm(clause.Body, []));

    private bool IsSetter(Goal goal) => goal is Call { Callee: { } callee } && code.Has(callee, LibraryEffects.SetsGlobal);

    /// <param name="goal">A part of a clause.</param>
    /// <param name="numbers">The variables that <c>is/2</c> has bound on every way to it.</param>
    private bool StoresOpenTerm(Goal goal, HashSet<int> numbers)
    {
        if (goal is Call { Builtin: "is", Arguments: [SlotTemplate result, _] })
        {
            numbers.Add(result.Slot);
        }

        if (!IsSetter(goal))
        {
            return Array.Exists(goal.Parts, part => StoresOpenTerm(part, goal is Conjunction ? numbers : [.. numbers]));
        }

        List<int> slots = [];
        Call setter = (Call)goal;

        // The setters that have a description take a key and then the value.
        Array.ForEach(setter.Callee!.LibraryDeclarations.Count > 0 ? setter.Arguments[^1..] : setter.Arguments, term =>
            term.CollectSlots(slots));
        return !numbers.IsSupersetOf(slots);
    }
}
