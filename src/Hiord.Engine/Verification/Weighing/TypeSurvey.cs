using Hiord.Analysis.Driver;
using Hiord.Analysis.Fixpoint;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Operations;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Specs.Properties;
using Hiord.Syntax;
using Hiord.Verification.Results;

namespace Hiord.Verification.Weighing;

/// <summary>Reads the <see cref="TypeContext"/> of each predicate off a unit's finished analysis.</summary>
internal sealed class TypeSurvey(Unit unit, List<CallNode> own)
{
    /// <summary>What the parameter of a declared type such as <c>tree/2</c> is tried with.</summary>
    private static readonly string[] Parameters = ["int", "flt", "num", "atm", "gnd", "term"];

    private readonly Dictionary<Module, List<(RegularType, string)>> declared = [];
    private readonly ILookup<Predicate, CallNode> nodesOf = own.ToLookup(node => node.Predicate);

    /// <summary>The names of all that is called as a closure. Few arguments hold only such names, and the others need no search.</summary>
    private HashSet<string> CalledNames => field ??= [.. ClosureCallsBelow(own).Select(node => node.Predicate.Functor.Name)];

    /// <param name="nodes">The call patterns of one predicate.</param>
    public TypeContext Of(List<CallNode> nodes)
    {
        Predicate predicate = nodes[0].Predicate;
        List<RegularType[]> calls = nodes.ConvertAll(node => node.Key.Pattern.Types(unit.Store));
        List<RegularType>[] arguments =
        [
            .. Enumerable.Range(0, predicate.Functor.Arity).Select(i => calls.Select(call => call[i]).Distinct().ToList()),
        ];
        return new TypeContext(
            unit.Store,
            declared.TryGetValue(predicate.Module, out List<(RegularType, string)>? types)
                ? types
                : declared[predicate.Module] = DeclaredIn(predicate.Module),
            Array.ConvertAll(arguments, argument => UsesOf(argument, nodes)),
            arguments.Index().All(argument => Conform(predicate, argument.Index, argument.Item))
        );
    }

    private static List<CallNode> ClosureCallsBelow(List<CallNode> roots)
    {
        List<CallNode> reached = [.. roots],
            called = [];
        HashSet<CallNode> seen = [.. roots];
        for (int i = 0; i < reached.Count; i++)
        {
            foreach (Edge edge in CallGraph.EdgesOf(reached[i]))
            {
                if (edge.Site.Goal is Compound { Name: "call" or "phrase" })
                {
                    called.Add(edge.Callee);
                }

                if (seen.Add(edge.Callee))
                {
                    reached.Add(edge.Callee);
                }
            }
        }

        return [.. called.Distinct()];
    }

    private List<ClosureUse>? UsesOf(List<RegularType> argument, List<CallNode> nodes)
    {
        List<Functor> closures =
        [
            .. argument.SelectMany(ClosureUse.FunctorsIn).Distinct().Where(closure => CalledNames.Contains(closure.Name)),
        ];
        List<CallNode> called = closures.Count == 0 ? [] : ClosureCallsBelow(nodes);
        List<ClosureUse> uses = [];
        foreach (Functor closure in closures)
        {
            uses.AddRange(
                called
                    .Where(node => node.Predicate.Functor.Name == closure.Name && node.Predicate.Functor.Arity >= closure.Arity)
                    .GroupBy(node => node.Predicate)
                    .Select(group => UseOf(closure, group.Key, group))
            );
        }

        return uses.Count == 0 ? null : uses;
    }

    /// <summary>
    /// To conform strongly, a predicate must have the property's pre-condition: the one that it states, or will be given.
    /// </summary>
    private ClosureUse UseOf(Functor closure, Predicate callee, IEnumerable<CallNode> calls)
    {
        RegularType[]? stated =
            !callee.Module.IsLibrary && unit.Conditions.Of(callee).Pre is { IsTrue: false, Conjuncts: [Conjunct only] } ? only.Types : null;
        bool isPrivate = callee.Module.Predicates.ContainsKey(callee.Functor) && !callee.Module.Exports.ContainsKey(callee.Functor);
        return new ClosureUse(
            closure,
            callee,
            [
                .. (isPrivate ? calls.Union(nodesOf[callee]) : calls).Select(node => new InferredVariant(
                    (stated ?? node.Key.Pattern.Types(unit.Store))[closure.Arity..],
                    [.. node.Success.Select(success => success.Types(unit.Store)[closure.Arity..])]
                )),
            ]
        );
    }

    private bool Conform(Predicate predicate, int position, List<RegularType> argument)
    {
        List<DeclaredProperty> properties =
        [
            .. unit.Conditions.Of(predicate)
                .Successes.SelectMany(condition => condition.Pre.Conjuncts)
                .SelectMany(conjunct => conjunct.Types[position].Known)
                .OfType<DeclaredProperty>()
                .Where(property => property.Kind == PropertyKind.PredicateProperty),
        ];
        return properties.Count == 0
            || argument
                .Where(type => ClosureUse.FunctorsIn(type).Count > 0)
                .SelectMany(unit.Store.Parts)
                .All(closure =>
                    properties.Exists(property =>
                        unit.Domain.Properties.Runner.Conformance(closure, property, predicate.Module) == Verdict.Yes
                    )
                );
    }

    private List<(RegularType, string)> DeclaredIn(Module module)
    {
        List<Functor> properties =
        [
            .. module
                .Predicates.Concat(module.Imports.OrderBy(import => import.Key))
                .Where(entry => !entry.Value.Module.IsLibrary && entry.Value.Has(PredicateTraits.Property))
                .Select(entry => entry.Key),
        ];
        List<string> plain = [.. properties.Where(property => property.Arity == 1).Select(property => property.Name)];
        List<(RegularType, string)> found = plain.ConvertAll(name => (TypeOf(name), TermWriter.WriteAtom(name)));
        foreach (
            Functor property in properties.Where(property =>
                property.Arity == 2 && AppliesParameter(unit.Code.Specification.ResolveProperty(module, property))
            )
        )
        {
            found.AddRange(
                plain
                    .Concat(Parameters)
                    .Select(parameter =>
                        (
                            TypeOf(property.Name, new Atom(parameter)),
                            $"{TermWriter.WriteAtom(property.Name)}({TermWriter.WriteAtom(parameter)})"
                        )
                    )
            );
        }

        return found;

        RegularType TypeOf(string name, params Term[] parameters) =>
            unit.Domain.Properties.TypeOf(
                unit.Code.Resolver.Resolve(new Compound(name, [.. parameters, new Variable("X", 0)]), module, out _)
            );

        static bool AppliesParameter(Predicate? property) =>
            property is not null
            && property.Clauses.TrueForAll(clause => clause.Arguments[0] is Variable)
            && property.Clauses.Exists(clause =>
                Terms
                    .Conjuncts(clause.Body)
                    .Exists(goal =>
                        goal is Compound { Name: "call" or "list", Arguments: [Variable applied, _] }
                        && applied.Index == ((Variable)clause.Arguments[0]).Index
                    )
            );
    }
}
