namespace Hiord.Rules;

/// <summary>
/// The rules that a version 1 configuration was written against. The list is closed, so a rule that is added later is known to be
/// new without saying so, and cannot make a stored gate fail.
/// </summary>
internal static class FirstRelease
{
    private const string Codes = """
        HIO0001 HIO0002 HIO0003 HIO0004
        HIO1001 HIO1002 HIO1003 HIO1004 HIO1005 HIO1006 HIO1007
        HIO2001 HIO2002 HIO2003 HIO2004 HIO2005 HIO2006 HIO2007
        HIO3001 HIO3002 HIO3003
        HIO4001 HIO4002 HIO4003
        HIO9001 HIO9002
        """;

    public static bool Has(FindingRule rule) => Codes.Contains(rule.Code, StringComparison.Ordinal);
}
