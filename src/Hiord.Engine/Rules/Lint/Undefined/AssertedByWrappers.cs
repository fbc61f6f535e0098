using Hiord.Analysis.Code;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using Hiord.Verification.Linting;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Lint.Undefined;

/// <summary>
/// Finds the predicates that a module creates by handing a term to a predicate which asserts it.
/// <code>
/// set_option(Option) :- assertz(Option).
/// defaults :- set_option(depth(3)).   % so depth/1 exists
/// </code>
/// </summary>
internal sealed class AssertedByWrappers(LintContext context)
{
    private readonly Dictionary<Module, HashSet<Functor>> byModule = [];

    public bool Has(Module module, Functor functor)
    {
        if (!byModule.TryGetValue(module, out HashSet<Functor>? asserted))
        {
            byModule[module] = asserted = [.. context.CallsIn(module).SelectMany(call => AssertedBy(call, module))];
        }

        return asserted.Contains(functor);
    }

    private static IEnumerable<Functor> AssertedBy(Call call, Module module) =>
        call.Callee is { Module.IsLibrary: false } callee && (callee.Module == module || callee.MetaArguments is not null)
            ? ArgumentsOf(call.Site.Goal)
                .Where((argument, i) => argument is Atom or Compound && callee.Clauses.Exists(clause => Asserts(clause, i)))
                .Select(argument => Functor.Of(argument is Compound { Name: ":-", Arguments: [var head, _] } ? head : argument))
                .OfType<Functor>()
            : [];

    private static bool Asserts(Clause clause, int position) =>
        clause.Arguments.ElementAtOrDefault(position) is Variable given
        && TermTraversal.Contains(clause.Body, goal =>
            goal is Compound { Arguments: [Variable stored, ..] } adding && stored.Index == given.Index
            && CompiledBuiltins.OperationOf(adding.Name) == FactOperation.Add);
}
