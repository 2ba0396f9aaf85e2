using System.Diagnostics.CodeAnalysis;

namespace ExactVoronoi;

/// <summary>
/// The part of a diagram where one label is cheapest. A handle: equal if it is the same region of the same diagram,
/// thread-safe, and unusable in its default value.
/// </summary>
public readonly record struct Region
{
    private readonly Diagram diagram;

    internal Region(Diagram diagram, int index) => (this.diagram, Index) = (diagram, index);

    /// <summary>The position in <see cref="Diagram.Regions"/>.</summary>
    public int Index { get; }

    /// <summary>
    /// The label, as indices into <see cref="Diagram.Sites"/>. A tour's stops are in visiting order, and a closed
    /// tour in free order starts at the end with the smaller index.
    /// </summary>
    public IReadOnlyList<int> Sites => ((IList<int>)diagram.Dcel.LabelOf(Index)).AsReadOnly();

    /// <summary>The connected parts.</summary>
    public IReadOnlyList<Face> Faces
    {
        get
        {
            (Diagram owner, int first) = (diagram, diagram.Dcel.FirstFace[Index]);
            return new HandleList<Face>(owner.Dcel.FirstFace[Index + 1] - first, i => new Face(owner, first + i));
        }
    }

    /// <summary>The edges of all faces and their holes, each directed with the region on its left.</summary>
    public IEnumerable<Edge> Boundary => Faces.SelectMany(face => face.Boundary);

    /// <summary>
    /// The other regions that share an edge with this one, each once and in rising order. A region that only touches
    /// it in a vertex is no neighbor.
    /// </summary>
    public IReadOnlyList<Region> Neighbors
    {
        get
        {
            (Diagram owner, Dcel dcel, int self) = (diagram, diagram.Dcel, Index);
            return [.. dcel.BoundaryOf(self).Select(halfEdge => dcel.RegionOf(Dcel.Twin(halfEdge)))
                .Where(other => other != self && other != Dcel.Outside).Distinct().Order()
                .Select(other => new Region(owner, other))];
        }
    }

    /// <summary>
    /// The area within the true curves, to 1e-9 relative unless <see cref="AreaError"/> says otherwise. If
    /// <see cref="TryGetExactArea"/> gives the exact area, it is the double nearest to that. It is infinite if the
    /// region is unbounded.
    /// </summary>
    public double Area => diagram.Evaluator.OfRegion(Index).Area;

    /// <summary>
    /// How far the <see cref="Area"/> may be from the true one. It is a proved bound if all edges are lines or conics.
    /// Along a four-focus curve it includes the quadrature's estimate of its own error. It exceeds 1e-9 of the area
    /// only if precision or the limits on work ran out. It does not cover what a spot of the certificate may hide.
    /// </summary>
    public double AreaError => diagram.Evaluator.OfRegion(Index).AreaError;

    /// <summary>
    /// The length of the boundary, to 1e-9 relative unless <see cref="PerimeterError"/> says otherwise.
    /// </summary>
    public double Perimeter => diagram.Evaluator.OfRegion(Index).Perimeter;

    /// <summary>
    /// How far the <see cref="Perimeter"/> may be off: its edges' <see cref="Edge.LengthError"/>, added up.
    /// </summary>
    public double PerimeterError => diagram.Evaluator.OfRegion(Index).PerimeterError;

    /// <summary>
    /// The center of mass, to 1e-9 of the region's extent before rounding, if the area is as accurate. It may lie
    /// outside the region, and is NaN if the region has no face.
    /// </summary>
    public Point Centroid => diagram.Evaluator.OfRegion(Index).Centroid;

    internal Diagram Diagram => diagram;

    /// <summary>
    /// Gives the exact area of a bounded region whose edges are straight and whose vertices are known as sums of roots.
    /// That holds for all straight-edged models and under every A-metric.
    /// </summary>
    public bool TryGetExactArea([NotNullWhen(true)] out RootSum? area) =>
        (area = diagram.Evaluator.ExactArea(Index)) is not null;

    /// <summary>The index and the label.</summary>
    public override string ToString() => diagram is null ? "No region" : $"Region {Index} ({string.Join(", ", Sites)})";
}
