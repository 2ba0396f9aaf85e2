namespace ExactVoronoi.Polygonal;

/// <summary>
/// Joins labeled polygons with disjoint interiors into a subdivision. They may touch in any way along their sides,
/// T-junctions included. Once sides have their twins, the rings alone say how edges meet, so no point is ever looked
/// up.
/// </summary>
internal sealed class PolygonStitcher
{
    /// <summary>The twin of a side that has none yet.</summary>
    public const int Open = -1;

    /// <summary>The successor of a side that is gone.</summary>
    public const int Dead = -1;

    private readonly List<Side> sides = [];
    private readonly List<ExactSegment> segments = [];

    // A union-find forest over the polygons, whose trees are the faces. It grows as polygons are added.
    private readonly List<(int Parent, int Label)> faces = [];

    public Span<Side> Sides => CollectionsMarshal.AsSpan(sides);

    public ref ExactSegment SegmentOf(int side) => ref CollectionsMarshal.AsSpan(segments)[sides[side].Shape];

    public int LabelOf(int side) => faces[sides[side].Face].Label;

    /// <summary>The number that a side shares with all others of its face.</summary>
    public int FaceOf(int side)
    {
        Span<(int Parent, int Label)> forest = CollectionsMarshal.AsSpan(faces);
        int face = sides[side].Face;
        while (forest[face].Parent != face)
        {
            face = forest[face].Parent = forest[forest[face].Parent].Parent;
        }

        return face;
    }

    /// <param name="polygon">The polygon.</param>
    /// <param name="label">A number of its label, or <see cref="Dcel.Outside"/>.</param>
    public void Add(ConvexPolygon polygon, int label)
    {
        int count = polygon.Sides.Length, first = AddRing(count, label);
        for (int i = 0; i < count; i++)
        {
            Describe(
                first + i, new ExactSegment(polygon.Sides[i], polygon.Corners[i], polygon.Corners[(i + 1) % count]));
        }
    }

    public void Reserve(int count) => sides.EnsureCapacity(sides.Count + count);

    /// <summary>
    /// Adds a polygon and returns the first of its consecutive sides. The caller then describes each side, or gives it
    /// a twin and a key.
    /// </summary>
    public int AddRing(int count, int label)
    {
        int first = sides.Count;
        CollectionsMarshal.SetCount(sides, first + count);
        Span<Side> ring = Sides[first..];
        for (int i = 0; i < ring.Length; i++)
        {
            ring[i] = new Side(first + i + 1, Open, faces.Count, 0);
        }

        ring[^1].Next = first;
        faces.Add((faces.Count, label));
        return first;
    }

    public void Describe(int side, ExactSegment segment)
    {
        Sides[side].Shape = segments.Count;
        segments.Add(segment);
    }

    /// <summary>Ends an open side at a point within it, and returns the new side that goes on from there.</summary>
    public int Split(int side, AffinePoint point)
    {
        sides.Add(sides[side]);
        Describe(sides.Count - 1, SegmentOf(side) with { From = point });
        SegmentOf(side) = SegmentOf(side) with { To = point };
        return Sides[side].Next = sides.Count - 1;
    }

    /// <summary>Copies the sides that are not dead from another stitcher, none of whose sides has a key.</summary>
    public void Append(PolygonStitcher other)
    {
        int[] number = new int[other.sides.Count], faceNumber = new int[other.faces.Count];
        int count = sides.Count;
        for (int side = 0; side < number.Length; side++)
        {
            number[side] = other.sides[side].Next == Dead ? Dead : count++;
        }

        Array.Fill(faceNumber, -1);
        for (int side = 0; side < number.Length; side++)
        {
            if (other.sides[side] is { Next: not Dead } old)
            {
                ref int face = ref faceNumber[other.FaceOf(side)];
                if (face < 0)
                {
                    faces.Add((face = faces.Count, other.LabelOf(side)));
                }

                sides.Add(new Side(number[old.Next], old.Twin == Open ? Open : number[old.Twin], face, 0));
                Describe(sides.Count - 1, other.SegmentOf(side));
            }
        }
    }

    /// <summary>
    /// Matches twin sides, merges neighbors of one label, and makes one side of each straight run. Sides on the outer
    /// boundary stay open, so the result may be appended to more polygons and stitched again.
    /// </summary>
    public PolygonStitcher Stitch(CancellationToken cancellation)
    {
        TwinMatcher.Match(this, cancellation);
        Dissolve();
        Straighten();
        return this;
    }

    /// <summary>Removes the sides between polygons of one label, and links the rings past them.</summary>
    private void Dissolve()
    {
        Span<Side> all = Sides;
        bool[] inner = new bool[all.Length];
        for (int side = 0; side < all.Length; side++)
        {
            if (all[side].Next != Dead && all[side].Twin > side && LabelOf(side) == LabelOf(all[side].Twin))
            {
                inner[side] = inner[all[side].Twin] = true;
                faces[FaceOf(side)] = (FaceOf(all[side].Twin), LabelOf(side));
            }
        }

        for (int side = 0; side < all.Length; side++)
        {
            while (all[side].Next != Dead && !inner[side] && inner[all[side].Next])
            {
                all[side].Next = all[all[all[side].Next].Twin].Next;
            }
        }

        for (int side = 0; side < all.Length; side++)
        {
            all[side].Next = inner[side] ? Dead : all[side].Next;
        }
    }

    private void Straighten()
    {
        Span<Side> all = Sides;
        for (int side = 0; side < all.Length; side++)
        {
            while (all[side] is { Next: not Dead and var next, Shape: >= 0 } && GoesStraightOn(side, next))
            {
                (int twin, int nextTwin) = (all[side].Twin, all[next].Twin);
                Absorb(side, next);
                if (twin != Open)
                {
                    Absorb(nextTwin, twin);
                    (all[side].Twin, all[nextTwin].Twin) = (nextTwin, side);
                }
            }
        }
    }

    /// <summary>Whether two consecutive sides are parallel, and nothing else meets where they do.</summary>
    private bool GoesStraightOn(int side, int next) => sides[next] is { Shape: >= 0, Twin: var back }
        && (back == Open ? sides[side].Twin == Open : sides[back].Next == sides[side].Twin)
        && SegmentOf(side).Line.Turn(SegmentOf(next).Line) == 0;

    private void Absorb(int side, int next)
    {
        SegmentOf(side) = SegmentOf(side) with { To = SegmentOf(next).To };
        (Sides[side].Next, Sides[next].Next) = (sides[next].Next, Dead);
    }

    /// <summary>A side of a polygon, which is on its left.</summary>
    /// <param name="Next">Its successor.</param>
    /// <param name="Twin">The side that runs the other way between the same points.</param>
    /// <param name="Face">Its polygon.</param>
    /// <param name="Shape">
    /// The index of its segment. If negative, it is the complement of a key by which the builder knows the side's line.
    /// The builder then guarantees that the ring bends at both ends of the side.
    /// </param>
    public record struct Side(int Next, int Twin, int Face, int Shape);
}
