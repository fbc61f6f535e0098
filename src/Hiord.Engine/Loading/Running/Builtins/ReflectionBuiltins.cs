using Hiord.Base.Budgets.Input;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Loading.Running.State;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Syntax;

namespace Hiord.Loading.Running.Builtins;

/// <summary>The built-ins that ask about the predicates and modules that have been loaded.</summary>
internal sealed class ReflectionBuiltins(LoadState state)
{
    private LoadTimeProgram Program => state.Program;

    public Builtin? Find(Functor functor) => functor switch
    {
        ("current_predicate", 1) => CurrentIndicator,
        ("current_predicate", 2) => (m, a) =>
            Head(m, a[1]) is var (module, head) && m.Unify(a[0], new AtomValue(head.Name)) && Exists(m, module, head),
        ("predicate_property", 2) => PredicateProperty,
        ("current_module", 1) => (m, a) =>
            (a[0].Deref() is AtomValue name && (name.Name == "user" || Declared(m, name) is not null)) || m.Drop(),
        ("module_property", 2) => (m, a) =>
            a[0].Deref() is AtomValue name && Declared(m, name) is { } module && a[1].Deref().Match("file", 1) is [var file]
                ? m.Unify(file, PathBuiltins.PathValue(module.Files[0].Path))
                : m.Drop(),
        ("source_file", 2) => (m, a) => Head(m, a[0]) is var (module, head)
            && (Program.Resolve(module, head) is { Module.IsLibrary: false, Clauses: [var first, ..] } found && IsCertain(found)
                ? m.Unify(a[1], PathBuiltins.PathValue(first.Place.File.Path))
                : m.Drop()),
        _ => null,
    };

    private static (Module Module, Functor Functor) Head(IMachine machine, Value head)
    {
        Module module = machine.Current.Scope.Context;
        Functor functor = machine.Unqualify(head, ref module).Functor ?? throw new RunDroppedException();
        return (module, functor);
    }

    private static bool IsCertain(Predicate predicate) =>
        !predicate.Has(PredicateTraits.Conditional | PredicateTraits.Incomplete | PredicateTraits.Foreign | PredicateTraits.Multifile);

    private Module? Declared(IMachine machine, AtomValue name) =>
        Program.FindModule(machine.Current.Scope.Context, name.Name) is { HasModuleDeclaration: true, IsLibrary: false } found
            ? found : null;

    private bool CurrentIndicator(IMachine machine, Value[] arguments)
    {
        Module module = machine.Current.Scope.Context;
        return machine.Unqualify(arguments[0], ref module) is Structure { Name: "/" or "//", Arguments: [var left, var right] } slash
            && machine.Unqualify(left, ref module) is AtomValue name && right.Deref() is IntegerValue { Number.Sign: >= 0 } arity
            && arity.Number < LoadingLimits.IndicatorArity
                ? Exists(machine, module, new Functor(name.Name, (int)arity.Number + (slash.Name == "//" ? 2 : 0)))
                : machine.Drop();
    }

    /// <summary>Whether a library has been autoloaded yet, or a later version has a built-in, is not known.</summary>
    private bool Exists(IMachine machine, Module module, Functor functor) => Program.Resolve(module, functor) switch
    {
        null => (state.Mode == RunMode.Open || MayHaveMore(module)) && machine.Drop(),
        { Module.IsLibrary: true } =>
            StandardLibrary.For(module.Dialect).Versioned.HasBuiltin(functor, state.Point.Builder.Module.Versions) == Availability.All
            || machine.Drop(),
        var own => (own.Clauses.Exists(clause => Branch.Implies(state.Point.Branch, clause.Branch)) && !own.Has(PredicateTraits.Dynamic))
            || machine.Drop(),
    };

    private bool MayHaveMore(Module module) => Program.BuilderOf(module) is not { } builder
        || module.MayDefineMore || builder.IsTranslated || builder.Imports.Exists(each => each is { Builder: null, Library: null });

    private bool PredicateProperty(IMachine machine, Value[] arguments)
    {
        (Module module, Functor functor) = Head(machine, arguments[0]);
        Value property = arguments[1].Deref();
        Predicate? predicate = Program.Resolve(module, functor);
        if (predicate is null || property.IsAtom("defined") || property.IsAtom("visible"))
        {
            return property.IsAtom("undefined") ? machine.Drop() : Exists(machine, module, functor);
        }

        if (predicate.Module.IsLibrary)
        {
            return property.IsAtom("built_in") || property.IsAtom("system")
                ? Exists(machine, module, functor)
                : machine.Drop();
        }

        return property switch
        {
            _ when predicate.Has(PredicateTraits.Conditional | PredicateTraits.Incomplete | PredicateTraits.Foreign) => machine.Drop(),
            AtomValue { Name: "dynamic" } => predicate.Has(PredicateTraits.Dynamic),
            AtomValue { Name: "multifile" } => predicate.Has(PredicateTraits.Multifile),
            AtomValue { Name: "built_in" or "system" or "foreign" } => false,
            Structure { Name: "imported_from", Arguments: [var from] } when predicate.Module.Name != "user" =>
                predicate.Module != module && machine.Unify(from, ContextBuiltins.ModuleValue(predicate.Module)),
            Structure { Name: "implementation_module", Arguments: [var from] } =>
                machine.Unify(from, ContextBuiltins.ModuleValue(predicate.Module)),
            Structure { Name: "meta_predicate", Arguments: [var head] } =>
                predicate.MetaArguments is not null && machine.Unify(head, new Opaque()),
            _ => machine.Drop(),
        };
    }
}
