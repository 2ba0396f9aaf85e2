using System.Text.RegularExpressions;

namespace ExactVoronoi.Formats.Systems.Texts;

/// <summary>One KEYWORD[...] of a coordinate system's well-known text, in any version.</summary>
/// <param name="Keyword">In capitals.</param>
/// <param name="Values">The names and numbers between the brackets.</param>
/// <param name="Children">The nested nodes.</param>
internal sealed partial record WktNode(string Keyword, List<string> Values, List<WktNode> Children)
{
    private const int MaxLength = 100_000;
    private const int MaxDepth = 64;

    public string Name => Values.FirstOrDefault("");

    /// <summary>The EPSG code that the node states for itself, or null.</summary>
    public int? Code => Children.Find(child => child.Keyword is "AUTHORITY" or "ID"
            && child.Name.Equals("EPSG", StringComparison.OrdinalIgnoreCase))?.Values is [_, string text, ..]
        && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int code) && code > 0
            ? code
            : null;

    /// <summary>The first child with one of these keywords, or null.</summary>
    public WktNode? this[params string[] keywords] => Children.Find(child => keywords.Contains(child.Keyword));

    public IEnumerable<WktNode> All(string keyword) => Children.Where(child => child.Keyword == keyword);

    /// <exception cref="FormatException">The text is not one well-formed node.</exception>
    public static WktNode Parse(string text)
    {
        var root = new WktNode("", [], []);
        Stack<WktNode> open = new([root]);
        foreach (Match token in Token().Matches(text.Length <= MaxLength ? text : ""))
        {
            if (token.Groups["keyword"].Success && open.Count <= MaxDepth)
            {
                open.Peek().Children.Add(new WktNode(token.Groups["keyword"].Value.ToUpperInvariant(), [], []));
                open.Push(open.Peek().Children[^1]);
            }
            else if (token.Groups["value"].Success)
            {
                open.Peek().Values.Add(token.Groups["value"].Value);
            }
            else if (token.Value is not ("]" or ")") || open.Pop() == root)
            {
                throw Malformed();
            }
        }

        return open.Count == 1 && root is { Values: [], Children: [WktNode first, ..] } ? first : throw Malformed();
    }

    /// <summary>The first node with one of the keywords, depth first and starting here, or null.</summary>
    public WktNode? Find(params string[] keywords) => keywords.Contains(Keyword)
        ? this
        : Children.Select(child => child.Find(keywords)).FirstOrDefault(found => found is not null);

    /// <exception cref="FormatException">There is no finite number at this position.</exception>
    public double Number(int index) =>
        double.TryParse(
            Values.ElementAtOrDefault(index), NumberStyles.Float, CultureInfo.InvariantCulture, out double x)
        && double.IsFinite(x)
            ? x
            : throw new FormatException($"Its {Keyword} lacks a number.");

    private static FormatException Malformed() =>
        new("It is neither an EPSG code nor well-known text (WKT) nor a PROJ string.");

    [GeneratedRegex("""(?<keyword>\w+)\s*[\[(]|"(?<value>(?:[^"]|"")*)"|(?<value>[^\s,"\[\]()]+)|[^\s,]""")]
    private static partial Regex Token();
}
