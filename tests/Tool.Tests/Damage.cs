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

    public static byte[] Apply(string text, int seed)
    {
        var random = new Random(seed);
        List<byte> bytes = [.. Encoding.UTF8.GetBytes(text)];
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int at = random.Next(bytes.Count);
            bytes.RemoveRange(at, Math.Min(random.Next(3), bytes.Count - at));
            bytes.InsertRange(at, Encoding.UTF8.GetBytes(Scraps[random.Next(Scraps.Length)]));
        }

        return [.. bytes];
    }
}
