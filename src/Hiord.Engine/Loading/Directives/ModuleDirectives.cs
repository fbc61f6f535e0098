using Hiord.Base;
using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Discovery;
using Hiord.Program;
using Hiord.Syntax;
using static Hiord.Program.Forms.GoalTerms;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Directives;

/// <summary>The directives that declare a module, export from it, or import single predicates, and load no file.</summary>
internal static class ModuleDirectives
{
    public static bool Accept(LoadContext context, Term directive)
    {
        switch (directive)
        {
            case Compound { Name: "module", Arguments: [_, var exports, .. var packages] } when packages.Length <= 1:
                DeclareModule(context, exports, packages is [var list] ? list : null);
                return true;
            case Compound { Name: "export", Arguments: [var exports] }:
                Export(context, exports);
                return true;
            case Compound { Name: "import", Arguments: [Atom, _] }
            or Compound { Name: "use_module", Arguments: [Atom { Name: "user" }, _] }:
                // In Ciao these name predicates of code that is loaded at run time.
                Items(ArgumentsOf(directive)[1]).ForEach(item => DeclareUnseen(context, Indicator(item)));
                return true;
            case Compound { Name: "import", Arguments: [var name] }:
                DeclareUnseen(context, QualifiedIndicator(name).Functor);
                if (QualifiedIndicator(name) is ({ } from, { } imported))
                {
                    context.Parts.IsAmbient = true;
                    context.Builder.Borrowings.Add(
                        new Borrowing(null, from, imported, StandardBlindSpots.Directive(context.Place, "import/1")));
                }

                return true;
            default:
                return false;
        }
    }

    private static void DeclareModule(LoadContext context, Term exports, Term? packages)
    {
        // `load_files(File, [module(This)])` reads a module's file into the module that loads it, and skips its header.
        if (context.Outline.DeclaresModule && context.File == context.LoadedFile && context.Module.Files[0] != context.File)
        {
            return;
        }

        Export(context, exports);
        if (!context.Profile.HasPackages)
        {
            // In SWI-Prolog a third argument names dialects to emulate, whose libraries we do not know.
            context.Builder.MayDefineAnything(packages is Compound ? [StandardBlindSpots.Directive(context.Place, "module/3")] : []);
        }
        else if (packages is null or Variable)
        {
            CiaoPackages.UseDefaults(context);
        }
        else
        {
            Items(packages).ForEach(package => CiaoPackages.Use(context, Make("use_package", package.Span, package), package));
        }
    }

    private static void Export(LoadContext context, Term exports)
    {
        ModuleBuilder builder = context.Builder;
        foreach (Term item in Items(exports))
        {
            if (item is Variable)
            {
                builder.ExportsAll = true;
            }
            else if (OperatorDeclarations.Of(item) is { } operators)
            {
                operators.ForEach(builder.Define);
                builder.ExportedOperators.AddRange(operators);
            }
            else if (QualifiedIndicator(item) is (var qualifier, { } functor))
            {
                builder.ExportList.Add(functor);

                // `user:p/1` exports another module's predicate, which this one need not define.
                if (qualifier is null)
                {
                    context.Parts.ListedNames.Add(new ListedName(functor, item, context.Place, null, context.IsConditional));
                }
            }
            else if (!context.IsConditional)
            {
                context.Report(
                    Cause.SyntaxError,
                    item.Span,
                    "an export must be a predicate indicator or an operator",
                    "write it as Name/Arity"
                );
            }
        }
    }

    private static void DeclareUnseen(LoadContext context, Functor? functor)
    {
        if (functor is { } known)
        {
            context.Builder.Imports.Add(
                new Import(null, null, context.Place, known.ToString()) { Only = [(known, known)], IsImplicit = true });
        }
    }
}
