using CsCheck;

namespace Hiord.Tests.Domains;

internal static class SeededSampling
{
    private const int ShrinkingRounds = 5000;

    /// <summary>
    /// Tests the same samples in every run, and shrinks one that fails. CsCheck's own seed fixes only its first sample, so the
    /// samples are drawn here. One thread is used, since a type store is not safe for several.
    /// </summary>
    public static void ForAll<T>(this Gen<T> generator, int rounds, Action<T> law)
    {
        PCG source = new(1, 1);
        for (int round = 0; round < rounds; round++)
        {
            string seed = source.ToString();
            T sample = generator.Generate(source, null, out _);
            try
            {
                law(sample);
            }
            catch (Xunit.Sdk.XunitException)
            {
                generator.Sample(law, seed: seed, iter: ShrinkingRounds, threads: 1);
                throw;
            }
        }
    }
}
