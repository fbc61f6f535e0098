namespace Hiord.Differential.Projects.Writing;

/// <summary>What a project does: a deed, carried by any route, and then the goals that show its effect in the result.</summary>
internal sealed class Stories(ProjectDraft project)
{
    private static readonly string[] Values = ["1", "none", "f(2)", "\"abc\""];

    private readonly Carriers carriers = new(project);

    public static string Value(Draw draw) => draw.Pick(Values);

    /// <summary>The stories that may bind <paramref name="r"/> in a clause of <paramref name="file"/>.</summary>
    public (string, Func<Draw, string>)[] For(FileDraft file, string r)
    {
        string s = project.Fresh("S");
        (string, Func<Draw, string>) Story(string name, Func<Draw, string, string, string> write) =>
            (name, draw =>
            {
                int first = draw.Between(0, Values.Length - 1);
                return write(draw, Values[first], Values[(first + draw.Between(1, Values.Length - 1)) % Values.Length]);
            }
        );
        string Done(Draw draw, Deed deed, string term) => carriers.Carry(draw.Part(), deed).Goal(file, term);
        (string, Func<Draw, string>) binding = Story("binding", (draw, _, v) => Done(draw, Deed.Of(_ => $"'='({v})"), r));
        (string, Func<Draw, string>) probe =
            Story("probe", (draw, _, v) => $"{s} = {v}, {Done(draw, Deed.Of(project.NewProbe), s)}, {r} = 1");
        return
        [
            binding,
            binding,
            probe,
            probe,
            Story("probe called twice", (draw, old, v) =>
            {
                Deed deed = new((home, _) =>
                {
                    string name = project.NewProbe(home);
                    return home.With($"{name}({v})", $":- initialization({name}({old})).");
                });
                return $"{Done(draw, deed, s)}, {r} = 1";
            }),
            Story("update in place", (draw, old, v) =>
            {
                string update = draw.Pick("setarg", "setarg", "nb_setarg", "nb_linkarg");
                (string before, string after) = draw.Pick(
                    ($"{s} = s(k, {old})", $"arg(2, {s}, {r})"),
                    ($"{s} = s(k, {old})", $"{s} = s(_, {r})"),
                    ($"{s} = k:{old}", $"{s} = _:{r}"),
                    ($"{s} = s(k, _), arg(2, {s}, {s}c), {s}c = {old}", $"{r} = {s}c"),
                    ($"{s} = s(k, {old}), {s}c = [{s}]", $"{s}c = [s(_, {r})]")
                );
                return $"{before}, {Done(draw, new Deed((_, x) => $"{update}(2, {x}, {v})"), s)}, {after}";
            }),
            Story("constraint", (draw, old, v) => $"{Done(draw, Constraint(draw.Part()), s)}, {Tested(s, r, old, v)}"),
            Story("database", (draw, old, v) => Database(draw, file, r, old, v)),
            Story("global variable", (draw, old, v) =>
                $"nb_setval(k, {old}), {Done(draw, new Deed((_, _) => $"{draw.Pick("nb", "b")}_setval(k, {v})"), s)}, nb_getval(k, {r})"),
            Story("library call", (draw, old, v) =>
            {
                Deed call = new(
                    (home, x) => SafeCalls.Write(
                        draw,
                        home,
                        higherOrder: false,
                        x,
                        extra => $"[{string.Join(',', Enumerable.Repeat('_', extra))}]>>true"
                    )
                );
                string goal = draw.Percent(70) ? call.Goal(file, s) : Done(draw, call, s);
                return $"{goal}, {draw.Pick($"{r} = {s}", $"(var({s}) -> {Tested(s, r, old, v)} ; {r} = {s})")}";
            }),
            Story("arithmetic", (draw, _, _) => $"{s} = none, {Done(draw, new Deed((_, x) => $"_ is {x} + 1"), s)}, {r} = 1"),
            Story("load order", (draw, old, v) => LoadOrder(draw, file, r, old, v)),
            Story("test of a term", (draw, old, v) =>
            {
                string term = draw.Pick($"[{s}p]>>true", "p{a:1}", "\"abc\"", $"f({s}c)", $"{file.Module}:g");
                string idle = Done(draw, new Deed((_, _) => "true"), s);
                string test = draw.Pick($"ground({s})", $"callable({s})", $"string({s})", $"\\+ \\+ {s}c = {s}", $"is_list({s})");
                return $"{s} = {term}, {idle}, ({test} -> {r} = {old} ; {r} = {v})";
            }),
        ];
    }

    private static string Tested(string s, string r, string free, string refused) =>
        $"var({s}), ({s} = 0 -> {r} = {free} ; {r} = {refused})";

    // The large libraries are rare, since loading one costs as much as ten projects.
    private static Deed Constraint(Draw draw) =>
        draw.Between(0, 39) switch
        {
            < 4 => Deed.Of(file => file.Using("clpfd", "'#<'(0)")),
            < 6 => new Deed((file, x) => file.Using("clpr", $"{{{x} > 1}}")),
            < 7 => Deed.Of(file => file.With(file.Using("chr", "nonzero"), ":- chr_constraint nonzero/1.", "nonzero(0) <=> fail.")),
            < 10 => Deed.Of(file => file.Using("clp/bounds", "'#<'(0)")),
            < 20 => Deed.Of(_ => "dif(0)"),
            < 27 => new Deed((_, x) => $"freeze({x}, fail)"),
            < 33 => new Deed((_, x) => $"when(nonvar({x}), fail)"),
            _ => new Deed((file, x) => file.With($"put_attr({x}, {file.Module}, a)", "attr_unify_hook(_, _) :- fail.")),
        };

    private string Database(Draw draw, FileDraft file, string r, string old, string v)
    {
        (string reader, string cell) = (project.Fresh("read"), project.Fresh("cell"));
        (FileDraft home, string call) = new Placements(project).Place(draw, file, reader, 1, 50);
        home.With("", $":- dynamic {cell}/1.", $"{reader}(X) :- ({cell}(Y) -> X = Y ; X = {old}).");
        (string m, string t) = (project.Fresh("M"), project.Fresh("T"));
        string Data()
        {
            FileDraft data = project.NewPlainFile(home.Module, "data");
            return data.With($"'{data.Name}.data'", $"{cell}({v}).");
        }

        string Load(Draw part, string data) =>
            $"{home.Module}:{part.Pick($"[{data}]", $"consult({data})", $"maplist(ensure_loaded, [{data}])")}";
        string store = draw.Choose(
            80,
            _ => $"assertz({home.Module}:{cell}({v}))",
            ("assert in a computed module", _ => $"atom_string({m}, \"{home.Module}\"), assertz({m}:{cell}({v}))"),
            ("assert of a built term", _ => $"atom_concat(ce, {cell[2..]}, {m}), {t} =.. [{m}, {v}], asserta({home.Module}:{t})"),
            ("assert as a closure", part => $"maplist({home.Module}:{part.Pick("assertz", "assert")}, [{cell}({v})])"),
            ("assert of read terms", _ => $"read_file_to_terms({Data()}, {t}, []), forall(member({m}, {t}), assertz({home.Module}:{m}))"),
            ("load at run time", part => Load(part, Data()))
        );
        return $"{carriers.Carry(draw.Part(), new Deed((_, _) => store)).Goal(file, project.Fresh("S"))}, {call}({r})";
    }

    private string LoadOrder(Draw draw, FileDraft file, string r, string old, string v)
    {
        string known = project.Fresh("known");
        string probe = project.NewProbe(file);
        string test = carriers.Carry(draw.Part(), new Deed((_, x) => $"{file.Module}:{known}({x})")).Goal(file, "K");
        return file.With(
            $"{known}_then({r})",
            $":- dynamic {known}_then/1.",
            $":- discontiguous {known}/1.",
            $"{known}(a).",
            $":- K = b, ({test} -> V = {old} ; V = {v}), {probe}(V), assertz({known}_then(V)).",
            $"{known}(_)."
        );
    }
}
