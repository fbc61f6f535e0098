using Hiord.Interpreter.Values;
using Hiord.Specs.Assertions;
using Hiord.Syntax;

namespace Hiord.Search.Compiled;

/// <summary>An assertion in the form that run-time checks use: slot <c>i</c> of each literal is argument <c>i</c>.</summary>
internal sealed class AssertionCode
{
    public AssertionCode(Assertion assertion)
    {
        Assertion = assertion;
        Pre = Convert(assertion.Pre);
        Post = Convert(assertion.Post);
        SlotCount = Math.Max(assertion.Arity,
            Conversion.SlotCount(assertion.Pre.Conjuncts.Concat(assertion.Post.Conjuncts).SelectMany(literals => literals)));
        string[] globals = [.. assertion.Globals.OfType<Atom>().Select(global => global.Name)];
        MostAnswers = globals.Contains("fails") ? 0 : globals.Any(name => name is "is_det" or "semidet" or "det") ? 1 : int.MaxValue;
        MustSucceed = globals.Any(name => name is "not_fails" or "multi" or "det");
        SaysMoreThanCalls = !assertion.Post.IsTrue || MustSucceed || MostAnswers != int.MaxValue;
    }

    public Assertion Assertion { get; }

    public Value[][] Pre { get; }

    public Value[][] Post { get; }

    public int SlotCount { get; }

    public int MostAnswers { get; }

    public bool MustSucceed { get; }

    /// <summary>Whether there is something to watch once the call is made.</summary>
    public bool SaysMoreThanCalls { get; }

    /// <summary>SWI-Prolog's <c>:- det(p/2)</c>. It does not say in which mode <c>p/2</c> is to be called.</summary>
    public bool IsModelessDet => Assertion is { Kind: AssertionKind.Comp, Pre.IsTrue: true, Globals: [Atom { Name: "det" }] };

    public bool SaysAnything => SaysMoreThanCalls || (Assertion.StatesCalls && !Assertion.Pre.IsTrue);

    /// <summary>The slots for a call. A variable of the assertion that is no argument has no value that a check could know.</summary>
    public Value?[] Slots(Value[] arguments)
    {
        if (arguments.Length >= SlotCount)
        {
            return arguments;
        }

        var slots = new Value?[SlotCount];
        Array.Fill(slots, new Opaque());
        arguments.CopyTo(slots, 0);
        return slots;
    }

    private Value[][] Convert(Formula formula) =>
        [.. formula.Conjuncts.Select(literals =>
            literals.Select(literal => Conversion.ToStored(literal, _ => new ValueOrigin(Assertion.Module, null))).ToArray())];
}
