using Hiord.Program;
using Hiord.Syntax;

namespace Hiord.Search.Judging;

/// <summary>Decides a predicate property literal whose closure is known, such as <c>step(add(1))</c>.</summary>
/// <param name="literal">The literal.</param>
/// <param name="module">Where the property's name is resolved.</param>
/// <param name="writer">Where the closure's name is resolved.</param>
internal delegate Verdict ConformanceOracle(Term literal, Module module, Module writer);
