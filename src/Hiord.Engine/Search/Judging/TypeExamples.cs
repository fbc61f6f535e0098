using Hiord.Interpreter.Values;

namespace Hiord.Search.Judging;

/// <summary>Members of the types that the built-in tests name.</summary>
internal static class TypeExamples
{
    /// <summary>A value or two that pass a type test.</summary>
    public static Value[]? Of(string test) =>
        test switch
        {
            "integer" or "number" or "evaluable" => [new IntegerValue(1), new IntegerValue(-1)],
            "float" => [new FloatValue(1)],
            "atom" or "atomic" or "callable" or "nonvar" or "ground" => [new AtomValue("a")],
            "compound" => [Structure.Of("f", new AtomValue("a"))],
            "string" => [new StringValue("a")],
            "is_list" => [AtomValue.EmptyList],
            _ => null,
        };
}
