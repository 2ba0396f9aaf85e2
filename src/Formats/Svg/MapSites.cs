namespace ExactVoronoi.Formats.Svg;

/// <summary>How a map shows each site: its symbol, and a key that is short enough to fit into labels.</summary>
internal sealed class MapSites
{
    private const int LongestKey = 5;
    private const int MostListed = 100;

    private readonly WriteOptions options;
    private readonly int[] classOf;
    private readonly HashSet<int> used;
    private readonly IReadOnlyList<string>? names;
    private readonly Dictionary<int, string> keys;

    public MapSites(Diagram diagram, WriteOptions options)
    {
        this.options = options;
        used = [.. diagram.Faces.SelectMany(face => face.Region.Sites)];
        string[]? chosen = options.ModelOf(diagram)?.Rule.Classes?.Names;
        Classes = chosen is not null && options.Classes is not null
            ? chosen
            : [.. options.Classes?.Distinct() ?? ["Sites"]];
        Dictionary<string, int> position = Classes.Select((name, i) => (name, i)).ToDictionary();
        classOf =
            [.. options.Classes?.Select(name => position.GetValueOrDefault(name, -1)) ?? new int[diagram.Sites.Count]];
        All = [.. Enumerable.Range(0, classOf.Length).Where(site => classOf[site] >= 0 || used.Contains(site))];
        Used = [.. used.OrderBy(site => (classOf[site], site))];
        names = options.Sites?.ColumnNames.Count(name => name.Equals("name", StringComparison.OrdinalIgnoreCase)) == 1
            ? options.Sites.Column("name")
            : null;

        bool shortIds = Used.All(site => options.IdOf(site).Length <= LongestKey);
        KeysAreRows = !shortIds && Used.Length > MostListed;
        Listed = Used.Length <= MostListed && (!shortIds || names is not null) ? Used : [];
        keys = shortIds || KeysAreRows
            ? Used.ToDictionary(site => site, site => shortIds ? options.IdOf(site) : options.RowNumberOf(site))
            : InventKeys();
    }

    /// <summary>The legend's classes.</summary>
    public IReadOnlyList<string> Classes { get; }

    /// <summary>The sites that the model may choose.</summary>
    public int[] All { get; }

    /// <summary>The sites that some label has, by class.</summary>
    public int[] Used { get; }

    /// <summary>The sites whose keys the legend explains.</summary>
    public int[] Listed { get; }

    /// <summary>
    /// Whether the ids are too long for labels and too many to list, so that row numbers stand for them.
    /// </summary>
    public bool KeysAreRows { get; }

    public Symbol SymbolOf(int site) => new(Math.Max(0, classOf[site]), used.Contains(site));

    /// <summary>The short name of a used site.</summary>
    public string KeyOf(int site) => keys[site];

    /// <summary>The column "name", or else the id.</summary>
    public string NameOf(int site) => names?[site] is { Length: > 0 } name ? name : options.IdOf(site);

    public string Describe(int site) =>
        names?[site] is { Length: > 0 } name ? $"{name} ({options.IdOf(site)})" : options.IdOf(site);

    /// <summary>
    /// S1, S2, B1 for supermarkets and banks, or 1, 2, 3 if the classes' initials do not tell them apart.
    /// </summary>
    private Dictionary<int, string> InventKeys()
    {
        string[] initials = [.. Classes.Select(name => StringInfo.GetNextTextElement(name).ToUpperInvariant())];
        bool telling = initials.Length > 1
            && initials.Distinct().Count() == initials.Length
            && initials.All(initial => initial.Any(char.IsLetter));
        return Used
            .GroupBy(site => telling ? initials[SymbolOf(site).Class] : "")
            .SelectMany(group => group.Select((site, i) => (site, group.Key + SiteTable.DefaultId(i))))
            .ToDictionary();
    }
}
