using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Syntax;
using Hiord.Tools.Instrumentation.Building;
using Hiord.Tools.Instrumentation.Planning;
using Hiord.Tools.Instrumentation.Targets;

namespace Hiord.Tools.Instrumentation.Context;

/// <summary>The <c>meta_predicate</c> declarations that predicates have in the copy.</summary>
internal sealed class TargetMetaArguments(Specification specification, InstrumentTarget target)
{
    private readonly Dictionary<Predicate, MetaArgument[]?> inferredMetaArguments = [];

    /// <summary>
    /// The meta-arguments on the target. In Ciao's notation a name means what it does in the module that wrote it, so for
    /// SWI-Prolog each argument that an exported predicate only calls becomes a meta-argument.
    /// </summary>
    public MetaArgument[]? Of(Predicate predicate)
    {
        if (predicate.MetaArguments is not null || target != InstrumentTarget.Swi
            || predicate.Module.Profile.Semantics.ResolvesClosuresWhereCalled
            || !predicate.Module.HasModuleDeclaration || !predicate.Module.Exports.ContainsKey(predicate.Functor))
        {
            return predicate.MetaArguments;
        }

        if (!inferredMetaArguments.TryGetValue(predicate, out MetaArgument[]? inferred))
        {
            inferred = [.. Enumerable.Range(0, predicate.Functor.Arity).Select(i => new MetaArgument(
                new ClosureFlow(specification, predicate, i, isList: false) is { Escapes: false, Calls.Count: > 0 }
                    ? MetaKind.ModuleSensitive
                    : MetaKind.Plain))];
            inferred = inferredMetaArguments[predicate] = inferred.Any(argument => argument.Kind != MetaKind.Plain) ? inferred : null;
        }

        return inferred;
    }

    /// <summary>The <c>meta_predicate</c> directives for the names of a predicate's layers.</summary>
    public IEnumerable<Term> Declarations(Predicate predicate, IEnumerable<string> names)
    {
        Term Specifier(MetaArgument argument) => (argument.Kind, target) switch
        {
            (MetaKind.Plain, _) => new Atom("?"),
            (MetaKind.Closure or MetaKind.QuantifiedGoal, InstrumentTarget.Ciao) =>
                argument.ExtraArguments == 0 ? new Atom("goal") : Goals.Make("pred", new IntegerTerm(argument.ExtraArguments)),
            (MetaKind.GrammarBody, InstrumentTarget.Ciao) => Goals.Make("pred", new IntegerTerm(2)),
            (_, InstrumentTarget.Ciao) => new Atom("?"),
            (MetaKind.Closure, _) => new IntegerTerm(argument.ExtraArguments),
            _ => new Atom(":"),
        };
        return target != InstrumentTarget.Gnu && Of(predicate) is { } meta
            ? names.Select(name => Goals.Directive("meta_predicate", Goals.Make(name, [.. meta.Select(Specifier)])))
            : [];
    }
}
