using Hiord.Syntax;

namespace Hiord.Program.Forms;

/// <summary>Names the properties that stand for the types which a project adds to <c>must_be/2</c>.</summary>
internal static class MustBeTypes
{
    /// <summary><c>error:has_type(range(Low, High), X)</c> is the property <c>has_type_range(Low, High, X)</c>.</summary>
    public static Functor PropertyFor(Functor type) => new($"has_type_{type.Name}", type.Arity + 1);
}
