using ExactVoronoi.Topology;

namespace ExactVoronoi.Formats;

/// <summary>The counts that describe a diagram. Immutable and thread-safe.</summary>
public sealed class DiagramStats
{
    /// <summary>Counts a diagram's parts.</summary>
    /// <param name="diagram">The diagram.</param>
    /// <param name="buildTime">The time from sites in memory to the finished diagram.</param>
    public DiagramStats(Diagram diagram, TimeSpan buildTime)
    {
        ArgumentNullException.ThrowIfNull(diagram);
        (Sites, Faces) = (diagram.Sites.Count, diagram.Faces.Count);
        Regions = CountRegions(diagram.Dcel);
        (Edges, Vertices) = CountInside(diagram.Dcel);
        (Unresolved, BuildTime) = (diagram.Certificate.Unresolved.Count, buildTime);
    }

    /// <summary>All sites, those that no label uses included.</summary>
    public int Sites { get; }

    /// <summary>The labels that have an area.</summary>
    public int Regions { get; }

    /// <summary>The regions' connected parts.</summary>
    public int Faces { get; }

    /// <summary>The edges, without those of the window's outline.</summary>
    public int Edges { get; }

    /// <summary>The vertices, without those on the window's outline.</summary>
    public int Vertices { get; }

    /// <summary>The spots that the certificate lists.</summary>
    public int Unresolved { get; }

    /// <summary>The time from sites in memory to the finished diagram.</summary>
    public TimeSpan BuildTime { get; }

    /// <summary>
    /// The <see cref="MapPlane.Distortion(Diagram)"/>, or null if the diagram's plane is not projected.
    /// </summary>
    public double? Distortion { get; init; }

    /// <summary>The unit of the diagram's lengths, such as <see cref="MapPlane.Units"/>, or null.</summary>
    public string? Units { get; init; }

    /// <summary>Writes the counts and "build_seconds" as a JSON object. The stream stays open.</summary>
    public void WriteJson(Stream output)
    {
        ArgumentNullException.ThrowIfNull(output);
        string distortion =
            Distortion is double share ? FormattableString.Invariant($"\n  \"distortion\": {share:G3},") : "";
        string units = Units is null ? "" : $"\n  \"units\": {JsonText.Quote(Units)},";
        output.Write(Encoding.UTF8.GetBytes(FormattableString.Invariant($$"""
            {
              "sites": {{Sites}},
              "regions": {{Regions}},
              "faces": {{Faces}},
              "edges": {{Edges}},
              "vertices": {{Vertices}},
              "unresolved": {{Unresolved}},{{distortion}}{{units}}
              "build_seconds": {{BuildTime.TotalSeconds:0.0######}}
            }

            """)));
    }

    private static int CountRegions(Dcel dcel)
    {
        int count = 0;
        for (int region = 0; region < dcel.RegionCount; region++)
        {
            count += dcel.FirstFace[region + 1] > dcel.FirstFace[region] ? 1 : 0;
        }

        return count;
    }

    private static (int Edges, int Vertices) CountInside(Dcel dcel)
    {
        HashSet<int> outer = dcel.Infinity < 0 ? [] : [dcel.Infinity];
        int[] faces = dcel.Face;
        int edges = dcel.EdgeCount;
        for (int halfEdge = 0; halfEdge < faces.Length; halfEdge += 2)
        {
            if (faces[halfEdge] < 0 || faces[halfEdge + 1] < 0)
            {
                edges--;
                outer.Add(dcel.Origin[halfEdge]);
                outer.Add(dcel.Origin[halfEdge + 1]);
            }
        }

        return (edges, dcel.VertexCount - outer.Count);
    }
}
