using System.Text;

namespace ExactVoronoi.Tests;

/// <summary>Seeded typing and copying mistakes.</summary>
internal static class Damage
{
    private static readonly string[] Scraps =
    [
        "\"", ",", ";", " ", "\n", "\0", "\\ud800", "\uFFFE",
        "-", "e9", "e-400", ".", "0", "7", "[", "]", "{", "}", "null",
    ];

    private static readonly uint[] Words = [0, 1, 7, 255, 0x7FFFFFFF, 0xFFFFFFFF, 0x7FF80000, 0x01000000, 0x00FFFFFF];

    public static byte[] Apply(string text, int seed) => Apply(text, Typos(text, new Random(seed)));

    /// <summary>One to three edits, each of which replaces up to two bytes of a text by a scrap.</summary>
    public static (int At, int Removed, string Scrap)[] Typos(string text, Random random)
    {
        int length = Encoding.UTF8.GetByteCount(text);
        return Repeat(random.Next(1, 4), () =>
        {
            int at = random.Next(length), removed = Math.Min(random.Next(3), length - at);
            string scrap = random.Pick(Scraps);
            length += Encoding.UTF8.GetByteCount(scrap) - removed;
            return (at, removed, scrap);
        });
    }

    public static byte[] Apply(string text, (int At, int Removed, string Scrap)[] typos)
    {
        List<byte> bytes = [.. Encoding.UTF8.GetBytes(text)];
        foreach ((int wanted, int removed, string scrap) in typos)
        {
            int at = Math.Min(wanted, bytes.Count);
            bytes.RemoveRange(at, Math.Min(removed, bytes.Count - at));
            bytes.InsertRange(at, Encoding.UTF8.GetBytes(scrap));
        }

        return [.. bytes];
    }

    /// <summary>
    /// Flips bits and overwrites counts where a binary file has content, and sometimes cuts it short.
    /// </summary>
    public static byte[] Apply(byte[] original, int seed)
    {
        var random = new Random(seed);
        byte[] bytes = [.. original];
        int[] used = [.. Enumerable.Range(0, bytes.Length).Where(i => bytes[i] != 0)];
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int at = Math.Clamp(used[random.Next(used.Length)] - random.Next(4), 0, bytes.Length - 4);
            uint word = random.Next(2) == 0
                ? Words[random.Next(Words.Length)]
                : BitConverter.ToUInt32(bytes, at) ^ (1u << random.Next(32));
            BitConverter.GetBytes(word).CopyTo(bytes, at);
        }

        return random.Next(10) == 0 ? bytes[..random.Next(bytes.Length)] : bytes;
    }
}
