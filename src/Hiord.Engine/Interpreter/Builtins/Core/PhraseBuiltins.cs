using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Builtins.Common;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Syntax;

namespace Hiord.Interpreter.Builtins.Core;

/// <summary><c>phrase/2</c> and <c>phrase/3</c>.</summary>
internal static class PhraseBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Add("phrase", 2, static (m, a) => Phrase(m, a[0], a[1], AtomValue.EmptyList));
        table.Add("phrase", 3, static (m, a) => Phrase(m, a[0], a[1], a[2]));
    }

    private static bool Phrase(IMachine machine, Value body, Value list, Value rest)
    {
        foreach (Value text in (ReadOnlySpan<Value>)[list.Deref(), rest.Deref()])
        {
            if (text is not Cell && !text.IsAtom(Atom.EmptyList) && text.Match(Compound.ListCell, 2) is null)
            {
                throw PrologErrors.Type("list", text);
            }
        }

        if (body.Deref() is Cell)
        {
            throw PrologErrors.Instantiation();
        }

        return machine.Call(Translate(machine, body, list, rest, 0), [], sites: ControlBuiltins.SitesOf(body));
    }

    /// <summary>Translates a grammar body that exists only at run time. Its non-terminals keep their sources.</summary>
    private static Value Translate(IMachine machine, Value body, Value before, Value after, int depth)
    {
        Store.CheckDepth(depth);
        machine.Store.Spend(InterpreterLimits.NodesPerStep);
        Value Part(Value part, Value from, Value to) => Translate(machine, part, from, to, depth + 1);
        Value Then(Value goal) => Structure.Of(",", goal, Structure.Of("=", before, after));
        Cell middle = machine.Store.Fresh();
        return body.Deref() switch
        {
            Cell => Structure.Of("phrase", body, before, after),
            Structure { Name: "," or "->" or "*->", Arguments: [var a, var b] } s =>
                Structure.Of(s.Name, Part(a, before, middle), Part(b, middle, after)),
            Structure { Name: ";" or "|", Arguments: [var a, var b] } => Structure.Of(";", Part(a, before, after), Part(b, before, after)),
            Structure { Name: "\\+", Arguments: [var a] } => Then(Structure.Of("\\+", Part(a, before, middle))),
            Structure { Name: "{}", Arguments: [var goal] } => Then(goal),
            Structure { Name: ":", Arguments: [var module, var a] } => Structure.Of(":", module, Part(a, before, after)),
            AtomValue { Name: "!" } cut => Then(cut),
            AtomValue { Name: Atom.EmptyList or "{}" } => Structure.Of("=", before, after),
            Structure { Name: Compound.ListCell, Arguments.Length: 2 } terminals =>
                machine.Store.Elements(terminals, out Value tail) is var items && tail.IsAtom(Atom.EmptyList)
                    ? Structure.Of("=", before, Structure.List(items, after))
                    : throw new RunDroppedException(),
            StringValue text => Structure.Of("=", before, Structure.List(TextConversion.Codes(text.Text), after)),
            Value nonTerminal => Bodies.Extend(nonTerminal, [before, after]),
        };
    }
}
