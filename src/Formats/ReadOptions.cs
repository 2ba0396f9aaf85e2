using System.Text;

namespace ExactVoronoi.Formats;

/// <summary>Settles what a table does not say about itself.</summary>
public sealed record ReadOptions
{
    /// <summary>The encoding of a file with no byte-order mark. The default is UTF-8, or UTF-16 if evident.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The decimal mark of the coordinates.</summary>
    public DecimalMark DecimalMark { get; init; }

    /// <summary>Receives a message for each thing that was skipped or looks like a mistake.</summary>
    public Action<string>? Warn { get; init; }
}
