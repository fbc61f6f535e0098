using System.Collections.Concurrent;
using Hiord.Base;
using Hiord.Program;
using Hiord.Specs.Assertions;
using Hiord.Specs.Directives;
using Hiord.Specs.PlDoc;
using Hiord.Syntax;

namespace Hiord.Specs;

/// <summary>Understands the assertions of a project at once, and those of a library predicate when they are asked for.</summary>
internal sealed class SpecificationReader : Specification
{
    private readonly ConcurrentDictionary<Predicate, IReadOnlyList<Assertion>> library = new();
    private readonly Dictionary<Predicate, PredicateProperty> propertyOf = [];
    private readonly AssertionCollector collected = new();

    private SpecificationReader(Project project) => Project = project;

    public override Project Project { get; }

    public override IReadOnlyList<Diagnostic> Problems => collected.Problems;

    public override IReadOnlyList<PredicateProperty> PredicateProperties => collected.Properties;

    /// <summary>
    /// Reads a project that no other thread uses yet. A predicate that only a trusted assertion describes is added to
    /// its module as foreign. A malformed predicate property is left out, and so is an unknown property.
    /// </summary>
    public static Specification Read(Project project)
    {
        SpecificationReader specification = new(project);
        foreach (Module module in project.Modules)
        {
            new DeclarationReader(module, specification, specification.collected).ReadAll();
        }

        foreach (Module module in project.Modules.Where(module => module.PlDocComments.Count > 0))
        {
            new PlDocReader(module, specification, specification.collected).ReadAll();
        }

        specification.collected.Close();
        foreach (PredicateProperty property in specification.PredicateProperties)
        {
            specification.propertyOf[property.Predicate] = property;
        }

        return specification;
    }

    /// <summary>Reads the declarations of a library predicate, and lists those that are malformed.</summary>
    public static List<Assertion> ReadLibrary(Specification specification, Predicate predicate, List<Diagnostic> problems)
    {
        List<Assertion> assertions = [];
        int problemsBefore = problems.Count;
        foreach (Declaration declaration in predicate.LibraryDeclarations)
        {
            if (AssertionDirective.Read(declaration.Term) is not { } directive)
            {
                continue;
            }

            try
            {
                AssertionFields fields = AssertionFields.Split(directive.Body, _ => false);
                AssertionReader reader = new(declaration.Module, new(declaration.Module), specification);
                Assertion assertion = reader.Read(directive, AssertionHead.Read(fields.Head), fields, declaration, []);
                assertions.Add(assertion);
                if (declaration.Term is Compound { Name: "exact" })
                {
                    assertions.Add(assertion.As(AssertionKind.Needs));
                }
            }
            catch (MalformedAssertionException malformed)
            {
                problems.Add(malformed.ToProblem(declaration.Place));
            }
        }

        // The `needs` assertions are alternatives. If one is malformed, a call outside the others may still be valid, so none is used.
        assertions.RemoveAll(assertion => problems.Count > problemsBefore && assertion.Kind == AssertionKind.Needs);
        return assertions;
    }

    public override IReadOnlyList<Assertion> AssertionsOf(Predicate predicate) => predicate.LibraryDeclarations.Count == 0
        ? collected.Of(predicate)
        : library.GetOrAdd(predicate, static (key, self) => [.. ReadLibrary(self, key, []), .. self.collected.Of(key)], this);

    public override PredicateProperty? AsPredicateProperty(Predicate predicate) => propertyOf.GetValueOrDefault(predicate);
}
