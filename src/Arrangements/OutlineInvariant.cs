namespace ExactVoronoi;

/// <summary>
/// Checks that the outline edges form the window: each corner is a vertex, and each wall is one chain of edges on its
/// line. A merged vertex stands for the corners in its spot, and for the walls between them.
/// </summary>
internal static class OutlineInvariant
{
    public static void Check(Diagram diagram)
    {
        (Dcel dcel, Window window) = (diagram.Dcel, diagram.Window);
        HashSet<int> unclaimed = [.. Enumerable.Range(0, dcel.Face.Length).Where(h => dcel.Face[h] == Dcel.Outside)];
        RationalPoint[] corners = [.. Enumerable.Range(0, window.Corners.Count)
            .Select(corner => diagram.Sites.Scale.ToUnits(window.Corners.ExactAt(corner).Value))];
        int[] vertexOf = FindCorners(diagram, corners, [.. unclaimed.Select(h => dcel.Origin[h]).Distinct()]);
        ILookup<(int, int), int[]> chains = Chains(dcel, [.. vertexOf]);
        foreach ((int from, int to) in window.Walls.Where(wall => vertexOf[wall.From] != vertexOf[wall.To]))
        {
            bool IsOnWall(int halfEdge) => diagram.Embedding.DefineEdge(halfEdge / 2) is Line line
                && line.At(corners[from]).Sign == 0 && line.At(corners[to]).Sign == 0;

            // Half-edges that look outside run against the walls.
            int[]? chain = chains[(vertexOf[to], vertexOf[from])].FirstOrDefault(chain => chain.All(IsOnWall));
            if (chain is null)
            {
                Invariants.Fail($"no outline edges run from {window.Corners[from]} to {window.Corners[to]}");
            }

            unclaimed.ExceptWith(chain);
        }

        if (unclaimed.Count > 0)
        {
            Invariants.Fail($"edge {unclaimed.Min() / 2} looks outside but is not on the window's outline");
        }
    }

    private static int[] FindCorners(Diagram diagram, RationalPoint[] corners, int[] outlineVertices)
    {
        Dictionary<RationalPoint, int> exact = [];
        List<(VertexDefinition.Merged Spot, int Vertex)> merged = [];
        foreach (int vertex in outlineVertices)
        {
            switch (diagram.Embedding.DefineVertex(vertex))
            {
                case VertexDefinition.Exact known:
                    exact[known.Point] = vertex;
                    break;
                case VertexDefinition.Merged spot:
                    merged.Add((spot, vertex));
                    break;
            }
        }

        int[] vertexOf = new int[corners.Length];
        for (int i = 0; i < corners.Length; i++)
        {
            if (!exact.TryGetValue(corners[i], out vertexOf[i]))
            {
                int spot = merged.FindIndex(candidate => Holds(candidate.Spot, corners[i]));
                if (spot < 0)
                {
                    Invariants.Fail($"the window's corner {diagram.Window.Corners[i]} is no vertex of the outline");
                }

                vertexOf[i] = merged[spot].Vertex;
            }
        }

        return vertexOf;
    }

    private static bool Holds(VertexDefinition.Merged spot, RationalPoint point)
    {
        RationalPoint offset = point - spot.Center;
        return offset.Dot(offset) <= (Rational)spot.Radius * spot.Radius;
    }

    /// <summary>The runs of half-edges that look outside from one corner to the next, by their ends.</summary>
    private static ILookup<(int, int), int[]> Chains(Dcel dcel, HashSet<int> corners) => corners
        .SelectMany(dcel.Fan)
        .Where(first => dcel.Face[first] == Dcel.Outside)
        .Select(first => dcel.Ring(first).TakeWhile(h => h == first || !corners.Contains(dcel.Origin[h])).ToArray())
        .ToLookup(chain => (dcel.Origin[chain[0]], dcel.Origin[Dcel.Twin(chain[^1])]));
}
