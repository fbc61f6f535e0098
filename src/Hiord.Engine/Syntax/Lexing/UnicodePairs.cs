namespace Hiord.Syntax.Lexing;

/// <summary>The brackets and quotation marks beyond ASCII that come in pairs: those that Unicode mirrors, and the curly quotes.</summary>
internal static class UnicodePairs
{
    /// <summary>Each opening character with its closing one after it.</summary>
    private const string Pairs =
        "\u00AB\u00BB\u0F3A\u0F3B\u0F3C\u0F3D\u169B\u169C\u2018\u2019\u201C\u201D\u2039\u203A\u2045\u2046\u207D\u207E\u208D\u208E"
        + "\u2308\u2309\u230A\u230B\u2329\u232A\u2768\u2769\u276A\u276B\u276C\u276D\u276E\u276F\u2770\u2771\u2772\u2773\u2774\u2775"
        + "\u27C5\u27C6\u27E6\u27E7\u27E8\u27E9\u27EA\u27EB\u27EC\u27ED\u27EE\u27EF\u2983\u2984\u2985\u2986\u2987\u2988\u2989\u298A"
        + "\u298B\u298C\u298D\u2990\u298F\u298E\u2991\u2992\u2993\u2994\u2995\u2996\u2997\u2998\u29D8\u29D9\u29DA\u29DB\u29FC\u29FD"
        + "\u2E02\u2E03\u2E04\u2E05\u2E09\u2E0A\u2E0C\u2E0D\u2E1C\u2E1D\u2E20\u2E21\u2E22\u2E23\u2E24\u2E25\u2E26\u2E27\u2E28\u2E29"
        + "\u2E55\u2E56\u2E57\u2E58\u2E59\u2E5A\u2E5B\u2E5C\u3008\u3009\u300A\u300B\u300C\u300D\u300E\u300F\u3010\u3011\u3014\u3015"
        + "\u3016\u3017\u3018\u3019\u301A\u301B\uFE59\uFE5A\uFE5B\uFE5C\uFE5D\uFE5E\uFF08\uFF09\uFF3B\uFF3D\uFF5B\uFF5D\uFF5F\uFF60"
        + "\uFF62\uFF63";

    /// <summary>The two characters of the pair that a character belongs to; null if it belongs to none.</summary>
    public static string? Of(char c) => Pairs.IndexOf(c, StringComparison.Ordinal) is >= 0 and int at ? Pairs.Substring(at & ~1, 2) : null;
}
