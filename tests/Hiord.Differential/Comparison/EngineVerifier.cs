using System.Text;
using Hiord.Base;
using Hiord.Differential.Oracle;
using Hiord.Domains.Types.Operations;
using Hiord.Loading;
using Hiord.Loading.Discovery;
using Hiord.Program;
using Hiord.Specs;
using Hiord.Specs.Assertions;
using Hiord.Verification.Results;
using Hiord.Verification.Scheduling;

namespace Hiord.Differential.Comparison;

/// <summary>Calls the engine in this process, on a file that exists only in memory.</summary>
internal sealed class EngineVerifier : IVerifier
{
    private static readonly string File = Path.GetFullPath("program.pl");

    public ReportedVerdicts Verify(string text)
    {
        try
        {
            return LargeStack.Run(() => Verify(Encoding.UTF8.GetBytes(text)));
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return new ReportedVerdicts([], [error.ToString()]);
        }
    }

    private static ReportedVerdicts Verify(byte[] bytes)
    {
        LoadOptions options = new() { Dialect = Dialect.Swi, Jobs = 1 };
        Project project = ProjectLoader.Load([File], options, new OneFile(bytes));
        Specification specification = SpecificationReader.Read(project);
        Outcome outcome = ProjectVerifier.Verify(specification, new VerifierSettings { Jobs = 1, DescribePredicates = true });
        List<Claim> claims =
        [
            .. outcome.Conditions.Select(decided => new Claim(
                new Condition(decided.Kind, LineOf(decided.Place)),
                decided.Status,
                decided.Counterexample,
                decided.Reason
            )),
        ];
        List<string> errors =
        [
            .. project.Problems.Concat(specification.Problems).Select(problem => $"line {LineOf(problem.Place)}: {problem.Message}"),
            .. outcome.Diagnostics.Where(diagnostic => diagnostic.Cause == Cause.InternalError).Select(diagnostic => diagnostic.Message),
        ];
        return new ReportedVerdicts(claims, errors)
        {
            Admits = (entry, answer) =>
                outcome
                    .Inferred.Where(signature => signature.Predicate.Functor == entry)
                    .All(signature =>
                        signature
                            .Variants.SelectMany(variant => variant.Successes)
                            .Any(types => types.Zip(answer).All(pair => pair.First.HasShapeOf(pair.Second)))
                    ),
        };
    }

    private static int LineOf(Place place) => place.File.Position(place.Span.Start).Line;

    private sealed class OneFile(byte[] bytes) : IFileSystem
    {
        public byte[]? Read(string path) => path == File ? bytes : null;

        public IReadOnlyList<string> List(string folder) => [];
    }
}
