using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Directives;

/// <summary>Decides the condition of an <c>:- if</c>. Null means that it cannot be known without running the program.</summary>
internal static class ConditionEvaluator
{
    public static bool? Holds(Term test, LoadContext context) => Evaluate(test, context, []);

    /// <summary>The variables in <paramref name="versions"/> are bound to the number of the system's version.</summary>
    private static bool? Evaluate(Term test, LoadContext context, HashSet<int> versions)
    {
        switch (test)
        {
            case Atom { Name: "true" or "otherwise" }:
                return true;
            case Atom { Name: "fail" or "false" }:
                return false;
            case Compound { Name: ",", Arity: 2 }:
                return Operands(test, ",").Aggregate((bool?)true, (all, next) => all & Evaluate(next, context, versions));
            case Compound { Name: ";", Arguments: [var left, var right] } when left is not Compound { Name: "->" or "*->" }:
                return Evaluate(left, context, [.. versions]) | Evaluate(right, context, [.. versions]);
            case Compound { Name: "\\+" or "not", Arguments: [var negated] }:
                return !Evaluate(negated, context, [.. versions]);
            case Compound { Name: "catch", Arguments: [var goal, _, _] }:
                return Evaluate(goal, context, versions);
            case Compound { Name: "defined", Arguments: [var fact] } when context.Profile.HasCompilationFacts:
                return IsDefined(fact, context.Builder);
            case Compound { Name: "current_prolog_flag", Arguments: [Atom flag, var value] }:
                return HasFlag(flag.Name, value, context.Profile, versions);
            case Compound { Name: "<" or ">" or "=<" or ">=", Arguments: [Variable version, IntegerTerm bound] } comparison
                when versions.Contains(version.Index) && context.Profile.Versions is var (_, lowest, highest):
                bool HoldsIn(int value) => comparison.Name switch
                {
                    "<" => value < bound.Value,
                    ">" => value > bound.Value,
                    "=<" => value <= bound.Value,
                    _ => value >= bound.Value,
                };
                return HoldsIn(lowest) == HoldsIn(highest) ? HoldsIn(lowest) : null;
            case Compound { Name: "exists_source", Arguments: [var file] }:
                // What is missing here may be installed, or generated, where the program runs.
                return context.Finder.Find(file, context.File, context.Builder).Source is not null || IsInEveryBuild(file, context)
                    ? true
                    : null;
            case Compound { Name: "current_predicate", Arguments: [var indicator] }:
                return QualifiedIndicator(indicator) is (null or "system", { } functor) && IsInEveryBuild(functor, context) ? true : null;
            default:
                return null;
        }
    }

    private static bool IsInEveryBuild(Term file, LoadContext context) =>
        file is Compound { Name: "library", Arguments: [var name] }
        && SourceFinder.RelativePath(name) is { } library && context.Runner.State.InEveryBuild(context.Profile)?.Find(library) is not null;

    private static bool IsInEveryBuild(Functor builtin, LoadContext context) =>
        context.Runner.State.InEveryBuild(context.Profile)?.Builtin(builtin) is not null;

    private static bool? IsDefined(Term fact, ModuleBuilder builder)
    {
        bool Matches(Term known) => Indicator(fact) is { } functor ? Functor.Of(known) == functor : MayUnify(known, fact);
        return builder.CompilationFacts.Exists(Matches) ? true : builder.MayLackOperators ? null : false;
    }

    private static bool? HasFlag(string flag, Term value, LoadingProfile profile, HashSet<int> versions)
    {
        switch (flag, value)
        {
            case ("version", Variable version) when profile.Versions is not null:
                versions.Add(version.Index);
                return true;
            case ("version_data", Compound data) when profile.Versions is var (system, _, _):
                return data.Name != system ? false : Array.TrueForAll(data.Arguments, part => part is Variable { Name: "_" }) ? true : null;
            default:
                return profile.FixedFlags.FirstOrDefault(each => each.Flag == flag).Value is { } known && value is Atom atom
                    ? atom.Name == known
                    : null;
        }
    }
}
