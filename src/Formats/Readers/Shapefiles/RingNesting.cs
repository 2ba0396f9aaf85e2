using NetTopologySuite.Algorithm.Locate;

namespace ExactVoronoi.Formats.Readers.Shapefiles;

/// <summary>
/// Makes polygons of a Shapefile's rings, which may come in any order. A counterclockwise one is a hole of the smallest
/// clockwise one around it. If there is none, its writer got the direction wrong.
/// </summary>
internal static class RingNesting
{
    /// <summary>Each polygon's outer ring and then its holes, all closed.</summary>
    public static List<FilePoint[][]> Nest(FilePoint[][] rings)
    {
        List<Ring> shells = [];
        foreach (Ring ring in rings.Select(ring => new Ring(ring)).OrderByDescending(ring => Math.Abs(ring.Area)))
        {
            Ring? around = ring.Area < 0 ? shells.FindLast(shell => shell.Covers(ring)) : null;
            (around?.Holes ?? shells).Add(ring);
        }

        return shells.ConvertAll(shell => shell.Holes.Prepend(shell).Select(ring => ring.Corners).ToArray());
    }

    private sealed class Ring
    {
        private readonly LinearRing line;
        private IndexedPointInAreaLocator? locator;

        /// <summary>As in GDAL, a ring that its writer left open is closed.</summary>
        public Ring(FilePoint[] corners)
        {
            Corners = corners[0] == corners[^1] ? corners : [.. corners, corners[0]];

            // NetTopologySuite takes no ring of under three points.
            IEnumerable<FilePoint> padded = Corners.Concat(Enumerable.Repeat(corners[0], Corners.Length < 3 ? 2 : 0));
            line = new LinearRing([.. padded.Select(corner => corner.Nearest.ToCoordinate())]);
            Area = NetTopologySuite.Algorithm.Area.OfRingSigned(line.CoordinateSequence);
        }

        public FilePoint[] Corners { get; }

        /// <summary>Positive if the ring is clockwise.</summary>
        public double Area { get; }

        public List<Ring> Holes { get; } = [];

        public bool Covers(Ring other)
        {
            locator ??= new IndexedPointInAreaLocator(line);
            return line.EnvelopeInternal.Covers(other.line.EnvelopeInternal)
                && other.line.Coordinates.All(corner =>
                    locator.Locate(corner) != NetTopologySuite.Geometries.Location.Exterior);
        }
    }
}
