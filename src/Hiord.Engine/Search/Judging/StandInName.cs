using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;

namespace Hiord.Search.Judging;

/// <summary>The atom that names the stand-in for a predicate property. No program can mean a predicate by it.</summary>
internal static class StandInName
{
    private const string Prefix = "$conformer of ";

    public static AtomValue For(Procedure property) => new(Prefix + property.Functor);

    public static bool Is(Value value) => value is AtomValue symbol && symbol.Name.StartsWith(Prefix, StringComparison.Ordinal);
}
