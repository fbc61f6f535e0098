using Hiord.Syntax;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Loading.Building;

/// <summary>What a module's <c>fun_eval</c> and <c>fun_return</c> declarations have said so far.</summary>
internal sealed class FunctionSettings
{
    /// <summary>Arithmetic is evaluated wherever it stands.</summary>
    public bool EvaluatesArithmetic { get; set; }

    /// <summary>A function is evaluated inside its own clauses without <c>~</c>.</summary>
    public bool EvaluatesDefined { get; set; }

    public HashSet<Functor> Evaluable { get; } = [];

    /// <summary>For a function whose result is not its predicate's last argument, the index of that argument.</summary>
    public Dictionary<Functor, int> ResultPositions { get; } = [];

    /// <summary>Takes in one declaration; false where it asks for something that we cannot expand.</summary>
    public bool Declare(Term specification, bool evaluable)
    {
        Term plain = Unqualify(specification).Plain;
        int tilde = Array.FindIndex(ArgumentsOf(plain), argument => argument is Atom { Name: "~" });
        Functor? function = QualifiedIndicator(specification).Functor;
        if (tilde >= 0 && plain is Compound pattern)
        {
            function = new Functor(pattern.Name, pattern.Arity - 1);
            ResultPositions[function.Value] = tilde;
        }

        switch (plain)
        {
            case var _ when function is { } declared:
                if (evaluable)
                {
                    Evaluable.Add(declared);
                }

                return true;
            case Compound { Name: "arith", Arguments: [Atom { Name: "true" or "false" } value] }:
                EvaluatesArithmetic = value.Name == "true";
                return true;
            case Compound { Name: "defined", Arguments: [Atom value] }:
                EvaluatesDefined = value.Name == "true";
                return true;
            default:
                return plain is Compound { Name: "hiord", Arity: 1 };
        }
    }
}
