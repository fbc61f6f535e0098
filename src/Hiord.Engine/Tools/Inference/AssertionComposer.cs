using Hiord.Base.Budgets;
using Hiord.Domains.Types.Automata;
using Hiord.Domains.Types.Operations;
using Hiord.Platform.Text;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Syntax;
using Hiord.Verification.Results;

namespace Hiord.Tools.Inference;

/// <summary>Writes the assertions of one proposal, at its current level of detail.</summary>
internal sealed class AssertionComposer(Proposal proposal, Generaliser generaliser, TypeNamer namer)
{
    private const int LongestLine = 100;

    private readonly Predicate predicate = proposal.Predicate;
    private readonly TypeLattice lattice = generaliser.Lattice;
    private readonly TypeStore store = generaliser.Lattice.Store;
    private readonly IReadOnlyList<ClosureUse>?[] closures = proposal.Signature.Context!.Closures;
    private readonly string[] variables = Names.Arguments(proposal.Predicate);

    /// <summary>The lines of the assertions; none where there is nothing worth saying.</summary>
    public List<string> Compose()
    {
        IReadOnlyList<InferredVariant> variants = proposal.Signature.Variants;
        if (!proposal.IsOpen)
        {
            // The pre-conditions are alternatives. Where one is empty, the others restrict nothing, and one assertion says as much.
            List<Claim> claims = Groups(variants).ConvertAll(ClaimOf);
            claims = claims.TrueForAll(claim => claim.HasPre) ? claims : [ClaimOf([.. variants])];
            return claims.Exists(IsWorthSaying)
                ? [.. claims.Select(claim => Write("pred", claim)).Distinct().SelectMany(text => text.Split('\n'))]
                : [];
        }

        // Outside callers must not be restricted. `:- success p(X,Y) : int(X) => int(Y).` describes some calls and allows all others.
        Claim general = Claim.Of(lattice, Array.ConvertAll(variables, _ => store.Any), Successes(variants), new Closure?[variables.Length]);
        List<InferredVariant> particular =
        [
            .. variants.Where(variant => !Array.TrueForAll(variant.Call, type => type.MayBeFree || type == store.Bound)),
        ];
        IEnumerable<Claim> conditional = Groups(particular)
            .Select(ClaimOf)
            .Select(claim =>
                claim with
                {
                    Post = [.. claim.Post.Select((type, i) => lattice.IsWithin(general.Post[i], type) ? store.Any : type)],
                }
            )
            .Where(claim => claim.HasPre && Array.Exists(claim.Post, type => type != store.Any));
        return
        [
            .. (IsWorthSaying(general) ? [Write("pred", general)] : Array.Empty<string>())
                .Concat(conditional.Select(claim => Write("success", claim)))
                .Distinct()
                .SelectMany(text => text.Split('\n')),
        ];
    }

    private static string Formula(string mark, List<string> literals) =>
        literals switch
        {
            [] => string.Empty,
            [string only] => $" {mark} {only}",
            _ => $" {mark} ({string.Join(", ", literals)})",
        };

    private bool IsWorthSaying(Claim claim) =>
        Array.Exists(claim.Closures, closure => closure is not null)
        || claim.Pre.Concat(claim.Post).Any(type => type != store.Any && type != store.Bound);

    /// <summary>Calls belong together where the same arguments are inputs, and their closures have the same property.</summary>
    private List<List<InferredVariant>> Groups(IReadOnlyList<InferredVariant> variants)
    {
        List<List<InferredVariant>> groups =
        [
            .. variants
                .GroupBy(variant =>
                    string.Join(' ', variant.Call.Select((type, i) => ClosureAt(i, [variant])?.Meaning ?? (type.MayBeFree ? "-" : "+")))
                )
                .Select(group => group.ToList()),
        ];

        // A group with more inputs than another, as a recursive call often has, is the same mode of use and joins that one.
        foreach (List<InferredVariant> group in groups.ToList())
        {
            if (groups.Find(other => other != group && Covers(other[0], group[0])) is { } wider)
            {
                wider.AddRange(group);
                groups.Remove(group);
            }
        }

        return groups.Count > ToolLimits.InferredAssertions
            ?
            [
                [.. variants],
            ]
            : groups;

        bool Covers(InferredVariant wide, InferredVariant narrow) =>
            wide
                .Call.Index()
                .All(argument =>
                    (argument.Item.MayBeFree || !narrow.Call[argument.Index].MayBeFree)
                    && ClosureAt(argument.Index, [wide])?.Meaning == ClosureAt(argument.Index, [narrow])?.Meaning
                );
    }

    private Claim ClaimOf(List<InferredVariant> variants) =>
        Claim.Of(
            lattice,
            [.. variables.Select((_, i) => General(i, variants.Select(variant => variant.Call[i]), proposal.Pre))],
            Successes(variants),
            [.. variables.Select((_, i) => ClosureAt(i, variants))]
        );

    private RegularType[] Successes(IReadOnlyList<InferredVariant> variants) =>
        [
            .. variables.Select(
                (_, i) => General(i, variants.SelectMany(variant => variant.Successes).Select(success => success[i]), proposal.Post)
            ),
        ];

    /// <summary>A closure gets no type: <c>atm(F)</c> would say nothing of use, and be false once the system passes <c>m:F</c>.</summary>
    private RegularType General(int position, IEnumerable<RegularType> seen, Detail detail) =>
        detail == Detail.None
        || closures[position] is not null
        || predicate.MetaArguments?.ElementAtOrDefault(position).Kind is not (null or MetaKind.Plain)
        || proposal.Signature.Variants.Any(variant => PropertiesOf(variant.Call[position]).Any())
            ? store.Any
            : generaliser.Of(seen, detail == Detail.Coarse);

    private static IEnumerable<DeclaredProperty> PropertiesOf(RegularType type) =>
        type
            .Known.Concat(type.OnlySymbol?.Is(":", 2) == true ? type.Arguments[0][1].Known : [])
            .OfType<DeclaredProperty>()
            .Where(property => property.Kind == PropertyKind.PredicateProperty);

    /// <summary>
    /// The predicate property of an argument: one that it is known to have, else one made from the calls of its closures.
    /// </summary>
    private Closure? ClosureAt(int position, List<InferredVariant> variants)
    {
        List<RegularType> types = variants.ConvertAll(variant => variant.Call[position]);
        if (
            proposal.Pre == Detail.Full
            && PropertiesOf(types[0]).FirstOrDefault(property => types.TrueForAll(type => PropertiesOf(type).Contains(property)))
                is { } known
        )
        {
            return new Closure(known.Name, null, null);
        }

        if (
            proposal.Closures == Detail.None
            || closures[position] is not { } all
            || types.Exists(type => ClosureUse.FunctorsIn(type).Count == 0)
        )
        {
            return null;
        }

        HashSet<Functor> passed = [.. types.SelectMany(ClosureUse.FunctorsIn)];
        List<ClosureUse> uses = [.. all.Where(use => passed.Contains(use.Closure))];
        if (uses.Count != passed.Count || uses.Exists(use => use.Arity == 0 || use.Arity != uses[0].Arity))
        {
            return null;
        }

        List<InferredVariant> calls = [.. uses.SelectMany(use => use.Variants)];
        IEnumerable<int> arguments = Enumerable.Range(0, uses[0].Arity);
        Claim claim = Claim.Of(
            lattice,
            [.. arguments.Select(i => generaliser.Of(calls.Select(call => call.Call[i]), isCoarse: false))],
            [
                .. arguments.Select(i =>
                    generaliser.Of(calls.SelectMany(call => call.Successes).Select(success => success[i]), isCoarse: false)
                ),
            ],
            new Closure?[uses[0].Arity]
        );
        bool hasPost = Array.Exists(claim.Post, type => type != store.Any);
        return (proposal.Closures == Detail.Full ? claim.HasPre || hasPost : hasPost)
            ? new Closure(string.Join(',', claim.Pre.Concat(claim.Post).Select(type => type.Id)), claim, uses[0])
            : null;
    }

    private string PropertyName(Closure closure, string variable)
    {
        if (closure is not { Claim: { } claim, Use: { } use })
        {
            return closure.Meaning;
        }

        string kind = proposal.Closures == Detail.Full ? "pred" : "success";
        string[] names = Names.Arguments(use.Callee)[use.Closure.Arity..];
        (string pre, string post) = Fields(claim, use.Callee, names);
        string hint = Names.ForType(predicate, variable, Array.TrueForAll(claim.Post, type => type == store.Any) ? "test" : "step");
        return namer.PropertyFor($":- {kind} _({string.Join(", ", names)}){pre}{post}.", $"{kind} {closure.Meaning}", hint);
    }

    private (string Pre, string Post) Fields(Claim claim, Predicate subject, string[] names)
    {
        return (
            Formula(":", Literals(i => claim.Closures[i] is { } closure ? PropertyName(closure, names[i]) : Name(claim.Pre, i, "input"))),
            Formula("=>", Literals(i => Name(claim.Post, i, "result")))
        );

        string? Name(RegularType[] types, int i, string role) => namer.NameOf(types[i], Names.ForType(subject, names[i], role));

        List<string> Literals(Func<int, string?> typeAt) =>
            [.. names.Select((name, i) => typeAt(i) is { } type ? TypeNamer.Literal(type, name) : null).OfType<string>()];
    }

    private string Write(string kind, Claim claim)
    {
        (string pre, string post) = Fields(claim, predicate, variables);
        string head = $":- {kind} {TermWriter.WriteAtom(predicate.Functor.Name)}({string.Join(", ", variables)})";
        return head.Length + pre.Length + post.Length < LongestLine
            ? $"{head}{pre}{post}."
            : $"{string.Join("\n   ", ((string[])[head, pre, post]).Where(field => field.Length > 0))}.";
    }

    /// <summary>A type for each argument at the call and at success, and a predicate property for some.</summary>
    private sealed record Claim(RegularType[] Pre, RegularType[] Post, Closure?[] Closures)
    {
        public bool HasPre => Array.Exists(Pre, type => !type.MayBeFree) || Array.Exists(Closures, closure => closure is not null);

        /// <summary>The post-condition leaves out what the pre-condition implies: a ground input cannot change.</summary>
        public static Claim Of(TypeLattice lattice, RegularType[] pre, RegularType[] post, Closure?[] closures) =>
            new(
                pre,
                [
                    .. post.Select(
                        (type, i) =>
                            type == lattice.Store.Bound
                            || lattice.IsWithin(pre[i], type)
                            || (pre[i].IsGround && pre[i] != lattice.Store.Ground)
                                ? lattice.Store.Any
                                : type
                    ),
                ],
                closures
            );
    }

    /// <summary>A predicate property.</summary>
    /// <param name="Meaning">Tells it from others. For a declared one, its name.</param>
    /// <param name="Claim">For a new one, its anonymous assertion.</param>
    /// <param name="Use">For a new one, a closure whose variables it borrows.</param>
    private sealed record Closure(string Meaning, Claim? Claim, ClosureUse? Use);
}
