using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Expansion.Libraries;

/// <summary>
/// The RDF prefixes of one load. A module knows the standard ones, its own, and those of the modules that it has loaded. Whether any
/// other is registered in time depends on the order of loading.
/// </summary>
internal sealed class RdfPrefixes
{
    private readonly Dictionary<(Module Module, string Alias), Prefix> registered = [];

    /// <summary>Takes in a directive or a fact that registers prefixes.</summary>
    public void Note(LoadContext context, Term term)
    {
        if (term is Compound { Name: ":", Arguments: [Atom { Name: "rdf_db" }, Compound { Name: "ns", Arity: 2 } fact] })
        {
            Register(context, fact.Arguments, isLocal: false);
        }

        foreach (Term goal in term is Compound { Name: ":-", Arguments: [var goals] } ? Operands(goals, ",") : [])
        {
            if (Unqualify(goal).Plain is Compound { Name: "rdf_register_prefix" or "rdf_register_ns" or "rdf_prefix", Arity: 2 or 3 } call)
            {
                Register(context, call.Arguments, isLocal: call.Name == "rdf_prefix");
            }
        }
    }

    /// <summary>The text that a prefix stands for; null where that is not known.</summary>
    public string? Find(ModuleBuilder builder, string alias)
    {
        if (registered.TryGetValue((builder.Module, alias), out Prefix own) && own.IsLocal)
        {
            return own.Iri;
        }

        List<string?> iris =
        [
            .. from each in NameOrigins.WithLoaded(builder)
            where registered.TryGetValue((each.Module, alias), out Prefix prefix) && !prefix.IsLocal
            select registered[(each.Module, alias)].Iri,
        ];
        iris.AddRange(Standard(alias) is { } standard ? [standard] : []);
        return iris.Distinct().ToList() is [var only] ? only : null;
    }

    private static string? Standard(string alias) => alias switch
    {
        "dc" => "http://purl.org/dc/elements/1.1/",
        "dcterms" => "http://purl.org/dc/terms/",
        "eor" => "http://dublincore.org/2000/03/13/eor#",
        "foaf" => "http://xmlns.com/foaf/0.1/",
        "owl" => "http://www.w3.org/2002/07/owl#",
        "rdf" => "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
        "rdfs" => "http://www.w3.org/2000/01/rdf-schema#",
        "serql" => "http://www.openrdf.org/schema/serql#",
        "skos" => "http://www.w3.org/2004/02/skos/core#",
        "void" => "http://rdfs.org/ns/void#",
        "xsd" => "http://www.w3.org/2001/XMLSchema#",
        _ => null,
    };

    private void Register(LoadContext context, Term[] arguments, bool isLocal)
    {
        if (arguments[0] is not Atom alias)
        {
            return;
        }

        // With keep(true) an earlier registration wins, and that may come from anywhere.
        bool isSure = !context.IsConditional && !arguments.Skip(2).Any(options => TermTraversal.Contains(options, IsKeep));
        Prefix prefix = new(isSure ? (arguments[1] as Atom)?.Name : null, isLocal);
        (Module, string) key = (context.Module, alias.Name);
        registered[key] = registered.TryGetValue(key, out Prefix earlier) && earlier != prefix ? new(null, IsLocal: false) : prefix;

        static bool IsKeep(Term option) => option is Variable or Compound { Name: "keep" };
    }

    private readonly record struct Prefix(string? Iri, bool IsLocal);
}
