using ExactVoronoi.Sweeping;
using FsCheck;
using FsCheck.Xunit;

namespace ExactVoronoi.Tests.Windows;

public class SweepTests
{
    /// <summary>On a small lattice, vertical, overlapping and concurrent segments are the rule.</summary>
    [Property(MaxTest = 500, Replay = "2,3")]
    public Property TheSweepFindsWhatComparingAllPairsFinds() => Input.Of(LatticeSegments).ForAll(ends =>
    {
        var graph = new SegmentGraph(
            [.. ends.Select((end, tag) => new SweepSegment(end.From, end.To, tag)).Where(one => one.From != one.To)]);
        int[] segments = [.. Enumerable.Range(0, graph.Segments.Count)];
        int Side(int segment, Point p)
        {
            (Point a, Point b) = (graph.LowOf(segment), graph.HighOf(segment));
            return Math.Sign(((b.X - a.X) * (p.Y - a.Y)) - ((b.Y - a.Y) * (p.X - a.X)));
        }

        bool Parts(int one, int other) => Side(one, graph.LowOf(other)) * Side(one, graph.HighOf(other)) < 0;
        var touches = from point in Enumerable.Range(0, graph.Points.Count)
                      from segment in segments
                      where graph.Segments[segment].Low < point && point < graph.Segments[segment].High
                      where Side(segment, graph.Points[point]) == 0
                      select (segment, point);
        var crossings = from one in segments
                        from other in segments
                        where one < other && Parts(one, other) && Parts(other, one)
                        where !graph.Points.Exists(point => Side(one, point) == 0 && Side(other, point) == 0)
                        select (one, other);

        var sweep = new Sweep(graph, int.MaxValue, int.MaxValue, CancellationToken.None);
        Assert.Equal(touches.Order(), sweep.Touches.Order());
        Assert.Equal(
            crossings, sweep.Crossings.Select(c => (Math.Min(c.First, c.Second), Math.Max(c.First, c.Second))).Order());
    });

    private static (Point From, Point To)[] LatticeSegments(Random random)
    {
        int size = random.Next(2, 30);
        Point Any() => new(random.Next(size), random.Next(size));
        return Repeat(random.Next(40), () => (Any(), Any()));
    }
}
