namespace Hiord.Analysis.Compilation;

/// <summary>
/// Tells from the text whether a goal may lead to an update in place. It serves the calls whose own analysis no clause reads: unknown
/// goals, escaped closures, woken goals and asserted rules. For one thread.
/// </summary>
internal sealed class UpdateReach(ProgramCode code, ProgramFacts program)
{
    /// <summary>The answer for a predicate, or for the closures that a module holds.</summary>
    private readonly Dictionary<object, bool> known = [];

    public bool From(Predicate predicate) => Search(predicate);

    public bool FromClosuresOf(Module module) => Search(module);

    /// <summary>From the closures that a call of a library predicate is given.</summary>
    public bool FromGoalsOf(Call call) => Passed(call).Any(Search);

    private bool Search(object root)
    {
        if (known.TryGetValue(root, out bool answer))
        {
            return answer;
        }

        HashSet<object> seen = [root];
        Stack<object> pending = new([root]);
        while (pending.TryPop(out object? next))
        {
            bool isKnown = known.TryGetValue(next, out bool updates);
            if (updates || (next is Predicate predicate && Updates(predicate)))
            {
                return known[root] = true;
            }

            foreach (object successor in isKnown ? [] : Successors(next).Where(seen.Add))
            {
                pending.Push(successor);
            }
        }

        foreach (object harmless in seen)
        {
            known[harmless] = false;
        }

        return false;
    }

    private bool Updates(Predicate predicate) =>
        predicate.Has(PredicateTraits.UpdatesInPlace) || code.Has(predicate, LibraryEffects.Mutates);

    private IEnumerable<object> Successors(object node) =>
        node switch
        {
            Module { IsLibrary: false } module =>
                program.CallableLibraryPredicates(module, LibraryEffects.Mutates).Concat(program.HeldPredicates(module)),
            Predicate { Module.IsLibrary: false } predicate =>
                code.ClausesOf(predicate).SelectMany(clause => clause.Primitives).SelectMany(Called),
            _ => [],
        };

    private IEnumerable<object> Called(Primitive goal) =>
        goal switch
        {
            Call { Callee: { Module.IsLibrary: true, MetaArguments: not null } callee } call => Passed(call).Append(callee),
            Call { Callee: { } callee } => [callee],
            Call or ClosureCall => [goal.Site.Module],
            _ => [],
        };

    /// <summary>A lambda that is written in its place runs its own clause. Any other closure may be any that the module holds.</summary>
    private IEnumerable<object> Passed(Call call) =>
        call.Arguments.Where((_, i) => call.Callee!.MetaArguments![i].Kind is not (MetaKind.Plain or MetaKind.ModuleSensitive))
            .Select(closure =>
                closure.OnlySymbol is { } symbol && code.LambdaOf(symbol.Name) is { } lambda && !ProgramFacts.Extended(lambda).Any()
                    ? lambda.CalledWith(lambda.Parameters.Count)!
                    : (object)call.Site.Module
            );
}
