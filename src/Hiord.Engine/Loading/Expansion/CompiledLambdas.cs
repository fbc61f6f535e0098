using Hiord.Loading.Building;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Expansion;

/// <summary>
/// Marks the modules whose lambdas SWI-Prolog may compile instead of copying them at each call. Once library(yall) is loaded, it
/// compiles the lambdas of every file loaded later. The order of loading is not known, so one file that may load it affects all.
/// </summary>
internal static class CompiledLambdas
{
    /// <summary>
    /// The libraries that load library(yall) in no version. Any other may: clpfd always does, and chr and apply_macros do from 9.2 on.
    /// </summary>
    public const string LibrariesWithoutYall =
        "aggregate apply arithmetic assoc broadcast charsio codesio csv ctypes date dcg/basics dcg/high_order debug dicts dif error "
        + "filesex gensym hashtable heaps http/json lazy_lists listing lists macros main nb_rbtrees nb_set occurs option optparse ordsets "
        + "pairs persistency pio plunit process pure_input random rbtrees readutil record settings solution_sequences sort statistics "
        + "strings tables tabling terms thread time ugraphs utf8 varnumbers when";

    public static void Mark(List<ModuleBuilder> builders)
    {
        List<ModuleBuilder> affected = builders.FindAll(builder => builder.Module.Dialect == Dialect.Swi);
        ModuleBuilder? first = affected.Find(builder => builder.Imports.Exists(MayLoadYall) || MayRunLambda(builder, afterLoading: false));
        List<ModuleBuilder> causes = first is null ? [.. affected.Where(each => MayRunLambda(each, afterLoading: true)).Take(2)] : [first];

        // An ambient module is in every partial load, so those mark their modules as the whole load does.
        causes.ForEach(cause => cause.Parts.IsAmbient = true);
        foreach (ModuleBuilder builder in affected)
        {
            // A goal of initialization/1 runs when its own file has been compiled.
            builder.Parts.MayCompileLambdas =
                first is not null || causes.Exists(cause => cause != builder || builder.Module.Files.Count > 1);
        }
    }

    private static bool MayLoadYall(Import import) => import.Builder is null
        && !import.IsImplicit
        && !(import.Name.StartsWith("library(", StringComparison.Ordinal)
            && $" {LibrariesWithoutYall} ".Contains($" {import.Name["library(".Length..^1]} ", StringComparison.Ordinal));

    /// <summary>Whether a directive may reach a lambda of its module, and so autoload the library.</summary>
    private static bool MayRunLambda(ModuleBuilder builder, bool afterLoading)
    {
        if (builder.Parts.Directives.Count == 0 || !builder.Names.Contains(">>"))
        {
            return false;
        }

        HashSet<string> reached = [];
        foreach (Clause directive in builder.Parts.Directives.Where(directive => RunsAt(builder, directive, afterLoading)))
        {
            TermTraversal.CollectNames(directive.Body, reached);
        }

        ILookup<string, Clause?> clauses = builder.Mentions.ToLookup(mention => mention.Functor.Name, mention => mention.Clause);
        for (Stack<string> pending = new(reached); pending.TryPop(out string? name);)
        {
            foreach (Clause clause in clauses[name].OfType<Clause>())
            {
                ClauseEdits.WalkClause(clause, part =>
                {
                    if (NameOf(part) is { } used && reached.Add(used))
                    {
                        pending.Push(used);
                    }
                });
            }
        }

        return reached.Contains(">>");
    }

    /// <summary>Whether a directive runs at once, or after its file. A <c>main</c> goal runs when all files are loaded.</summary>
    private static bool RunsAt(ModuleBuilder builder, Clause directive, bool afterLoading) =>
        builder.Parts.OtherDeclarations.Find(each => each.Place == directive.Place && NameOf(each.Term) == "initialization")?.Term switch
        {
            null or Compound { Arguments: [_, Atom { Name: "now" }] } => !afterLoading,
            Compound { Arguments: [_, Atom { Name: "main" or "program" }] } => false,
            _ => afterLoading,
        };
}
