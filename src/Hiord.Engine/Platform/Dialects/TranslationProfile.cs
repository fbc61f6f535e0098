using Hiord.Syntax;

namespace Hiord.Platform.Dialects;

/// <summary>What a copy of a program for another Prolog system has to translate.</summary>
internal sealed class TranslationProfile
{
    public static TranslationProfile Swi { get; } = new()
    {
        HasLambdas = true,
        OperatorsOutlastLoading = true,
        IsHomonym = _ => false,
    };

    public static TranslationProfile Ciao { get; } = new()
    {
        HasLambdas = false,
        OperatorsOutlastLoading = false,
        IsHomonym = functor =>
            functor
                is { Name: "sublist" or "union" or "intersection" or "insert" or "merge" }
                    or { Name: "get_assoc" or "put_assoc" or "empty_assoc" or "list_to_assoc" }
                    or { Name: "random" or "message" or "read_line" or "time" }
                    or { Name: "partition", Arity: 6 },
    };

    public static TranslationProfile Iso { get; } = new()
    {
        HasLambdas = false,
        OperatorsOutlastLoading = true,
        IsHomonym = _ => false,
    };

    public static TranslationProfile Scryer { get; } = new()
    {
        HasLambdas = false,
        OperatorsOutlastLoading = true,
        IsHomonym = functor =>
            functor.Name is "char_type" or "must_be" or "numlist" or "random" or "string" or "type_error" or "domain_error",
    };

    /// <summary><c>[X]&gt;&gt;Goal</c> is a closure wherever it stands.</summary>
    public required bool HasLambdas { get; init; }

    /// <summary>An <c>op/3</c> directive also affects what the program reads and writes when it runs.</summary>
    public required bool OperatorsOutlastLoading { get; init; }

    /// <summary>Whether the other systems give the name of a library predicate to one that does something else.</summary>
    public required Func<Functor, bool> IsHomonym { get; init; }
}
