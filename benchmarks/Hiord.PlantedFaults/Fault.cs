namespace Hiord.PlantedFaults;

internal enum FaultKind
{
    SwappedArguments,
    WrongArity,
    WrongClosure,
    WrongType,
    MisspeltGoal,
    MisspeltData,
}

/// <summary>
/// One change to a working program: <paramref name="Replacement"/> takes the place of the text at <paramref name="Span"/>.
/// </summary>
internal sealed record Fault(FaultKind Kind, SourceFile File, Span Span, string Replacement)
{
    public string Program => File.Text[..Span.Start] + Replacement + File.Text[Span.End..];

    public override string ToString() =>
        $"{Path.GetFileName(File.Path)}:{File.Position(Span.Start).Line}: {File.Slice(Span)} became {Replacement}".ReplaceLineEndings(" ");
}
