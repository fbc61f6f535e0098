namespace Hiord.Workspace.Caching.Records;

internal enum TermTag
{
    Variable,
    Atom,
    Integer,
    Rational,
    Float,
    String,
    Compound,
}
