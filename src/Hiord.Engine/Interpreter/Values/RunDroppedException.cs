namespace Hiord.Interpreter.Values;

/// <summary>The run is over its budget, or needs something whose outcome on a real system we do not know.</summary>
internal sealed class RunDroppedException : Exception
{
    public static void ThrowUnless(bool isModelled)
    {
        if (!isModelled)
        {
            throw new RunDroppedException();
        }
    }
}
