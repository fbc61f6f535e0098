using Hiord.Base;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Rules.Written;

/// <summary>What the name of a variable says about how often it occurs.</summary>
internal static class VariableNames
{
    /// <summary>Whether one occurrence alone draws a warning. SWI-Prolog takes <c>_name</c> for an ordinary variable.</summary>
    public static bool IsOrdinary(string name, Module module) =>
        name is not ['_', ..]
        || (module.Profile.Loading.HasStyleChecks && name is [_, not '_' and var next, ..] && !char.IsUpper(next) && !char.IsDigit(next));

    /// <summary>Whether the name promises one occurrence, as <c>_Name</c> and <c>__name</c> do.</summary>
    public static bool IsMarked(string name) => name is ['_', var next, ..] && (next == '_' || char.IsUpper(next));

    /// <summary>The variables of quasi-quotations. The quoted text may use them any number of times.</summary>
    public static HashSet<int> Quoted(WrittenClause clause) =>
    [
        .. Terms.Subterms(clause.Sentence.Term)
            .Where(part => part is Compound { Name: Compound.QuasiQuotation })
            .SelectMany(Terms.Variables)
            .Select(variable => variable.Index),
    ];

    /// <summary>Whether a rule for singletons covers this occurrence, so that other rules need not report what follows from it.</summary>
    public static bool IsSingleton(WrittenClause clause, Variable variable) =>
        clause.Checks(StyleChecks.Singleton) && IsOrdinary(variable.Name, clause.Module)
        && (clause.Occurrences[variable.Index].Count() == 1
            || (clause.Module.Profile.Loading.HasStyleChecks && clause.Counts.IsAlone(variable)));

    /// <summary>Whether two names differ by one slip. <c>Row1</c> and <c>Row2</c>, or <c>PosX</c> and <c>PosY</c>, are meant.</summary>
    public static bool AreAlike(string one, string other)
    {
        static string Bare(string name) => name.Replace("_", "", StringComparison.Ordinal).ToUpperInvariant();
        static bool IsTagged(string name) => char.IsDigit(name[^1]) || char.IsUpper(name[^1]);
        (string left, string right) = (Bare(one), Bare(other));
        return left.Length > 0 && (left == right
            || (Math.Min(left.Length, right.Length) >= 4 && Spelling.IsWithin(left, right, 1)
                && one.Where(char.IsDigit).SequenceEqual(other.Where(char.IsDigit))
                && (left[^1] == right[^1] || !(IsTagged(one) || IsTagged(other)))
                && (left[0] == right[0] || (char.IsLower(one[1]) && char.IsLower(other[1])))));
    }
}
