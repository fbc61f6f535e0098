using Hiord.Interpreter.Values;
using Hiord.Loading.Building;
using Hiord.Loading.Finding;
using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Loading.Running.State;

/// <summary>What a run may take for granted.</summary>
internal enum RunMode
{
    /// <summary>The clauses read so far are all that there are. An expansion is run so.</summary>
    Closed,

    /// <summary>Files that we do not see may have been loaded first, and may have defined names or added to multifile predicates.</summary>
    Open,

    /// <summary>
    /// The run goes on past what it cannot know, as if no environment variable were set. Nothing that it does is certain.
    /// </summary>
    Guessing,
}

/// <summary>What the loader's own built-ins look at.</summary>
internal sealed class LoadState(SourceFinder finder)
{
    private readonly Dictionary<string, Module> flagSetters = [];

    public SourceFinder Finder => finder;

    public LoadTimeProgram Program { get; } = new();

    /// <summary>Where the innermost goal was started.</summary>
    public LoadPoint Point { get; set; } = null!;

    public RunMode Mode { get; set; }

    /// <summary>The files whose loading has begun, each with its module.</summary>
    public Dictionary<string, ModuleBuilder> LoadedFiles { get; } = [];

    /// <summary>The flags that each module has set. Null stands for a value that is not known.</summary>
    public Dictionary<(Module Module, string Flag), Term?> Flags { get; } = [];

    /// <summary>
    /// The global variables of <c>nb_setval/2</c>, in stored form, by the module that was being loaded when they were set.
    /// </summary>
    public Dictionary<(Module Module, string Key), (Value Term, int SlotCount)> Globals { get; } = [];

    /// <summary>Another module may be loaded with or without this one, so it can no longer tell the flag's value.</summary>
    public void SetFlag(Module module, string flag, Term? value)
    {
        if (flagSetters.TryGetValue(flag, out Module? previous))
        {
            Flags[(previous, flag)] = null;
        }

        (flagSetters[flag], Flags[(module, flag)]) = (module, value);
    }
}
