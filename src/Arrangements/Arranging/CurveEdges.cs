namespace ExactVoronoi.Arranging;

/// <summary>One curve of a finished arrangement: its vertices in order, and the edges between them.</summary>
/// <param name="Carrier">The curve. Its edges run as it does.</param>
/// <param name="Bounds">Holds all of its edges.</param>
/// <param name="Vertices">The vertices on it, without the one at infinity.</param>
/// <param name="Edges">The edge before each vertex, and the one after the last, or -1 where there is none.</param>
internal sealed record CurveEdges(Carrier Carrier, Box Bounds, int[] Vertices, int[] Edges);
