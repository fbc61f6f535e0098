namespace Hiord.Loading.Building;

/// <summary>
/// The module that a file was read into, with the size of that module before and after. The difference came from the file.
/// </summary>
internal sealed record LoadedFile(ModuleBuilder Builder, Extent Start)
{
    /// <summary>Null while the file is being read.</summary>
    public Extent? End { get; set; }
}

/// <summary>How many mentions, imports and operators a namespace has.</summary>
internal readonly record struct Extent(int Mentions, int Imports, int Operators)
{
    public static Extent Of(ModuleBuilder builder) => new(builder.Mentions.Count, builder.Imports.Count, builder.Parts.Operators.Count);
}
