using Hiord.Base.Budgets;
using Hiord.Program;
using Hiord.Program.Forms;
using Hiord.Syntax;
using Hiord.Verification.Phrases;
using static Hiord.Program.Forms.TermShapes;

namespace Hiord.Rules.Written;

/// <summary>A sentence taken apart, with the clause that it became. Only the thread that checks its module uses it.</summary>
internal sealed class WrittenClause(Sentence sentence, Module module, Predicate? predicate, Clause? clause)
{
    public Sentence Sentence => sentence;

    public Module Module => module;

    /// <summary>Null unless the sentence is a clause that its own module keeps.</summary>
    public Predicate? Predicate => predicate;

    public Clause? Clause => clause;

    public bool IsDirective => sentence.Term is Compound { Name: ":-" or "?-", Arity: 1 };

    public bool IsRule => Unqualify(sentence.Term).Plain is Compound { Name: ":-" or "-->" or "=>" or "==>", Arity: 2 };

    /// <summary>It is compiled as it reads, so its control constructs mean what they usually do.</summary>
    public bool IsCompiled => sentence.IsClause && clause?.RewrittenBy is null;

    /// <summary>The rule before it, if it reads as that rule's last goal, cut off by a full stop.</summary>
    public WrittenClause? Continues { get; set; }

    /// <summary>It is one of the two halves of such a rule, which explains its singletons.</summary>
    public bool IsCutInTwo { get; set; }

    /// <summary>The head, with two more arguments in a grammar rule.</summary>
    public Term Head => Parts[0];

    /// <summary>The body, after the guard of a <c>=&gt;</c> rule. That of a grammar rule is translated.</summary>
    public Term Body => Parts[1];

    /// <summary>The occurrences of each written variable, from left to right.</summary>
    public ILookup<int, Variable> Occurrences => field ??= Terms.Subterms(sentence.Term).OfType<Variable>().ToLookup(each => each.Index);

    public BranchCounts Counts => field ??= new BranchCounts(Head, Body);

    /// <summary>The goals that run as they read. Unit tests are left out, since they make odd goals on purpose.</summary>
    public IReadOnlyList<WrittenGoal> Goals => field ??=
        IsCompiled && IsRule && !module.IsTestUnit && !module.Packages.Contains("fsyntax")
        && sentence.VariableCount <= LintLimits.FollowedVariables
            ? GoalFlow.Of(Head, Body, module).FindAll(goal => clause?.MayRewrite(goal.Term.Span) != true && !IsRedefined(goal.Term))
            : [];

    public string? Enclosing => IsDirective ? "a directive" : predicate?.ToString() ?? Functor.Of(Unqualify(Head).Plain)?.ToString();

    private Term[] Parts => field ??= Split();

    /// <summary>False for a variable that the translation of a grammar rule has added.</summary>
    public bool IsWritten(Variable variable) => variable.Index < sentence.VariableCount;

    public bool Checks(StyleChecks check) => (sentence.Disabled & check) == 0;

    public Place PlaceOf(Term part) => sentence.Place with { Span = part.Span };

    public string TextOf(Term part) => part.Span.End - part.Span.Start <= MessageLimits.TermLength
        && sentence.Place.File.Slice(part.Span) is var text && !text.Contains('\n', StringComparison.Ordinal)
            ? text
            : Describe.Text(part);

    private bool IsRedefined(Compound goal) =>
        goal.Name is "string" or "is_list" && module.Predicates.ContainsKey(new(goal.Name, goal.Arity));

    private Term[] Split()
    {
        Term term = Unqualify(sentence.Term).Plain;
        if (term is not Compound { Arguments: [var left, var right] } rule || !IsRule)
        {
            return [term, new Atom("true")];
        }

        if (rule.Name is "=>" or "==>" && left is Compound { Name: ",", Arguments: [var head, var guard] })
        {
            (left, right) = (head, new Compound(",", [rule.Name == "=>" ? guard : new Compound("{}", [guard]), right], right.Span));
        }

        if (rule.Name is "-->" or "==>")
        {
            (left, right) = GrammarRules.TranslateRule(left, right, new VariableSupply(sentence.VariableCount));
        }

        return [left, right];
    }
}
