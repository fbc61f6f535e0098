using Hiord.Interpreter.Builtins.Common;
using Hiord.Interpreter.Runtime;
using Hiord.Interpreter.Values;
using Hiord.Loading.Finding;
using Hiord.Loading.Running.State;
using Hiord.Platform.Dialects;
using Hiord.Program.Libraries;
using Hiord.Syntax;

namespace Hiord.Loading.Running.Builtins;

/// <summary>
/// The built-ins that compute file names. Those that look for a file succeed only for one that the loader can read, and never fail:
/// what is missing here may be installed or generated where the program runs.
/// </summary>
internal sealed class PathBuiltins(LoadState state)
{
    public Builtin? Find(Functor functor) => functor switch
    {
        ("file_directory_name", 2) => static (m, a) => Yield(m, a[1], FolderOf(Text(m, a[0]))),
        ("file_base_name", 2) => static (m, a) => Yield(m, a[1], Text(m, a[0]).TrimEnd('/').Split('/')[^1]),
        ("is_absolute_file_name", 1) => static (m, a) => a[0].Deref() is not Structure && Path.IsPathRooted(Text(m, a[0])),
        ("directory_file_path", 3) => JoinOrSplit,
        ("file_name_extension", 3) => Extension,
        ("relative_file_name", 3) => static (m, a) => a[0].Deref() is Cell
            ? Yield(m, a[0], Normal(Text(m, a[2]), FolderOf(Text(m, a[1]))))
            : m.Drop(),
        ("absolute_file_name", 2) => (m, a) => Absolute(m, a[0], a[1], []),
        ("absolute_file_name", 3) => (m, a) => a[2].Deref() is Cell or AtomValue { Name: not Atom.EmptyList }
            ? Absolute(m, a[0], a[2], LibraryArguments.List(m, a[1]))
            : Absolute(m, a[0], a[1], LibraryArguments.List(m, a[2])),
        ("exists_file", 1) => (m, a) => (Text(m, a[0]) is var path && Path.IsPathRooted(path) && Source(m, a[0]) == path) || m.Drop(),
        ("exists_source", 1) => (m, a) => Source(m, a[0]) is not null || IsInEveryBuild(AsTerm(m, a[0])) || m.Drop(),
        ("exists_source", 2) => (m, a) => Source(m, a[0]) is { } path ? Yield(m, a[1], path) : m.Drop(),
        _ => null,
    };

    /// <summary>A path as Prolog writes it, with forward slashes on every platform.</summary>
    public static AtomValue PathValue(string path) => new(Slashed(path));

    private static string Slashed(string path) => path.Replace(Path.DirectorySeparatorChar, '/');

    private static string Text(IMachine machine, Value value) =>
        SourceFinder.RelativePath(AsTerm(machine, value)) ?? throw new RunDroppedException();

    private static Term AsTerm(IMachine machine, Value value) =>
        machine.Store.IsGround(value) && !machine.Store.Any(value, skipClosed: false, static part => part is Opaque)
            ? Conversion.ToTerm(machine.Store.Freeze(value, out _))
            : throw new RunDroppedException();

    private static bool Yield(IMachine machine, Value result, string path) =>
        result.Deref() is StringValue text ? text.Text == path : machine.Unify(result, TextConversion.MakeAtom(path));

    private static string FolderOf(string path) => path.TrimEnd('/').LastIndexOf('/') switch
    {
        < 0 => path.StartsWith('/') ? "/" : ".",
        0 => "/",
        int slash => path[..slash],
    };

    /// <summary>A relative folder would depend on the working directory, and <c>~</c> or <c>$HOME</c> on the user.</summary>
    private static string Normal(string path, string folder) => Path.IsPathFullyQualified(folder) && path[0] is not ('~' or '$')
        ? Slashed(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, folder)))
        : throw new RunDroppedException();

    private static bool JoinOrSplit(IMachine machine, Value[] arguments)
    {
        if (arguments[0].Deref() is Cell && arguments[1].Deref() is Cell)
        {
            string whole = Text(machine, arguments[2]);
            return Yield(machine, arguments[0], FolderOf(whole)) && Yield(machine, arguments[1], whole.TrimEnd('/').Split('/')[^1]);
        }

        (string folder, string file) = (Text(machine, arguments[0]), Text(machine, arguments[1]));
        return Yield(machine, arguments[2], Path.IsPathRooted(file) || folder == "." ? file : $"{folder.TrimEnd('/')}/{file}");
    }

    private static bool Extension(IMachine machine, Value[] arguments)
    {
        if (arguments[2].Deref() is Cell)
        {
            string stem = Text(machine, arguments[0]);
            string ending = arguments[1].Deref().IsAtom("") ? "" : "." + Text(machine, arguments[1]).TrimStart('.');
            return Yield(machine, arguments[2], stem.EndsWith(ending, StringComparison.Ordinal) ? stem : stem + ending);
        }

        string whole = Text(machine, arguments[2]);
        int dot = whole.LastIndexOf('.') is var last && last > whole.LastIndexOf('/') ? last : whole.Length;
        return arguments[1].Deref() is AtomValue { Name: ['.', ..] }
            ? machine.Drop()
            : Yield(machine, arguments[1], whole[Math.Min(dot + 1, whole.Length)..]) && Yield(machine, arguments[0], whole[..dot]);
    }

    private string? Source(IMachine machine, Value file) =>
        state.Finder.Find(AsTerm(machine, file), state.Point.Place.File, state.Point.Builder) is { Source: { } source } found
        && (!found.IsGuess || state.Mode == RunMode.Guessing)
            ? Slashed(source.File.Path)
            : null;

    private bool IsInEveryBuild(Term file) => file is Compound { Name: "library", Arguments: [var name] }
        && SourceFinder.RelativePath(name) is { } library && state.Point.Builder.Module is var module
        && StandardLibrary.For(module.Dialect).Versioned.HasLibrary(library, module.Versions) == Availability.All;

    private bool Absolute(IMachine machine, Value file, Value result, List<Value> options)
    {
        Value? Option(string name) => options.Select(option => option.Match(name, 1)?[0].Deref()).FirstOrDefault(each => each is not null);
        if (Option("file_type") is AtomValue { Name: "prolog" or "source" } && Option("relative_to") is null)
        {
            return Source(machine, file) is { } found ? Yield(machine, result, found) : machine.Drop();
        }

        // Whether a folder exists, or a file that is not Prolog, is not looked up.
        bool isPlain = options.TrueForAll(option => option.Match("relative_to", 1) is not null);
        if (!isPlain && state.Mode != RunMode.Guessing)
        {
            return machine.Drop();
        }

        string folder = Slashed(SourceFinder.FolderOf(state.Point.Place.File));
        if (Option("relative_to") is { } given)
        {
            folder = Normal(Text(machine, given), folder);
            folder = state.LoadedFiles.ContainsKey(Path.GetFullPath(folder)) ? FolderOf(folder) : folder;
        }

        return Yield(machine, result, Normal(Text(machine, file), folder));
    }
}
