using System.Runtime.CompilerServices;
using ExactVoronoi.Predicates;

namespace ExactVoronoi.Straight;

/// <summary>Adds sites to a Delaunay triangulation by walking and flipping (Lawson), with exact predicates.</summary>
/// <param name="mesh">The triangulation.</param>
/// <param name="points">The sites' positions.</param>
/// <param name="farthest">Whether a triangle's circle holds all other sites, in place of none.</param>
internal sealed class Inserter(Mesh mesh, Point[] points, bool farthest = false)
{
    private readonly int conflict = farthest ? -1 : 1;
    private int[] doubtful = new int[64];

    /// <summary>Inserts a site at a new position, searching from another site.</summary>
    public void Insert(int site, int from) => InsertAt(Locate(points[site], from), site);

    /// <summary>
    /// A half-edge whose left triangle holds the point, or one on the hull that has it strictly beyond. The walk ends
    /// in every Delaunay triangulation.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Locate(Point point, int from)
    {
        (int[] next, int[] site, Point[] at) = (mesh.Next, mesh.Site, points);
        int ab = mesh.Leaving(from);
        ab = site[ab ^ 1] == Mesh.Ghost ? next[ab] : ab;
        ab ^= Orientation.Of(at[site[ab]], at[site[ab ^ 1]], point) < 0 ? 1 : 0;
        while (true)
        {
            int ac = next[ab], c = site[ac ^ 1];
            if (c == Mesh.Ghost)
            {
                if (Orientation.Of(at[site[ab]], at[site[ab ^ 1]], point) > 0)
                {
                    return ab;
                }

                ab ^= 1;
            }
            else if (Orientation.Of(at[site[ab]], at[c], point) > 0)
            {
                ab = ac;
            }
            else if (Orientation.Of(at[c], at[site[ab ^ 1]], point) > 0)
            {
                ab = next[ac ^ 1];
            }
            else
            {
                return ab;
            }
        }
    }

    /// <summary>
    /// Splits the triangle on a half-edge's left and flips the edges opposite the new site. A site on an edge makes a
    /// flat triangle, which the first flip removes. An edge at the new site is never tied: its two triangles were in
    /// conflict with the site before, which no triangle on a common circle is.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void InsertAt(int first, int newSite)
    {
        (int[] next, int[] site, bool[] tied, Point[] at, int[] stack) =
            (mesh.Next, mesh.Site, mesh.Tied, points, doubtful);
        ref Point point = ref at[newSite];
        (stack[0], stack[1]) = mesh.Split(first, newSite);
        for (int ab = first, waiting = 2; ;)
        {
            int bd = next[ab ^ 1], a = site[ab], b = site[ab ^ 1], d = site[bd ^ 1];
            int side = (a | b | d) >= 0 ? InCircle.Of(at[b], at[a], at[d], point) : InGhostCircle(a, b, d, point);
            tied[ab >> 1] = side == 0;
            if (side == conflict)
            {
                int ad = next[bd ^ 1] ^ 1;
                mesh.Flip(ab);
                stack = waiting < stack.Length ? stack : doubtful = [.. stack, .. stack];
                (ab, stack[waiting++]) = (ad, bd ^ 1);
            }
            else if (waiting > 0)
            {
                ab = stack[--waiting];
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>
    /// A ghost triangle's circle is the open half-plane beyond its real edge, and the inside of that edge.
    /// </summary>
    private int InGhostCircle(int a, int b, int d, Point point)
    {
        bool inside = d == Mesh.Ghost ? Orientation.Of(points[a], points[b], point) == 0
            : a == Mesh.Ghost ? Orientation.Of(points[d], points[b], point) > 0
            : Orientation.Of(points[a], points[d], point) > 0;
        return inside ? conflict : -conflict;
    }
}
