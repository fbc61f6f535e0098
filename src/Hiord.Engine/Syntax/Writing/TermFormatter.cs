using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Hiord.Base;

namespace Hiord.Syntax.Writing;

/// <summary>Writes terms as quoted text that reads back under the same operators.</summary>
internal sealed class TermFormatter
{
    private const string Ellipsis = "...";

    /// <summary>Operators from this priority on have spaces around them, as people write them.</summary>
    private const int SpacedPriority = 700;

    private readonly StringBuilder text = new();
    private readonly WriterOptions options;
    private readonly OperatorTable operators;
    private readonly string comma;
    private readonly OutputSyntax syntax;
    private readonly Term root;
    private DistinctVariableNames? variableNames;

    private TermFormatter(Term root, WriterOptions options, OutputSyntax syntax)
    {
        this.root = root;
        this.options = options;
        this.syntax = syntax;
        operators = syntax.Operators;
        comma = options.SpaceAfterComma ? ", " : ",";
    }

    private bool IsFull => text.Length > options.MaxLength;

    public static string Format(Term term, WriterOptions options, OutputSyntax syntax)
    {
        try
        {
            return new TermFormatter(term, options, syntax).Text();
        }
        catch (InsufficientExecutionStackException)
        {
            return LargeStack.Run(new TermFormatter(term, options, syntax).Text);
        }
    }

    private string Text()
    {
        Emit(root, options.Priority, isOperand: false);
        if (!IsFull)
        {
            return text.ToString();
        }

        int length = Math.Max(0, options.MaxLength - Ellipsis.Length);
        return text.ToString(0, length > 0 && char.IsHighSurrogate(text[length - 1]) ? length - 1 : length) + Ellipsis;
    }

    /// <summary>Appends a token, after a space if it would otherwise join the one before.</summary>
    private void Token(string token)
    {
        if (text.Length > 0 && token.Length > 0)
        {
            char last = text[^1];
            bool bothSymbols = Characters.ClassOf(last) == CharacterClass.Symbol && Characters.ClassOf(token[0]) == CharacterClass.Symbol;
            text.Append(bothSymbols || (IsWordLike(last) && IsWordLike(token[0])) ? " " : "");
        }

        text.Append(token);

        static bool IsWordLike(char c) => c == '\'' || char.IsSurrogate(c) || Characters.ContinuesName(c);
    }

    private void Emit(Term term, int priority, bool isOperand)
    {
        if (IsFull)
        {
            return;
        }

        switch (term)
        {
            case Variable variable:
                Token(options.VariableName?.Invoke(variable) ?? (variableNames ??= new(root, options)).NameOf(variable));
                break;
            case Atom atom:
                string name = Literals.Atom(atom.Name, options.Portable);
                Token(isOperand && MayBeOperator(atom.Name) ? $"({name})" : name);
                break;
            case IntegerTerm integer:
                Token(integer.Value.ToString(CultureInfo.InvariantCulture));
                break;
            case RationalTerm rational:
                Token(string.Create(CultureInfo.InvariantCulture, $"{rational.Numerator}r{rational.Denominator}"));
                break;
            case FloatTerm real:
                Token(Literals.Float(real.Value, syntax.SpecialFloats));
                break;
            case StringTerm quoted:
                Token(Literals.Quoted(quoted.Value, '"'));
                break;
            default:
                RuntimeHelpers.EnsureSufficientExecutionStack();
                var compound = (Compound)term;
                if (!EmitSpecialSyntax(compound) && !EmitOperator(compound, priority))
                {
                    EmitCanonical(compound);
                }

                break;
        }
    }

    private bool MayBeOperator(string name) => operators.IsOperator(name) || syntax.IsOperatorElsewhere?.Invoke(name) == true;

    private void EmitCanonical(Compound compound)
    {
        Token(Literals.Atom(compound.Name, options.Portable));
        text.Append('(');
        EmitArguments(compound.Arguments);
        text.Append(')');
    }

    private void EmitArguments(IReadOnlyList<Term> arguments)
    {
        for (int i = 0; i < arguments.Count && !IsFull; i++)
        {
            text.Append(i > 0 ? comma : "");
            Emit(arguments[i], OperatorTable.ArgumentPriority, isOperand: false);
        }
    }

    private bool EmitSpecialSyntax(Compound compound)
    {
        bool hasDicts = options.Portable || operators.Features.Dicts;
        bool hasQuasiQuotations = options.Portable || operators.Features.QuasiQuotations;
        switch (compound)
        {
            case { Name: Compound.ListCell, Arity: 2 }:
                text.Append('[');
                EmitArguments(Terms.ListPrefix(compound, out Term tail));
                if (tail is not Atom { Name: Atom.EmptyList })
                {
                    text.Append('|');
                    Emit(tail, OperatorTable.ArgumentPriority, isOperand: false);
                }

                text.Append(']');
                return true;
            case { Name: "{}", Arguments: [Term inner] }:
                text.Append('{');
                Emit(inner, OperatorTable.MaxPriority, isOperand: true);
                text.Append('}');
                return true;
            case { Name: Compound.Block, Arguments: [Term list] }
                when operators.Features.CurlyBlocks && Terms.TryList(list) is [_, ..] sentences:
                text.Append("{ ");
                foreach (Term sentence in sentences)
                {
                    Emit(sentence, OperatorTable.MaxPriority, isOperand: true);
                    Token(". ");
                }

                text.Append('}');
                return true;
            case { Name: Compound.QuasiQuotation, Arguments: [Atom or Compound, StringTerm quoted] }
                when hasQuasiQuotations && !quoted.Value.Contains("|}", StringComparison.Ordinal):
                text.Append("{|");
                Emit(compound.Arguments[0], OperatorTable.ArgumentPriority, isOperand: true);
                text.Append("||").Append(quoted.Value).Append("|}");
                return true;
            case { Name: Compound.Dot, Arguments: [Term dict, Term key] } when hasDicts:
                EmitBesideDot(dict, dict is Variable or Compound { Name: Compound.Dot or Compound.Dict });
                text.Append('.');
                EmitBesideDot(key, key is Variable || (Functor.Of(key) is { Name: [>= 'a' and <= 'z', ..] name } && !MayBeOperator(name)));
                return true;
            default:
                return hasDicts && EmitDict(compound);
        }
    }

    private void EmitBesideDot(Term term, bool standsAlone)
    {
        text.Append(standsAlone ? "" : "(");
        Emit(term, OperatorTable.MaxPriority, isOperand: false);
        text.Append(standsAlone ? "" : ")");
    }

    private bool EmitDict(Compound compound)
    {
        if (
            compound is not { Name: Compound.Dict, Arguments: [Variable or Atom, Term list] }
            || Terms.TryList(list) is not { } pairs
            || !pairs.TrueForAll(pair => pair is Compound { Name: "-", Arguments: [Atom or IntegerTerm, _] })
        )
        {
            return false;
        }

        Emit(compound.Arguments[0], 0, isOperand: false);
        text.Append('{');
        for (int i = 0; i < pairs.Count; i++)
        {
            text.Append(i > 0 ? comma : "");
            Emit(((Compound)pairs[i]).Arguments[0], 0, isOperand: false);
            Token(":");
            Emit(((Compound)pairs[i]).Arguments[1], OperatorTable.ArgumentPriority, isOperand: true);
        }

        text.Append('}');
        return true;
    }

    /// <summary>The operator that a term is written with; none if it is written in functional notation.</summary>
    private OperatorDefinition OperatorOf(Term term)
    {
        if (
            term is not Compound { Arity: 1 or 2, Name: not ("[]" or "{}" or ".") } compound
            || (compound.Name is not ("," or "|") && Characters.NeedsQuotes(compound.Name))
        )
        {
            return default;
        }

        OperatorRoles roles = operators[compound.Name];
        return compound.Arity == 2 ? roles.Infix
            : roles.Prefix.Exists ? roles.Prefix
            : roles.Infix.Exists ? default
            : roles.Postfix;
    }

    private bool EmitOperator(Compound compound, int priority)
    {
        OperatorDefinition definition = OperatorOf(compound);
        bool isPrefix = definition.Left < 0;
        if (!definition.Exists || (isPrefix && IsAmbiguousAfter(compound.Name, compound.Arguments[0], definition.Right)))
        {
            return false;
        }

        bool isBracketed = definition.Priority > priority;
        text.Append(isBracketed ? "(" : "");
        if (isPrefix)
        {
            Token(compound.Name);
            text.Append(definition.Priority >= SpacedPriority || Characters.ContinuesName(compound.Name[0]) ? " " : "");
            int start = text.Length;
            Emit(compound.Arguments[0], definition.Right, isOperand: true);
            if (start < text.Length && text[start] is '(' or '{' && text[start - 1] != ' ')
            {
                text.Insert(start, ' ');
            }
        }
        else
        {
            EmitChain(compound, definition);
        }

        text.Append(isBracketed ? ")" : "");
        return true;
    }

    /// <summary>Whether a prefix operator would read differently before this operand, as in <c>-(1)</c> and <c>-(1^2)</c>.</summary>
    private bool IsAmbiguousAfter(string name, Term operand, int priority)
    {
        if (operand is Atom atom)
        {
            return MayBeOperator(atom.Name);
        }

        if (OperatorOf(operand).Priority > priority)
        {
            return priority < OperatorTable.ArgumentPriority && OperatorOf(operand).Priority <= OperatorTable.ArgumentPriority;
        }

        while (OperatorOf(operand) is { Exists: true, Left: >= 0 })
        {
            operand = ((Compound)operand).Arguments[0];
        }

        return name is "-" or "+" && operand is IntegerTerm or FloatTerm or RationalTerm;
    }

    /// <summary>Writes an infix or postfix term. It loops along right operands of the same operator, such as a long conjunction.</summary>
    private void EmitChain(Compound compound, OperatorDefinition definition)
    {
        string name = compound.Name;
        bool isSpaced = definition.Priority >= SpacedPriority || Characters.ContinuesName(name[0]);
        while (!IsFull)
        {
            // Readers differ on a right-grouping operand of the same priority, so it gets parentheses.
            OperatorDefinition left = OperatorOf(compound.Arguments[0]);
            Emit(compound.Arguments[0], left.Right == definition.Priority ? definition.Priority - 1 : definition.Left, isOperand: true);
            Token(
                name == "," ? comma
                : compound.Arity == 1 ? " " + name
                : isSpaced ? $" {name} "
                : name
            );
            if (compound.Arity == 1)
            {
                return;
            }

            if (compound.Arguments[1] is not Compound next || !next.Is(name, 2) || definition.Right < definition.Priority)
            {
                OperatorDefinition right = OperatorOf(compound.Arguments[1]);
                Emit(
                    compound.Arguments[1],
                    right.Left == definition.Priority ? definition.Priority - 1 : definition.Right,
                    isOperand: true
                );
                return;
            }

            compound = next;
        }
    }
}
