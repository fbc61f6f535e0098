using Hiord.Syntax;

namespace Hiord.Program.Forms;

/// <summary>New variables for one clause, numbered after those that were written in it.</summary>
internal sealed class VariableSupply(int count)
{
    public int Count { get; private set; } = count;

    /// <summary>Gives out no index below a count from now on.</summary>
    public void Reserve(int used) => Count = Math.Max(Count, used);

    public Variable Next(Span span = default)
    {
        int index = Count++;
        return new Variable($"_G{index}", index, span);
    }
}
