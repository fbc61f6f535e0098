using Hiord.Platform.Builtins;
using Hiord.Syntax;

namespace Hiord.Tests.Libraries;

public class BuiltinCatalogTests
{
    /// <summary>The catalog finds a name's first row and reads on from there, so a row that stands apart would be ignored.</summary>
    [Fact]
    public void EveryRowIsFoundAtBothEndsOfItsArities() => Assert.All(BuiltinRows.All, row =>
    {
        Assert.Equal(row.Roles, BuiltinCatalog.RolesOf(new Functor(row.Name, row.LeastArity)));
        Assert.Equal(row.Roles, BuiltinCatalog.RolesOf(new Functor(row.Name, row.GreatestArity)));
    });

    [Fact]
    public void TheRowsOfANameDoNotOverlap() => Assert.DoesNotContain(
        BuiltinRows.All.Zip(BuiltinRows.All.Skip(1)),
        rows => rows.First.Name == rows.Second.Name && rows.First.GreatestArity >= rows.Second.LeastArity);

    [Fact]
    public void AFunctorIsAskedAtItsArityAndANameAtAny()
    {
        Assert.True(BuiltinCatalog.Has(new Functor("findall", 3), BuiltinRoles.IsoProtected));
        Assert.False(BuiltinCatalog.Has(new Functor("findall", 4), BuiltinRoles.IsoProtected));
        Assert.False(BuiltinCatalog.Has(new Atom("assertz"), BuiltinRoles.AddsClauses));
        Assert.True(BuiltinCatalog.NameHas("assertz", BuiltinRoles.AddsClauses | BuiltinRoles.LoadsFiles));
        Assert.Equal(BuiltinRoles.None, BuiltinCatalog.RolesOf("no_such_builtin"));
        Assert.Equal(["findall", "bagof", "setof", "aggregate_all"], BuiltinCatalog.NamesWith(BuiltinRoles.AllSolutions));
    }
}
