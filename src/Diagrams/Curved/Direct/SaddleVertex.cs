namespace ExactVoronoi.Curved;

/// <summary>
/// Records a <see cref="Saddle"/> in a cell, with its four arcs. Near the center, each sector holds exactly one arc,
/// which therefore leads to the first endpoint in the sector. If no endpoint is that near, the arc ends in a new one,
/// on a segment across the sector.
/// </summary>
/// <remarks>
/// With u and v unit vectors along the two lines, a point is the center plus α u + β v. Its sector is given by the
/// signs of α and β, and the arc there rises in |α| + |β|, which is called its reach.
/// </remarks>
internal sealed class SaddleVertex(RouteFragmentBuffer buffer)
{
    private const int NoEndpoint = -1, Uncertain = -2;

    /// <summary>Adds the vertex, and returns the first of its four slots.</summary>
    public int AddVertex(in SpecialPoint special)
    {
        buffer.AddVertex(new VertexRecord { Saddle = special.Saddle });
        int first = buffer.NextSlot();
        for (int slot = 1; slot < 4; slot++)
        {
            buffer.NextSlot();
        }

        return first;
    }

    /// <summary>
    /// Adds the four arcs of a saddle, for whose slots <paramref name="center"/> stands, and joins the components that
    /// they connect. The list has all other endpoints of the two routes, in small boxes. Those that an arc ends in are
    /// removed from it, and new ones are added.
    /// </summary>
    public bool TryJoin(
        in SpecialPoint special, in ArcEndpoint center, List<ArcEndpoint> endpoints, DisjointSets components)
    {
        var lines = new Lines(special);
        int turn = lines.Sine.Sign, known = endpoints.Count;
        if (!(Math.Abs(lines.Sine.Mid) > (1 << 20) * lines.Sine.Radius && lines.MostReach > 64 * special.Half))
        {
            return false;
        }

        // Counterclockwise from the ray along u. An arc has the first route on its left, so this sector's runs inward.
        ReadOnlySpan<(int Gain, int Loss)> sectors = [(1, turn), (-1, turn), (-1, -turn), (1, -turn)];
        for (int sector = 0; sector < 4; sector++)
        {
            (int gain, int loss) = sectors[sector];
            int slot = center.Node - sector;
            bool inward = sector % 2 == 0;
            double reach = lines.MostReach;
            int first = FirstEndpoint(lines, gain, loss, endpoints, known, ref reach);
            Frame frame = special.Saddle!.SectorFrame(gain, loss);
            (RoundedFrame rounded, Box wedge) = lines.Wedge(gain, loss, reach);
            ArcEndpoint? found = first >= 0 ? endpoints[first]
                : first == NoEndpoint ? Exit(center, frame, rounded, wedge, inward)
                : null;
            if (found is not { } endpoint || (first >= 0 && endpoint.IsStart != inward))
            {
                return false;
            }

            Crossing<Route>? exit = inward ? null : endpoint.Crossing;
            buffer.Enclosures.Add(
                new ArcEnclosure(frame, wedge, MonotoneKind.Wedge, exit?.Frame, exit?.Span ?? default));
            buffer.AddFragment(
                inward ? endpoint.Node : slot, inward ? slot : endpoint.Node, endpoint.Left, endpoint.Right,
                Outline.NoWall, buffer.Enclosures.Count - 1);
            components.Join(center.Owner, endpoint.Owner);
            if (first >= 0)
            {
                endpoints.RemoveAt(first);
                known--;
            }
            else
            {
                endpoints.Add(endpoint);
            }
        }

        return true;
    }

    /// <summary>
    /// The first of some endpoints in a sector within a reach, which is shortened to end just after that endpoint. If
    /// there is none, the reach ends well before any.
    /// </summary>
    private static int FirstEndpoint(
        in Lines lines, int gain, int loss, List<ArcEndpoint> endpoints, int count, ref double reach)
    {
        // The range of the first endpoint's reach, and where the range of the next one begins.
        int first = NoEndpoint;
        double from = reach, to = reach, nextFrom = double.PositiveInfinity;
        for (int i = 0; i < count; i++)
        {
            (Interval alpha, Interval beta) = lines.Coordinates(endpoints[i].Place);
            Interval own = (gain * alpha) + (loss * beta);
            if (alpha.Sign == -gain || beta.Sign == -loss || own.Low > 2 * reach)
            {
                continue;
            }

            if (alpha.Sign == 0 || beta.Sign == 0)
            {
                return Uncertain;
            }

            if (first == NoEndpoint || own.Low < from)
            {
                nextFrom = first == NoEndpoint ? double.PositiveInfinity : from;
                (first, from, to) = (i, own.Low, own.High);
            }
            else
            {
                nextFrom = Math.Min(nextFrom, own.Low);
            }
        }

        if (first != NoEndpoint && to < reach)
        {
            reach = Math.Min(reach, 2 * to);
            return to < nextFrom ? first : Uncertain;
        }

        reach = first == NoEndpoint ? reach : Math.Min(reach, from / 2);
        return reach > 0 ? NoEndpoint : Uncertain;
    }

    /// <summary>The endpoint where an arc crosses the end of its wedge, which serves as a piece of a cut.</summary>
    private ArcEndpoint? Exit(in ArcEndpoint center, Frame frame, in RoundedFrame rounded, in Box wedge, bool inward)
    {
        (Route before, Route after) = inward ? (center.Left, center.Right) : (center.Right, center.Left);
        (double low, double high) =
            rounded.Narrow(before, after, wedge.MaxX, wedge.MaxY, Math.Min(wedge.MaxX, wedge.MaxY) / (1 << 14));
        if (low == wedge.MinY || high == wedge.MaxY)
        {
            return null;
        }

        (Box span, Box place) = (new(wedge.MaxX, low, wedge.MaxX, high), rounded.Around(wedge.MaxX, (low, high)));
        int id = buffer.NextCrossingId();
        var crossing = new Crossing<Route>(id, before, after, Outline.NoWall, inward, frame, span, place);
        return new ArcEndpoint(center.Left, center.Right, !inward, crossing.Id, center.Owner, place, crossing);
    }

    /// <summary>The saddle's two lines in doubles.</summary>
    private readonly struct Lines
    {
        private readonly Point center, onGain, onLoss;
        private readonly Interval ux, uy, vx, vy;
        private readonly double half;

        public Lines(in SpecialPoint special)
        {
            ((Point gainFrom, onGain), (Point lossFrom, onLoss)) = (special.Saddle!.Gain, special.Saddle.Loss);
            (center, half) = (special.Center, special.Half);
            (ux, uy) = Unit(gainFrom, onGain);
            (vx, vy) = Unit(lossFrom, onLoss);
            Sine = (ux * vy) - (uy * vx);
            double nearest = Math.Min(
                special.A.SquareToNearerEnd(center.X, center.Y), special.B.SquareToNearerEnd(center.X, center.Y));
            MostReach = Saddle.ReachShare * (Math.Sqrt(nearest) - (2 * half));
        }

        /// <summary>u × v.</summary>
        public Interval Sine { get; }

        public double MostReach { get; }

        /// <summary>α and β, from the distances to the lines, so that the center's error does not enter.</summary>
        public (Interval Alpha, Interval Beta) Coordinates(in Box place)
        {
            Interval x = Interval.Between(place.MinX, place.MaxX), y = Interval.Between(place.MinY, place.MaxY);
            return (
                (((x - onLoss.X) * vy) - ((y - onLoss.Y) * vx)) / Sine,
                ((ux * (y - onGain.Y)) - (uy * (x - onGain.X))) / Sine);
        }

        /// <summary>A sector's frame in doubles, and the box of its wedge out to a reach.</summary>
        public (RoundedFrame Frame, Box Box) Wedge(int gain, int loss, double reach)
        {
            (double sumX, double sumY) = ((gain * ux.Mid) + (loss * vx.Mid), (gain * uy.Mid) + (loss * vy.Mid));
            (double gapX, double gapY) = ((gain * ux.Mid) - (loss * vx.Mid), (gain * uy.Mid) - (loss * vy.Mid));
            double sum = Math.Sqrt((sumX * sumX) + (sumY * sumY)), gap = Math.Sqrt((gapX * gapX) + (gapY * gapY));

            // The sum and the difference of the unit vectors are at right angles, and the longer one has not cancelled.
            double sign = Math.Sign((sumY * gapX) - (sumX * gapY));
            (double x, double y) = sum > gap ? (sumX / sum, sumY / sum) : (-sign * gapY / gap, sign * gapX / gap);

            // The product of their lengths is twice the sine, which bounds the shorter one.
            double shorter = 2 * (Math.Abs(Sine.Mid) + Sine.Radius) / Math.Max(sum, gap);
            (sum, gap) = sum > gap ? (sum, shorter) : (shorter, gap);
            return (
                new RoundedFrame(center, x, y) { OriginError = 2 * half },
                new Box(0, -reach * gap / 2, reach * sum / 2, reach * gap / 2));
        }

        private static (Interval X, Interval Y) Unit(Point from, Point to)
        {
            (Interval x, Interval y) = (Interval.Rounded(to.X - from.X), Interval.Rounded(to.Y - from.Y));
            Interval length = Interval.Length(x, y);
            return (x / length, y / length);
        }
    }
}
