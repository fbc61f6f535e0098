namespace Hiord.Loading.Building;

/// <summary>Where the text of a file went: its namespace, and how much that had before and after.</summary>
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
