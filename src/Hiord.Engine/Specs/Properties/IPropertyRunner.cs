using Hiord.Domains.Types.Automata;
using Hiord.Program;
using Hiord.Specs.Literals;
using Hiord.Syntax;

namespace Hiord.Specs.Properties;

/// <summary>What the properties need from the layers that run programs.</summary>
internal interface IPropertyRunner
{
    /// <summary>Whether a literal succeeds trivially, where running it tells.</summary>
    bool? Holds(Term literal, Module module);

    /// <summary>For each variable of a literal, a superset of what it is wherever the literal succeeds; null where it never does.</summary>
    RegularType[]? SuccessTypes(PropertyLiteral literal, int variableCount);

    /// <summary>The verdict on the closures of one principal functor, or on what their known properties say of them.</summary>
    /// <remarks>A name with no qualifier means what it does in <paramref name="viewpoint"/>.</remarks>
    Verdict Conformance(RegularType closures, DeclaredProperty property, Module viewpoint);
}
