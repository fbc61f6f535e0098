using Hiord.Domains.Types.Automata;

namespace Hiord.Analysis.Code;

/// <summary>The arguments of <c>format/2</c> are goals only under <c>~@</c>, and in the options of <c>~W</c>.</summary>
internal static class FormatDirectives
{
    public static bool MayCall(string format) =>
        format.Contains('@', StringComparison.Ordinal) || format.Contains("~W", StringComparison.Ordinal);

    public static bool MayCall(RegularType format) =>
        format.Reachable().Exists(part =>
            part.Scalars is var text
            && (
                text.Atoms.IsAll
                || text.Strings.IsAll
                || text.Integers.Contains('@')
                || text.Atoms.Members.Concat(text.Strings.Members).Any(MayCall)
            )
        );
}
