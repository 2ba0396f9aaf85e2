using Exact = ExactVoronoi.Algebra.Quadratic<ExactVoronoi.Numerics.Surd>;

namespace ExactVoronoi.Curved;

/// <summary>
/// Finds the points where two of a cell's curves meet, if they are lines or hyperbolas with a common focus. That is
/// Apollonius's problem. With x taken from the focus and r = |x|, each curve is a plane in (x, r). Two planes meet in a
/// line, and that meets the cone r = |x| at the roots of a quadratic.
/// </summary>
internal sealed class AlgebraicGuesses
{
    // Each root doubles the terms of every number, and a division multiplies the length of their coefficients as much.
    // So a root of a long radicand, as doubles give, counts twice against the limit.
    private const int MostRoots = 5, LongBits = 32;

    // The tie is confirmed with the roots of all routes. With more than this, that takes too long.
    private const int MostTieRoots = 9;

    private readonly Route[] routes;
    private readonly Point[] foci;
    private readonly RootBasis basis;

    // Each says that on a hyperbola, the distance to the focus From less that to To is the difference.
    private readonly List<(int From, int To, Surd Difference)> hyperbolas = [];
    private readonly List<Line> lines;

    public AlgebraicGuesses(Route[] routes, IEnumerable<Line> walls)
    {
        (this.routes, foci, lines) = (routes, routes[0].Foci.Points, [.. walls]);
        basis = RootBasis.Of(routes.Select(route => route.ExactInner));
        for (int i = 0; i < routes.Length; i++)
        {
            foreach (Route other in routes.Skip(i + 1))
            {
                lines.AddRange(new BisectorFacts(routes[i], other).ZeroLines.Select(zero => zero.Line));
                if (FocalTerms.Of(routes[i], other) is { IsHyperbolic: true } terms)
                {
                    Surd difference =
                        basis.Express(other.ExactInner - routes[i].ExactInner) * new Rational(1, terms.Count);
                    hyperbolas.AddRange([(terms.A, terms.C, difference), (terms.C, terms.A, -difference)]);
                }
            }
        }
    }

    /// <summary>The first guess that passes a test, if all routes tie there.</summary>
    public TiePoint? Find(Predicate<ExactVector> isInCell)
    {
        (ExactVector? position, int focus, Exact distance) = hyperbolas.Select(hyperbola => hyperbola.From).Distinct()
            .SelectMany(GuessesAbout).FirstOrDefault(guess => isInCell(guess.Position));
        if (position is null || RootsIn(
            routes.Select(route => basis.Express(route.ExactInner - routes[0].ExactInner))) > MostTieRoots)
        {
            return null;
        }

        Dictionary<int, Exact> distances = DistancesFrom(focus, distance);
        Exact? Confirmed(int end, Exact square) =>
            distances.GetValueOrDefault(end) is { Sign: > 0 } known && ((known * known) - square).Sign == 0
                ? known
                : null;
        int levels = Math.Max(distance.Level, Math.Max(position.X.Level, position.Y.Level));
        return TiePoint.At(position, levels, routes, basis, Confirmed);
    }

    private static int RootsIn(params IEnumerable<Surd> numbers) =>
        numbers.SelectMany(number => number.Terms).Select(term => term.Radicand).Where(r => r != 1).Distinct()
            .Sum(radicand => radicand.Numerator.GetBitLength() > LongBits ? 2 : 1);

    private static IEnumerable<(ExactVector Offset, Exact Distance)> Solve(Plane first, Plane second)
    {
        // The line is start + λ along, and the cone's equation on it is a λ² + 2 b λ + c = 0.
        Triple along = first.Normal.Cross(second.Normal);
        Triple start = (1.0 / along.Dot(along, 1)) *
            ((second.Constant * first.Normal) + (-first.Constant * second.Normal)).Cross(along);
        (Surd a, Surd b, Surd c) = (along.Dot(along, -1), along.Dot(start, -1), start.Dot(start, -1));
        Exact discriminant = (b * b) - (a * c), root = discriminant.Sign > 0 ? discriminant.Root(1) : Exact.Zero;
        Exact[] parameters = a.IsZero ? b.IsZero ? [] : [-c / (2.0 * b)]
            : discriminant.Sign < 0 ? []
            : [(root - b) * (1.0 / a), (-root - b) * (1.0 / a)];
        return parameters.Select(
            t => (new ExactVector(start.X + (t * along.X), start.Y + (t * along.Y)), start.R + (t * along.R)));
    }

    private IEnumerable<(ExactVector Position, int Focus, Exact Distance)> GuessesAbout(int focus)
    {
        Plane[] planes = [.. PlanesAbout(focus)];
        int second = Array.FindIndex(planes, plane => !planes[0].Normal.Cross(plane.Normal).IsZero);
        return second < 0 || RootsIn(planes[0].Normal.R, planes[second].Normal.R) > MostRoots
            ? []
            : from root in Solve(planes[0], planes[second])
              where root.Distance.Sign >= 0
              select (root.Offset + (RationalPoint)foci[focus], focus, root.Distance);
    }

    /// <summary>With the other focus at e, the equation |x - e| = r - k gives 2 e·x - 2 k r + k² - e² = 0.</summary>
    private IEnumerable<Plane> PlanesAbout(int focus)
    {
        foreach ((_, int other, Surd k) in hyperbolas.Where(hyperbola => hyperbola.From == focus))
        {
            RationalPoint e = (RationalPoint)foci[other] - foci[focus];
            yield return new Plane(new(2 * e.X, 2 * e.Y, -2.0 * k), (k * k) - e.Dot(e));
        }

        foreach (Line line in lines)
        {
            yield return new Plane(new(line.Normal.X, line.Normal.Y, default), line.At(foci[focus]));
        }
    }

    /// <summary>What the distances to other foci must be if the point is on all the hyperbolas.</summary>
    private Dictionary<int, Exact> DistancesFrom(int focus, Exact distance)
    {
        Dictionary<int, Exact> distances = new() { [focus] = distance };
        while (hyperbolas.FindIndex(
            next => distances.ContainsKey(next.From) && !distances.ContainsKey(next.To)) is >= 0 and var i)
        {
            distances[hyperbolas[i].To] = distances[hyperbolas[i].From] - hyperbolas[i].Difference;
        }

        return distances;
    }

    /// <summary>The points p with Normal · p + Constant = 0.</summary>
    private readonly record struct Plane(Triple Normal, Surd Constant);

    private readonly record struct Triple(Surd X, Surd Y, Surd R)
    {
        public bool IsZero => X.IsZero && Y.IsZero && R.IsZero;

        public static Triple operator +(Triple a, Triple b) => new(a.X + b.X, a.Y + b.Y, a.R + b.R);

        public static Triple operator *(Surd factor, Triple a) => new(factor * a.X, factor * a.Y, factor * a.R);

        /// <summary>The scalar product, with a factor on its last term.</summary>
        public Surd Dot(Triple other, int sign) => (X * other.X) + (Y * other.Y) + (sign * R * other.R);

        public Triple Cross(Triple b) => new((Y * b.R) - (R * b.Y), (R * b.X) - (X * b.R), (X * b.Y) - (Y * b.X));
    }
}
