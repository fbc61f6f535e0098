using Hiord.Analysis.Code;
using Hiord.Workspace.Caching.Storage;

namespace Hiord.Workspace.Caching.Records;

/// <summary>What is kept of a module, so that a later run can tell without reading it what it has to do with a change.</summary>
/// <param name="Key">Names it from run to run: its first file, and for a block of tests more.</param>
/// <param name="Name">Its name in Prolog.</param>
/// <param name="Files">The first is the one that loads it.</param>
/// <param name="Dependencies">The keys of the project's modules that it depends on, in order.</param>
/// <param name="Asserters">The keys of other modules that state assertions about its predicates.</param>
/// <param name="Shape">A hash of all in it that bears on the order of loading and on the division into units.</param>
/// <param name="Meaning">A hash of its text, and of all that linking and the facts about the program say of it.</param>
/// <param name="Inventory">The hashes of the functors that it defines or exports.</param>
/// <param name="Traits">How it bears on modules that do not import it.</param>
/// <param name="Published">The names by which others may find it or its predicates without importing it.</param>
/// <param name="Closures">The terms that it holds as data and that may be called.</param>
internal sealed record ModuleSummary(
    string Key,
    string Name,
    List<string> Files,
    List<string> Dependencies,
    List<string> Asserters,
    ulong Shape,
    ulong Meaning,
    List<ulong> Inventory,
    ModuleTraits Traits,
    List<string> Published,
    List<HeldClosure> Closures
)
{
    public bool Has(ModuleTraits anyOf) => (Traits & anyOf) != 0;

    public static ModuleSummary Read(RecordReader reader) =>
        new(
            reader.Text(),
            reader.Text(),
            reader.Texts(),
            reader.Texts(),
            reader.Texts(),
            reader.Hash(),
            reader.Hash(),
            reader.List(reader.Hash),
            (ModuleTraits)reader.Number(),
            reader.Texts(),
            reader.List(() => new HeldClosure(reader.Text(), reader.Number(), reader.Hash(), reader.Flag()))
        );

    public RecordWriter Write(RecordWriter writer) =>
        writer
            .Text(Key)
            .Text(Name)
            .Texts(Files)
            .Texts(Dependencies)
            .Texts(Asserters)
            .Hash(Shape)
            .Hash(Meaning)
            .List(Inventory, writer.Hash)
            .Number((int)Traits)
            .Texts(Published)
            .List(Closures, closure => writer.Text(closure.Name).Number(closure.Arity).Hash(closure.Meaning).Flag(closure.IsOfProject));
}

/// <summary>A functor that a module holds as data, and whose name is a predicate's there.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Arity">Its arity, before further arguments are added.</param>
/// <param name="Meaning">A hash of the predicates that have the name.</param>
/// <param name="IsOfProject">One of them is the project's.</param>
internal sealed record HeldClosure(string Name, int Arity, ulong Meaning, bool IsOfProject);

[Flags]
internal enum ModuleTraits
{
    None = 0,

    /// <summary>It may change what any other module means, so no part of the project is loaded without it.</summary>
    Ambient = 1,

    /// <summary>It runs goals or sets flags as it is loaded, which the search for counterexamples heeds.</summary>
    ActsWhenLoaded = 2,

    /// <summary>Code that we do not see may be in it.</summary>
    MayDefineMore = 4,

    TestUnit = 16,

    /// <summary>The <see cref="Hazards"/> of its neighbourhood take the bits from this one up.</summary>
    FirstHazard = 1 << 16,
    MeetsHazards = 0x7FFF * FirstHazard,
}
