using Hiord.Loading.Building;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Loading.Resolution;

/// <summary>
/// Names that come by <c>import/1</c>, <c>add_import_module/3</c> or <c>set_module(base(M))</c>. They are not followed, so each is
/// unknown where it is used, and the predicate that it may mean may be called with anything.
/// </summary>
internal static class BorrowedNames
{
    public static void Mark(ProjectBuilder linking)
    {
        foreach (ModuleBuilder writer in linking.Builders)
        {
            foreach (Borrowing borrowing in writer.Borrowings)
            {
                Module? into = borrowing.Into is null ? writer.Module : linking.Project.FindModule(writer.Module, borrowing.Into);
                if (linking.Project.FindModule(writer.Module, borrowing.From) is { IsLibrary: false } from)
                {
                    writer.DependOn(from);
                    Mark(linking, into is null ? null : linking.BuilderOf.GetValueOrDefault(into), from, borrowing);
                }
            }
        }
    }

    private static void Mark(ProjectBuilder linking, ModuleBuilder? borrower, Module from, Borrowing borrowing)
    {
        foreach ((Functor name, Predicate predicate) in from.Predicates.Concat(from.Imports).ToList())
        {
            if (borrowing.Only is { } only && name != only)
            {
                continue;
            }

            // Its name need not be written in the borrower: a closure may come there from the module that has it.
            linking.MarkCalledUnseen(predicate);
            if (borrowing.Only is not null && borrower?.Module.Predicates.GetValueOrDefault(name) is { } own)
            {
                // SWI-Prolog refuses the clauses that follow the import.
                borrower.MarkIncomplete(own, borrowing.Spot);
            }
            else if (borrower is not null && borrower.Names.Contains(name.Name)
                && linking.Project.Resolve(borrower.Module, name) is { } other && other != predicate)
            {
                linking.MarkUnsure(borrower, name, borrowing.Spot, other);
            }
        }
    }
}
