namespace ExactVoronoi.Location.Covering;

/// <summary>
/// The smallest Euclidean circle around a basis of one, two or three disks, all of which it touches. Its exact center
/// and radius involve only one square root.
/// </summary>
internal sealed record EnclosingCircle(RootPoint Center, RootSum Radius, DelayDisk[] Basis)
{
    public static EnclosingCircle Around(DelayDisk disk) =>
        new(RootPoint.From(disk.Center), RootSum.From(disk.Radius), [disk]);

    /// <summary>The sign of the trip to a disk less the radius: 1 if it is not covered, and 0 if it touches.</summary>
    public int Excess(DelayDisk disk)
    {
        RootSum limit = Radius - RootSum.From(disk.Radius);
        RootPoint offset = Center - RootPoint.From(disk.Center);
        return limit.Sign < 0 ? 1 : (offset.Dot(offset) - (limit * limit)).Sign;
    }

    /// <summary>
    /// The smallest circle around the basis and a disk that this one does not cover. It touches the newcomer. A circle
    /// that covers all is the smallest if its center is in the convex hull of the centers of disks that it touches.
    /// </summary>
    public EnclosingCircle Exchange(DelayDisk newcomer)
    {
        IEnumerable<EnclosingCircle> pairs = Basis.SelectMany(other => Touching(newcomer, other));
        IEnumerable<EnclosingCircle> triples =
            Basis.SelectMany((second, i) => Basis.Take(i).SelectMany(third => Touching(newcomer, second, third)));
        return pairs.Prepend(Around(newcomer)).Concat(triples)
            .First(circle => Basis.Except(circle.Basis).All(dropped => circle.Excess(dropped) <= 0));
    }

    /// <summary>The circle with its center strictly between two disks' centers, if neither holds the other.</summary>
    private static IEnumerable<EnclosingCircle> Touching(DelayDisk first, DelayDisk second)
    {
        (RationalPoint offset, Rational gain) = (second.Center - first.Center, second.Radius - first.Radius);
        Rational square = offset.Dot(offset);
        if (square > gain * gain)
        {
            RootSum reach = (RootSum.Root(square) + RootSum.From(gain)).Times(0.5);
            RootSum share = (reach * RootSum.Root(square)).Times(1 / square);
            yield return new(At(first.Center, share, offset), reach + RootSum.From(first.Radius), [first, second]);
        }
    }

    /// <summary>
    /// The circle with its center in the triangle of three disks' centers. Let the first be at the origin, at the
    /// distance w from the center P. For another at q whose radius is larger by e, |P - q|² = (w - e)² less |P|² = w²
    /// gives q · P = (|q|² - e²) / 2 + e w. So P = start + w velocity, and |P|² = w² is a quadratic.
    /// </summary>
    private static IEnumerable<EnclosingCircle> Touching(DelayDisk first, DelayDisk second, DelayDisk third)
    {
        (RationalPoint p, Rational d) = (second.Center - first.Center, second.Radius - first.Radius);
        (RationalPoint q, Rational e) = (third.Center - first.Center, third.Radius - first.Radius);
        Rational area = p.Cross(q);
        if (area.Sign == 0)
        {
            yield break;
        }

        RationalPoint start = Solve((p.Dot(p) - (d * d)) / 2, (q.Dot(q) - (e * e)) / 2), velocity = Solve(d, e);
        foreach (RootSum reach in Roots(velocity.Dot(velocity) - 1, start.Dot(velocity), start.Dot(start)))
        {
            // The center is s p + t q, and squaring let in circles that touch a disk from outside.
            RootSum s = RootSum.From(start.Cross(q) / area) + reach.Times(velocity.Cross(q) / area);
            RootSum t = RootSum.From(p.Cross(start) / area) + reach.Times(p.Cross(velocity) / area);
            RootSum[] needed = [s, t, RootSum.From(1) - s - t, reach, reach - RootSum.From(d), reach - RootSum.From(e)];
            if (Array.TrueForAll(needed, value => value.Sign >= 0))
            {
                RootPoint center = At(first.Center + start, reach, velocity);
                yield return new(center, reach + RootSum.From(first.Radius), [first, second, third]);
            }
        }

        RationalPoint Solve(Rational alongP, Rational alongQ) =>
            1 / area * new RationalPoint((alongP * q.Y) - (alongQ * p.Y), (alongQ * p.X) - (alongP * q.X));
    }

    /// <summary>The roots of a w² + 2 b w + c.</summary>
    private static RootSum[] Roots(Rational a, Rational b, Rational c)
    {
        Rational discriminant = (b * b) - (a * c);
        if (a.Sign == 0 || discriminant.Sign < 0)
        {
            return a.Sign == 0 && b.Sign != 0 ? [RootSum.From(-c / (2 * b))] : [];
        }

        (RootSum middle, RootSum spread) = (RootSum.From(-b / a), RootSum.Root(discriminant).Times(1 / a));
        return [middle - spread, middle + spread];
    }

    private static RootPoint At(RationalPoint start, RootSum share, RationalPoint offset) =>
        new(RootSum.From(start.X) + share.Times(offset.X), RootSum.From(start.Y) + share.Times(offset.Y));
}
