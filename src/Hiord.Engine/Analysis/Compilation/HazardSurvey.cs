using Hiord.Analysis.Code;
using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Analysis.Compilation;

/// <summary>Finds the <see cref="Hazards"/> in the text of some modules that are linked by imports.</summary>
internal sealed class HazardSurvey(ProgramCode code, ProgramFacts program)
{
    private readonly UpdateReach updates = new(code, program);
    private readonly UpdateReach builtinUpdates = new(code, program, onlyBuiltins: true);

    /// <summary>The hazards, and the functors that woken goals and asserted rules may update where the text tells them.</summary>
    public (Hazards Hazards, IReadOnlySet<Functor> Updated) Of(List<Module> modules)
    {
        // Parsers use `shift` as a plain atom, so it is taken for a closure only where there is a reset/3 to receive it.
        bool resets = modules.Exists(module => Uses(module).Any(used => used.Functor is { Name: "reset", Arity: 3 }));
        return (modules.Aggregate(Hazards.None, (all, module) => all | Of(module, resets)), updates.Functors);
    }

    private static Hazards If(bool condition, Hazards hazards) => condition ? hazards : Hazards.None;

    private static bool MayBeCalledUnseen(Predicate own) =>
        (own.Has(PredicateTraits.Hook) && own.Has(PredicateTraits.Multifile)) || own.Module.NamesInUnreadText.Contains(own.Functor.Name);

    private static Hazards Updating(Updates reach, Hazards known, Hazards anything) =>
        If(reach == Updates.KnownFunctors, known) | If(reach == Updates.Anything, anything);

    /// <summary>A unification runs blocked predicates, and the hooks of attributes, which any module may have put on a variable.</summary>
    private static bool RunsOnBinding(Predicate predicate) =>
        predicate.Has(PredicateTraits.Blocked) || predicate.Functor.Name is "attr_unify_hook" or "verify_attributes" or "verify_attribute";

    /// <summary><c>phrase_from_file/2</c> and its kin delay the reading of their input, and run the grammar at once.</summary>
    private static bool ParsesLazyInput(Predicate library) =>
        library.Module.Name == "pure_input" && library.Functor.Name.StartsWith("phrase_from_", StringComparison.Ordinal);

    /// <summary>Whether a goal may set a flag to something other than its harmless value.</summary>
    private static bool SetsFlag(Term goal, string prefix, string harmless) =>
        goal is Compound { Name: "set_prolog_flag" or "create_prolog_flag" or "push_prolog_flag", Arguments: [Atom flag, Term value, ..] }
        && flag.Name.StartsWith(prefix, StringComparison.Ordinal)
        && (value as Atom)?.Name != harmless;

    private Hazards Of(Module module, bool resets)
    {
        ModuleFacts facts = code.FactsOf(module);
        List<Predicate> held =
            [.. program.CallableLibraryPredicates(module, LibraryEffects.Delays | LibraryEffects.Captures | LibraryEffects.SetsGlobal)];
        LibraryEffects heldEffects = EffectsOf(held) & (resets ? ~LibraryEffects.None : ~LibraryEffects.Captures);
        LibraryEffects effects = EffectsOf(facts.LibraryCallees) | heldEffects;
        bool delays =
            (effects & (LibraryEffects.Delays | LibraryEffects.Captures)) != 0
            || module.MayDefineMore
            || module.Predicates.Values.Any(MayConstrain);
        bool hasOpenGlobals =
            (effects & LibraryEffects.Captures) != 0
            || (heldEffects & LibraryEffects.SetsGlobal) != 0
            || ((effects & LibraryEffects.SetsGlobal) != 0 && new GlobalVariables(code).MayGetOpenTermFrom(module));
        bool assertsRules = (facts.AssertsUnknownClauses || facts.HoldsAssertAsData) && facts.Data.HasAnyName(":-", "=>");
        return If(delays, Hazards.DelayedGoals)
            | If(hasOpenGlobals, Hazards.OpenGlobals)
            | Updating(updates.FromAny(module.Predicates.Values.Where(RunsOnBinding)), Hazards.WokenKnownUpdates, Hazards.WokenUpdates)
            | Updating(delays ? Delayed(module, held) : Updates.None, Hazards.WokenKnownUpdates, Hazards.WokenUpdates)
            | Updating(assertsRules ? updates.FromClosuresOf(module) : Updates.None, Hazards.AssertedKnownUpdates, Hazards.AssertedUpdates)
            | If(builtinUpdates.FromAny(Uses(module)) != Updates.None, Hazards.OverwrittenCells)
            | If(UpdatesUnseen(module), Hazards.UnseenUpdates)
            | If(MaySetFlag(module, "occurs_check", "false"), Hazards.OccursCheck)
            | If(facts.Data.HasInfiniteFloat || facts.Data.HasAnyName("inf", "nan", "nexttoward")
                || MaySetFlag(module, "float_", "error"), Hazards.InfiniteFloats)
            | If(Uses(module).Any(used => used.Functor.Name == "cancel_halt"), Hazards.CancelledHalt)
            | If(facts.Data.HasName(Compound.Dict)
                || Uses(module).Any(used => used.Functor.Name.Contains("dict", StringComparison.Ordinal)), Hazards.Dicts);
    }

    /// <summary>The body that <c>wrap_predicate/4</c> gets is run by calls of another predicate, and may be any closure.</summary>
    private bool UpdatesUnseen(Module module) =>
        builtinUpdates.FromAny(module.Predicates.Values.Where(MayBeCalledUnseen)) != Updates.None
        || (Uses(module).Any(used => used.Functor.Name == "wrap_predicate")
            && builtinUpdates.FromAny(Uses(module).Concat(program.HeldPredicates(module))) != Updates.None);

    private IEnumerable<Predicate> Uses(Module module) => code.FactsOf(module).LibraryCallees.Concat(program.HeldLibraryPredicates(module));

    private LibraryEffects EffectsOf(IEnumerable<Predicate> predicates) =>
        predicates.Aggregate(LibraryEffects.None, (all, predicate) => all | code.EffectsOf(predicate));

    /// <summary>
    /// A predicate that a library generates, such as a CHR constraint, may do anything unless an assertion vouches for it.
    /// </summary>
    private bool MayConstrain(Predicate predicate) =>
        predicate.Has(PredicateTraits.Blocked)
        || (
            predicate.Has(PredicateTraits.Foreign)
            && !code.Specification.AssertionsOf(predicate).Any(assertion => assertion.IsTrusted)
            && predicate.Module.Dependencies.Any(library =>
                library.IsLibrary && (EffectsOf(library.Exports.Values) & LibraryEffects.Delays) != 0)
        );

    /// <summary>A flag's name that is data may reach <c>set_prolog_flag/2</c> by a variable.</summary>
    private bool MaySetFlag(Module module, string prefix, string harmless) =>
        module.OtherDeclarations.Any(directive => TermTraversal.Contains(directive.Term, goal => SetsFlag(goal, prefix, harmless)))
        || (
            Uses(module).Any(used => used.Functor.Name.EndsWith("_prolog_flag", StringComparison.Ordinal) && used.Functor.Name[0] != 'c')
            && code.FactsOf(module).Data.Names.Any(name => name.StartsWith(prefix, StringComparison.Ordinal))
        );

    /// <summary>What the goals that a module gives to <c>freeze/2</c> and its kin may update.</summary>
    private Updates Delayed(Module module, List<Predicate> held) =>
        code.FactsOf(module).Clauses.SelectMany(clause => clause.Primitives).OfType<Call>()
            .Where(call => call.Callee is { Module.IsLibrary: true } callee && DelaysGoal(callee))
            .Select(updates.FromGoalsOf)
            .Append(held.Exists(DelaysGoal) ? updates.FromClosuresOf(module) : Updates.None)
            .Max();

    private bool DelaysGoal(Predicate library) =>
        library.MetaArguments is not null && code.Has(library, LibraryEffects.Delays) && !ParsesLazyInput(library);
}
