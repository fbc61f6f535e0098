namespace Hiord.Syntax;

/// <summary>
/// An operator's priority and the highest priority of each operand. A side with no operand is -1; priority 0 is no
/// operator.
/// </summary>
internal readonly record struct OperatorDefinition(short Priority, short Left, short Right)
{
    public bool Exists => Priority > 0;
}

/// <summary>The up to three operators that share a name.</summary>
internal readonly record struct OperatorRoles(OperatorDefinition Prefix, OperatorDefinition Infix, OperatorDefinition Postfix)
{
    public bool Any => Prefix.Exists || Infix.Exists || Postfix.Exists;

    public bool CanFollowOperand => Infix.Exists || Postfix.Exists;
}

/// <summary>The operators in force. Any number of threads may read a table that none changes.</summary>
internal sealed class OperatorTable
{
    public const int MaxPriority = 1200;

    public const int ArgumentPriority = 999;

    private readonly Dictionary<string, OperatorRoles> roles;

    /// <summary>A table with some sets of operators, each in the format of <see cref="DefineAll"/>.</summary>
    public OperatorTable(SyntaxFeatures features, params ReadOnlySpan<string> sets)
    {
        Features = features;
        roles = new(128, StringComparer.Ordinal);
        foreach (string definitions in sets)
        {
            DefineAll(definitions);
        }
    }

    private OperatorTable(OperatorTable original)
    {
        Features = original.Features;
        roles = new(original.roles, StringComparer.Ordinal);
    }

    /// <summary>The syntax that these operators belong to. A term that is written with them is written in it.</summary>
    public SyntaxFeatures Features { get; }

    /// <summary>Counts the changes, so that what is derived from the table can be kept until the next one.</summary>
    public int Version { get; private set; }

    /// <summary>The operators of a name; none exists if the name is no operator.</summary>
    public OperatorRoles this[string name] => roles.GetValueOrDefault(name);

    public OperatorTable Copy() => new(this);

    /// <summary>A copy with a further set of operators.</summary>
    public OperatorTable With(string definitions)
    {
        OperatorTable table = Copy();
        table.DefineAll(definitions);
        return table;
    }

    /// <summary>
    /// Obeys <c>op/3</c>, where priority 0 removes the operator. False, and no change, if <c>op/3</c> would raise an error.
    /// </summary>
    public bool Define(int priority, string type, string name)
    {
        bool isBadBar = name == "|" && (type.Length != 3 || priority is > 0 and <= 1000);
        return priority is >= 0 and <= MaxPriority && name != "," && !isBadBar && Set(priority, type, name);
    }

    public bool IsOperator(string name) => this[name].Any;

    /// <summary>Adds a set of operators. Each line holds a priority, a type and names: <c>500 yfx + -</c>.</summary>
    public void DefineAll(string definitions)
    {
        foreach (string line in definitions.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            string[] words = line.Split(' ');
            int priority = int.Parse(words[0], System.Globalization.CultureInfo.InvariantCulture);
            for (int i = 2; i < words.Length; i++)
            {
                Set(priority, words[1], words[i]);
            }
        }
    }

    private bool Set(int priority, string type, string name)
    {
        if (type is not ("fx" or "fy" or "xf" or "yf" or "xfx" or "xfy" or "yfx"))
        {
            return false;
        }

        OperatorDefinition definition = priority == 0 ? default : new((short)priority, Operand(type[0]), Operand(type[^1]));
        OperatorRoles old = this[name];
        roles[name] =
            type.Length == 3 ? old with { Infix = definition }
            : type[0] == 'f' ? old with { Prefix = definition }
            : old with { Postfix = definition };
        Version++;
        return true;

        short Operand(char side) =>
            (short)(
                side == 'f' ? -1
                : side == 'y' ? priority
                : priority - 1
            );
    }
}
