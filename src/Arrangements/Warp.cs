using ExactVoronoi.Flattening;

namespace ExactVoronoi;

/// <summary>
/// A smooth map that keeps orientation, such as a projection's inverse. Mapping a flattened diagram could make the
/// sides of a sliver cross, so the curves are mapped first and flattened afterwards.
/// </summary>
/// <param name="Map">The map. It is thread-safe.</param>
/// <param name="Stretch">The least length that the image of a unit length has.</param>
/// <param name="Bend">The most curvature that a path has if its image is straight.</param>
internal sealed record Warp(Func<Point, Point> Map, double Stretch, double Bend)
{
    /// <summary>
    /// The image of a diagram, as <see cref="Diagram.Flatten(double, CancellationToken)"/> draws it. The tolerance is
    /// the diagram's.
    /// </summary>
    public FlatDiagram Flatten(
        Diagram diagram, double tolerance, ProgressMeter progress, CancellationToken cancellation)
    {
        // The images of the outline's sides bulge, but by less than the box is wide.
        Box box = Box.Around([.. diagram.Window.Corners.Select(Map)]);
        var figure = new FlattenInput(
            diagram.Dcel,
            new Box(box.MinX - box.Width, box.MinY - box.Height, box.MaxX + box.Width, box.MaxY + box.Height),
            vertex => Map(diagram.Evaluator.Position(vertex)),
            edge => new WarpedArc(diagram.Evaluator.ArcOf(edge), this));
        var work = ParallelLoop.On(diagram.Threads, cancellation);
        return new FlatDiagram(diagram, Flattener.Flatten(figure, Stretch * tolerance, work, progress));
    }

    /// <summary>The image of one edge.</summary>
    public Point[] Trace(Diagram diagram, int edge, double tolerance)
    {
        var arc = new WarpedArc(diagram.Evaluator.ArcOf(edge), this);
        return [.. arc.Sample(Stretch * tolerance).Select(arc.At)];
    }

    private sealed class WarpedArc(Arc arc, Warp warp) : Arc
    {
        public override bool IsStraight => false;

        public override Point At(double parameter) => warp.Map(arc.At(parameter));

        /// <summary>By a central difference over a millionth of the least radius of bending.</summary>
        public override Point Tangent(double parameter)
        {
            (Point at, Point way, double step) = (arc.At(parameter), arc.Tangent(parameter), 1e-6 / warp.Bend);
            Point from = warp.Map(new Point(at.X - (step * way.X), at.Y - (step * way.Y)));
            Point to = warp.Map(new Point(at.X + (step * way.X), at.Y + (step * way.Y)));
            double length = Chord.Distance(from, to);
            return new Point((to.X - from.X) / length, (to.Y - from.Y) / length);
        }

        /// <summary>
        /// Half the tolerance is the curve's, and half the map's, which moves a chord by Bend L^2 / 8.
        /// </summary>
        public override List<double> Sample(double tolerance)
        {
            double half = tolerance / warp.Stretch / 2, longest = Math.Sqrt(8 * half / warp.Bend);
            List<double> parameters = [0];
            Point last = arc.At(0);
            foreach (double parameter in arc.Sample(half).Skip(1))
            {
                Reach(parameter, arc.At(parameter));
            }

            return parameters;

            void Reach(double parameter, Point point)
            {
                double middle = (parameters[^1] + parameter) / 2;
                if (Chord.Distance(last, point) > longest && middle > parameters[^1] && middle < parameter)
                {
                    Reach(middle, arc.At(middle));
                    Reach(parameter, point);
                    return;
                }

                parameters.Add(parameter);
                last = point;
            }
        }
    }
}
