namespace Hiord.Differential.Projects.Writing;

/// <summary>Gives a deed a name: the ways in which a predicate comes by its clauses, and rivals for its name.</summary>
internal sealed class Definers(ProjectDraft project)
{
    private readonly Placements placements = new(project);

    /// <summary>A name that a library or the system has too, with one argument.</summary>
    public static (string Name, string Library) Standard(Draw draw) =>
        draw.Pick(
            ("empty_assoc", "assoc"),
            ("is_set", "lists"),
            ("rb_new", "rbtrees"),
            ("ord_empty", "ordsets"),
            ("string", "lists"),
            ("rational", "lists"),
            ("ignore", "lists"),
            ("is_list", "lists"),
            ("writeln", "lists")
        );

    /// <summary>Defines a predicate that does the deed, and gives back the name by which <paramref name="caller"/> calls it.</summary>
    public string Name(Draw draw, FileDraft caller, Deed deed)
    {
        string fresh = project.Fresh("do_");
        string name = draw.Choose(25, _ => fresh, ("standard name", part => Shadowing(part, caller) ?? fresh));
        project.Helpers.Add(name);
        draw.Choose(8, _ => "", ("rival definition", part => Rival(part, caller, name)));
        (FileDraft home, string call) = placements.Place(draw, caller, name, 1, 50);
        Define(draw, home, name, deed);
        return call;
    }

    private static string Condition(Draw draw, string name) =>
        draw.Pick(
            "fail",
            "current_prolog_flag(bounded, true)",
            "getenv('NO_SUCH_VARIABLE', _)",
            $"current_predicate({name}/1)",
            "(current_prolog_flag(version, V), V < 90100)"
        );

    private string? Shadowing(Draw draw, FileDraft caller)
    {
        (string name, string library) = Standard(draw);
        string load = draw.Pick("true", "true", $"use_module(library({library}))", $"autoload(library({library}))");
        return project.Helpers.Contains(name) ? null : load == "true" ? name : caller.After(name, load);
    }

    private string Rival(Draw draw, FileDraft caller, string name) =>
        placements.Place(draw, caller, name, 1, 85).Home.With("", $"{name}({Stories.Value(draw)}).");

    private void Define(Draw draw, FileDraft home, string name, Deed deed)
    {
        string body = deed.Goal(home, "X");
        string rule = $"{name}(X) :- {body}";
        string decoy = $"{name}({Stories.Value(draw)})";
        string dynamic = $":- dynamic {name}/1.";
        string mark = project.Fresh("mark");
        string Elsewhere(Draw part, string declaration)
        {
            FileDraft other = project.NewModule();
            other.With("", $":- {declaration} {home.Module}:{name}/1.", $"{home.Module}:({rule}).");
            return home.With("", $":- {declaration} {name}/1.", part.Pick("", $"{decoy}."), $":- use_module({other.Name}).");
        }

        string Loaded(Draw part)
        {
            FileDraft data = project.NewPlainFile(home.Module, "data");
            data.With("", $"{rule}.");
            string file = $"'{data.Name}.data'";
            return home.With("", dynamic, $":- {part.Pick($"[{file}]", $"{home.Module}:consult({file})", $"load_files({file}, [])")}.");
        }

        draw.Choose(
            45,
            _ => home.With("", $"{rule}."),
            ("second clause", _ => home.With("", $"{decoy}.", $"{rule}.")),
            ("dynamic rule", _ => home.With("", dynamic, $"{rule}.")),
            (
                "asserted rule",
                part => home.With("", dynamic, $":- {part.Pick($"assertz(({rule}))", $"initialization(assertz(({rule})))")}.")
            ),
            ("computed assert", part => home.With("", dynamic, $":- {Placements.Computed(part, "assertz", $"({rule})")}.")),
            ("computed dynamic", part =>
                home.With(
                    "",
                    $":- {Placements.Computed(part, "dynamic", $"{name}/1")}.",
                    $"{decoy}.",
                    $":- initialization(asserta(({rule})))."
                )),
            ("multifile", part => Elsewhere(part, "multifile")),
            ("loaded clauses", Loaded),
            ("auxiliary clauses", _ => home.With("", $":- discontiguous {name}/1.", $"{decoy}.", $":- compile_aux_clauses([({rule})]).")),
            ("conditional", part => home.With("", $":- if({Condition(part, name)}).\n{decoy}.\n:- else.\n{rule}.\n:- endif.")),
            ("single sided", _ => home.With("", $"{name}(X) => {body}.")),
            ("tabled", _ => home.With("", $":- table {name}/1.", $"{rule}.")),
            ("wrapped", _ => home.With("", $"{decoy}.", $":- wrap_predicate({name}(X), {mark}, _, {home.Module}:({body})).")),
            ("grammar rule", _ => home.With("", $"{name}(X) :- phrase({mark}(X), []).", $"{mark}(X) --> [], {{ {body} }}.")),
            ("term expansion", part => home.With("", Hook(part, home, "term_expansion", $"{decoy}, ({rule})", "true"), $"{decoy}.")),
            ("expansion that builds a head", part =>
                home.With(
                    "",
                    Hook(part, home, "term_expansion", $"{mark}(U), (H :- {body})", "downcase_atom(U, Name), H =.. [Name, X]"),
                    part.Pick("", $"{decoy}."),
                    $"{mark}('{name.ToUpperInvariant()}')."
                )),
            ("goal expansion", part =>
                home.With(
                    "",
                    $"{mark}(1).",
                    Hook(part, home, "goal_expansion", $"{mark}(X), ({body})", "true"),
                    $"{name}(X) :- {mark}(X)."
                ))
        );
    }

    private string Hook(Draw draw, FileDraft home, string hook, string arguments, string guard)
    {
        string clause = $"{hook}({arguments}) :- {guard}";
        string Apart(string prefix)
        {
            FileDraft macros = project.NewModule();
            macros.Exports.AddRange(prefix == "" ? [$"{hook}/2"] : []);
            return macros.With($":- use_module({macros.Name}).", $"{prefix}{clause}.");
        }

        return draw.Choose(
            60,
            _ => home.After($"{clause}.", $"discontiguous {hook}/2"),
            ("global hook", part => $"{part.Pick("user", "system")}:{clause}."),
            ("asserted hook", part => $":- assertz(({part.Pick("", "user:")}{clause}))."),
            ("imported hook", _ => Apart("")),
            ("hook of another module", _ => Apart("user:"))
        );
    }
}
