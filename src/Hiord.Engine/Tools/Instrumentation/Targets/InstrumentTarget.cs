namespace Hiord.Tools.Instrumentation.Targets;

/// <summary>The Prolog system that an instrumented program runs on.</summary>
internal enum InstrumentTarget
{
    Swi,
    Gnu,
    Ciao,
}
