using System.Diagnostics;
using System.Text;
using Hiord.Syntax;

namespace Hiord.Tests.Syntax;

/// <summary>Has the installed <c>swipl</c> read files, and describes our terms in the same form as it does.</summary>
internal static class SwiProlog
{
    /// <summary>
    /// Prints a line for each sentence, and one for each change of operator or flag that the sentence makes.
    /// It follows only what directives say of operators and flags, and loads none of the files.
    /// </summary>
    private const string Dumper = """
        main(Spec, Step) :-
            set_stream(user_output, encoding(utf8)),
            (   Spec == library
            ->  absolute_file_name(swi(library), Dir, [file_type(directory)]),
                findall(F, directory_member(Dir, F, [recursive(true), extensions([pl])]), Found), sort(Found, Files)
            ;   Files = [Spec]
            ),
            forall((nth0(I, Files, File), I mod Step =:= 0), dump_file(File)).

        dump_file(File) :-
            format("file ~w~n", [File]),
            gensym(reading, M), set_module(M:base(system)), op(1, fx, M:($)),
            setup_call_cleanup(open(File, read, In, [encoding(utf8)]), dump_terms(In, File, M), close(In)).

        dump_terms(In, File, M) :-
            ( peek_char(In, #) -> skip(In, 0'\n) ; true ),
            repeat,
            (   catch(read_term(In, T, [module(M), quasi_quotations(Qs)]), error(syntax_error(_), _), fail)
            ->  (   T == end_of_file -> !
                ;   ( maplist(bind_quotation, Qs) -> true ; throw(unread(Qs)) ), write('term'), \+ \+ show(T, n(0)), nl,
                    nonvar(T), T = (:- D), catch(forall(change(D, File, C), obey(C, M)), _, true), fail
                )
            ;   writeln(error), fail
            ).

        bind_quotation(quasi_quotation(Qualified, Quotation, _, '$quasi_quotation'(Syntax, Text))) :-
            strip_module(Qualified, _, Syntax),
            string_codes(Text, Quotation).

        change(D, _, _) :- var(D), !, fail.
        change((A, B), File, C) :- ( change(A, File, C) ; change(B, File, C) ).
        change(op(P, T, Q), _, op(P, T, N)) :- strip_module(Q, _, Ns), ( Ns = [_|_] -> member(N, Ns) ; N = Ns ).
        change(module(_, Exports), File, C) :- member(op(P, T, N), Exports), change(op(P, T, N), File, C).
        change(set_prolog_flag(F, V), _, flag(F, V)) :- memberchk(F, [double_quotes, back_quotes]).
        change(D, File, C) :-
            compound(D), D =.. [Load, Specs|_], memberchk(Load, [use_module, reexport, ensure_loaded, include]),
            ( is_list(Specs) -> member(Spec, Specs) ; Spec = Specs ),
            absolute_file_name(Spec, Path, [file_type(prolog), access(read), relative_to(File), file_errors(fail)]),
            catch(setup_call_cleanup(open(Path, read, In), (read(In, A), read(In, B)), close(In)), _, fail),
            member((:- Header), [A, B]), Header = module(_, _), change(Header, Path, C).

        obey(op(P, T, N), M) :- op(P, T, M:N), format("op ~w ~w ~w~n", [P, T, N]).
        obey(flag(F, V), M) :- set_prolog_flag(M:F, V), format("flag ~w ~w~n", [F, V]).

        show(T, N) :- var(T), !, ( get_attr(T, n, I) -> true ; arg(1, N, I), J is I+1, setarg(1, N, J), put_attr(T, n, I) ), format(" v~d", [I]).
        show(T, _) :- T == [], !, write(' nil').
        show(T, _) :- atom(T), !, text(a, T).
        show(T, _) :- string(T), !, text(s, T).
        show(T, _) :- float(T), !, ( T =\= T -> write(' nan') ; abs(T) =:= inf -> write(' inf') ; format(" f~16e", [T]) ).
        show(T, _) :- number(T), !, format(" ~w", [T]).
        show(T, N) :- is_dict(T), !, dict_pairs(T, Tag, Pairs), show('$dict'(Tag, Pairs), N).
        show(T, N) :-
            compound_name_arguments(T, Name, Args), length(Args, Arity), format(" /~d", [Arity]),
            ( Name/Arity == ('.')/2 -> show('$dot', N) ; show(Name, N) ), show_all(Args, N).
        show_all([], _).
        show_all([A|As], N) :- show(A, N), show_all(As, N).

        text(Kind, T) :- format(" ~w", [Kind]), atom_codes(T, Cs), forall(member(C, Cs), (C > 32, C < 127 -> put_code(C) ; format("<~d>", [C]))).
        """;

    public static bool IsFullRun => Environment.GetEnvironmentVariable("HIORD_FULL") == "1";

    public static bool IsInstalled =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, OperatingSystem.IsWindows() ? "swipl.exe" : "swipl")));

    /// <summary>The lines that describe a text, or if it is null every <paramref name="step"/>th file of SWI-Prolog's library.</summary>
    public static void Dump(string? text, int step, Action<string[]> use)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("hiord-reader");
        try
        {
            File.WriteAllText(Path.Combine(folder.FullName, "dump.pl"), Dumper);
            File.WriteAllText(Path.Combine(folder.FullName, "input.pl"), text);
            string goal = text is null ? $"main(library, {step})" : "absolute_file_name('input.pl', F), main(F, 1)";
            using Process swipl = Process.Start(
                new ProcessStartInfo("swipl", ["-q", "-f", "none", "-g", goal, "-t", "halt", "dump.pl"])
                {
                    WorkingDirectory = folder.FullName,
                    RedirectStandardOutput = true,
                    StandardOutputEncoding = Encoding.UTF8,
                }
            )!;
            string output = swipl.StandardOutput.ReadToEnd();
            swipl.WaitForExit();
            Assert.Equal(0, swipl.ExitCode);
            use(output.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    public static string Describe(Term? term)
    {
        var line = new StringBuilder(term is null ? "error" : "term");
        Dictionary<int, int> variables = [];
        Stack<Term> rest = new(term is null ? [] : [term]);
        while (rest.TryPop(out Term? next))
        {
            line.Append(' ')
                .Append(
                    next switch
                    {
                        Variable variable =>
                            $"v{(variables.TryAdd(variable.Index, variables.Count) ? variables.Count - 1 : variables[variable.Index])}",
                        Atom atom => Name(atom.Name),
                        StringTerm text => "s" + Escape(text.Value),
                        IntegerTerm integer => $"{integer.Value}",
                        RationalTerm rational => $"{rational.Numerator}r{rational.Denominator}",
                        FloatTerm real => Float(real.Value),
                        _ => $"/{((Compound)next).Arity} {Name(((Compound)next).Name)}",
                    }
                );
            Term[] arguments = next switch
            {
                Compound { Name: Compound.Dict, Arguments: [Term tag, Term pairs] } => [tag, SortedByKey(pairs)],
                Compound compound => compound.Arguments,
                _ => [],
            };
            for (int i = arguments.Length - 1; i >= 0; i--)
            {
                rest.Push(arguments[i]);
            }
        }

        return line.ToString();
    }

    private static Term SortedByKey(Term pairs) =>
        Terms.MakeList([
            .. Terms
                .TryList(pairs)!
                .Cast<Compound>()
                .OrderBy(pair => (pair.Arguments[0] as Atom)?.Name, StringComparer.Ordinal)
                .ThenBy(pair => (pair.Arguments[0] as IntegerTerm)?.Value),
        ]);

    private static string Float(double value)
    {
        string[] parts = $"{value:e16}".Split('e');
        return double.IsNaN(value) ? "nan"
            : double.IsInfinity(value) ? "inf"
            : $"f{parts[0]}e{parts[1][0]}{parts[1][1..].TrimStart('0').PadLeft(2, '0')}";
    }

    private static string Name(string name) => name == Atom.EmptyList ? "nil" : "a" + Escape(Atom.TextOf(name));

    private static string Escape(string text) =>
        string.Concat(text.EnumerateRunes().Select(c => c.Value is > 32 and < 127 ? $"{c}" : $"<{c.Value}>"));
}

/// <summary>A test that needs <c>swipl</c>, and is skipped where that is not installed.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SwiPrologFactAttribute : FactAttribute
{
    public SwiPrologFactAttribute() => Skip = SwiProlog.IsInstalled ? null : "swipl is not installed";
}
