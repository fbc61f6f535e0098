namespace Hiord;

/// <summary>Who stated a condition.</summary>
internal enum AssertionOrigin
{
    /// <summary>A directive, or one in a <c>/*@ ... */</c> comment.</summary>
    Written,
    PlDoc,
    Library,
}
