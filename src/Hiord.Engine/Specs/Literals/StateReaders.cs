using Hiord.Platform.Builtins;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Specs.Literals;

/// <summary>
/// Tells which literals may depend on more than their arguments: on the database, a stream, a global variable or the clock. That such a
/// literal held once says nothing about later. A library predicate is taken to read state unless it, or its library, is known not to.
/// For one thread.
/// </summary>
internal sealed class StateReaders(LiteralResolver resolver)
{
    private static readonly HashSet<string> PureLibraries = Words(
        "lists apply pairs assoc rbtrees ordsets oset sets ugraphs heaps occurs terms aggregate aggregates solution_sequences yall dicts "
            + "dcg_basics dcg_high_order strings ctypes sort dif when error option varnumbers utf8 clpfd llists hiordlib idlists between "
            + "terms_vars terms_check cyclic_terms iso_misc basic_props term_basic term_typing term_compare atomic_basic arithmetic"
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
                // An unknown predicate may read anything. In a standard property, though, an unknown name is a marker of the engine's.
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
                bool isPlain = argument is Atom or Compound && !GoalTerms.IsControl(argument);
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
            BuiltinCatalog.NameHas(callee.Functor.Name, BuiltinRoles.AnyArithmetic)
                ? TermTraversal.Contains(goal, Varies)
                : !callee.Has(PredicateTraits.Property)
                    && !BuiltinCatalog.NameHas(callee.Functor.Name, BuiltinRoles.ReadsNoState)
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
