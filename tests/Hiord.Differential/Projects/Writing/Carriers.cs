namespace Hiord.Differential.Projects.Writing;

/// <summary>
/// The routes by which a deed comes to be done. Each makes a deed of a deed, so they nest in any order. A route need not keep the
/// meaning (it may copy the term, or lose the module): the real run says what happens.
/// </summary>
internal sealed class Carriers(ProjectDraft project)
{
    private readonly Definers definers = new(project);
    private readonly Placements placements = new(project);

    public Deed Carry(Draw draw, Deed deed)
    {
        for (int layers = draw.Pick(1, 1, 2, 2, 3); layers > 0; layers--)
        {
            (Deed inner, Draw part) = (deed, draw.Part());
            deed = draw.Between(0, 9) switch
            {
                < 3 => part.Choose(100, _ => inner, ("helper", own => Deed.Of(file => definers.Name(own, file, inner)))),
                < 6 => part.Choose(100, _ => inner, [.. AsClosure(inner)]),
                < 8 => part.Choose(100, _ => inner, [.. AsGoal(inner)]),
                _ => part.Choose(100, _ => inner, [.. ByHook(inner)]),
            };
        }

        return deed;
    }

    private static (string, Func<Draw, Deed>) Route(string name, Func<Draw, FileDraft, string, string> write) =>
        (name, draw => new Deed((file, x) => write(draw, file, x)));

    private IEnumerable<(string, Func<Draw, Deed>)> AsGoal(Deed deed)
    {
        (string a, string b) = (project.Fresh("A"), project.Fresh("B"));
        (string, Func<Draw, Deed>) Around(string name, params Func<string, string, string>[] forms) =>
            Route(name, (draw, file, x) => draw.Pick(forms)($"({deed.Goal(file, x)})", x));
        yield return Around(
            "control",
            (g, _) => $"once({g})",
            (g, _) => $"ignore({g})",
            (g, _) => $"\\+ \\+ {g}",
            (g, _) => $"({g} *-> true ; true)"
        );
        yield return Around("catch", (g, _) => $"catch({g}, oops, true)", (g, _) => $"catch(throw(oops), oops, {g})");
        yield return Around(
            "all solutions",
            (g, x) => $"findall({x}, {g}, [{x}|_])",
            (g, _) => $"forall({g}, true)",
            (g, x) => $"bagof({x}, {g}, [{x}|_])"
        );
        yield return Around(
            "called term",
            (g, _) => $"{a} = {g}, call({a})",
            (g, _) => $"{a} = (true -> true ; {g}), {a}",
            (g, _) => $"{a} = (fail -> true ; {g}), {a}"
        );
        yield return Around(
            "clean-up",
            (g, _) => $"setup_call_cleanup(true, true, {g})",
            (g, x) => $"once((call_cleanup(member(_, [1, 2]), {g}), (var({x}) ; true)))"
        );
        yield return Around("woken goal", (g, _) => $"freeze({a}, {g}), {a} = 1", (g, _) => $"when(ground({a}), {g}), succ(0, {a})");
        yield return Around(
            "lambda that shares",
            (g, _) => $"maplist([_]>>{g}, [a])",
            (g, x) => $"maplist({x}/[_]>>{g}, [a])",
            (g, _) => $"call([]>>{g})",
            (g, x) => $"maplist([{x}]>>{g}, [_])"
        );
        yield return Around("lambda made in catch/3", (g, x) => $"catch({a} = {x}/[_]>>{g}, _, fail), call({a}, a)");
        yield return Around(
            "thread",
            (g, _) => $"thread_create({g}, {a}), thread_join({a}, _)",
            (g, x) => $"first_solution({x}, [{g}], [])"
        );
        yield return Around("engine", (g, x) => $"engine_create({x}, {g}, {a}), engine_next({a}, {x})");
        yield return Around("continuation", (g, _) => $"reset((shift(k), {g}), k, {a}), call({a})");
        yield return Around("thrown goal", (g, x) => $"catch(throw(go({x}, {g})), go({x}, {a}), {a})");
        yield return Around("undo", (g, _) => $"(undo({g}), fail ; true)", (g, _) => $"snapshot({g})", (g, _) => $"transaction({g})");
        yield return Route("clause body", (_, file, x) =>
        {
            string holder = project.Fresh("holder");
            return file.With($"clause({holder}({x}), {b}), call({b})", $"{holder}(X) :- {deed.Goal(file, "X")}.");
        });
        yield return Route("at load", (draw, file, _) =>
        {
            string goal = $"({deed.Goal(file, "_X")})";
            return file.With(
                "true",
                draw.Pick(
                    $":- {goal}.",
                    $":- initialization({goal}).",
                    $":- if({goal}).\n:- endif.",
                    $"term_expansion({a}, _) :- {a} == go, {goal}, fail.\ngo."
                )
            );
        });
    }

    private IEnumerable<(string, Func<Draw, Deed>)> AsClosure(Deed deed)
    {
        (string a, string b, string own) = (project.Fresh("A"), project.Fresh("B"), project.Fresh("aux"));
        (string, Func<Draw, Deed>) Calling(string name, Func<Draw, FileDraft, string, string, string> write) =>
            Route(name, (draw, file, x) => write(draw, file, Closure(draw.Part(), file, deed), x));
        yield return Calling("call/N", (draw, _, c, x) => draw.Pick($"call({c}, {x})", $"{a} = {c}, call({a}, {x})", $"apply({c}, [{x}])"));
        yield return Calling("maplist", (draw, _, c, x) => draw.Pick($"maplist({c}, [{x}])", $"include({c}, [{x}], _)"));
        for (int weight = 0; weight < 2; weight++)
        {
            yield return Calling("meta-predicate", (draw, file, c, x) =>
            {
                (FileDraft home, string call) = placements.Place(draw, file, own, 2, 80);
                string declaration =
                    draw.Pick("", $":- meta_predicate {own}(1, ?).", $":- meta_predicate {own}(:, ?).", $":- module_transparent {own}/2.");
                return home.With($"{call}({c}, {x})", declaration, $"{own}(G, X) :- call(G, X).");
            });
        }

        yield return Calling("stored closure", (draw, file, c, x) =>
        {
            (FileDraft home, string call) = placements.Place(draw, file, own, 1, 60);
            (string store, string fetch) = draw.Pick(
                ($"assertz({home.Module}:{own}_cell({c}))", $"{own}_cell(G)"),
                ($"nb_setval({own}, {c})", $"nb_getval({own}, G)"),
                ($"b_setval({own}, {c})", $"b_getval({own}, G)"),
                ($"recordz({own}, {c})", $"recorded({own}, G)"),
                ($"create_prolog_flag({own}, k({c}), [type(term)])", $"current_prolog_flag({own}, k(G))")
            );
            return home.With($"{store}, {call}({x})", $":- dynamic {own}_cell/1.", $"{own}(X) :- {fetch}, call(G, X).");
        });
        yield return Calling("closure in a container", (draw, _, c, x) =>
            draw.Pick(
                $"list_to_assoc([k-({c})], {a}), get_assoc(k, {a}, {b})",
                $"option(k({b}), [k({c})])",
                $"put_attr({a}, {own}, {c}), get_attr({a}, {own}, {b})",
                $"dict_pairs({a}, t, [k-({c})]), get_dict(k, {a}, {b})",
                $"trie_new({a}), trie_insert({a}, k, k({c})), trie_lookup({a}, k, k({b}))",
                $"message_queue_create({a}), thread_send_message({a}, {c}), thread_get_message({a}, {b})",
                $"term_to_atom({c}, {a}), term_to_atom({b}, {a})"
            ) + $", call({b}, {x})");
        yield return Route("returned closure", (draw, file, x) =>
        {
            (FileDraft home, string call) = placements.Place(draw, file, own, 1, 80);
            return home.With($"{call}({a}), call({a}, {x})", $"{own}({Closure(draw.Part(), home, deed)}).");
        });
        for (int weight = 0; weight < 2; weight++)
        {
            yield return Route("built name", (draw, file, x) =>
            {
                string name = project.Fresh("cmd_x");
                string build = draw.Pick(
                    $"atom_concat(cmd_, {name[4..]}, {a})",
                    $"atomic_list_concat([cmd, {name[4..]}], '_', {a})",
                    $"format(atom({a}), 'cmd_~w', [{name[4..]}])",
                    $"downcase_atom('{name.ToUpperInvariant()}', {a})",
                    $"atom_codes({a}, `{name}`)",
                    $"term_string({a}, \"{name}\")",
                    $"current_predicate({a}/1), sub_atom({a}, _, _, 0, {name[4..]})"
                );
                string call =
                    draw.Pick($"call({a}, {x})", $"{b} =.. [{a}, {x}], {b}", $"maplist({a}, [{x}])", $"call({file.Module}:{a}, {x})");
                return file.With($"{build}, {call}", $"{name}(X) :- {deed.Goal(file, "X")}.");
            });
            yield return Route("higher-order library call", (draw, file, x) =>
            {
                string goal = deed.Goal(file, "X");
                file.With("", $"{own}(X) :- {goal}.");
                string Padded(int extra) =>
                    extra == 0 ? $"{own}({x})" : file.With(
                        $"{own}({x})",
                        $"{own}(X{string.Concat(Enumerable.Repeat(", _", extra))}) :- {own}(X)."
                    );
                return SafeCalls.Write(draw, file, higherOrder: true, a, Padded);
            });
        }
    }

    private IEnumerable<(string, Func<Draw, Deed>)> ByHook(Deed deed)
    {
        (string a, string own) = (project.Fresh("A"), project.Fresh("aux"));
        (string, Func<Draw, Deed>) Handed(string name, params Func<string, string, string>[] forms) =>
            Route(name, (draw, file, x) =>
                file.With(
                    draw.Pick(forms)($"{file.Module}:{own}({x})", x),
                    $"{own}(X) :- {deed.Goal(file, "X")}.",
                    $"{own}(X, _) :- {own}(X).",
                    $"{own}(X, _, _) :- {own}(X)."
                ));
        (string, Func<Draw, Deed>) Hooked(string name, string hook, string head, Func<string, string> trigger) =>
            Route(name, (_, file, x) => file.With(trigger(x), $":- multifile {hook}.", $"{head} :- {deed.Goal(file, "X")}."));
        yield return Handed("format ~@", (g, _) => $"format(\"~@\", [{g}])", (g, _) => $"format(atom(_), '~@', [{g}])");
        yield return Handed(
            "message ~@",
            (g, _) => $"print_message(error, format(\"~@\", [{g}]))",
            (g, _) => $"debug({own}), debug({own}, '~@', [{g}])"
        );
        yield return Handed(
            "portray_goal",
            (g, _) => $"write_term(a, [portray_goal({g})])",
            (g, _) => $"format('~W', [a, [portray_goal({g})]])",
            (g, _) => $"term_string(a, _, [portray_goal({g})])"
        );
        yield return Handed(
            "at_halt",
            (g, _) => $"at_halt({g})",
            (g, _) => $"thread_create(true, {a}, [at_exit({g})]), thread_join({a}, _)"
        );
        yield return Handed("listener", (g, _) => $"listen({own}, {g}), broadcast({own})");
        yield return Handed(
            "format_predicate",
            (g, _) => $"format_predicate(0'y, {g[..g.IndexOf('(', StringComparison.Ordinal)]}(_, _)), format('~y', [a])"
        );
        yield return Hooked("has_type/2", "error:has_type/2", $"error:has_type({own}, X)", x => $"is_of_type({own}, {x})");
        yield return Hooked("must_be/2", "error:has_type/2", $"error:has_type({own}, X)", x => $"must_be({own}, {x})");
        yield return Hooked("portray/1", "user:portray/1", $"user:portray({own}(X))", x => $"print({own}({x}))");
        yield return Hooked(
            "message_hook/3",
            "user:message_hook/3",
            $"user:message_hook({own}(X), _, _)",
            x => $"print_message(silent, {own}({x}))"
        );
        yield return Hooked("message//1", "prolog:message/3", $"prolog:message({own}(X), L, L)", x => $"print_message(error, {own}({x}))");
        yield return Route("attr_unify_hook/2", (_, file, x) =>
        {
            FileDraft home = project.NewModule();
            home.With("", $"attr_unify_hook(X, _) :- {deed.Goal(home, "X")}.");
            return file.After($"put_attr({a}, {home.Name}, {x}), {a} = 1", $"use_module({home.Name})");
        });
    }

    private string Closure(Draw draw, FileDraft file, Deed deed)
    {
        string z = project.Fresh("Z");
        string Named(Draw part) => deed.Closure?.Invoke(file) ?? definers.Name(part, file, deed);
        return draw.Choose(
            55,
            Named,
            ("qualified closure", part => $"{file.Module}:{Named(part)}"),
            ("lambda", _ => $"[{z}]>>({deed.Goal(file, z)})"),
            ("qualified lambda", _ => $"{file.Module}:([{z}]>>({deed.Goal(file, z)}))")
        );
    }
}
