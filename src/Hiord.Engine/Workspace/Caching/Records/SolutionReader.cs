using System.Numerics;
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

/// <summary>Reads what a <see cref="SolutionWriter"/> wrote, into the types of the run at hand.</summary>
internal sealed class SolutionReader
{
    private readonly RecordReader reader;
    private readonly ProgramCode code;
    private readonly List<Module?> modules;
    private readonly TypeStore store;
    private readonly List<StateBuilder> types = [];
    private readonly List<KnownProperty> properties = [];

    private SolutionReader(RecordReader reader, ProgramCode code, List<Module?> modules) =>
        (this.reader, this.code, this.modules, store) = (reader, code, modules, code.Store);

    /// <summary>Null where none was kept, or it names a module that is not loaded.</summary>
    public static Lazy<Solution>? Read(ReadOnlyMemory<byte> bytes, ProgramCode code, ModuleKeys keys, InputFiles inputs)
    {
        RecordReader whole = new(bytes, inputs);
        List<Module?> modules = bytes.IsEmpty
            ? [null]
            : whole.List(() => StoredNames.Find(keys, whole.Text(), whole.Flag(), (Dialect)whole.Number()));
        return modules.Contains(null) ? null : new(() => new SolutionReader(new RecordReader(whole.Bytes(), inputs), code, modules).All());
    }

    private Solution All() => new(reader.List(Node), reader.List(Node));

    /// <summary>The unit is up to date, so its predicates are those that the writer found by these names.</summary>
    private CallNode Node()
    {
        Predicate predicate = StoredNames.Find(code, Module(), Functor())!;
        CallKey key = new(predicate, Pattern(), new BigInteger(reader.Bytes().Span), IsLogical: false);
        (List<Pattern> success, Effects effects, bool mutatesAll) = (reader.List(Pattern), (Effects)reader.Number(), reader.Flag());
        List<Symbol> mutated = reader.List(Symbol);
        return CallNode.Final(key, success, effects, mutatesAll || mutated.Count > 0 ? new([.. mutated], mutatesAll) : Mutations.None);
    }

    private Pattern Pattern() =>
        new(
            Numbers(),
            [
                .. reader.List(() =>
                    reader.Flag()
                        ? Domains.States.Node.Leaf(Type().Finished!, reader.Number(), reader.Flag())
                        : Domains.States.Node.Structure(Symbol(), Numbers(), [.. reader.List(Property)])
                ),
            ],
            [.. reader.List(() => new Fact(reader.Flag() ? Property() : null, (Orders)reader.Number(), Numbers()))]
        );

    /// <summary>The draft is finished, unless it belongs to the cycle that is being read.</summary>
    private StateBuilder Type()
    {
        int first = reader.Number();
        if (first < types.Count)
        {
            return types[first];
        }

        (bool isCycle, int count, int own) = (reader.Flag(), reader.Number(), reader.Number());
        types.AddRange(Enumerable.Range(0, count).Select(_ => new StateBuilder()));
        foreach (StateBuilder draft in types[first..])
        {
            draft.Scalars = new Scalars((ScalarKinds)reader.Number(), Constants(), Integers(), Constants(), Constants());
            draft.Others = (OtherCompounds)reader.Number();
            List<Symbol> symbols = reader.List(Symbol);
            draft.Known = [.. reader.List(Property)];
            symbols.ForEach(symbol => draft.Add(symbol, _ => Type()));
        }

        StateBuilder root = types[first + own];
        root.Finished = isCycle
            ? Minimiser.Finish(store, root)
            : store.Of(root.Label, [.. root.Alternatives.ConvertAll(row => Array.ConvertAll(row.Arguments, next => next.Finished!))]);
        return root;
    }

    private ConstantSet Constants() => (reader.Flag(), reader.Texts()) is (false, var members) ? ConstantSet.Of(members) : ConstantSet.All;

    private IntegerSet Integers() =>
        reader
            .List(() => IntegerSet.Range((long)reader.Hash(), (long)reader.Hash()))
            .Aggregate(IntegerSet.Empty, (all, range) => all.Join(range));

    private int[] Numbers() => [.. reader.List(reader.Number)];

    private Functor Functor() => new(reader.Text(), reader.Number());

    private Symbol Symbol() => store.Symbol(Functor());

    private KnownProperty Property()
    {
        int number = reader.Number();
        if (number == properties.Count && !reader.Flag())
        {
            properties.Add(store.Intern(new TermComparison(reader.Text())));
        }
        else if (number == properties.Count)
        {
            (Term goal, Module module) = (Term(), Module());
            PropertyLiteral literal = new(goal, module, code.Resolver.PredicateOf(goal, module), reader.Text());
            properties.Add(store.Intern(new DeclaredProperty(literal, (PropertyKind)reader.Number(), reader.Flag())));
        }

        return properties[number];
    }

    private Term Term()
    {
        Term term = (TermTag)reader.Number() switch
        {
            TermTag.Variable => new Variable(reader.Text(), reader.Number()),
            TermTag.Atom => new Atom(reader.Text()),
            TermTag.Integer => new IntegerTerm(new BigInteger(reader.Bytes().Span)),
            TermTag.Rational => new RationalTerm(new BigInteger(reader.Bytes().Span), new BigInteger(reader.Bytes().Span)),
            TermTag.Float => new FloatTerm(BitConverter.UInt64BitsToDouble(reader.Hash())),
            TermTag.String => new StringTerm(reader.Text()),
            _ => new Compound(reader.Text(), [.. reader.List(Term)]),
        };
        if (reader.Flag())
        {
            code.Resolver.NoteWriter(term, Module());
        }

        return term;
    }

    private Module Module() => modules[reader.Number()]!;
}
