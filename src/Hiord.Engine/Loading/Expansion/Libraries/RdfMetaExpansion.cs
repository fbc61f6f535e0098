using Hiord.Loading.Building;
using Hiord.Loading.Expansion.Links;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;
using static Hiord.Program.Forms.TermTraversal;

namespace Hiord.Loading.Expansion.Libraries;

/// <summary>
/// library(semweb/rdf_prefixes): after <c>:- rdf_meta typed(r)</c>, the argument of <c>typed(rdf:type)</c> is the atom
/// <c>'http://www.w3.org/1999/02/22-rdf-syntax-ns#type'</c>, in heads and in goals.
/// </summary>
internal sealed class RdfMetaExpansion : IExpansionLink
{
    private readonly PredicateTable<string> specifications = new();
    private readonly RdfPrefixes prefixes = new();

    public ExpansionAnswer ExpandTerm(ExpansionSite site, Term term)
    {
        ModuleBuilder builder = site.Context.Builder;
        prefixes.Note(site.Context, term);
        if (term is Compound { Name: ":-", Arguments: [Compound { Name: "rdf_meta", Arguments: [var heads] }] })
        {
            foreach ((string? qualifier, Term head) in Items(heads).Select(head => Unqualify(head)))
            {
                if (Functor.Of(head) is { } functor)
                {
                    string kinds = string.Concat(ArgumentsOf(head).Select(kind => NameOf(kind) is [var letter] ? letter : '?'));
                    specifications.Add(builder, qualifier, functor, kinds);
                }
            }

            return ExpansionAnswer.Expanded();
        }

        if (term is Compound { Name: ":-", Arguments: [Compound { Name: "rdf_prefix", Arity: 2 }] })
        {
            return ExpansionAnswer.Expanded();
        }

        return specifications.IsEmpty ? ExpansionAnswer.NotMine : ExpandHead(site, term);
    }

    public ExpansionAnswer ExpandGoal(ExpansionSite site, Term goal)
    {
        List<Term> before = [];
        Term expanded = goal is Compound call && !IsControl(call) ? ExpandCall(site, call, before) : goal;
        return expanded == goal ? ExpansionAnswer.NotMine : ExpansionAnswer.Expanded(And([.. before, expanded], goal.Span));
    }

    /// <summary>How the predicates of library(semweb/rdf_db), rdf11 and rdfs that take resources treat each argument.</summary>
    private static string? Standard(Compound goal) => (goal.Name, goal.Arity) switch
    {
        ("rdf" or "rdf_has" or "rdf_assert" or "rdf_retractall", 3) => "rro",
        ("rdf" or "rdf_has" or "rdf_assert" or "rdf_retractall", 4) => "rro?",
        ("rdf_reachable", 3) => "oro",
        ("rdf_equal", 2) => "oo",
        ("rdf_subject" or "rdf_resource", 1) => "r",
        ("rdfs_individual_of" or "rdfs_subclass_of" or "rdfs_subproperty_of" or "rdfs_class_property" or "rdfs_member", 2) => "rr",
        ("rdfs_label" or "rdfs_list_to_prolog_list" or "rdf_predicate_property", 2) => "r?",
        _ => null,
    };

    private static bool IsPrefixed(Term term) => term is Compound { Name: ":", Arguments: [Atom, Atom] };

    private static bool UsesSemweb(ModuleBuilder builder) =>
        builder.Imports.Exists(import => import.Builder is null && import.Name.Contains("semweb/", StringComparison.Ordinal));

    private ExpansionAnswer ExpandHead(ExpansionSite site, Term clause)
    {
        Term written = clause switch
        {
            Compound { Name: "=>", Arguments: [Compound { Name: ",", Arguments: [var guarded, _] }, _] } => guarded,
            Compound { Name: ":-" or "=>", Arguments: [var left, _] } => left,
            _ => clause,
        };
        if (Unqualify(written) is not (var qualifier, Compound head)
            || specifications.Own(site.Context.Builder, qualifier, new Functor(head.Name, head.Arity)) is not { } kinds)
        {
            return ExpansionAnswer.NotMine;
        }

        List<Term> before = [];
        Term expanded = ExpandArguments(site, head, kinds, before);
        Term result = Rewrite(clause, part => part == head ? expanded : null);
        if (before.Count == 0)
        {
            return result == clause ? ExpansionAnswer.NotMine : ExpansionAnswer.Expanded(result);
        }

        // A fact must stay a fact for retract/1, and the head of a single-sided rule binds nothing.
        return result is Compound { Name: ":-", Arguments: [var newHead, var body] }
            ? ExpansionAnswer.Expanded(Make(":-", clause.Span, newHead, And([.. before, body], body.Span)))
            : ExpansionAnswer.Unknown(new BlindSpot(
                BlindSpotKind.Expansion,
                site.Context.Place with { Span = head.Span },
                "an RDF prefix in this head is not registered by this module or by one that it loads",
                "load the module that registers the prefix"));
    }

    private Compound ExpandCall(ExpansionSite site, Compound goal, List<Term> before)
    {
        (ModuleBuilder builder, Functor name) = (site.Context.Builder, new Functor(goal.Name, goal.Arity));
        if ((specifications.IsEmpty && Standard(goal) is null) || !Array.Exists(goal.Arguments, each => Contains(each, IsPrefixed)))
        {
            return goal;
        }

        if (specifications.Visible(builder, site.Qualifier, name) is { } kinds)
        {
            return ExpandArguments(site, goal, kinds, before);
        }

        if (specifications.MayInherit(builder, site.Qualifier, name))
        {
            // The order of loading decides, so each prefixed name in the goal may be an atom or may stay.
            return ExpandArguments(site with { IsPerhapsSkipped = true }, goal, new string('t', goal.Arity), before);
        }

        // Nothing is known of a library predicate's answers, so a prefix that is not known may stay there.
        return Standard(goal) is { } standard && UsesSemweb(builder) && NameOrigins.IsFromLibrary(builder, name, "rdf_db")
            ? ExpandArguments(site, goal, standard, before: null)
            : goal;
    }

    /// <summary>A name whose prefix is not known becomes a variable, which goals in <paramref name="before"/> bind.</summary>
    private Compound ExpandArguments(ExpansionSite site, Compound goal, string kinds, List<Term>? before)
    {
        Term Global(Term name, bool isSurelyAtom)
        {
            if (name is not Compound { Name: ":", Arguments: [Atom alias, Atom local] })
            {
                return name;
            }

            if (!site.IsPerhapsSkipped && prefixes.Find(site.Context.Builder, alias.Name) is { } iri)
            {
                return new Atom(iri + Atom.TextOf(local.Name), name.Span);
            }

            if (before is null)
            {
                return name;
            }

            // Some atom. The name may also stay: in a term (`t`) if its prefix is not registered, or if the goal is not expanded.
            GeneratedTerms terms = new(site.Variables, name.Span);
            Term value = terms.Variable(0);
            Term someAtom = terms.Make(",", terms.Make("current_atom", value), terms.Make("atom", value));
            before.Add(isSurelyAtom && !site.IsPerhapsSkipped ? someAtom : terms.Make(";", someAtom, terms.Make("=", value, name)));
            return value;
        }

        Term Within(Term term) => Rewrite(term, part => IsPrefixed(part) ? Global(part, isSurelyAtom: false) : null);
        Term Object(Term term) => term switch
        {
            Compound { Name: "^^", Arguments: [var value, var type] } typed => With(typed, [value, Global(type, isSurelyAtom: true)]),
            Compound { Name: "literal", Arguments: [.. var query, var value] } literal when query.Length <= 1 =>
                With(literal, [.. query.Select(Within), Typed(value)]),
            _ => Global(term, isSurelyAtom: true),
        };
        Term Typed(Term value) => value is Compound { Name: "type", Arguments: [var type, var text] } typed
            ? With(typed, [Global(type, isSurelyAtom: true), text])
            : value;
        Term Goals(Term body) =>
            Rewrite(body, part => IsControl(part) ? null : part is Compound call ? ExpandCall(site, call, before ?? []) : part);
        return With(goal, [.. goal.Arguments.Select((argument, i) => kinds[i] switch
        {
            'r' or 'g' => Global(argument, isSurelyAtom: true),
            'o' => Object(argument),
            't' => Within(argument),
            ':' => Goals(argument),
            _ => argument,
        })]);
    }

    private static Compound With(Compound original, Term[] arguments) =>
        arguments.SequenceEqual(original.Arguments) ? original : new Compound(original.Name, arguments, original.Span);
}
