namespace ExactVoronoi.Space;

/// <summary>
/// Measures a finished cell as a sum of signed tetrahedra, from its site to a fan of triangles on each face. Each stage
/// of arithmetic bounds its error, and the first that is accurate enough is taken. Not thread-safe.
/// </summary>
internal sealed class CellMeasure(Polyhedron shape, Skeleton skeleton)
{
    // A fifth of what is promised, which leaves enough for the centroid. That is c = Σ D m / Σ D, over the tetrahedra's
    // determinants D and centroids m. With primes for computed values, c' - c = (Σ (D' - D) (m - c) + Σ D' (m' - m)) /
    // Σ D'. If no vertex is further than R from the site, |m| is at most 0.75 R and |m - c| at most 1.75 R.
    private const double Accuracy = 2e-10;

    private (int A, int B, int C)[] triangles = [];
    private (double X, double Y, double Z, double Size, double Error)[] points = [];
    private int count;

    /// <summary>The volume and the centroid, in the world.</summary>
    public (double Volume, Point3 Centroid) Measure()
    {
        Triangulate();
        (double sixfold, Point3 center) = InDoubles() ?? InExtended() ?? InMultiprecision();
        (double unit, Point3 site) = (shape.Frame.Unit, shape.Frame.Rounded(shape.Site));
        return (
            sixfold / 6 * unit * unit * unit,
            new Point3((site.X + center.X) * unit, (site.Y + center.Y) * unit, (site.Z + center.Z) * unit));
    }

    private void Triangulate()
    {
        VertexFilter vertices = shape.Vertices;
        if (vertices.Slots > points.Length)
        {
            Array.Resize(ref points, 2 * vertices.Slots);
            Array.Resize(ref triangles, 6 * vertices.Slots);
        }

        count = 0;
        for (int vertex = 0; vertex < vertices.Slots; vertex++)
        {
            if (!vertices.IsVacant(vertex))
            {
                ((double x, double y, double z), double error) = (vertices[vertex], vertices.ErrorOf(vertex));
                points[vertex] = (x, y, z, Math.Abs(x) + Math.Abs(y) + Math.Abs(z) + (3 * error), error);
                for (int k = 0; k < 3; k++)
                {
                    (int apex, int next) = (skeleton.Start(shape.PlaneOf(vertex, k)), shape.Next(vertex, k));
                    triangles[count] = (apex, vertex, next);
                    count += (apex != vertex) & (apex != next) ? 1 : 0;
                }
            }
        }
    }

    private (double, Point3)? InDoubles()
    {
        double sum = 0, sizes = 0, error = 0, x = 0, y = 0, z = 0;
        foreach ((int first, int second, int third) in triangles.AsSpan(0, count))
        {
            ref var a = ref points[first];
            ref var b = ref points[second];
            ref var c = ref points[third];
            double determinant = (a.X * ((b.Y * c.Z) - (b.Z * c.Y))) + (a.Y * ((b.Z * c.X) - (b.X * c.Z)))
                + (a.Z * ((b.X * c.Y) - (b.Y * c.X)));

            // A row's error is multiplied by cofactors, whose sum is at most the product of the other rows' 1-norms.
            // Each term of the determinant takes 5 roundings, and a vertex's error bound has 28 to spare.
            error += (a.Error * b.Size * c.Size) + (a.Size * ((b.Error * c.Size) + (b.Size * c.Error)));
            (sum, sizes) = (sum + determinant, sizes + Math.Abs(determinant));
            x += determinant * (a.X + b.X + c.X);
            y += determinant * (a.Y + b.Y + c.Y);
            z += determinant * (a.Z + b.Z + c.Z);
        }

        // The centroid needs no test of its own. Its first sum is at most 1.75 R error. A vertex's share of the second
        // is |D'| √3 a.Error / 4, and |D'| is at most R b.Size c.Size, so that sum is at most 0.44 R error. The
        // moment's count + 2 roundings and the volume's count add (1.13 + 1) R count u sizes, as count is at least 4.
        // So the centroid is within 2.2 Accuracy R. The 1e-150 covers underflow, and keeps R above 1e-48.
        return error + (count * Interval.Roundoff * sizes) + 1e-150 < Accuracy * sum
            ? (sum, new Point3(x / (4 * sum), y / (4 * sum), z / (4 * sum)))
            : null;
    }

    private (double, Point3)? InExtended()
    {
        (DoubleDoubleInterval sum, SpaceVector<DoubleDoubleInterval> moment) =
            Sum(vertex => shape.Predicates.Enclose(shape, vertex));
        var (x, y, z) = (Divide(moment.X), Divide(moment.Y), Divide(moment.Z));

        // The quotients are four times the centroid, and the reach is about 2 R. So it is within 2.1 Accuracy R.
        return sum.TryRound(Accuracy, out double sixfold) && double.IsFinite(sixfold)
            && x.Error + y.Error + z.Error <= 4 * Accuracy * Math.Sqrt(shape.Vertices.SquaredReach())
            ? (sixfold, new Point3(x.Value.High / 4, y.Value.High / 4, z.Value.High / 4))
            : null;

        (DoubleDouble Value, double Error) Divide(DoubleDoubleInterval part) => DoubleDoubleInterval.Divide(part, sum);
    }

    private (double, Point3) InMultiprecision()
    {
        // Each of a determinant's six terms is off by at most 4 * 2^-bits of the largest coordinate cubed. The
        // centroid's first sum is then at most 1.75 R times the volume's error. Its second is at most count R^4
        // 2^-bits, which is less than 0.01 R times that error.
        Dyadic reach = Math.Sqrt(shape.Vertices.SquaredReach()), worst = reach * reach * reach * (24.0 * count);
        for (int bits = 192; ; bits *= 2)
        {
            (Dyadic sum, SpaceVector<Dyadic> moment) = Sum(v => shape.Predicates.Approximate(shape, v, bits));
            if (((sum * Accuracy) - worst.Shift(-bits)).Sign > 0)
            {
                return (sum.ToDouble(), new Point3(Mean(moment.X), Mean(moment.Y), Mean(moment.Z)));
            }

            double Mean(Dyadic part) => Dyadic.Divide(part, sum, 64).ToDouble() / 4;
        }
    }

    /// <summary>Six times the volume, and 24 times the first moment.</summary>
    private (T, SpaceVector<T>) Sum<T>(Func<int, SpaceVector<T>> locate)
        where T : struct, IEnclosure<T>
    {
        var located = new SpaceVector<T>[shape.Vertices.Slots];
        for (int vertex = 0; vertex < located.Length; vertex++)
        {
            located[vertex] = shape.Vertices.IsVacant(vertex) ? default : locate(vertex);
        }

        (T sum, SpaceVector<T> moment) = (default, default);
        foreach ((int a, int b, int c) in triangles.AsSpan(0, count))
        {
            T determinant = located[a].Dot(located[b].Cross(located[c]));
            (sum, moment) = (sum + determinant, moment + (determinant * (located[a] + located[b] + located[c])));
        }

        return (sum, moment);
    }
}
