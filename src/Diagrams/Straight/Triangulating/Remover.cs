namespace ExactVoronoi.Straight;

/// <summary>
/// Removes a site from a Delaunay triangulation. It flips the site's edges away until three are left, deletes those,
/// and flips the edges in the hole until they are Delaunay. Nothing outside the site's own triangles changes.
/// </summary>
internal sealed class Remover(Mesh mesh, Point[] points)
{
    private readonly Stack<int> untested = [];

    /// <summary>Removes a site. The others must not be collinear.</summary>
    public void Remove(int site)
    {
        int degree = 0;
        foreach (int outgoing in mesh.Outgoing(site))
        {
            untested.Push(mesh.Next[mesh.Next[outgoing] ^ 1]);
            degree++;
        }

        degree = CutEars(site, degree);
        if (degree > 3)
        {
            JoinToGhost(site, degree);
        }

        mesh.Unsplit(site);
        Legalize();
    }

    /// <summary>
    /// Flips the site's edges while that cuts off an ear that does not contain the site. Around an inner site there is
    /// always one, because a polygon has two ears. Around a hull site, what remains is the new hull. Returns the number
    /// of edges left.
    /// </summary>
    private int CutEars(int site, int degree)
    {
        for (int before = mesh.Leaving(site), refused = 0; degree > 3 && refused < degree; before = mesh.Next[before])
        {
            int outgoing = mesh.Next[before];
            int a = mesh.Site[before ^ 1], b = mesh.Site[outgoing ^ 1], c = mesh.Apex(outgoing);
            bool ear = (a | b | c) >= 0
                && Orientation.Of(points[a], points[b], points[c]) > 0
                && Orientation.Of(points[a], points[c], points[site]) >= 0;
            if (ear)
            {
                mesh.Flip(outgoing);
                untested.Push(outgoing);
                degree--;
            }

            refused = ear ? 0 : refused + 1;
        }

        return degree;
    }

    private void JoinToGhost(int site, int degree)
    {
        int toGhost = mesh.Outgoing(site).First(outgoing => mesh.Site[outgoing ^ 1] == Mesh.Ghost);
        for (; degree > 3; degree--)
        {
            mesh.Flip(mesh.Next[toGhost]);
        }
    }

    private void Legalize()
    {
        while (untested.TryPop(out int ab))
        {
            int a = mesh.Site[ab], b = mesh.Site[ab ^ 1], c = mesh.Apex(ab), d = mesh.Apex(ab ^ 1);
            int side = (a | b | c | d) >= 0 ? InCircle.Of(points[a], points[b], points[c], points[d]) : -1;
            mesh.Tied[ab >> 1] = side == 0;
            if (side > 0)
            {
                mesh.Flip(ab);
                untested.Push(mesh.Next[ab]);
                untested.Push(mesh.Next[mesh.Next[ab] ^ 1]);
                untested.Push(mesh.Next[ab ^ 1]);
                untested.Push(mesh.Next[mesh.Next[ab ^ 1] ^ 1]);
            }
        }
    }
}
