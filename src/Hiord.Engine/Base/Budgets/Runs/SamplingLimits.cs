namespace Hiord.Base.Budgets.Runs;

/// <summary>The bounds on making inputs. They decide which queries are tried, and each query is tested before it is used.</summary>
internal static class SamplingLimits
{
    /// <summary>The steps for running a pre-condition backwards. Beyond them the proposal is a guess, or is given up.</summary>
    public const int StepsPerProposal = 600;

    /// <summary>The size that inputs grow to, which governs the length of lists and the range of numbers. None is larger.</summary>
    public const int InputSize = 7;

    /// <summary>The steps for making one answer of a stand-in. Beyond them the run that called it is dropped.</summary>
    public const int StepsPerStandInAnswer = 600;

    /// <summary>The values that a type test offers to the goals after it. Then it fails.</summary>
    public const int TriesPerLeaf = 4;

    /// <summary>The predicates that are asked whether they conform to one property. Later ones are never passed as closures.</summary>
    public const int Conformers = 64;

    /// <summary>The length of an atom or string that is made to match an integer of the code. A longer one is not made.</summary>
    public const int TextLength = 300;

    /// <summary>The predicates near an entry whose constants are tried as inputs. Those of others are not.</summary>
    public const int DictionaryPredicates = 24;

    /// <summary>The clauses of each that are read. Later ones are skipped.</summary>
    public const int DictionaryClauses = 48;

    /// <summary>The nodes of terms that are read in all. Reading stops there.</summary>
    public const int DictionaryNodes = 2_000;
}
