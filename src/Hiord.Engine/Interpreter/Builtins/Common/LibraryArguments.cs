using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Syntax;

namespace Hiord.Interpreter.Builtins.Common;

/// <summary>
/// The arguments for which a library predicate's answer follows from its documentation. With any other, it depends on the
/// clauses of one version, so the run is dropped.
/// </summary>
internal static class LibraryArguments
{
    public static List<Value> List(IMachine machine, Value list) =>
        machine.Store.Elements(list, out Value tail) is var items && tail.IsAtom(Atom.EmptyList) ? items : throw new RunDroppedException();

    public static List<Value> GroundList(IMachine machine, Value list) =>
        machine.Store.IsGround(list) ? List(machine, list) : throw new RunDroppedException();

    /// <summary>A list of pairs with ground keys.</summary>
    public static List<Value> Pairs(IMachine machine, Value list) =>
        List(machine, list) is var pairs && pairs.TrueForAll(pair => pair.Match("-", 2) is [var key, _] && machine.Store.IsGround(key))
            ? pairs
            : throw new RunDroppedException();
}
