using System.Text;

namespace ExactVoronoi.Gallery;

/// <summary>The Markdown and pictures of one experiment, held until it has ended.</summary>
internal sealed class Section(Experiment experiment)
{
    private readonly StringBuilder text = new($"## {experiment.Title}\n");
    private readonly Dictionary<string, byte[]> pictures = [];

    public string Markdown => text.ToString();

    public void Paragraph(string markdown) => text.Append('\n').Append(markdown).Append('\n');

    /// <summary>A table, for the paper's figures beside ours.</summary>
    public void Table(string[] heads, IEnumerable<string[]> rows) => Paragraph(string.Join(
        '\n',
        rows.Select(Row).Prepend($"|{string.Concat(heads.Select(_ => "---|"))}").Prepend(Row(heads))));

    /// <summary>Shows an SVG picture, which is saved as images/EXPERIMENT-NAME.svg.</summary>
    public void Picture(string name, string description, Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        string path = $"images/{experiment.Name}-{name}.svg";
        pictures.Add(path, stream.ToArray());
        Paragraph($"![{description}]({path})");
    }

    public void SavePictures(string docs)
    {
        foreach ((string path, byte[] bytes) in pictures)
        {
            File.WriteAllBytes(Path.Join(docs, path), bytes);
        }
    }

    private static string Row(string[] cells) => $"| {string.Join(" | ", cells)} |";
}
