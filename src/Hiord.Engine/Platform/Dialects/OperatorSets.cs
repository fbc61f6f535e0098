using Hiord.Syntax;

namespace Hiord.Platform.Dialects;

/// <summary>The operators of each dialect and of Ciao's packages. A line holds a priority, a type and names.</summary>
internal static class OperatorSets
{
    public const string Common = """
        1200 xfx :-
        1200 fx :- ?-
        1100 xfy ;
        1050 xfy ->
        1000 xfy ,
        900 fy \+
        700 xfx = \= == \== @< @> @=< @>= =.. is =:= =\= < > =< >=
        500 yfx + - /\ \/
        400 yfx * / // rem mod << >>
        200 xfx **
        200 xfy ^
        200 fy - \
        """;

    /// <summary>The standard with its corrigenda, and the colon of its second part.</summary>
    public const string Iso = """
        1200 xfx -->
        1105 xfy |
        600 xfy :
        400 yfx div
        200 fy +
        """;

    public const string Swi = """
        1200 xfx --> => ==>
        1150 fx dynamic discontiguous initialization meta_predicate module_transparent multifile public volatile
        1150 fx table thread_initialization thread_local
        1105 xfy |
        1050 xfy *->
        800 xfx :=
        700 xfx as =@= \=@= >:< :<
        600 xfy :
        400 yfx div rdiv xor
        200 fy +
        100 yfx .
        1 fx $
        """;

    /// <summary>Those of Scryer Prolog and those of Trealla.</summary>
    public const string Scryer = Iso + "\n" + """
        1200 xfx ?-
        1150 fx dynamic discontiguous ensure_loaded meta_predicate multifile public
        1050 xfy *->
        700 xfx as
        700 fx non_counted_backtracking
        500 fx ?
        400 yfx rdiv
        100 fy ++ -- @ :
        """;

    public const string Ciao = """
        1150 fx discontiguous meta_predicate multifile
        1105 xfy |
        550 xfx :
        500 yfx #
        500 fy ++ --
        200 fy +
        """;

    /// <summary>The colon groups to the right here, so that a head or a property may name its module.</summary>
    public const string Annotations = Assertions + "\n" + Regtypes + "\n" + Fsyntax + "\n" + """
        550 xfy :
        500 yfx #
        200 fy ? @ ++ --
        """;

    private const string Assertions = """
        1150 fx decl pred prop modedef calls success comp entry exit test texec
        1150 xfx decl pred prop calls success comp exit test texec
        978 xfx ::
        975 xfx =>
        """;

    private const string Regtypes = "1150 fx regtype\n1150 xfx regtype";

    private const string Fsyntax = """
        1150 fx fun_eval fun_return
        1105 xfy |
        1050 xfy ?
        980 xfx :=
        910 fx ^^
        50 fx ~
        25 fy ^
        """;

    private const string Grammars = "1200 xfx -->\n1105 xfy |";

    private const string Dynamic = "1150 fx dynamic";

    private const string Facts = "1150 fx data concurrent";

    private const string Modes = "500 fx ? @";

    private const string IsoModes = "200 fy ? @";

    private const string Argnames = "1150 fx argnames\n950 xfx =>\n150 xfx $";

    private const string StateVariables = "985 fx let\n980 xfx :=\n60 fx !";

    private const string Traits = "800 xfx as\n40 yfx .";

    /// <summary>Adds the operators of a Ciao package, named as in <c>clpfd</c> or <c>sr/bfall</c>. False if it is not known.</summary>
    public static bool DefinePackage(this OperatorTable table, string name)
    {
        string? definitions = OfPackage(name);
        table.DefineAll(definitions ?? "");
        return definitions is not null;
    }

    /// <summary>The operators of a package, with those of the packages that it loads; null if it is not known.</summary>
    private static string? OfPackage(string name) => name switch
    {
        "assertions" or "assertions/assertions_basic" or "define_flag" or "doccomments" or "rtchecks" or "nortchecks" => Assertions,
        "regtypes" => Regtypes,
        "fsyntax" or "functions" => Fsyntax,
        "functional" => Fsyntax + "\n650 xfy ++\n600 xfy .",
        "dcg" or "dcg/dcg_phrase" or "layout_dcg" => Grammars,
        "isomodes" => IsoModes,
        "basicmodes" => Modes,
        "modes" => Assertions + "\n" + Modes,
        "modes_extra" => Assertions + "\n" + Modes + "\n500 fx ---",
        "foreign_interface" => Assertions + "\n" + Modes + "\n" + Regtypes,
        "dialect/commons_compat" => Assertions + "\n200 fy ? @ :",
        "dialect/yap_compat" => "700 xfx as",
        "dynamic" or "dynamic_clauses" => Dynamic + "\n" + Facts,
        "datafacts" or "persdb" or "persdb/persdb_ll" or "factsdb" or "id" => Facts,
        "default" or "classic" or "iso" or "iso_strict" or "default_iso_strict" => Grammars + "\n" + Dynamic + "\n" + Facts,
        "clpq" or "clpr" or "clp" => "700 xfx .=. .<>. .<. .=<. .>. .>=.",
        "clpfd" => "700 xfx in #= #\\= #< #=< #> #>=\n550 xfx ..",
        "clpfd/indexicals" => "1200 xfx +:\n800 xfx in\n700 xfx ..\n600 xfy +",
        "argnames" or "compiler/p_unit/p_unit_argnames" => Argnames,
        "argnames_fsyntax" => "160 xfx $~",
        "traits" or "fibers" or "actmod" => Traits,
        "loops" => StateVariables + "\n955 xfy else\n950 fx while for if\n700 xfx in\n550 yfx ..\n40 yf {}",
        "statevars" => StateVariables,
        "arrays" => Fsyntax + "\n" + StateVariables + "\n40 yf []",
        "indexer" => "1150 fx index",
        "block" => "1150 fx block",
        "tabling" => "1150 fx table table_aggregate table_subsumption",
        "lazy" => "1170 fx lazy",
        "andorra" => "700 xfx ?= ?\\=",
        "regexp" => "200 fy =~",
        "pillow" => "150 xfx $\n150 fx $",
        "menu" => Argnames + "\n971 xfx <-\n970 xfx ::\n900 fy guard",
        "sr/bf" or "sr/bfall" or "sr/af" or "sr/afall" or "bf" or "bf/bfall" or "bf/af" or "bf/afall" => "1200 xfx <-\n1200 xf <-",
        "debug" or "trace" or "nodebug" or "debugger/embedded" => "900 fx spy",
        "compiler/emugen" => "1150 xfx =>\n980 xfx <-\n50 fx ~\n40 yfx . ^.\n40 yf ^ [] {}",
        "bundlehooks" => Assertions + "\n" + Regtypes + "\n" + Fsyntax + "\n" + IsoModes,
        "doccfg" => Fsyntax,
        "hiord" or "hiordx" or "nativeprops" or "condcomp" or "metaprops" or "string_type" or "runtime_ops" or "pure" or "noprelude" => "",
        _ => null,
    };
}
