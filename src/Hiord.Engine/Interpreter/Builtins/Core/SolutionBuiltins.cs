using Hiord.Interpreter.Builtins.Arithmetic;
using Hiord.Interpreter.Builtins.Common;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Interpreter.Builtins.Core;

/// <summary>The predicates that collect all answers of a goal.</summary>
internal static class SolutionBuiltins
{
    public static void AddTo(BuiltinTable table)
    {
        table.Add("findall", 3, static (m, a) => FindAll(m, a, AtomValue.EmptyList));
        table.Add("findall", 4, static (m, a) => FindAll(m, a, a[3]));
        table.Add("bagof", 3, static (m, a) => BagOf(m, a, sorted: false));
        table.Add("setof", 3, static (m, a) => BagOf(m, a, sorted: true));
        table.Add("aggregate_all", 3, AggregateAll);
    }

    private static bool FindAll(IMachine machine, Value[] arguments, Value tail)
    {
        CheckResultList(machine, arguments[2]);
        return Collect(machine, arguments[0], arguments[1], answers => machine.Unify(arguments[2], Structure.List(answers, tail)));
    }

    /// <summary>ISO systems raise an error for a result that cannot be a list, where SWI-Prolog fails.</summary>
    private static void CheckResultList(IMachine machine, Value result)
    {
        machine.Store.Elements(result, out Value tail);
        if (tail is not Cell && !tail.IsAtom(Atom.EmptyList))
        {
            RunDroppedException.ThrowUnless(machine.Profile.Runtime.FindallAcceptsAnyResult);
        }
    }

    private static bool Collect(IMachine machine, Value template, Value goal, Func<List<Value>, bool> finish)
    {
        List<Value> answers = [];
        machine.PushChoice(() => finish(answers));
        machine.Push(() =>
        {
            answers.Add(machine.Store.Copy(template));
            machine.HasDerivedTerms |= !answers[^1].IsClosed;
            return false;
        });
        return machine.Call(goal, []);
    }

    private static bool BagOf(IMachine machine, Value[] arguments, bool sorted)
    {
        machine.Store.Elements(arguments[2], out Value tail);
        if (tail is not Cell && !tail.IsAtom(Atom.EmptyList))
        {
            return machine.Drop();
        }

        List<Value> bound = [arguments[0]];
        Value goal = StripQuantifiers(machine, arguments[1], bound);
        Value witness = Structure.List([.. machine.Store.Variables(goal).Except(machine.Store.Variables(Structure.List(bound)))]);
        return Collect(machine, Structure.Of("-", witness, arguments[0]), goal, answers =>
        {
            // Witnesses with variables are grouped and ordered by their addresses.
            if (answers.Count > 1 && answers.Exists(answer => !TermSorting.KeyOf(answer).IsClosed))
            {
                return machine.Drop();
            }

            List<List<Value>> groups = [];
            foreach (Value answer in TermSorting.Sort(machine, answers, TermSorting.KeyOf, unique: false))
            {
                if (groups.Count == 0
                    || !TermOrder.AreIdentical(machine.Store, TermSorting.KeyOf(groups[^1][0]), TermSorting.KeyOf(answer)))
                {
                    groups.Add([]);
                }

                groups[^1].Add(answer);
            }

            return machine.Choose(groups, group =>
            {
                List<Value> items = group.ConvertAll(answer => ((Structure)answer).Arguments[1]);
                return machine.Unify(witness, TermSorting.KeyOf(group[0]))
                    && machine.Unify(arguments[2], Structure.List(sorted ? TermSorting.Sort(machine, items, item =>
                        item, unique: true) : items));
            });
        });
    }

    private static Value StripQuantifiers(IMachine machine, Value goal, List<Value> bound)
    {
        Module module = machine.Current.Scope.Context;
        bool isQualified = false;
        while (true)
        {
            Value bare = machine.Unqualify(goal, ref module);
            isQualified |= bare != goal.Deref();
            if (bare.Match("^", 2) is not { } quantified)
            {
                return isQualified ? Structure.Of(":", new AtomValue(module.Name, new ValueOrigin(module, null)), bare) : bare;
            }

            bound.Add(quantified[0]);
            goal = quantified[1];
        }
    }

    private static bool AggregateAll(IMachine machine, Value[] arguments)
    {
        Value spec = arguments[0].Deref();
        if (spec.IsAtom("count"))
        {
            return Collect(machine, spec, arguments[1], answers => machine.Unify(arguments[2], new IntegerValue(answers.Count)));
        }

        if (spec is not Structure { Name: "sum" or "max" or "min" or "bag" or "set", Arguments: [Value template] } operation)
        {
            return machine.Drop();
        }

        // The real one evaluates each answer as it comes, so an answer that is no number would have stopped the goal sooner.
        Frame call = machine.Current;
        bool isNumeric = operation.Name is "sum" or "max" or "min";
        List<Value> answers = [];
        machine.PushChoice(() => operation.Name switch
        {
            "bag" => machine.Unify(arguments[2], Structure.List(answers)),
            "set" => machine.Unify(arguments[2], Structure.List(TermSorting.Sort(machine, answers, item => item, unique: true))),
            "sum" => machine.Unify(arguments[2], Fold(machine, "+", answers.Prepend(new IntegerValue(0)))),

            // With no answer, the real one may succeed if the template or the result is bound: aggregate_all(max(1), fail, M).
            _ when answers.Count == 0 => (template.Deref() is not Cell || arguments[2].Deref() is not Cell) && machine.Drop(),
            _ => machine.Unify(arguments[2], Fold(machine, operation.Name, answers)),
        });
        machine.Push(() =>
        {
            answers.Add(machine.Store.Copy(template));
            machine.HasDerivedTerms |= !answers[^1].IsClosed;
            return isNumeric && answers[^1] is not (IntegerValue or FloatValue) && machine.Drop();
        });
        return machine.Call(arguments[1], [], call);
    }

    private static Value Fold(IMachine machine, string function, IEnumerable<Value> numbers) =>
        numbers.Aggregate((total, number) => ArithmeticEvaluator.Evaluate(machine, Structure.Of(function, total, number)));
}
