namespace Hiord.Differential.Generation;

/// <summary>Writes assertions that mostly fit a predicate's intended use.</summary>
internal sealed class AssertionWriter(Dice dice, Signature signature, bool isExported)
{
    public List<GeneratedAssertion> Write()
    {
        List<GeneratedAssertion> assertions = [];
        if (!signature.DescribesClosures && dice.Percent(isExported ? 4 : 35))
        {
            return assertions;
        }

        Property?[] requires = Requirements();
        int shape = signature.DescribesClosures ? dice.Below(70) : dice.Below(100);
        if (shape < 55)
        {
            assertions.Add(Make("pred", requires, Post(90), Global(28)));
        }
        else if (shape < 70)
        {
            assertions.Add(Make("pred", Narrowed(requires), Post(100), Global(20)));
            assertions.Add(Make("pred", dice.Percent(60) ? requires : Narrowed(requires), Post(90), Global(20)));
        }
        else if (shape < 85)
        {
            assertions.Add(Make("calls", requires, null, null));
        }
        else if (isExported)
        {
            assertions.Add(Make("entry", requires, null, null));
            if (dice.Percent(50))
            {
                assertions.Add(Make("pred", dice.Percent(30) ? Narrowed(requires) : requires, Post(90), Global(20)));
            }
        }

        if (dice.Percent(shape < 70 ? 20 : 90) && Post(100) is { } post)
        {
            assertions.Add(Make("success", dice.Percent(50) ? Narrowed(requires) : new Property?[requires.Length], post, null));
        }

        if (dice.Percent(8))
        {
            assertions.Add(Make("comp", Narrowed(requires), null, Global(100)));
        }

        return assertions;
    }

    private static GeneratedAssertion Make(string kind, Property?[] requires, string? post, string? global)
    {
        string pre = string.Join(", ", requires.Select((property, index) => property?.Of(Signature.Parameter(index))).OfType<string>());
        return new GeneratedAssertion(kind, pre.Length == 0 ? null : pre, post, global) { Requires = requires };
    }

    private Property?[] Requirements() =>
        [.. signature.Arguments.Select((sort, index) => index < signature.Inputs.Count ? OfInput(sort) : OfOutput())];

    private Property? OfOutput() => dice.Percent(isExported ? 50 : 30) ? Property.Free : null;

    private Property? OfInput(Sort sort) => sort switch
    {
        >= Sort.Step => signature.DescribesClosures ? Property.Exact(dice, sort) : null,
        Sort.Any when dice.Percent(45) => null,
        _ => dice.Below(100) switch
        {
            < 78 => Property.Exact(dice, sort),
            < 92 => Property.Narrower(dice, sort),
            < 98 => Property.Wider(dice, sort),
            _ => null,
        },
    };

    private Property?[] Narrowed(Property?[] requires)
    {
        Property?[] narrowed = [.. requires];
        if (narrowed.Length > 0 && dice.Below(narrowed.Length) is var index && signature.Arguments[index] < Sort.Step)
        {
            narrowed[index] = index < signature.Inputs.Count ? Property.Narrower(dice, signature.Inputs[index]) : Property.Free;
        }

        return narrowed;
    }

    private string? Post(int chance)
    {
        IReadOnlyList<Sort> sorts = signature.Arguments;
        if (sorts.Count == 0 || sorts[^1] >= Sort.Step || !dice.Percent(chance))
        {
            return null;
        }

        string result = Signature.Parameter(sorts.Count - 1);
        string claim = Property.Claim(dice, sorts[^1]).Of(result);
        int other = dice.Below(sorts.Count);
        if (other == sorts.Count - 1 || sorts[other] >= Sort.Step)
        {
            return dice.Percent(12) ? $"{claim} ; {Property.Claim(dice, sorts[^1]).Of(result)}" : claim;
        }

        string input = Signature.Parameter(other);
        return (dice.Below(100), sorts[other], sorts[^1]) switch
        {
            ( < 25, Sort.Int or Sort.Num, Sort.Int or Sort.Num) => dice.Pick($"at_most({input},{result})", $"at_most({result},{input})"),
            ( < 30, Sort.Ints or Sort.Atoms, Sort.Ints or Sort.Atoms) => $"{claim}, as_long({input},{result})",
            ( < 12, _, _) when sorts[other] == sorts[^1] => $"identical({input},{result})",
            ( > 85, _, _) or ( > 40, Sort.Any, _) => $"{Property.Claim(dice, sorts[other]).Of(input)}, {claim}",
            _ => claim,
        };
    }

    private string? Global(int chance) => dice.Percent(chance)
        ? dice.Pick("is_det", "is_det", "is_det", "semidet", "semidet", "not_fails", "not_fails", "det", "det", "multi", "fails")
        : null;
}
