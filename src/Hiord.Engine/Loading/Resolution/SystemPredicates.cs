namespace Hiord.Loading.Resolution;

/// <summary>The names that mean something to the Prolog system when a program defines them.</summary>
internal static class SystemPredicates
{
    /// <summary>The built-in and library predicates that a module can call, of those with a wanted name.</summary>
    public static IEnumerable<Predicate> Named(Module module, Func<string, bool> isWanted)
    {
        StandardLibrary library = StandardLibrary.For(module.Dialect);
        return library
            .Names.Where(functor => isWanted(functor.Name))
            .Select(functor => library.Builtin(functor) ?? library.Autoload(functor))
            .OfType<Predicate>()
            .Concat(module.Imports.Values.Where(imported => imported.Module.IsLibrary && isWanted(imported.Functor.Name)));
    }

    public static bool IsControl(Functor functor) => functor is ("," or ";" or "->", 2) or ("\\+", 1) or ("!", 0);

    /// <summary>
    /// Whether the system refuses clauses for it. SWI-Prolog protects the ISO built-ins, and lets a module replace others.
    /// </summary>
    public static bool IsProtected(Functor functor, ModuleBuilder builder) => IsControl(functor)
        || (builder.Profile.ProtectsIsoBuiltins && IsIso(functor) && !builder.RedefinedBuiltins.Contains(functor)
            && StandardLibrary.For(builder.Module.Dialect).Builtin(functor) is not null);

    /// <summary>The traits that a predicate has by its name alone.</summary>
    public static PredicateTraits TraitsOf(Functor functor, ModuleBuilder builder) => functor switch
    {
        ("portray", 1) or ("file_search_path", 2) or ("library_directory", 1) or ("message_hook", 3) or ("exception", 3)
            or ("prolog_load_file", 2) or ("message_property", 2) or ("prolog_file_type", 2)
            when builder.IsScript && builder.Profile.HasHooksInUser => PredicateTraits.Hook | PredicateTraits.Multifile,
        ("main", 0 or 1) or ("opt_type", 3) or ("opt_help" or "opt_meta", 2) or ("portray", 1)
            or ("attr_unify_hook" or "attr_portray_hook" or "project_attributes", 2)
            or ("attribute_goals" or "verify_attributes", 3) or ("term_expansion" or "goal_expansion", 2 or 4) => PredicateTraits.Hook,
        _ => PredicateTraits.None,
    };

    private static bool IsIso(Functor functor) => functor.Name switch
    {
        "true" or "fail" or "false" or "repeat" => functor.Arity == 0,
        "halt" or "nl" or "flush_output" or "at_end_of_stream" => functor.Arity <= 1,
        "var" or "nonvar" or "atom" or "number" or "atomic" or "compound" or "integer" or "float" or "callable" or "ground"
            or "acyclic_term" or "throw" or "once" or "asserta" or "assertz" or "retract" or "retractall" or "abolish"
            or "current_predicate" or "set_input" or "set_output" or "current_input" or "current_output" or "dynamic" or "discontiguous"
            or "multifile" or "initialization" or "thread_self" or "thread_detach" or "mutex_lock" or "mutex_unlock" or "mutex_trylock"
            or "mutex_destroy" or "message_queue_destroy" => functor.Arity == 1,
        "read" or "write" or "writeq" or "write_canonical" or "close" or "get_char" or "get_code" or "get_byte" or "peek_char"
            or "peek_code" or "peek_byte" or "put_char" or "put_code" or "put_byte" or "thread_peek_message" => functor.Arity is 1 or 2,
        "=" or "\\=" or "==" or "\\==" or "@<" or "@>" or "@=<" or "@>=" or "<" or ">" or "=<" or ">=" or "=:=" or "=\\=" or "is" or "=.."
            or "length" or "sort" or "keysort" or "copy_term" or "clause" or "term_variables" or "subsumes_term"
            or "unify_with_occurs_check" or "atom_length" or "atom_chars" or "atom_codes" or "char_code" or "number_chars"
            or "number_codes" or "predicate_property" or "set_prolog_flag" or "current_prolog_flag" or "stream_property"
            or "set_stream_position" or "char_conversion" or "current_char_conversion" or "with_mutex" or "thread_signal"
            or "thread_send_message" or "thread_property" or "mutex_create" or "mutex_property" or "message_queue_create"
            or "message_queue_property" => functor.Arity == 2,
        "read_term" or "write_term" or "phrase" => functor.Arity is 2 or 3,
        "arg" or "functor" or "compare" or "catch" or "findall" or "bagof" or "setof" or "op" or "current_op" or "atom_concat"
            or "numbervars" or "thread_create" => functor.Arity == 3,
        "thread_get_message" => functor.Arity is >= 1 and <= 3,
        "open" => functor.Arity is 3 or 4,
        "sub_atom" => functor.Arity == 5,
        "call" => functor.Arity is >= 1 and <= 8,
        _ => false,
    };
}
