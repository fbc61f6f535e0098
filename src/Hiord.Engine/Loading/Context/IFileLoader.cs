using Hiord.Loading.Building;
using Hiord.Loading.Discovery;
using Hiord.Program;

namespace Hiord.Loading.Context;

/// <summary>What a directive may ask of the loader: to read more text, or to open a block of tests.</summary>
internal interface IFileLoader
{
    /// <summary>Loads a file for a directive in <paramref name="loader"/>, unless it is loaded already.</summary>
    /// <remarks>With <paramref name="ignoresHeader"/>, a module's file is loaded as if it declared no module.</remarks>
    LoadedFile Load(OpenedSource source, ModuleBuilder loader, bool isConditional, bool ignoresHeader = false);

    /// <summary>Reads the terms of a file into a module, as if they stood in the file that includes it.</summary>
    void Include(OpenFile file, ModuleBuilder builder, Branch? branch);

    /// <summary>The module for a <c>begin_tests</c> block.</summary>
    ModuleBuilder NewTestUnit(string name, ModuleBuilder parent, SourceFile file);
}
