namespace Hiord.Differential.Generation;

/// <summary>A property of one argument, with a way to draw values that have it.</summary>
/// <param name="Template">The formula, with <c>#</c> for the argument.</param>
/// <param name="Sample">Draws a value. The oracle drops a query that misses its entry's pre-condition all the same.</param>
internal sealed record Property(string Template, Func<Dice, string> Sample)
{
    public static Property Free { get; } = new("var(#)", Samples.Free);

    private static readonly Property Bound = new("nonvar(#)", dice => dice.Percent(60) ? Samples.Partial(dice) : Samples.Ground(dice));
    private static readonly Property Ground = new("ground(#)", Samples.Ground);
    private static readonly Property Int = OfSort("int(#)", Sort.Int);
    private static readonly Property Num = OfSort("num(#)", Sort.Num);
    private static readonly Property Float = new("flt(#)", Samples.Float);
    private static readonly Property Atom = OfSort("atm(#)", Sort.Atom);
    private static readonly Property Key = OfSort("key(#)", Sort.Key);
    private static readonly Property IntOrAtom = OfSort("(int(#) ; atm(#))", Sort.Key);
    private static readonly Property Natural = Range("natural(#)", 0, 7);
    private static readonly Property Positive = Range("positive(#)", 1, 7);
    private static readonly Property Digit = Range("decimal(#)", 0, 9);
    private static readonly Property Small = Range("small(#)", -3, 3);
    private static readonly Property Even = new("even(#)", dice => $"{2 * dice.Between(-2, 4)}");
    private static readonly Property Colour = new("colour(#)", dice => dice.Pick("red", "green", "blue"));
    private static readonly Property Ints = OfSort("list(int,#)", Sort.Ints);
    private static readonly Property Nums = ListOf("num", Num);
    private static readonly Property Naturals = ListOf("natural", Natural);
    private static readonly Property Atoms = OfSort("list(atm,#)", Sort.Atoms);
    private static readonly Property Colours = ListOf("colour", Colour);
    private static readonly Property Keys = ListOf("key", Key);
    private static readonly Property Tree = OfSort("tree(#)", Sort.Tree);
    private static readonly Property IntTree = OfSort("tree_of(int,#)", Sort.Tree);
    private static readonly Property NaturalTree = OfSort("tree_of(natural,#)", Sort.Tree);
    private static readonly Property Pair = OfSort("entry_pair(#)", Sort.Pair);
    private static readonly Property Tagged = new("tagged(#)", dice => dice.Pick("p(a,0)", "p(a,3)", "p(red,-1)", "p(red,2)", "p(b,1)"));
    private static readonly Property Twin = new("twin(#)", dice => dice.Pick("g(a,a)", "g(b,b)"));
    private static readonly Property Step = OfSort("step(#)", Sort.Step);
    private static readonly Property Namer = OfSort("namer(#)", Sort.Namer);
    private static readonly Property Mapper = OfSort("mapper(int,int,#)", Sort.Step);

    private static readonly Property AnyList =
        new("list(#)", dice => Samples.List(dice.Several(0, 3, () => Samples.Unconstrained(dice, Sort.Key, false))));

    private static readonly Property Sorted =
        new("ascending(#)", dice => Samples.List(dice.Several(0, 4, () => Samples.Integer(dice)).Order().Select(value => $"{value}")));

    private static readonly Property Filled =
        new("filled(#)", dice => Samples.List(dice.Several(1, 4, () => Samples.Of(dice, Sort.Int))));

    /// <summary>A property that says just what the sort does.</summary>
    public static Property Exact(Dice dice, Sort sort) => sort switch
    {
        Sort.Int => Int,
        Sort.Num => Num,
        Sort.Atom => Atom,
        Sort.Key => dice.Pick(Key, Key, IntOrAtom),
        Sort.Ints => Ints,
        Sort.Atoms => Atoms,
        Sort.Tree => dice.Pick(Tree, Tree, IntTree),
        Sort.Pair => Pair,
        Sort.Step => dice.Pick(Step, Step, Mapper),
        Sort.Namer => Namer,
        _ => dice.Pick(Free, Bound, Bound, Ground, Ground, AnyList),
    };

    /// <summary>A property that only some values of the sort have.</summary>
    public static Property Narrower(Dice dice, Sort sort) => sort switch
    {
        Sort.Int => dice.Pick(Natural, Natural, Natural, Positive, Digit, Small, Even),
        Sort.Num => dice.Pick(Int, Float, Natural),
        Sort.Atom => Colour,
        Sort.Key => dice.Pick(Int, Atom),
        Sort.Ints => dice.Pick(Naturals, Naturals, Sorted, Filled),
        Sort.Atoms => Colours,
        Sort.Tree => NaturalTree,
        Sort.Pair => Tagged,
        Sort.Any => dice.Pick(Free, Ground, Twin, Int, Atom, AnyList, Keys),
        _ => Exact(dice, sort),
    };

    /// <summary>A property that values outside the sort have too.</summary>
    public static Property Wider(Dice dice, Sort sort) => sort switch
    {
        Sort.Int => dice.Pick(Num, Num, Key, IntOrAtom, Ground, Bound),
        Sort.Atom => dice.Pick(Key, IntOrAtom, Ground, Bound),
        Sort.Ints => dice.Pick(Nums, Keys, AnyList, Ground),
        Sort.Atoms => dice.Pick(Keys, AnyList, Ground),
        Sort.Step or Sort.Namer => Exact(dice, sort),
        _ => dice.Pick(Ground, Bound),
    };

    /// <summary>What to claim of a value that is meant to have the sort: mostly true, often a near miss.</summary>
    public static Property Claim(Dice dice, Sort sort) => dice.Below(100) switch
    {
        < 48 => Exact(dice, sort),
        < 62 => Wider(dice, sort),
        < 94 => Narrower(dice, sort),
        _ => Exact(dice, dice.Pick(Samples.DataSorts)),
    };

    public string Of(string argument) => Template.Replace("#", argument, StringComparison.Ordinal);

    private static Property OfSort(string template, Sort sort) => new(template, dice => Samples.Of(dice, sort));

    private static Property Range(string template, int least, int most) => new(template, dice => $"{dice.Between(least, most)}");

    private static Property ListOf(string name, Property element) =>
        new($"list({name},#)", dice => Samples.List(dice.Several(0, 4, () => element.Sample(dice))));
}
