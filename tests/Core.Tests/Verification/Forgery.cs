using ExactVoronoi.Algebra;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Tests.Verification;

/// <summary>A copy of a diagram to damage. What is not replaced is the original's.</summary>
internal sealed class Forgery(Diagram original, Model model) : Embedding
{
    public Dcel Dcel { get; } = new()
    {
        Origin = original.Dcel.Origin[..original.Dcel.HalfEdgeCount],
        Next = original.Dcel.Next[..original.Dcel.HalfEdgeCount],
        Face = [.. original.Dcel.Face],
        Leaving = [.. original.Dcel.Leaving],
        RingEdge = [.. original.Dcel.RingEdge],
        FirstRing = [.. original.Dcel.FirstRing],
        Region = [.. original.Dcel.Region],
        FirstFace = [.. original.Dcel.FirstFace],
        Labels = [.. original.Dcel.Labels],
        LabelSize = original.Dcel.LabelSize,
        Infinity = original.Dcel.Infinity,
    };

    public Dictionary<int, VertexDefinition> Vertices { get; } = [];

    public Dictionary<int, Curve> Curves { get; } = [];

    /// <summary>The sites that the diagram is claimed to be of.</summary>
    public IEnumerable<Point> Sites { get; set; } = original.Sites;

    public Certificate Certificate { get; set; } = original.Certificate;

    public Func<RationalPoint, int> Locator { get; set; } = original.Embedding.Locate;

    public int Threads { get; set; } = 1;

    public override VertexDefinition DefineVertex(int vertex) =>
        Vertices.GetValueOrDefault(vertex) ?? original.Embedding.DefineVertex(vertex);

    public override Curve DefineEdge(int edge) => Curves.GetValueOrDefault(edge) ?? original.Embedding.DefineEdge(edge);

    public override IReadOnlyList<ArcEnclosure> Enclosures(int edge) => original.Embedding.Enclosures(edge);

    public override int Locate(RationalPoint point) => Locator(point);

    /// <summary>Gives two regions of one face each the other's face.</summary>
    public void SwapFaces(Region one, Region other)
    {
        (int first, int second) = (one.Faces.Single().Index, other.Faces.Single().Index);
        (int firstRing, int secondRing) = (Dcel.FirstRing[first], Dcel.FirstRing[second]);
        (Dcel.RingEdge[firstRing], Dcel.RingEdge[secondRing]) = (Dcel.RingEdge[secondRing], Dcel.RingEdge[firstRing]);
        for (int i = 0; i < Dcel.Face.Length; i++)
        {
            Dcel.Face[i] = Dcel.Face[i] == first ? second : Dcel.Face[i] == second ? first : Dcel.Face[i];
        }
    }

    /// <summary>The faults that verification finds, a line each. Empty if there are none.</summary>
    public string Faults()
    {
        var forged = new Diagram(PointSet.From(Sites), original.Window, Dcel, this, Certificate) { Threads = Threads };
        try
        {
            model.AttachTo(forged).Verify(null, TestContext.Current.CancellationToken);
            return string.Empty;
        }
        catch (VerificationException e)
        {
            Assert.All(e.Faults, fault => Assert.Contains(fault, e.Message));
            return string.Join('\n', e.Faults);
        }
    }
}
