namespace Hiord.Program.Forms;

/// <summary>New variables for one clause, numbered after those that were written in it.</summary>
internal sealed class VariableSupply(int count)
{
    public int Count { get; private set; } = count;

    public Variable Next(Span span = default)
    {
        int index = Count++;
        return new Variable($"_G{index}", index, span);
    }
}
