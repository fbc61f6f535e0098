namespace Hiord.Specs.Properties;

/// <summary>
/// Tells which literals may depend on more than their arguments: on the database, a stream, a global variable or the clock. That such a
/// literal held once says nothing about later. A library predicate is taken to read state unless it is listed here. For one thread.
/// </summary>
internal sealed class StateReaders(LiteralResolver resolver)
{
    private static readonly HashSet<string> PureLibraries = Words(
        "lists apply pairs assoc rbtrees ordsets oset sets ugraphs heaps occurs terms aggregate aggregates solution_sequences yall dicts "
            + "dcg_basics dcg_high_order strings ctypes sort dif when error option varnumbers utf8 clpfd llists hiordlib idlists between "
            + "terms_vars terms_check cyclic_terms iso_misc basic_props term_basic term_typing term_compare atomic_basic arithmetic"
    );

    private static readonly HashSet<string> PureBuiltins = Words(
        "! , ; | -> *-> \\+ ^ $ true otherwise fail false not call apply once ignore forall if catch throw findall findnsols bagof setof "
            + "phrase C = \\= == \\== =@= \\=@= ?= @< @> @=< @>= compare unify_with_occurs_check subsumes_term unifiable same_term "
            + "var nonvar atom integer float number atomic compound callable ground string is_list rational blob is_dict nonground "
            + "cyclic_term acyclic_term is_most_general_term is < > =< >= =:= =\\= succ plus between divmod float_class "
            + "functor arg =.. compound_name_arity compound_name_arguments copy_term copy_term_nat duplicate_term term_variables "
            + "numbervars var_number term_hash variant_sha1 strip_module length memberchk sort msort keysort predsort "
            + ". get_dict put_dict del_dict dict_pairs dict_create :< >:< name atom_length atom_chars atom_codes atom_number atom_string "
            + "atom_concat sub_atom sub_atom_icasechk atomic_list_concat atomic_concat atomics_to_string char_code char_type code_type "
            + "number_chars number_codes number_string upcase_atom downcase_atom string_length string_chars string_codes string_code "
            + "string_concat string_lower string_upper sub_string split_string text_concat text_to_string normalize_space "
            + "term_to_atom term_string atom_to_term wildcard_match file_name_extension file_base_name file_directory_name "
            + "is_absolute_file_name write writeq writeln print nl format print_message check"
    );

    private readonly Dictionary<string, bool> known = [];

    public bool Includes(PropertyLiteral literal) =>
        known.TryGetValue(literal.Key, out bool reads) ? reads : known[literal.Key] = new Search(resolver).Finds(literal);

    private static HashSet<string> Words(string text) => [.. text.Split(' ')];

    private static bool Varies(Term part) =>
        part is Atom { Name: "random" or "random_float" or "cputime" or "realtime" } or Compound { Name: "random", Arity: 1 };

    /// <summary>One walk over the goals that a literal may run.</summary>
    private sealed class Search(LiteralResolver resolver)
    {
        private readonly HashSet<Predicate> entered = [];
        private readonly Stack<(Term Closure, int Extra, Module Module, bool IsGuess)> pending = [];

        // A predicate may call an argument without declaring so. Each term that one is given may then be the closure.
        private readonly HashSet<(Term Term, Module Module)> given = [];
        private readonly HashSet<int> unknownCalls = [];

        public bool Finds(PropertyLiteral literal)
        {
            HashSet<(Term, Module, int)> guessed = [];
            pending.Push((literal.Goal, 0, literal.Module, false));
            while (pending.TryPop(out (Term Closure, int Extra, Module Module, bool IsGuess) next))
            {
                if (Reads(next.Closure, next.Extra, resolver.WriterOf(next.Closure, next.Module), next.IsGuess))
                {
                    return true;
                }

                foreach (int extra in pending.Count == 0 ? unknownCalls : [])
                {
                    foreach ((Term term, Module module) in given.Where(one => guessed.Add((one.Term, one.Module, extra))))
                    {
                        pending.Push((term, extra, module, true));
                    }
                }
            }

            return false;
        }

        private bool Reads(Term closure, int extra, Module module, bool isGuess)
        {
            if (closure is Compound { Name: ":", Arguments: [Term qualifier, Term inner] })
            {
                Module? named = qualifier is Atom name ? resolver.Specification.Project.FindModule(module, name.Name) : null;
                return named is null ? !isGuess : Reads(inner, extra, named, isGuess);
            }

            if (closure is Compound { Name: ">>" or "^" or ":-", Arguments: [_, Term body] })
            {
                pending.Push((body, 0, module, isGuess));
                return false;
            }

            if (Functor.Of(closure) is not { } functor)
            {
                unknownCalls.Add(extra);
                return false;
            }

            if (resolver.Specification.ResolveProperty(module, functor with { Arity = functor.Arity + extra }) is not { } callee)
            {
                // Code that is not seen may do anything. Standard properties name markers of the engine's own.
                return !isGuess && !module.IsLibrary;
            }

            Term[] arguments = TermShapes.ArgumentsOf(closure);
            for (int i = 0; i < (callee.MetaArguments?.Length ?? arguments.Length); i++)
            {
                Follow(callee, i, i < arguments.Length ? arguments[i] : new Variable("X", 0), module);
            }

            return callee.Module.IsLibrary ? IsImpure(callee, closure) : Enter(callee);
        }

        private void Follow(Predicate callee, int position, Term argument, Module module)
        {
            MetaArgument meta = callee.MetaArguments?[position] ?? default;
            if (meta.Kind == MetaKind.GrammarBody && argument is not Variable)
            {
                Variable list = new("X", 0);
                bool isPlain = argument is Atom or Compound && !TermShapes.IsControl(argument);
                pending.Push(
                    isPlain && TermShapes.NameOf(argument) is not ("{}" or Compound.ListCell or Atom.EmptyList)
                        ? (argument, 2, module, false)
                        : (GrammarRules.TranslateBody(argument, list, list, () => list), 0, module, false)
                );
            }
            else if (meta.Kind is MetaKind.Closure or MetaKind.QuantifiedGoal or MetaKind.GrammarBody)
            {
                pending.Push((argument, meta.Kind == MetaKind.GrammarBody ? 2 : meta.ExtraArguments, module, false));
            }
            else if (callee is { Module.IsLibrary: true, Functor.Name: "compat" })
            {
                pending.Push((argument, 0, module, false));
            }
            else if ((!callee.Module.IsLibrary || callee.Functor.Name is "=" or "call") && argument is Atom or Compound)
            {
                given.Add((argument, module));
            }
        }

        private static bool IsImpure(Predicate callee, Term goal) =>
            callee.Functor.Name == "is" || TypeTests.OrdersOf(callee.Functor.Name) != Orders.None
                ? TermShapes.Contains(goal, Varies)
                : !callee.Has(PredicateTraits.Property)
                    && !PureBuiltins.Contains(callee.Functor.Name)
                    && !PureLibraries.Contains(callee.Module.Name);

        private bool Enter(Predicate callee)
        {
            if (entered.Add(callee))
            {
                callee.Clauses.ForEach(clause => pending.Push((clause.Body, 0, clause.Module, false)));
            }

            return callee.Has(PredicateTraits.Dynamic | PredicateTraits.Multifile | PredicateTraits.Foreign | PredicateTraits.Incomplete);
        }
    }
}
