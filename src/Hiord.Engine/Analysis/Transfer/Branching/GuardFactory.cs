using Hiord.Analysis.Compilation;
using Hiord.Analysis.Fixpoint;
using Hiord.Analysis.Values;

namespace Hiord.Analysis.Transfer.Branching;

/// <summary>Makes the <see cref="Guards"/> for one question, since each keeps the failures that it has found.</summary>
internal sealed class GuardFactory(UnitProgram program, UnitDomain domain, ArithmeticTransfer arithmetic, StepBudget budget)
{
    /// <param name="isCounting">Whether solutions are being counted.</param>
    public Guards Create(bool isCounting = false) => new(program, domain, arithmetic, budget, isCounting);
}
