using Hiord.Analysis.Compilation;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Transfer.Branching;
using Hiord.Domains.States;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Labels;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Syntax;
using Hiord.Workspace.Caching.Storage;

namespace Hiord.Workspace.Caching.Records;

/// <summary>Writes a <see cref="Solution"/>, each type and property once. <see cref="SolutionReader"/> is its mirror.</summary>
internal sealed class SolutionWriter
{
    private readonly RecordWriter writer;
    private readonly ProgramCode code;
    private readonly ModuleKeys keys;
    private readonly Dictionary<RegularType, int> types = [];
    private readonly Dictionary<KnownProperty, int> properties = [];
    private readonly OrderedDictionary<Module, int> modules = [];

    /// <summary>False once something was met that its name would not find again.</summary>
    private bool isFaithful = true;

    private SolutionWriter(ProgramCode code, ModuleKeys keys, InputFiles inputs) =>
        (this.code, this.keys, writer) = (code, keys, new RecordWriter(inputs));

    /// <summary>No bytes where it cannot be kept. The unit is then analysed whenever another needs it.</summary>
    public static byte[] Write(Solution solution, ProgramCode code, ModuleKeys keys, InputFiles inputs)
    {
        SolutionWriter one = new(code, keys, inputs);
        one.writer.List(solution.Calls, one.Node).List(solution.Stores, one.Node);
        RecordWriter whole = new(inputs);
        whole.List(one.modules.Keys, module => whole.Text(keys.Of(module)).Flag(module.IsLibrary).Number((int)module.Dialect));
        return one.isFaithful ? whole.Bytes(one.writer.Written).ToArray() : [];
    }

    private RecordWriter Node(CallNode node)
    {
        isFaithful &= StoredNames.Find(code, node.Predicate.Module, node.Predicate.Functor) == node.Predicate;
        Module(node.Predicate.Module);
        Functor(node.Predicate.Functor);
        Pattern(node.Key.Pattern);
        return writer
            .Bytes(node.Key.ActiveConditions.ToByteArray())
            .List(node.Success, Pattern)
            .Number((int)node.Effects)
            .Flag(node.Mutations.IsEverything)
            .List(node.Mutations.Symbols, symbol => Functor(symbol.Functor));
    }

    private RecordWriter Pattern(Pattern pattern) =>
        writer
            .List(pattern.Roots, writer.Number)
            .List(pattern.Nodes, node =>
                node.Type is { } type
                    ? writer.Flag(true).Then(Type, type).Number(node.Group).Flag(node.MayShare)
                    : writer.Flag(false).Then(Functor, node.Symbol!.Functor).List(node.Arguments, writer.Number).List(node.Known, Property)
            )
            .List(pattern.Facts, fact => writer.Optional(fact.Property, Property).Number((int)fact.Orders).List(fact.Nodes, writer.Number));

    /// <summary>A type that is new comes with all that it is mutually recursive with, and each of them is numbered first.</summary>
    private RecordWriter Type(RegularType type)
    {
        if (types.TryGetValue(type, out int number))
        {
            return writer.Number(number);
        }

        RegularType[] states = type.Cycle ?? [type];
        writer.Number(types.Count).Flag(type.Cycle is not null).Number(states.Length).Number(Array.IndexOf(states, type));
        Array.ForEach(states, state => types.Add(state, types.Count));
        foreach (RegularType state in states)
        {
            Scalars scalars = state.Scalars;
            writer
                .Number((int)scalars.Kinds)
                .Then(Constants, scalars.Atoms)
                .List([.. scalars.Integers.Ranges], range => writer.Hash((ulong)range.Low).Hash((ulong)range.High))
                .Then(Constants, scalars.Floats)
                .Then(Constants, scalars.Strings)
                .Number((int)state.Others)
                .List(state.Symbols, symbol => Functor(symbol.Functor))
                .List(state.Known, Property);
            Array.ForEach(state.Arguments, row => Array.ForEach(row, argument => Type(argument)));
        }

        return writer;
    }

    private RecordWriter Constants(ConstantSet set) => writer.Flag(set.IsAll).Texts(set.Members);

    private RecordWriter Functor(Functor functor) => writer.Text(functor.Name).Number(functor.Arity);

    private RecordWriter Property(KnownProperty known)
    {
        if (properties.TryGetValue(known, out int number))
        {
            return writer.Number(number);
        }

        writer.Number(properties.Count).Flag(known is DeclaredProperty);
        properties.Add(known, properties.Count);
        if (known is not DeclaredProperty { Literal: var literal } property)
        {
            isFaithful &= known is TermComparison;
            return writer.Text(known.Name);
        }

        isFaithful &= code.Resolver.PredicateOf(literal.Goal, literal.Module) == literal.Predicate;
        writer.Then(Term, literal.Goal).Then(Module, literal.Module);
        return writer.Text(literal.Key).Number((int)property.Kind).Flag(known.IsStable);
    }

    private RecordWriter Term(Term term)
    {
        _ = term switch
        {
            Variable variable => writer.Number((int)TermTag.Variable).Text(variable.Name).Number(variable.Index),
            Atom atom => writer.Number((int)TermTag.Atom).Text(atom.Name),
            IntegerTerm integer => writer.Number((int)TermTag.Integer).Bytes(integer.Value.ToByteArray()),
            RationalTerm ratio =>
                writer.Number((int)TermTag.Rational).Bytes(ratio.Numerator.ToByteArray()).Bytes(ratio.Denominator.ToByteArray()),
            FloatTerm number => writer.Number((int)TermTag.Float).Hash(BitConverter.DoubleToUInt64Bits(number.Value)),
            StringTerm text => writer.Number((int)TermTag.String).Text(text.Value),
            _ => writer.Number((int)TermTag.Compound).Text(((Compound)term).Name).List(((Compound)term).Arguments, Term),
        };
        return writer.Optional(code.Resolver.WriterOf(term), Module);
    }

    private RecordWriter Module(Module module)
    {
        if (modules.TryAdd(module, modules.Count))
        {
            isFaithful &= StoredNames.Find(keys, keys.Of(module), module.IsLibrary, module.Dialect) == module;
        }

        return writer.Number(modules[module]);
    }
}
