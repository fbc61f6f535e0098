using Hiord.Loading.Building;
using Hiord.Loading.Running;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Expansion.Links;

/// <summary>Tells which arguments of a goal are goals to expand, by the declarations that have been read so far.</summary>
internal sealed class MetaCalls
{
    private static readonly MetaArgument Goal = new(MetaKind.Closure);

    private readonly Dictionary<(string?, Functor), (MetaArgument[], bool)> known = [];
    private (ModuleBuilder? Builder, int Imports) knownAt;

    /// <summary>A directive may have declared a meta-predicate.</summary>
    public void Forget() => known.Clear();

    /// <summary>
    /// How a goal uses each argument; nothing for a plain goal. SWI-Prolog does not autoload a predicate in order to look into its
    /// arguments, so whether it expands them depends on what has run before. So does whether it compiles a lambda.
    /// </summary>
    public (MetaArgument[] Arguments, bool IsPerhapsSkipped) Of(LoadTimeRunner runner, ModuleBuilder builder, Compound goal,
        string? qualifier)
    {
        if (GoalTerms.IsControl(goal) || goal is { Name: "call" or "$", Arity: 1 })
        {
            return (goal.Arity == 1 ? [Goal] : [Goal, Goal], false);
        }

        if (goal is { Name: ">>", Arity: >= 2 })
        {
            return ([default, Goal], true);
        }

        if (!Array.Exists(goal.Arguments, argument => NameOf(argument) is not (null or Compound.ListCell or Atom.EmptyList)))
        {
            return ([], false);
        }

        if (knownAt != (builder, builder.Imports.Count))
        {
            knownAt = (builder, builder.Imports.Count);
            known.Clear();
        }

        Functor functor = new(goal.Name, goal.Arity);
        if (!known.TryGetValue((qualifier, functor), out (MetaArgument[], bool) found))
        {
            runner.CatchUp(builder);
            Module module = qualifier is null ? builder.Module : runner.Program.FindModule(builder.Module, qualifier);
            Predicate? loaded = runner.Program.ResolveWithoutAutoload(module, functor);
            known[(qualifier, functor)] = found =
                ((loaded ?? runner.Program.Resolve(module, functor))?.MetaArguments ?? [], loaded is null);
        }

        return found;
    }
}
