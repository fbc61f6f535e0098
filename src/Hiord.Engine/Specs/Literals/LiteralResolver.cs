using System.Collections.Concurrent;
using System.Text;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Specs.Literals;

/// <summary>Says what the names in property literals mean. Any thread may use it.</summary>
internal sealed class LiteralResolver(Specification specification)
{
    /// <summary>A <c>meta_predicate</c> declaration can say no more.</summary>
    private const int MostExtraArguments = 9;

    /// <summary>A parameter such as <c>t</c> in <c>list(t,X)</c> travels into other modules' clauses, and keeps its own module.</summary>
    private readonly ConcurrentDictionary<Term, Module> writers = new();

    public Specification Specification { get; } = specification;

    /// <summary>A goal with more arguments; null where the term is not callable.</summary>
    public static Term? Apply(Term closure, ReadOnlySpan<Term> extra) =>
        closure switch
        {
            Atom atom => extra.IsEmpty ? atom : new Compound(atom.Name, [.. extra], closure.Span),
            Compound { Name: ":", Arguments: [Term module, Term inner] } => Apply(inner, extra) is { } goal
                ? new Compound(":", [module, goal])
                : null,
            Compound compound => new Compound(compound.Name, [.. compound.Arguments, .. extra], closure.Span),
            _ => null,
        };

    public Module WriterOf(Term parameter, Module otherwise) => WriterOf(parameter) ?? otherwise;

    public Module? WriterOf(Term parameter) => writers.GetValueOrDefault(parameter);

    /// <summary>Notes the module of a parameter that has none yet, and gives the one that it has.</summary>
    public Module NoteWriter(Term parameter, Module module) => writers.GetOrAdd(parameter, module);

    public Predicate? PredicateOf(Term literal, Module module) =>
        Functor.Of(literal) is { } functor ? Specification.ResolveProperty(module, functor) : null;

    /// <summary>Takes <c>call/N</c> and module qualifiers off a literal.</summary>
    public (Term Goal, Module Module) Direct(Term literal, Module module)
    {
        while (true)
        {
            if (literal is Compound { Name: "call", Arguments: [Term closure, .. Term[] extra] } && Apply(closure, extra) is { } applied)
            {
                (literal, module) = (applied, WriterOf(closure, module));
            }
            else if (
                literal is Compound { Name: ":", Arguments: [Atom name, Term inner] }
                && Specification.Project.FindModule(module, name.Name) is { } named
            )
            {
                (literal, module) = (inner, named);
            }
            else
            {
                return (literal, module);
            }
        }
    }

    /// <summary>Resolves a literal, and gives the variables that it is about in the order that it numbers them.</summary>
    public PropertyLiteral Resolve(Term literal, Module module, out List<Variable> subjects)
    {
        (literal, module) = Direct(literal, module);
        List<Variable> variables = subjects = Terms.Variables(literal);
        Predicate? predicate = PredicateOf(literal, module);
        Term goal = Renumbered(literal, variables);
        StringBuilder key = new StringBuilder(IdentityOf(predicate?.Module ?? module)).Append(' ').Append(TermWriter.Write(goal));
        foreach (Term argument in (goal as Compound)?.Arguments ?? [])
        {
            Module writer = argument is Variable ? module : NoteWriter(argument, module);
            foreach (Predicate named in PropertiesNamedIn(argument, writer))
            {
                key.Append(' ').Append(IdentityOf(named.Module));
            }
        }

        return new PropertyLiteral(goal, module, predicate, key.ToString());
    }

    /// <summary>Whether a predicate's clauses are all that there is to it, now and in every run.</summary>
    public static bool HasFixedClauses(Predicate predicate) => predicate.Definition.FixedClauses is not null;

    public static string IdentityOf(Module module) =>
        module.IsLibrary ? $"{module.Dialect}:{module.Name}" : $"{module.Files.FirstOrDefault()?.Path}:{module.Name}";

    /// <summary>Ground arguments keep their identity, by which their writers are found.</summary>
    private static Term Renumbered(Term literal, List<Variable> variables) =>
        literal is Compound compound
            ? new Compound(
                compound.Name,
                Array.ConvertAll(compound.Arguments, argument =>
                    Terms.IsGround(argument) ? argument : Terms.Substitute(argument, Number(variables))
                )
            )
            : Terms.Substitute(literal, Number(variables));

    private static Func<Variable, Term?> Number(List<Variable> variables) =>
        variable =>
        {
            int index = variables.FindIndex(known => known.Index == variable.Index);
            return new Variable($"X{(index == 0 ? string.Empty : index)}", index);
        };

    /// <summary>What the parts of a parameter mean as closures, with any number of further arguments.</summary>
    private IEnumerable<Predicate> PropertiesNamedIn(Term parameter, Module writer)
    {
        foreach (Term part in parameter is Variable ? [] : Terms.Subterms(parameter))
        {
            if (Functor.Of(part) is not { } functor || functor == Functor.ListCell)
            {
                continue;
            }

            // A library's own literals give a closure one argument at most.
            Module module = WriterOf(part, writer);
            for (int extra = 0; extra <= (module.IsLibrary ? 1 : MostExtraArguments); extra++)
            {
                if (Specification.ResolveProperty(module, functor with { Arity = functor.Arity + extra }) is { } named)
                {
                    yield return named;
                }
            }
        }
    }
}
