using Hiord.Interpreter.Builtins;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Loading.Building;
using Hiord.Loading.Finding;
using Hiord.Loading.Running.State;
using Hiord.Platform.Dialects;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Program.Libraries;
using Hiord.Syntax;

namespace Hiord.Loading.Running.Builtins;

/// <summary>The built-ins that tell where loading stands, and read flags, operators and global variables.</summary>
internal sealed class ContextBuiltins(LoadState state)
{
    private LoadPoint Point => state.Point;

    private ModuleBuilder Builder => state.Point.Builder;

    public Builtin? Find(Functor functor) => functor switch
    {
        ("prolog_load_context", 2) => (m, a) => a[0].Deref() is AtomValue key ? LoadContextValue(m, key.Name, a[1]) : m.Drop(),
        ("source_location", 2) => (m, a) =>
            m.Unify(a[0], PathBuiltins.PathValue(Point.Place.File.Path))
            && m.Unify(a[1], new IntegerValue(Point.Place.File.Position(Point.Place.Span.Start).Line)),
        ("$current_source_module", 1) => (m, a) => m.Unify(a[0], ModuleValue(Builder.Module)),
        ("$set_source_module", 2) => (m, a) => a[0].Deref() == a[1].Deref() ? m.Unify(a[0], ModuleValue(Builder.Module)) : m.Drop(),
        ("context_module", 1) => static (m, a) => m.Unify(a[0], ModuleValue(m.Current.Scope.Context)),
        ("strip_module", 3) => StripModule,
        ("current_prolog_flag", 2) => (m, a) => a[0].Deref() is AtomValue flag ? Flag(m, flag.Name, a[1]) : m.Drop(),
        ("defined", 1) => IsDefined,
        ("current_op", 3) => CurrentOperator,
        ("<" or ">" or "=<" or ">=", 2) => (m, a) => Compare(m, functor, a),
        ("nb_setval", 2) => SetGlobal,
        ("nb_getval" or "nb_current" or "b_getval", 2) => (m, a) =>
            a[0].Deref() is AtomValue key && state.Globals.TryGetValue((Builder.Module, key.Name), out (Value Term, int SlotCount) held)
                ? m.Unify(a[1], m.Store.Instantiate(held.Term, new Value?[held.SlotCount]))
                : m.Drop(),

        // No topic is being debugged unless the program asks for it, and output is discarded.
        ("debug", 3) or ("nl", 0) or ("write" or "writeln", 1) or ("format", 1) => static (_, _) => true,
        _ => null,
    };

    public static AtomValue ModuleValue(Module module) => new(module.Name, new ValueOrigin(module, null));

    private static Value Instantiate(IMachine machine, Term term) =>
        machine.Store.Instantiate(Conversion.ToStored(term, _ => null), new Value?[Conversion.SlotCount(term)]);

    private static bool StripModule(IMachine machine, Value[] arguments)
    {
        Value module = ModuleValue(machine.Current.Scope.Context);
        Value plain = arguments[0].Deref();
        for (; plain.Match(":", 2) is [var name, var inner] && name.Deref() is AtomValue; plain = inner.Deref())
        {
            module = name;
        }

        return plain is Opaque ? machine.Drop() : machine.Unify(arguments[1], module) && machine.Unify(arguments[2], plain);
    }

    /// <summary>The flag <c>version</c> is known only by its bounds, so a comparison is decided where it is the same at both.</summary>
    private static bool Compare(IMachine machine, Functor comparison, Value[] sides)
    {
        Builtin standard = StandardBuiltins.Table.Find(comparison, machine.Current.Scope.Context)!;
        int at = Array.FindIndex(sides, side => side.Deref() is Opaque { Bounds: not null });
        if (at < 0)
        {
            return standard(machine, sides);
        }

        (int low, int high) = ((Opaque)sides[at].Deref()).Bounds!.Value;
        bool HoldsIn(int bound) => standard(machine, at == 0 ? [new IntegerValue(bound), sides[1]] : [sides[0], new IntegerValue(bound)]);
        return HoldsIn(low) == HoldsIn(high) ? HoldsIn(low) : machine.Drop();
    }

    private bool LoadContextValue(IMachine machine, string key, Value value) => key switch
    {
        "module" => machine.Unify(value, ModuleValue(Builder.Module)),
        "file" => machine.Unify(value, PathBuiltins.PathValue(Point.Place.File.Path)),
        "source" => machine.Unify(value, PathBuiltins.PathValue(Point.LoadedFile.Path)),
        "directory" => machine.Unify(value, PathBuiltins.PathValue(SourceFinder.FolderOf(Point.Place.File))),
        "dialect" => Flag(machine, "dialect", value),
        "reloading" or "reload" => machine.Unify(value, new AtomValue("false")) && key == "reload",
        "stream" or "term_position" or "variable_names" or "term" => machine.Unify(value, new Opaque()),
        _ => machine.Drop(),
    };

    private bool Flag(IMachine machine, string flag, Value value)
    {
        LoadingProfile profile = Builder.Profile;
        if (flag != "double_quotes" && state.Flags.TryGetValue((Builder.Module, flag), out Term? set))
        {
            return set is null ? machine.Drop() : machine.Unify(value, Instantiate(machine, set));
        }

        if (profile.FixedFlags.FirstOrDefault(each => each.Flag == flag).Value is { } known)
        {
            return machine.Unify(value, new AtomValue(known));
        }

        (int lowest, int highest) = Builder.Module.Versions;
        switch (flag)
        {
            case "version" when profile.VersionedSystem is not null:
                return machine.Unify(value, new Opaque { Bounds = (lowest, highest) });
            case "version_data" when profile.VersionedSystem is { } system:
                Opaque major = new() { Bounds = (lowest / 10_000, highest / 10_000) };
                Opaque minor = lowest / 10_000 == highest / 10_000 ? new() { Bounds = (lowest / 100 % 100, highest / 100 % 100) } : new();
                return machine.Unify(value, Structure.Of(system, major, minor, new Opaque(), new Opaque()));
            case "double_quotes" when Builder.ConditionalSyntax.SignsIn(Point.Branch) is []:
                return machine.Unify(value, new AtomValue(Builder.Options.DoubleQuotes switch
                {
                    QuotedText.Codes => "codes",
                    QuotedText.Chars => "chars",
                    QuotedText.Atom => "atom",
                    _ => "string",
                }));
            case "xref" when state.Mode != RunMode.Open:
                // It is true only in the cross-referencer, which does not run the program.
                return machine.Unify(value, new AtomValue("false"));
            default:
                // `:- if(current_prolog_flag(occurs_check, _))` asks only whether the system has the flag.
                return StandardLibrary.For(Builder.Module.Dialect).Versioned.HasFlag(flag, Builder.Module.Versions) == Availability.All
                    ? machine.Unify(value, new Opaque())
                    : machine.Drop();
        }
    }

    /// <summary>Ciao's test of the facts that <c>compilation_fact</c> directives have given.</summary>
    private bool IsDefined(IMachine machine, Value[] arguments)
    {
        Term fact = Conversion.ToTerm(machine.Store.Freeze(arguments[0], out _));
        bool Matches(Term known) =>
            TermShapes.Indicator(fact) is { } functor ? Functor.Of(known) == functor : TermShapes.MayUnify(known, fact);
        return !Builder.Profile.HasCompilationFacts ? machine.Drop()
            : Builder.CompilationFacts.Exists(Matches) || (Builder.MayLackOperators && machine.Drop());
    }

    private bool CurrentOperator(IMachine machine, Value[] arguments)
    {
        Module module = Builder.Module;
        if (machine.Unqualify(arguments[2], ref module) is not AtomValue name || module != Builder.Module
            || Builder.ConditionalSyntax.SignsIn(Point.Branch).Contains(name.Name))
        {
            return machine.Drop();
        }

        OperatorRoles roles = Builder.Options.Operators[name.Name];
        if (Builder.MayLackOperators || state.Mode == RunMode.Open)
        {
            machine.PushChoice(machine.Drop);
        }

        return machine.Choose(new[] { roles.Prefix, roles.Infix, roles.Postfix }.Where(each => each.Exists), each =>
        {
            string Side(short priority) => priority < 0 ? "" : priority == each.Priority ? "y" : "x";
            return machine.Unify(arguments[0], new IntegerValue(each.Priority))
                && machine.Unify(arguments[1], new AtomValue($"{Side(each.Left)}f{Side(each.Right)}"));
        });
    }

    private bool SetGlobal(IMachine machine, Value[] arguments)
    {
        if (arguments[0].Deref() is not AtomValue key)
        {
            return machine.Drop();
        }

        // Whoever else had set it can no longer tell its value.
        state.Globals.Keys.Where(each => each.Key == key.Name).ToList().ForEach(each => state.Globals.Remove(each));
        if (Point.Branch is null && state.Mode != RunMode.Guessing)
        {
            state.Globals[(Builder.Module, key.Name)] = (machine.Store.Freeze(arguments[1], out int slotCount), slotCount);
        }

        return true;
    }
}
