namespace Hiord.Platform.Dialects;

/// <summary>The options and operators of <see cref="SyntaxProfile"/>, for callers that hold only the name of a dialect.</summary>
internal static class SyntaxShorthands
{
    extension(ReaderOptions)
    {
        public static ReaderOptions For(Dialect dialect) => DialectProfile.Of(dialect).Syntax.NewReaderOptions();
    }
}

internal static class OperatorShorthands
{
    extension(OperatorTable)
    {
        public static OperatorTable For(Dialect dialect) => DialectProfile.Of(dialect).Syntax.NewOperators();

        public static OperatorTable Portable() => SyntaxProfile.NewPortableOperators();

        public static OperatorTable Assertions() => SyntaxProfile.NewAssertionOperators();
    }
}
