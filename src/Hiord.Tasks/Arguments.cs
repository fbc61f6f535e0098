namespace Hiord.Tasks;

/// <summary>The text of a response file: one argument a line, so nothing is quoted and no command line grows too long.</summary>
internal sealed class Arguments(string command)
{
    private readonly List<string> lines = [command];

    public Arguments Flag(string name, bool isSet) => isSet ? Values([name]) : this;

    public Arguments Option(string name, string? value) => value is { Length: > 0 } ? Values([name, value]) : this;

    public Arguments Options(string name, IEnumerable<string> values) => Values(values.SelectMany(value => new[] { name, value }));

    public Arguments Values(IEnumerable<string> values)
    {
        lines.AddRange(values);
        return this;
    }

    public override string ToString() => string.Join("\n", lines);
}
