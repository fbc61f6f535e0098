using System.Text;
using Hiord.Base.Budgets.Input;
using Hiord.Loading.Discovery;

namespace Hiord.Loading.Finding;

/// <summary>A predicate that C, C++ or Rust code seems to register, with its arity where the text shows it.</summary>
internal readonly record struct NativePredicate(string Name, int? Arity);

/// <summary>
/// Skims the C, C++ and Rust sources of a project for the predicates that they register. It knows these forms:
/// <code>
/// PL_register_foreign("digest", 2, pl_digest, 0);   { "digest", 2, pl_digest, 0 },
/// PREDICATE(digest, 2) { ... }
/// semidet fn digest(context, text, hash) { ... }    #[name("digest")]
/// </code>
/// </summary>
internal sealed class NativeSources(SourceStore store)
{
    private readonly Dictionary<string, HashSet<NativePredicate>> projects = [];

    /// <summary>What is registered anywhere in the project that holds a file.</summary>
    public IReadOnlySet<NativePredicate> Around(SourceFile file)
    {
        string root = RootAbove(SourceFinder.FolderOf(file));
        if (!projects.TryGetValue(root, out HashSet<NativePredicate>? found))
        {
            projects[root] = found = [];
            foreach (string path in FilesUnder(root).Take(NativeSourceLimits.Files))
            {
                string text = Encoding.UTF8.GetString(store.BytesOf(path));
                found.UnionWith(path.EndsWith(".rs", StringComparison.Ordinal) ? InRust(text) : InC(text));
            }
        }

        return found;
    }

    private static IEnumerable<NativePredicate> InRust(string text) =>
        from end in After(text, "semidet fn ").Concat(After(text, "nondet fn ")).Concat(After(text, "#[name(\""))
        select new NativePredicate(NameAt(text, end), null);

    private static IEnumerable<NativePredicate> InC(string text) =>
        from start in After(text, "\"").Concat(After(text, "PREDICATE(")).Concat(After(text, "PREDICATE_NONDET("))
        let name = NameAt(text, start)
        let arity = name.Length == 0 ? null : ArityAt(text.AsSpan(start + name.Length), isQuoted: text[start - 1] == '"')
        where arity is not null
        select new NativePredicate(name, arity);

    private static IEnumerable<int> After(string text, string mark)
    {
        for (int at = 0; (at = text.IndexOf(mark, at, StringComparison.Ordinal)) >= 0;)
        {
            yield return at += mark.Length;
        }
    }

    private static string NameAt(string text, int start)
    {
        int end = start;
        while (end < text.Length && (char.IsAsciiLetterOrDigit(text[end]) || text[end] is '_' or '$'))
        {
            end++;
        }

        return text[start..end];
    }

    /// <summary>The number in <c>", 2</c> or <c>, 2</c>.</summary>
    private static int? ArityAt(ReadOnlySpan<char> rest, bool isQuoted)
    {
        if ((isQuoted && rest is not ['"', ..]) || rest[(isQuoted ? 1 : 0)..].TrimStart() is not [',', .. var next])
        {
            return null;
        }

        next = next.TrimStart();
        int digits = next.IndexOfAnyExceptInRange('0', '9');
        return digits > 0 && int.TryParse(next[..digits], out int arity) ? arity : null;
    }

    /// <summary>
    /// It probes for files and lists no folder, since a folder outside the project changes often and would spoil the cache.
    /// </summary>
    private string RootAbove(string start)
    {
        (string root, string? folder) = (start, start);
        for (int depth = 0; folder is not null && depth < LoadingLimits.StartUpDepth; depth++, folder = Path.GetDirectoryName(folder))
        {
            bool Has(string name) => store.Get(Path.Combine(folder, name)) is not null;
            if (Has("pack.pl") || Has("hiord.yml") || Has(".git") || Has(Path.Combine(".git", "description")))
            {
                return folder;
            }

            // A copy of a repository has no `.git`.
            root = Has(".gitignore") ? folder : root;
        }

        return root;
    }

    /// <summary>A listing does not tell files from folders, so a name with a dot is taken for a file.</summary>
    private IEnumerable<string> FilesUnder(string root)
    {
        Queue<string> pending = new([root]);
        for (int listed = 0; listed < NativeSourceLimits.Folders && pending.TryDequeue(out string? folder); listed++)
        {
            foreach (string name in store.List(folder))
            {
                if (Path.GetExtension(name) is ".c" or ".cc" or ".cpp" or ".cxx" or ".rs")
                {
                    yield return Path.Combine(folder, name);
                }
                else if (!name.Contains('.') && name is not ("target" or "build" or "node_modules"))
                {
                    pending.Enqueue(Path.Combine(folder, name));
                }
            }
        }
    }
}
