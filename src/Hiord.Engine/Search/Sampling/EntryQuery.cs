using Hiord.Interpreter.Values;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Syntax;
using Hiord.Syntax.Writing;

namespace Hiord.Search.Sampling;

/// <summary>The arguments of one query, in stored form, with the unconstrained parts marked in their sources.</summary>
internal sealed record EntryQuery(Structure Arguments, int SlotCount)
{
    private const int ArgumentPriority = 999;

    /// <summary>A term with one source throughout. Its variables stay as they are.</summary>
    public static Value Relabel(Value term, ValueOrigin source, Store store, int depth = 0)
    {
        Store.CheckDepth(depth);
        store.Spend(1);
        return term.Deref() switch
        {
            Structure structure => new Structure(
                structure.Name,
                Array.ConvertAll(structure.Arguments, part => Relabel(part, source, store, depth + 1)),
                source
            ),
            AtomValue symbol => new AtomValue(symbol.Name, source),
            IntegerValue integer => new IntegerValue(integer.Number, source),
            FloatValue real => new FloatValue(real.Number, source),
            StringValue text => new StringValue(text.Text, source),
            Slot slot => new Slot(slot.Index, source),
            Cell cell => cell,
            _ => throw new RunDroppedException(),
        };
    }

    /// <summary>The text that a user can paste once the file is loaded.</summary>
    /// <param name="goal">The goal, in stored form.</param>
    /// <param name="module">The module that it was run in.</param>
    public static string Write(Value goal, Module module) => Write(Conversion.ToTerm(goal), module, OperatorTable.MaxPriority);

    /// <summary>The same for a conjunction.</summary>
    /// <param name="goals">The goals, as the arguments of one stored term, so that their variables get different names.</param>
    /// <param name="module">The module that they were run in.</param>
    /// <param name="needsOnce">Whether the goal at an index is to be kept to its first answer.</param>
    public static string Write(Value goals, Module module, Func<int, bool> needsOnce) =>
        string.Join(", ", ((Compound)Conversion.ToTerm(goals)).Arguments
            .Select(goal => Write(goal, module, ArgumentPriority))
            .Select((text, i) => needsOnce(i) ? $"once({text})" : text));

    private static string Write(Term goal, Module module, int priority)
    {
        // The top level qualifies meta-arguments with its own module, in which the closures are not defined.
        bool isVisible =
            (!module.HasModuleDeclaration && !module.IsTestUnit)
            || (
                Functor.Of(goal) is { } functor
                && module.Exports.TryGetValue(functor, out Predicate? exported)
                && exported.MetaArguments?.Any(argument => argument.Kind != MetaKind.Plain) != true
            );
        WriterOptions options = new() { Portable = !module.Profile.Runtime.ReadsSwiSyntax, Priority = priority };
        string text = TermWriter.Write(goal, options);
        string name = TermWriter.WriteAtom(Functor.Of(goal)!.Value.Name);
        bool isPlain = char.IsLetter(text[0]) && (text == name || text.StartsWith(name + "(", StringComparison.Ordinal));
        return isVisible ? text : $"{TermWriter.WriteAtom(module.Name)}:{(isPlain ? text : $"({text})")}";
    }

    public Value[] Instantiate(Store store) => ((Structure)store.Instantiate(Arguments, new Value?[SlotCount])).Arguments;
}
