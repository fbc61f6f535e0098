namespace Hiord.Reports.Text;

/// <summary>Colours text for a terminal, or leaves it as it is.</summary>
internal sealed class Palette(bool isColoured)
{
    public static Palette Plain { get; } = new(false);

    public string Strong(string text) => Paint("1", text);

    public string Frame(string text) => Paint("1;34", text);

    public string Good(string text) => Paint("1;32", text);

    public string Of(FindingLevel level, string text) =>
        Paint(level switch { FindingLevel.Error => "1;31", FindingLevel.Warning => "1;33", _ => "1;36" }, text);

    private string Paint(string style, string text) => isColoured ? $"\e[{style}m{text}\e[0m" : text;
}
