using Hiord.Syntax;

namespace Hiord.Platform.Builtins;

/// <summary>
/// The roles of the built-ins of all dialects. The catalog goes by name: whether a dialect has the built-in, and whether a
/// goal resolves to it and not to a predicate of the program, is for the caller to find out. A question about several roles
/// asks for any one of them.
/// </summary>
internal static class BuiltinCatalog
{
    private static readonly Dictionary<string, int> FirstRows = IndexRows();

    public static BuiltinRoles RolesOf(Functor functor)
    {
        foreach (BuiltinRow row in RowsOf(functor.Name))
        {
            if (row.LeastArity <= functor.Arity && functor.Arity <= row.GreatestArity)
            {
                return row.Roles;
            }
        }

        return BuiltinRoles.None;
    }

    /// <summary>The roles of a name at all its arities together. A closure lacks arguments, so only its name is known.</summary>
    public static BuiltinRoles RolesOf(string name)
    {
        BuiltinRoles roles = BuiltinRoles.None;
        foreach (BuiltinRow row in RowsOf(name))
        {
            roles |= row.Roles;
        }

        return roles;
    }

    public static bool Has(Functor functor, BuiltinRoles roles) => (RolesOf(functor) & roles) != 0;

    public static bool Has(Term goal, BuiltinRoles roles) => Functor.Of(goal) is { } functor && Has(functor, roles);

    public static bool NameHas(string? name, BuiltinRoles roles) => name is not null && (RolesOf(name) & roles) != 0;

    /// <summary>The names with a role, in the order of the table. It scans the table, so keep the result.</summary>
    public static string[] NamesWith(BuiltinRoles roles)
    {
        List<string> names = [];
        foreach (BuiltinRow row in BuiltinRows.All)
        {
            if ((row.Roles & roles) != 0 && (names.Count == 0 || names[^1] != row.Name))
            {
                names.Add(row.Name);
            }
        }

        return [.. names];
    }

    private static ReadOnlySpan<BuiltinRow> RowsOf(string name)
    {
        if (!FirstRows.TryGetValue(name, out int first))
        {
            return [];
        }

        BuiltinRow[] rows = BuiltinRows.All;
        int end = first + 1;
        while (end < rows.Length && rows[end].Name == name)
        {
            end++;
        }

        return rows.AsSpan(first..end);
    }

    private static Dictionary<string, int> IndexRows()
    {
        BuiltinRow[] rows = BuiltinRows.All;
        Dictionary<string, int> firstRows = new(rows.Length, StringComparer.Ordinal);
        for (int i = 0; i < rows.Length; i++)
        {
            firstRows.TryAdd(rows[i].Name, i);
        }

        return firstRows;
    }
}
