using Hiord.Program.Forms;
using Hiord.Syntax;

namespace Hiord.Loading.Discovery;

internal static class OperatorDeclarations
{
    /// <summary>The operators that an <c>op/3</c> term declares; null for any other term, or one that would raise an error.</summary>
    public static List<(int Priority, string Type, string Name)>? Of(Term term)
    {
        if (term is not Compound { Name: "op", Arguments: [IntegerTerm priority, Atom type, var names] }
            || priority.Value < 0 || priority.Value > 1200 || type.Name is not ("fx" or "fy" or "xf" or "yf" or "xfx" or "xfy" or "yfx"))
        {
            return null;
        }

        Term plain = names is Compound { Name: ":", Arguments: [_, var inner] } ? inner : names;
        List<(int, string, string)> declared = [];
        foreach (Term name in plain is Atom ? [plain] : TermShapes.Items(plain))
        {
            if (TermShapes.Unqualify(name).Plain is not Atom { Name: not "," } atom)
            {
                return null;
            }

            declared.Add(((int)priority.Value, type.Name, atom.Name));
        }

        return declared;
    }
}
