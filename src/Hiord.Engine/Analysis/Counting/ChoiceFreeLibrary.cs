using Hiord.Program;

namespace Hiord.Analysis.Counting;

/// <summary>
/// SWI-Prolog's library predicates of which the descriptions also tell the choice points. Each leaves none in a mode in which it is
/// described as having at most one solution, or in which its model clauses leave none. Any other may leave one.
/// </summary>
internal static class ChoiceFreeLibrary
{
    private const string Listed = """
        @</2 @=</2 @>/2 @>=/2 compare/3 =@=/2 \=@=/2 subsumes_term/2 functor/3 arg/3 =../2 copy_term/2 term_variables/2
        compound_name_arity/3 compound_name_arguments/3 is_list/1 sort/2 sort/4 msort/2 keysort/2 length/2 between/3 succ/2 plus/3
        atom_length/2 char_code/2 atom_codes/2 atom_chars/2 number_codes/2 atom_number/2 atom_concat/3 atomic_list_concat/2
        atomic_list_concat/3 upcase_atom/2 downcase_atom/2 term_to_atom/2 term_string/2 atom_string/2 number_string/2 string_chars/2
        string_codes/2 string_length/2 string_concat/3 split_string/4 string_upper/2 string_lower/2 text_to_string/2
        nl/0 nl/1 write/1 write/2 writeq/1 writeq/2 writeln/1 writeln/2 write_canonical/1 write_term/2 write_term/3 put_char/1 put_char/2
        tab/1 format/1 format/2 format/3 flush_output/0 flush_output/1 get_time/1 nb_setval/2 nb_getval/2 b_setval/2 b_getval/2
        get_dict/3 put_dict/3 put_dict/4 dict_pairs/3 must_be/2 memberchk/2 append/3 append/2 reverse/2 last/2 nth0/3 nth1/3
        sum_list/2 max_list/2 min_list/2 numlist/3 subtract/3 delete/3 selectchk/3 list_to_set/2 pairs_keys/2 pairs_values/2
        pairs_keys_values/3 maplist/2 maplist/3 maplist/4 foldl/4 foldl/5 include/3 exclude/3 partition/4 convlist/3
        empty_assoc/1 get_assoc/3 put_assoc/4 list_to_assoc/2 assoc_to_list/2 assoc_to_keys/2 assoc_to_values/2 once/1 ignore/1 $/1
        """;

    public static IReadOnlySet<string> Indicators =>
        field ??= Listed.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries).ToHashSet();

    public static bool Has(Predicate predicate) => Indicators.Contains($"{predicate.Functor.Name}/{predicate.Functor.Arity}");
}
