using Hiord.Interpreter.Builtins.Arithmetic;
using Hiord.Interpreter.Builtins.Core;
using Hiord.Interpreter.Builtins.Libraries;
using Hiord.Interpreter.Builtins.Text;
using Hiord.Interpreter.Runtime;
using Hiord.Platform.Builtins;
using Hiord.Syntax;

namespace Hiord.Interpreter.Builtins;

/// <summary>The built-in and library predicates that the interpreter implements itself.</summary>
internal static class StandardBuiltins
{
    public static BuiltinTable Table { get; } = Build();

    /// <summary>Whether Ciao and ISO systems raise the errors that SWI-Prolog does. Elsewhere they may fail, or raise another.</summary>
    public static bool RaisesAlikeEverywhere(Functor? functor) =>
        BuiltinCatalog.NameHas(functor?.Name, BuiltinRoles.AnyArithmetic)
        || functor?.Name is "atom_length" or "functor" or "call" or "throw";

    private static BuiltinTable Build()
    {
        BuiltinTable table = new();
        ControlBuiltins.AddTo(table);
        SolutionBuiltins.AddTo(table);
        TermBuiltins.AddTo(table);
        TypeBuiltins.AddTo(table);
        ListBuiltins.AddTo(table);
        ArithmeticBuiltins.AddTo(table);
        TextBuiltins.AddTo(table);
        DatabaseBuiltins.AddTo(table);
        IntegerBuiltins.AddTo(table);
        CharacterTypes.AddTo(table);
        FormatBuiltins.AddTo(table);
        AssocBuiltins.AddTo(table);
        OrderedSets.AddTo(table);
        ListLibraries.AddTo(table);
        GrammarBasics.AddTo(table);
        PhraseBuiltins.AddTo(table);
        return table;
    }
}
