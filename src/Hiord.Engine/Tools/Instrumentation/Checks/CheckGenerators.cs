using Hiord.Tools.Instrumentation.Context;
using Hiord.Tools.Instrumentation.Properties;

namespace Hiord.Tools.Instrumentation.Checks;

/// <summary>
/// The generators of one output file's checks. They call each other, since a watcher checks assertions and an assertion may ask for
/// a watcher. Each remembers what it has written, so that a file has one copy of each generated predicate.
/// </summary>
internal sealed class CheckGenerators
{
    public CheckGenerators(InstrumentationContext context, OutputFile output, IGoalTranslator translator)
    {
        Verdicts = new(context, output);
        Watchers = new(context, output, this);
        Results = new(context, output, this);
        Checks = new(context, output, this);
        Properties = new(context, output, Watchers, translator);
    }

    public KnownVerdicts Verdicts { get; }

    public ClosureWatchers Watchers { get; }

    public ResultChecks Results { get; }

    public CheckCompiler Checks { get; }

    public PropertyCompiler Properties { get; }
}
