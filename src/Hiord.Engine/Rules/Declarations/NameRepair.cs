using Hiord.Analysis.Code;
using Hiord.Base;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Program.Libraries;
using Hiord.Rules.Lint.Undefined;
using Hiord.Syntax;
using Hiord.Verification.Linting;

namespace Hiord.Rules.Declarations;

/// <summary>Finds the predicate that an indicator probably means, and the edit that makes it say so.</summary>
internal static class NameRepair
{
    /// <summary>The candidate with this name and the nearest arity, or else one with this arity and a near name.</summary>
    public static Functor? Meant(Functor written, IEnumerable<Functor> candidates)
    {
        List<Functor> sorted = [.. candidates.Where(each => each != written).Order()];
        return sorted.Where(each => each.Name == written.Name).Cast<Functor?>().MinBy(each => Math.Abs(each!.Value.Arity - written.Arity))
            ?? (Spelling.Nearest(written.Name, sorted.Where(each => each.Arity == written.Arity).Select(each => each.Name)) is { } name
                ? written with { Name = name }
                : null);
    }

    /// <summary>Adds the suggestion and, where the indicator stands in the text as it was read, the fix.</summary>
    public static Diagnostic Suggest(Diagnostic found, Term item, Functor? meant)
    {
        if (meant is not { } functor)
        {
            return found;
        }

        string name = TermWriter.WriteAtom(functor.Name);
        string text = item is Compound { Name: "//" } && functor.Arity >= 2 ? $"{name}//{functor.Arity - 2}" : $"{name}/{functor.Arity}";
        bool isWritten = item is Compound { Name: "/" or "//", Arguments: [Atom old, IntegerTerm arity] } slash
            && found.Place.File.Text.AsSpan(found.Place.Span.Start, found.Place.Span.End - found.Place.Span.Start)
                .SequenceEqual($"{TermWriter.WriteAtom(old.Name)}{slash.Name}{arity.Value}");
        return found with
        {
            Help = $"did you mean {text}?",
            Fix = isWritten ? new CodeFix($"write {text}", [new Label(found.Place, text)]) : null,
        };
    }

    /// <summary>The predicates that a module's own text defines under their plain names.</summary>
    public static IEnumerable<Functor> DefinedIn(Module module) =>
        from pair in module.Predicates
        where pair.Key == pair.Value.Functor && !pair.Value.Has(PredicateTraits.Annotation)
            && (pair.Value.Clauses.Count > 0 || pair.Value.Has(PredicateTraits.Dynamic))
        select pair.Key;

    /// <summary>Every module has the built-ins, and so may export and declare them.</summary>
    public static bool IsBuiltIn(Module module, Functor functor) =>
        CompiledBuiltins.IsControl(functor) || StandardLibrary.For(module.Dialect).Builtin(functor) is not null;

    /// <summary>Whether <c>undefined-predicate</c> reports a call of the name, which is then the one finding for the cause.</summary>
    public static bool IsReportedAtCall(LintContext context, Module module, Functor functor) =>
        module.UnseenDefinitions.Count == 0
        && context.CallsIn(module).Any(call =>
            call is { Callee: null, Site.IsCaught: false } && call.Functor == functor && !ExpectedAbsence.At(call.Site));
}
