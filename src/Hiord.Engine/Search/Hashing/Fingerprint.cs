using Hiord.Interpreter.Values;

namespace Hiord.Search.Hashing;

/// <summary>A 64-bit hash of a stored term that is the same in every process, which the framework's hashes are not.</summary>
internal static class Fingerprint
{
    public static ulong Of(Value stored, Store store)
    {
        ulong hash = 0;
        void Mix(ulong part) => hash = SplitMix.Scramble(hash + part + 1);
        void MixText(ulong kind, string text)
        {
            Mix(kind);
            foreach (char character in text)
            {
                hash = (hash * 0x100000001B3) ^ character;
            }
        }

        store.Any(stored, skipClosed: false, part =>
        {
            switch (part)
            {
                case Structure structure:
                    MixText(8 + (ulong)structure.Arguments.Length, structure.Name);
                    break;
                case AtomValue symbol:
                    MixText(1, symbol.Name);
                    break;
                case StringValue text:
                    MixText(2, text.Text);
                    break;
                case IntegerValue integer:
                    Mix(3);
                    Mix((ulong)(long)(integer.Number % long.MaxValue));
                    break;
                case FloatValue real:
                    Mix(4);
                    Mix(BitConverter.DoubleToUInt64Bits(real.Number));
                    break;
                default:
                    Mix(5);
                    Mix(part is Slot slot ? (ulong)slot.Index : ulong.MaxValue);
                    break;
            }

            return false;
        });
        return hash;
    }
}
