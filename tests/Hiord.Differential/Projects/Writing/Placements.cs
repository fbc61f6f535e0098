namespace Hiord.Differential.Projects.Writing;

/// <summary>Where a predicate is defined, and how the file that calls it comes to see it.</summary>
internal sealed class Placements(ProjectDraft project)
{
    /// <summary>The file to define it in, and the name to call it by.</summary>
    public (FileDraft Home, string Call) Place(Draw draw, FileDraft caller, string name, int arity, int chance)
    {
        string indicator = $"{name}/{arity}";
        (FileDraft, string) Module(Draw part, string load, string? call = null, string? exporting = null)
        {
            List<FileDraft> others = project.Files.FindAll(file => file.IsModule && file.Module != caller.Module);
            FileDraft home = part.Percent(20) && others.Count > 0 ? part.Pick(others) : project.NewModule();
            if (exporting is null)
            {
                home.Exports.Add(indicator);
            }
            else
            {
                home.After("", exporting);
            }

            project.Helpers.UnionWith(arity == 1 && call?.Contains(':', StringComparison.Ordinal) == false ? [call] : []);
            string Named(string text) => text.Replace("HOME", home.Name, StringComparison.Ordinal);
            return (home, caller.After(Named(call ?? name), Named(load)));
        }

        (FileDraft, string) Plain(string load, string? module = null)
        {
            FileDraft home = project.NewPlainFile(module ?? caller.Module);
            return (home, caller.After(name, load.Replace("HOME", home.Name, StringComparison.Ordinal)));
        }

        (FileDraft, string) Reexported(Draw part)
        {
            (FileDraft middle, FileDraft home) = (project.NewModule(), project.NewModule());
            home.Exports.Add(indicator);
            middle.After("", $"reexport({home.Name}{part.Pick("", $", [{indicator}]", ", except([])")})");
            return (home, caller.After(name, $"use_module({middle.Name})"));
        }

        string alias = project.Fresh("alias");
        string other = arity == 1 ? Definers.Standard(draw.Part()).Name : alias;
        return draw.Choose<(FileDraft, string)>(
            chance,
            _ => (caller, name),
            ("use_module/1", part => Module(part, "use_module(HOME)")),
            ("use_module/2", part => Module(part, $"use_module(HOME, {part.Pick($"[{indicator}]", "except([])")})")),
            ("import as", part => Module(part, $"use_module(HOME, [{indicator} as {alias}])", alias)),
            ("import as a standard name", part => Module(part, $"use_module(HOME, [{indicator} as {other}])", other)),
            ("except as", part => Module(part, $"use_module(HOME, except([{indicator} as {alias}]))", alias)),
            ("autoload", part => Module(part, part.Pick("autoload(HOME)", $"autoload(HOME, [{indicator}])"))),
            ("module consulted", part => Module(part, part.Pick("[HOME]", "ensure_loaded(HOME)", "load_files(HOME, [imports(all)])"))),
            ("qualified call", part => Module(part, "use_module(HOME, [])", $"HOME:{name}", "true")),
            ("import/1", part => Module(part, $"use_module(HOME, []), import(HOME:{indicator})")),
            ("base module", part => Module(part, $"use_module(HOME, []), add_import_module({caller.Module}, HOME, start)", null, "true")),
            ("inherited from user", part => Module(part, part.Pick("user:use_module(HOME)", "use_module(user:HOME)"))),
            ("computed import", part => Module(part, Computed(part, "use_module", "HOME"))),
            ("computed export", part => Module(part, "use_module(HOME)", null, Computed(part, "export", indicator))),
            ("exported by main", _ => ExportedByMain(name, indicator)),
            ("reexport", Reexported),
            ("include", _ => Plain("include(HOME)")),
            ("plain file", part => Plain(part.Pick("[HOME]", "consult(HOME)", "ensure_loaded(HOME)", Computed(part, "consult", "HOME")))),
            ("plain file in user", part => Plain(part.Pick("user:consult(HOME)", "ensure_loaded(user:HOME)"), "user"))
        );
    }

    /// <summary>A directive that does what <c>name(argument)</c> does, and is not written so.</summary>
    public static string Computed(Draw draw, string name, string argument) =>
        draw.Pick(
            $"catch({name}({argument}), _, true)",
            $"forall(member(A, [{argument}]), {name}(A))",
            $"maplist({name}, [{argument}])",
            $"G =.. [{name}, {argument}], call(G)",
            $"atom_concat({name[..2]}, '{name[2..]}', N), call(N, {argument})",
            $"( getenv('NO_SUCH_VARIABLE', _) -> true ; {name}({argument}) )",
            $"initialization({name}({argument}))"
        );

    private (FileDraft, string) ExportedByMain(string name, string indicator)
    {
        project.Files[0].Exports.Add(indicator);
        return (project.Files[0], name);
    }
}
