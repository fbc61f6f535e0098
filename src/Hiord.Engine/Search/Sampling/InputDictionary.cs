using System.Numerics;
using Hiord.Base.Budgets.Runs;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Search.Compiled;
using Hiord.Syntax;

namespace Hiord.Search.Sampling;

/// <summary>The constants, patterns and assertions in the code near an entry: the values that it is likely to tell apart.</summary>
internal sealed class InputDictionary
{
    private readonly CodeCache code;
    private readonly List<SpecifiedProcedure> procedures = [];
    private readonly HashSet<BigInteger> integers = [];
    private readonly HashSet<string> atoms = [];
    private int nodes;

    /// <summary>Reads the clauses that some terms and predicates lead to, the nearest first.</summary>
    public InputDictionary(CodeCache code, SpecifiedProcedure?[] roots, IEnumerable<AssertionCode> assertions, Value? closure)
    {
        this.code = code;
        Array.ForEach(roots, Visit);
        foreach (AssertionCode assertion in assertions)
        {
            Read(assertion);
        }

        if (closure?.Source is { } source)
        {
            Read(closure, source.Module, isData: false);
        }

        for (int i = 0; i < procedures.Count && nodes < SamplingLimits.DictionaryNodes; i++)
        {
            Read(procedures[i]);
        }

        bool isPartial = procedures.Count == SamplingLimits.DictionaryPredicates || nodes >= SamplingLimits.DictionaryNodes;
        HasWrittenConditions |= isPartial && procedures.Exists(procedure => procedure.Predicate!.Module.Declarations.Count > 0);
    }

    public List<BigInteger> Integers { get; } = [];

    public List<double> Floats { get; } = [];

    public List<string> Atoms { get; } = [];

    public List<string> Strings { get; } = [];

    /// <summary>Compound terms that clauses match against, with the number of slots in their clauses.</summary>
    public List<(Value Term, int SlotCount)> Patterns { get; } = [];

    /// <summary>The assertions of the predicates that were read. Their pre-conditions suggest values.</summary>
    public List<AssertionCode> Assertions { get; } = [];

    /// <summary>Whether a written assertion or a <c>check/1</c> goal lies ahead, or may lie beyond the code that was read.</summary>
    public bool HasWrittenConditions { get; private set; }

    /// <summary>Whether the code takes the length of a text, so that its integers may be lengths.</summary>
    public bool MeasuresText { get; private set; }

    private void Visit(SpecifiedProcedure? procedure)
    {
        if (procedure is not null && procedures.Count < SamplingLimits.DictionaryPredicates && !procedures.Contains(procedure))
        {
            procedures.Add(procedure);
        }
    }

    private void Read(SpecifiedProcedure procedure)
    {
        foreach (AssertionCode assertion in procedure.Assertions)
        {
            HasWrittenConditions |= assertion.Assertion.Origin == AssertionOrigin.Written && !assertion.IsModelessDet;
            Assertions.Add(assertion);
            Read(assertion);
        }

        int count = Math.Min(procedure.Predicate!.Definition.Clauses.Count, SamplingLimits.DictionaryClauses);
        for (int i = 0; i < count && nodes < SamplingLimits.DictionaryNodes; i++)
        {
            ClauseCode clause = procedure.Clauses[i];
            foreach (Value argument in clause.Head)
            {
                Read(argument, clause.Module, isData: true, clause.SlotCount);
            }

            Read(clause.Body, clause.Module, isData: false, clause.SlotCount);
        }
    }

    private void Read(AssertionCode assertion)
    {
        foreach (Value literal in assertion.Pre.Concat(assertion.Post).SelectMany(literals => literals))
        {
            Read(literal, assertion.Assertion.Module, isData: false, assertion.SlotCount);
        }
    }

    private void Read(Value term, Module module, bool isData, int slotCount = 0)
    {
        Stack<(Value Part, bool IsData)> pending = new([(term, isData)]);
        while (nodes++ < SamplingLimits.DictionaryNodes && pending.TryPop(out var next))
        {
            switch (next.Part)
            {
                case IntegerValue integer when integers.Add(integer.Number):
                    Integers.Add(integer.Number);
                    break;
                case FloatValue real:
                    Floats.Add(real.Number);
                    break;
                case StringValue text:
                    Strings.Add(text.Text);
                    break;
                case AtomValue symbol:
                    VisitNamed(module, symbol.Name, 0, next.IsData ? 3 : 0);
                    if (next.IsData && symbol.Name != Atom.EmptyList && atoms.Add(symbol.Name))
                    {
                        Atoms.Add(symbol.Name);
                    }

                    break;
                case Structure structure:
                    int arity = structure.Arguments.Length;
                    HasWrittenConditions |= structure.Match("check", 1) is not null;
                    MeasuresText |= structure.Name is "atom_length" or "string_length" or "sub_atom" or "sub_string";
                    VisitNamed(module, structure.Name, arity, next.IsData ? arity + 2 : arity);
                    if (next.Part == term && isData)
                    {
                        Patterns.Add((structure, slotCount));
                    }

                    if (!next.IsData && BuiltinCatalog.NameHas(structure.Name, BuiltinRoles.Equality | BuiltinRoles.Disequality))
                    {
                        Patterns.AddRange(structure.Arguments.Where(side => side is Structure).Select(side => (side, slotCount)));
                    }

                    for (int i = arity - 1; i >= 0; i--)
                    {
                        pending.Push((structure.Arguments[i], next.IsData || !Bodies.IsControl(structure.Name, arity)));
                    }

                    break;
            }
        }
    }

    private void VisitNamed(Module module, string name, int fewest, int most)
    {
        for (int arity = fewest; arity <= most && name != Compound.ListCell; arity++)
        {
            var functor = new Functor(name, arity);
            Predicate? predicate = module.Predicates.GetValueOrDefault(functor) ?? module.Imports.GetValueOrDefault(functor);
            if (predicate is { Module.IsLibrary: false })
            {
                Visit(code.CodeOf(predicate));
            }
        }
    }
}
