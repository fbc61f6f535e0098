namespace Hiord.Analysis.Compilation;

/// <summary>
/// Tells from the text whether a module may put a term with variables in a global variable. Most store only constants and counts.
/// A continuation counts as one: it gives its handler every variable of the goals that are left.
/// </summary>
internal sealed class GlobalVariables(ProgramCode code)
{
    private readonly Dictionary<Predicate, bool> setters = [];

    public bool MayGetOpenTermFrom(Module module) =>
        code.FactsOf(module).Data.HasAnyName(BuiltinNames.SetsGlobalVariable)
        || Array.Exists(BuiltinNames.CapturesContinuation, shift => code.FactsOf(module).Data.HasName(shift) && IsBuiltin(module, shift))
        || code.FactsOf(module).Clauses.Exists(clause =>
            clause.Primitives.Exists(goal => goal is Call { Builtin: { } name } && BuiltinNames.CapturesContinuation.Contains(name))
            || (clause.Primitives.Exists(IsSetter) && StoresOpenTerm(clause.Body, []))
        );

    private bool IsBuiltin(Module module, string name) => code.Project.Resolve(module, new Functor(name, 1)) is { Module.IsLibrary: true };

    private bool IsSetter(Goal goal)
    {
        if (goal is not Call { Callee: { Module.IsLibrary: true, LibraryDeclarations.Count: > 0 } callee })
        {
            return false;
        }

        return setters.TryGetValue(callee, out bool known)
            ? known
            : setters[callee] = code
                .Specification.AssertionsOf(callee)
                .Any(assertion => assertion.Globals.Any(global => global is Atom { Name: "stores" }));
    }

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
        ((Call)goal).Arguments[^1].CollectSlots(slots);
        return !numbers.IsSupersetOf(slots);
    }
}
