using Hiord.Loading.Building;
using Hiord.Loading.Context;
using Hiord.Loading.Directives;
using Hiord.Loading.Expansion;
using Hiord.Program;
using Hiord.Syntax;
using Hiord.Syntax.Parsing;

namespace Hiord.Loading.Reading;

/// <summary>Reads the terms of one file into a module, and hands each to the part that understands it.</summary>
internal sealed class FileReader(LoadContext context, ExpansionChain expansions)
{
    private readonly ConditionalCompilation conditions = new(context);
    private int plDocSeen;

    public void Read()
    {
        Begin();
        context.Compile = AcceptExpanded;
        bool isIncluded = context.File != context.LoadedFile;
        if (!isIncluded)
        {
            expansions.BeginFile(context, AcceptExpanded);
        }

        TermReader reader = new(context.File, context.Builder.Options);
        while (reader.Next() is { } read)
        {
            NotePlDoc(reader);
            Accept(read);
        }

        NotePlDoc(reader);
        conditions.End();
        if (!isIncluded)
        {
            expansions.EndFile(context, AcceptExpanded);
            context.EndLoad();
        }
    }

    private void Begin()
    {
        (Module module, SourceFile file) = (context.Module, context.File);
        bool isFirst = module.Files.Count == 0;
        if (!module.Files.Contains(file))
        {
            module.Files.Add(file);
        }

        context.Parts.ProbedPaths.Add(file.Path);
        context.Parts.ForeseenPaths.AddRange(context.Finder.GuessLoads(context.Outline, file));
        context.Parts.IsAmbient |= context.Builder.IsScript
            || context.Outline is { DeclaresModule: false, Operators.Count: > 0 } or { AllowsVariableFunctors: true };
        if (isFirst && context.Profile.HasPackages && context.Builder.IsScript)
        {
            CiaoPackages.UseDefaults(context);
            if (context.Outline.DeclaresPackage)
            {
                context.Builder.MayDefineAnything(new BlindSpot(
                    BlindSpotKind.Directive, context.Place, "a package is read apart from the modules that use it", "check those modules"));
            }
        }
    }

    private void NotePlDoc(TermReader reader)
    {
        for (; plDocSeen < reader.PlDocComments.Count; plDocSeen++)
        {
            if (!conditions.IsSkipping)
            {
                context.Parts.PlDocComments.Add((new Place(context.File, reader.PlDocComments[plDocSeen]), context.Branch));
            }
        }
    }

    private void Accept(ReadResult read)
    {
        context.MoveTo(read);
        if (read.Term is null && !conditions.IsSkipping)
        {
            read = SyntaxRecovery.Recover(context, read);
            context.Reread(read);
        }

        context.Builder.ConditionalSyntax.Inspect(context.Place, context.Branch);
        switch (read.Term)
        {
            case null:
                conditions.AcceptUnreadable();
                break;
            case Compound { Name: ":-", Arguments: [var goal] } when conditions.Accept(goal):
                break;
            case var skipped when conditions.IsSkipping:
                conditions.Skip(skipped);
                break;
            case var term:
                AcceptWritten(term);
                break;
        }
    }

    /// <summary>Expands a term, and keeps it as it was written for the rules that judge the text.</summary>
    private void AcceptWritten(Term term)
    {
        ModuleBuilder builder = context.Builder;
        Sentence sentence = new(term, context.VariableCount, context.Place, context.Style.Disabled);
        (int before, bool isCode) = (builder.Mentions.Count, !context.IsAnnotation);
        expansions.Expand(context, term, AcceptExpanded);
        if (isCode)
        {
            bool isClause = builder.Mentions.Count > before
                && builder.Mentions[^1] is { Clause.RewrittenBy: null } last && last.Written == term;
            builder.Parts.Sentences.Add(sentence with { IsClause = isClause });
        }
    }

    private void AcceptExpanded(Term term)
    {
        if (term is Compound { Name: ":-" or "?-", Arguments: [var goal] })
        {
            context.Style.Obey(goal);
            DirectiveChain.Accept(context, goal);
        }
        else if (!AssertionDirectives.AcceptClause(context, term))
        {
            ClauseForms.Accept(context, term, expansions);
        }
    }
}
