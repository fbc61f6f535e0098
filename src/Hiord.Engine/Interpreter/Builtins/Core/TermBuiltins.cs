using Hiord.Interpreter.Builtins.Common;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Syntax;

namespace Hiord.Interpreter.Builtins.Core;

/// <summary>Unification, comparison, and taking terms apart.</summary>
internal static class TermBuiltins
{
    /// <summary>The greatest arity that every system allows.</summary>
    private const int GreatestArity = 255;

    public static void AddTo(BuiltinTable table)
    {
        table.Add("=", 2, static (m, a) => m.Unify(a[0], a[1]));
        table.Add("\\=", 2, static (m, a) => !m.Store.CanUnify(a[0], a[1]));
        table.Add("unify_with_occurs_check", 2, static (m, a) => m.Store.Unify(a[0], a[1], occursCheck: true));
        table.Add("==", 2, static (m, a) => TermOrder.AreIdentical(m.Store, a[0], a[1]));
        table.Add("\\==", 2, static (m, a) => !TermOrder.AreIdentical(m.Store, a[0], a[1]));
        table.Add("@<", 2, static (m, a) => TermOrder.Compare(m, a[0], a[1]) < 0);
        table.Add("@>", 2, static (m, a) => TermOrder.Compare(m, a[0], a[1]) > 0);
        table.Add("@=<", 2, static (m, a) => TermOrder.Compare(m, a[0], a[1]) <= 0);
        table.Add("@>=", 2, static (m, a) => TermOrder.Compare(m, a[0], a[1]) >= 0);
        table.Add("compare", 3, Compare);
        table.Add("=@=", 2, static (m, a) => AreVariants(m.Store, a[0], a[1]));
        table.Add("\\=@=", 2, static (m, a) => !AreVariants(m.Store, a[0], a[1]));
        table.Add("subsumes_term", 2, static (m, a) => Subsumes(m.Store, Transparent(m, a[0]), Transparent(m, a[1])));
        table.Add("functor", 3, FunctorOf);
        table.Add("arg", 3, Argument);
        table.Add("=..", 2, Univ);
        table.Add("copy_term", 2, static (m, a) => (m.HasDerivedTerms = true) && m.Unify(a[1], m.Store.Copy(a[0])));
        table.AddForSwi("compound_name_arity", 3, static (m, a) => IsCompound(a, a[2].Deref() is IntegerValue { Number.Sign: > 0 })
            ? FunctorOf(m, a)
            : m.Drop());
        table.AddForSwi("compound_name_arguments", 3, static (m, a) => IsCompound(a, a[2].Deref() is Structure)
            && m.Store.Elements(a[2], out Value tail) is not null && tail != a[1].Deref()
            ? Univ(m, [a[0], Structure.List([a[1]], a[2])])
            : m.Drop());
        table.Add("term_variables", 2, static (m, a) =>
            a[1].Deref() is Cell ? m.Unify(a[1], Structure.List(m.Store.Variables(Transparent(m, a[0])))) : m.Drop());
    }

    /// <summary>Whether a term, or the name and arguments that it is to be made of, are those of a compound with arguments.</summary>
    private static bool IsCompound(Value[] arguments, bool hasArguments) =>
        arguments[0].Deref() is Structure || (arguments[0].Deref() is Cell && arguments[1].Deref() is AtomValue && hasArguments);

    private static Value Transparent(IMachine machine, Value term) =>
        machine.Store.Any(term, skipClosed: true, static part => part is Opaque) ? throw new RunDroppedException() : term;

    private static bool Compare(IMachine machine, Value[] arguments) => arguments[0].Deref() switch
    {
        Cell or AtomValue { Name: "<" or "=" or ">" } =>
            machine.Unify(arguments[0], new AtomValue(TermOrder.Compare(machine, arguments[1], arguments[2]) switch
            {
                < 0 =>
                "<",
                0 => "=",
                _ => ">"
            })),
        AtomValue { Name: Atom.EmptyList } => machine.Drop(),
        AtomValue other => throw PrologErrors.Domain("order", other),
        Value other => throw PrologErrors.Type("atom", other),
    };

    private static bool AreVariants(Store store, Value left, Value right)
    {
        (left, right) = (store.Copy(left), store.Copy(right));
        return Subsumes(store, left, right) && Subsumes(store, right, left);
    }

    private static bool Subsumes(Store store, Value general, Value specific)
    {
        int mark = store.Mark;
        List<Cell> variables = store.Variables(specific);
        bool subsumes = store.Unify(general, specific)
            && variables.Select(cell => cell.Deref()).OfType<Cell>().Distinct().Count() == variables.Count;
        store.UndoTrial(mark);
        return subsumes;
    }

    private static bool FunctorOf(IMachine machine, Value[] arguments)
    {
        machine.HasDerivedTerms = true;
        Value term = arguments[0].Deref();
        if (term is not Cell)
        {
            (Value name, Value[] parts) = Decompose(machine, term);
            return machine.Unify(arguments[1], name) && machine.Unify(arguments[2], new IntegerValue(parts.Length));
        }

        (Value head, Value size) = (arguments[1].Deref(), arguments[2].Deref());
        if (head is Structure or Opaque)
        {
            return size is IntegerValue && head is Structure ? throw PrologErrors.Type("atomic", head) : machine.Drop();
        }

        if (head is Cell)
        {
            return size is Cell or IntegerValue ? throw PrologErrors.Instantiation() : machine.Drop();
        }

        if (size is not IntegerValue { Number: var arity })
        {
            throw PrologErrors.Expected("integer", size);
        }

        return arity < 0 || arity > GreatestArity
            ? machine.Drop()
            : machine.Unify(term, Compose(machine, head, machine.Store.Fresh((int)arity)));
    }

    private static bool Argument(IMachine machine, Value[] arguments)
    {
        if (arguments[1].Deref() is not Structure { Arguments: var parts })
        {
            throw PrologErrors.Expected("compound", arguments[1]);
        }

        switch (arguments[0].Deref())
        {
            case IntegerValue { Number: var position }:
                return position < 0 || position > int.MaxValue
                    ? machine.Drop()
                    : position >= 1 && position <= parts.Length && machine.Unify(arguments[2], parts[(int)position - 1]);
            case Cell position when machine.Store.Variables(Structure.List(arguments[1..])).Contains(position):
                return machine.Drop();
            case Cell position:
                RunDroppedException.ThrowUnless(machine.Profile.Runtime.ArgEnumeratesPositions);
                return machine.Choose(Enumerable.Range(0, parts.Length), i =>
                    machine.Unify(arguments[2], parts[i]) && machine.Unify(position, new IntegerValue(i + 1)));
            default:
                throw PrologErrors.Type("integer", arguments[0]);
        }
    }

    private static bool Univ(IMachine machine, Value[] arguments)
    {
        machine.HasDerivedTerms = true;
        List<Value> items = machine.Store.Elements(arguments[1], out Value tail);
        if (tail is not Cell && (!tail.IsAtom(Atom.EmptyList) || items.Count == 0))
        {
            return machine.Drop();
        }

        if (arguments[0].Deref() is not Cell and Value term)
        {
            (Value name, Value[] parts) = Decompose(machine, term);
            return machine.Unify(arguments[1], Structure.List([name, .. parts]));
        }

        if (items.Count == 0 || items[0] is Cell || (tail is Cell && items[0] is AtomValue))
        {
            throw PrologErrors.Instantiation();
        }

        return tail is Cell || items[0] is Structure or Opaque
            ? machine.Drop()
            : machine.Unify(arguments[0], Compose(machine, items[0], [.. items.Skip(1)]));
    }

    private static (Value Name, Value[] Arguments) Decompose(IMachine machine, Value term)
    {
        if (term.Match(Compound.ListCell, 2) is not null)
        {
            RunDroppedException.ThrowUnless(machine.Profile.Runtime.HasReservedListFunctors);
        }

        return term switch
        {
            Structure structure => (new AtomValue(structure.Name, structure.Source), structure.Arguments),
            Opaque => throw new RunDroppedException(),
            _ => (term, []),
        };
    }

    private static Value Compose(IMachine machine, Value name, Value[] arguments)
    {
        if (name is AtomValue { Name: "." or Compound.ListCell })
        {
            RunDroppedException.ThrowUnless(machine.Profile.Runtime.HasReservedListFunctors);
        }

        RunDroppedException.ThrowUnless(arguments.Length <= GreatestArity || machine.Profile.Runtime.HasUnboundedArity);

        // The new term is no goal of the clause that wrote its name: it keeps the module and loses the place.
        return arguments.Length == 0 ? name
            : name is AtomValue symbol
                ? new Structure(symbol.Name, arguments, symbol.Source is { } source ? new ValueOrigin(source.Module, null) : null)
            : throw new RunDroppedException();
    }
}
