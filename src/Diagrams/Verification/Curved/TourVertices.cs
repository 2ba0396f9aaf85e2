using ExactVoronoi.Algebra;
using Extended = ExactVoronoi.Numerics.BigFloat<ExactVoronoi.Verification.Bits384>;

namespace ExactVoronoi.Verification;

/// <summary>
/// Checks that all tours around a vertex are the shortest there, which also puts it on their bisectors. Across a sliver
/// of width w, lengths differ by about w², so vertices are taken to 2^-256 of the window's size.
/// </summary>
internal sealed class TourVertices(Diagram diagram, RouteDefinition definition, ErrorBounds doubt)
{
    private readonly int exponent = Math.ILogB(diagram.Window.Bounds.Diagonal) - 256;
    private readonly (DyadicPoint Point, double Error)[] places = new (DyadicPoint, double)[diagram.Vertices.Count];

    /// <summary>Where a vertex that passed is, and how far off that may be, in units.</summary>
    public (DyadicPoint Point, double Error) this[Vertex vertex] => places[vertex.Index];

    public string? Fault(Vertex vertex)
    {
        if (diagram.Evaluator.Vertices.Within(vertex.Index, exponent) is not { } world)
        {
            return $"{FaultNames.Of(vertex)} is not where its two curves cross.";
        }

        double spot = doubt.SpotAt(world.ToPoint());
        if (spot == 0 && diagram.Embedding.DefineVertex(vertex.Index) is VertexDefinition.Merged)
        {
            return $"{FaultNames.Of(vertex)} was merged, but the certificate lists no spot there.";
        }

        // The doubling covers the conversion to units.
        DyadicPoint point = diagram.Sites.Scale.ToUnits(world).ToDyadic(Extended.Bits);
        double error = (Math.ScaleB(2, exponent) + spot) * doubt.UnitsPerLength;
        places[vertex.Index] = (point, error);

        Region[] around = [.. vertex.Edges.Select(edge => edge.Left?.Region).OfType<Region>().Distinct()];
        var standings =
            new TourRanking<Extended>(definition, point, error, definition.Contenders(point, around[0].Sites));
        foreach (Region region in around)
        {
            if (standings.Defeat(region, diagram.Sites.Scale) is { } defeat)
            {
                return $"At {FaultNames.Of(vertex)}, {defeat}.";
            }
        }

        return around.SelectMany(region => standings.Winners.Select(tour => TieFault(region, tour)))
            .FirstOrDefault(fault => fault is not null);
    }

    /// <summary>
    /// Two tours tie over an area exactly when they have the same ends and inner length. Then they tie at each of the
    /// region's vertices too, so its rivals under the tie rule are among the winners there.
    /// </summary>
    private string? TieFault(Region region, int[] rival)
    {
        IReadOnlyList<int> own = region.Sites;
        if (rival.SequenceEqual(own) || !definition.Ends(rival).ToHashSet().SetEquals(definition.Ends(own)))
        {
            return null;
        }

        return (definition.Inner(rival) - definition.Inner(own)).Sign switch
        {
            < 0 => $"{FaultNames.Label(rival)} is shorter than {region} everywhere.",
            0 when rival.AsSpan().SequenceCompareTo([.. own]) < 0 => FaultNames.OfTie(region, rival),
            _ => null,
        };
    }
}
