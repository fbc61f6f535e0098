using static Hiord.Program.TermShapes;

namespace Hiord.Loading.Directives;

/// <summary>The directives that declare a module, export from it, and load or include other files.</summary>
internal static class LoadingDirectives
{
    /// <summary>Whether a goal loads files, and so may define predicates.</summary>
    public static bool IsLoad(Compound goal) =>
        goal
            is { Name: "use_module" or "autoload" or "reexport" or "load_files", Arity: 1 or 2 }
                or { Name: "ensure_loaded" or "consult", Arity: 1 };

    public static bool Accept(FileReader reader, Term directive)
    {
        switch (directive)
        {
            case Compound { Name: "module", Arguments: [_, var exports, .. var packages] } when packages.Length <= 1:
                DeclareModule(reader, exports, packages is [var list] ? list : null);
                return true;
            case Compound { Name: "export", Arguments: [var exports] }:
                Export(reader, exports);
                return true;
            case Compound { Name: "import", Arguments: [Atom, _] }
            or Compound { Name: "use_module", Arguments: [Atom { Name: "user" }, _] }:
                // In Ciao these name predicates of code that is loaded at run time.
                Items(ArgumentsOf(directive)[1]).ForEach(item => DeclareUnseen(reader, Indicator(item)));
                return true;
            case Compound { Name: "import", Arguments: [var name] }:
                DeclareUnseen(reader, QualifiedIndicator(name).Functor);
                return true;
            case Compound { Name: "include", Arguments: [var file] }:
                Include(reader, directive, file);
                return true;
            case Compound { Name: "use_package", Arguments: [var packages] }:
                Items(packages).ForEach(package => CiaoPackages.Use(reader, directive, package));
                return true;
            case Compound { Name: Compound.ListCell, Arity: 2 }:
                Items(directive).ForEach(file => Load(reader, directive, file, null, isReexport: false));
                return true;
            case Compound goal when IsLoad(goal):
                (Term? wanted, bool isReexport) = (goal.Arity == 2 ? goal.Arguments[1] : null, goal.Name == "reexport");
                if (goal.Name == "load_files" && wanted is not null)
                {
                    List<Term> options = Items(wanted);
                    isReexport = options.Exists(option => option is Compound { Name: "reexport", Arguments: [Atom { Name: "true" }] });
                    wanted = options.Find(option => option is Compound { Name: "imports", Arity: 1 }) is Compound imports
                        ? imports.Arguments[0]
                        : null;
                }

                Items(goal.Arguments[0]).ForEach(file => Load(reader, directive, file, wanted, isReexport));
                return true;
            default:
                return false;
        }
    }

    private static void DeclareModule(FileReader reader, Term exports, Term? packages)
    {
        Export(reader, exports);
        if (reader.Module.Dialect != Dialect.Ciao)
        {
            // In SWI-Prolog a third argument names dialects to emulate, whose libraries we do not know.
            reader.Module.MayDefineMore |= packages is Compound;
        }
        else if (packages is null or Variable)
        {
            CiaoPackages.UseDefaults(reader);
        }
        else
        {
            Items(packages).ForEach(package => CiaoPackages.Use(reader, Make("use_package", package.Span, package), package));
        }
    }

    private static void Export(FileReader reader, Term exports)
    {
        ModuleBuilder draft = reader.Draft;
        foreach (Term item in Items(exports))
        {
            if (item is Variable)
            {
                draft.ExportsAll = true;
            }
            else if (OperatorDeclarations.Of(item) is { } operators)
            {
                operators.ForEach(draft.Define);
                draft.ExportedOperators.AddRange(operators);
            }
            else if (QualifiedIndicator(item).Functor is { } functor)
            {
                draft.ExportList.Add(functor);
            }
            else if (!reader.IsConditional)
            {
                reader.Report(
                    Cause.SyntaxError,
                    item.Span,
                    "an export must be a predicate indicator or an operator",
                    "write it as Name/Arity"
                );
            }
        }
    }

    private static void DeclareUnseen(FileReader reader, Functor? functor)
    {
        if (functor is { } known)
        {
            reader.Draft.Imports.Add(new Import(null, null) { Only = [(known, known)], IsImplicit = true });
        }
    }

    private static void Include(FileReader reader, Term directive, Term file)
    {
        Found found = Find(reader, file);
        if (found.Library is not null)
        {
            Load(reader, directive, file, null, isReexport: false);
            return;
        }

        reader.Module.Loads.Add(
            new LoadDirective(directive, file, reader.Place, found.Source?.File.Path, found.Exists ? reader.Module : null)
        );
        if (found.Source is { } source)
        {
            reader.Include(source, file.Span);
        }
        else
        {
            // The missing text may hold clauses for any predicate here, and may call any.
            reader.Draft.IsTranslated = reader.Draft.MayLackOperators = reader.Draft.MayExportMore = true;
        }
    }

    /// <summary>Finds a file that can be read, or reports that there is none.</summary>
    private static Found Find(FileReader reader, Term file)
    {
        Found found = reader.Session.Finder.Find(file, reader.File, reader.Module);
        if (found.Source is { Error: { } error })
        {
            reader.Report(Cause.UnresolvedModule, file.Span, $"cannot read `{TermWriter.Write(file)}`: {error}");
            return default;
        }

        if (!found.Exists && !reader.IsConditional && !Contains(file, part => part is Variable))
        {
            string help = file is Compound { Arity: 1 }
                ? "check the name, or add the folder that holds it to the library paths in hiord.yml"
                : "check the name; it is sought relative to this file";
            reader.Session.Report(
                reader.Draft,
                new Diagnostic(
                    Cause.UnresolvedModule,
                    new Place(reader.File, file.Span),
                    $"cannot find `{TermWriter.Write(file)}`",
                    help
                )
                {
                    MissingLibrary = file is Compound { Name: "library", Arguments: [Term name] } ? SourceFinder.RelativePath(name) : null,
                }
            );
        }

        return found;
    }

    private static void Load(FileReader reader, Term directive, Term file, Term? wanted, bool isReexport)
    {
        ModuleBuilder draft = reader.Draft;
        Found found = Find(reader, file);
        int position = draft.Module.Loads.Count;
        LoadedFile? loaded = found.Source is { } source ? reader.Session.Load(source, draft, reader.IsConditional) : null;
        Module? target = loaded?.Draft.Module ?? found.Library;
        draft.Module.Loads.Insert(position, new LoadDirective(directive, file, reader.Place, found.Source?.File.Path, target));
        if (loaded?.Draft == draft)
        {
            return;
        }

        Import import = Select(
            new Import(loaded?.Draft, found.Library) { IsReexport = isReexport, IsConditional = reader.IsConditional },
            wanted
        );
        if (loaded is not null && !found.Source!.Outline.DeclaresModule)
        {
            Share(draft, loaded, import);
            return;
        }

        draft.Imports.Add(import);
        bool listsOperators = wanted is not null && Contains(wanted, part => part is Compound { Name: "op", Arity: 3 });
        draft.MayLackOperators |= (target is null || loaded?.Draft.MayExportMore == true) && (import.Only is null || listsOperators);
        draft.MayExportMore |= isReexport && import.Only is null && (target is null || loaded?.Draft.MayExportMore == true);
        ImportOperators(reader, import, wanted, isAutoload: NameOf(directive) == "autoload");
        if (file is Compound { Name: "library", Arguments: [var name] })
        {
            LibraryDeclarations.NoteLibrary(draft, SourceFinder.RelativePath(name));
        }
    }

    /// <summary>
    /// Lets a namespace see a file with no module that went into another. Joining the two namespaces would merge the
    /// clauses of scripts that have only this file in common.
    /// </summary>
    private static void Share(ModuleBuilder draft, LoadedFile file, Import import)
    {
        (ModuleBuilder owner, Extent start, Extent end) = (file.Draft, file.Start, file.End ?? Extent.Of(file.Draft));
        draft.Imports.Add(import with { Only = null, SharedMentions = start.Mentions..(file.End is null ? ^0 : end.Mentions) });
        draft.Imports.AddRange(owner.Imports[start.Imports..end.Imports].Where(each => each.Draft != draft).Except(draft.Imports).ToList());
        if (draft.Module.Dialect != Dialect.Ciao)
        {
            owner.Module.Operators[start.Operators..end.Operators].Distinct().ToList().ForEach(draft.Define);
        }

        draft.MayLackOperators |= owner.MayLackOperators;
    }

    private static Import Select(Import import, Term? wanted)
    {
        if (wanted is null or Atom { Name: "all" } or Variable)
        {
            return import;
        }

        bool excepts = wanted is Compound { Name: "except", Arity: 1 };
        List<(Functor There, Functor Here)> listed = [];
        foreach (Term item in Items(excepts ? ArgumentsOf(wanted)[0] : wanted))
        {
            (Term indicator, string? name) = item is Compound { Name: "as", Arguments: [var left, Atom alias] }
                ? (left, alias.Name)
                : (item, null);
            if (QualifiedIndicator(indicator).Functor is { } there)
            {
                listed.Add((there, there with { Name = name ?? there.Name }));
            }
        }

        Dictionary<Functor, Functor?> renamed = [];
        listed.ForEach(each => renamed[each.There] = each.Here == each.There ? null : each.Here);
        return excepts ? import with { Except = renamed } : import with { Only = listed };
    }

    private static void ImportOperators(FileReader reader, Import import, Term? wanted, bool isAutoload)
    {
        List<(int Priority, string Type, string Name)> offered = import.Library is { } library
            ? [.. StandardLibrary.For(library.Dialect).OperatorsOf(library)]
            : [.. import.Draft?.ExportedOperators ?? []];
        if (isAutoload)
        {
            // A module that is written to be autoloaded may count on its user having loaded the operators.
            reader.DeclareInUser(offered);
        }

        if (wanted is Compound or Atom { Name: Atom.EmptyList })
        {
            List<Term> patterns = Items(import.Only is null ? ArgumentsOf(wanted)[0] : wanted)
                .FindAll(item => item is Compound { Name: "op", Arity: 3 });
            bool IsListed((int Priority, string Type, string Name) each) =>
                patterns.Exists(pattern =>
                    MayUnify(pattern, Make("op", default, new IntegerTerm(each.Priority), new Atom(each.Type), new Atom(each.Name)))
                );
            offered.RemoveAll(each => IsListed(each) == (import.Only is null));
            offered.AddRange(
                import.Only is null ? [] : patterns.SelectMany(pattern => OperatorDeclarations.Of(pattern) ?? []).Except(offered).ToList()
            );
        }

        offered.ForEach(reader.Draft.Define);
        if (import.IsReexport)
        {
            reader.Draft.ExportedOperators.AddRange(offered.Except(reader.Draft.ExportedOperators).ToList());
        }

        if (reader.Draft.IsScript)
        {
            reader.DeclareInUser(offered);
        }
    }
}
