using ExactVoronoi.Location;

namespace ExactVoronoi.Tests.Minimax;

/// <summary>Under A-metrics, every answer equals that of a linear program, exactly.</summary>
public sealed class LinearProgramTests
{
    [Fact]
    public void DeliveryAndMessengerEqualTheProgram()
    {
        List<MinimaxSolution> all = [];
        for (int seed = 0; seed < 2000; seed++)
        {
            var random = new Random(seed);
            MetricOracle oracle = MetricOracle.All[seed % MetricOracle.All.Length];
            Point[] points = Towns.Points(random, random.Next(1, 8));
            double[]? delays = random.Next(2) == 0 ? null : Towns.Delays(random, points.Length);
            (Point At, double Delay)[] drawn = [.. points.Zip(delays ?? new double[points.Length])];
            Input.Given(drawn).Keeping(demand => demand.Length > 0).Check(demand =>
            {
                points = [.. demand.Select(call => call.At)];
                all.Add(delays is null
                    ? Place.Delivery(points, oracle.Metric)
                    : Place.Messenger(points, demand.Select(call => call.Delay), oracle.Metric));

                (Quad X, Quad Y, Quad Delay)[] calls =
                    [.. demand.Select(call => (Quad.Of(call.At.X), Quad.Of(call.At.Y), Quad.Of(call.Delay)))];
                Assert.Equal(Check(oracle, calls, all[^1]), all[^1].WorstTrips.Select(trip => trip.DemandPoint!.Value));
            });
        }

        Assert.InRange(all.Count(solution => solution.OptimalSet.Count == 2), 500, 1500);
        Assert.InRange(all.Count(solution => solution.Iterations == 1), 50, 2000);
        Assert.InRange(all.Count(solution => solution.Iterations > 1), 3, 2000);
        Assert.InRange(all.Count(solution => solution.WorstTrips.Count > 3), 50, 2000);
    }

    [Fact]
    public void AreasEqualTheProgramOfTheirCorners()
    {
        for (int i = 0; i < MetricOracle.All.Length; i++)
        {
            (MetricOracle oracle, Point[][][] area) = (MetricOracle.All[i], Towns.Areas[i % Towns.Areas.Length]);
            Check(
                oracle,
                [.. Towns.Sides(area).Select(side => (Quad.Of(side.From.X), Quad.Of(side.From.Y), (Quad)0))],
                Place.AreaDelivery(Window.FromPolygons(area), oracle.Metric));
        }
    }

    [Fact]
    public void AmbulancesEqualTheProgramOfEveryBendOnTheOutline()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            MetricOracle oracle = MetricOracle.All[seed % MetricOracle.All.Length];
            Towns.Ambulances(random.GetItems(Towns.Areas, 1)[0], random, mostHospitals: 3).Check(input =>
            {
                (Point[][][] area, Point[] sites) = input;
                (Quad X, Quad Y)[] hospitals = [.. sites.Select(site => (Quad.Of(site.X), Quad.Of(site.Y)))];
                Quad Onward(Quad x, Quad y) =>
                    hospitals.Min(hospital => oracle.Distance(x, y, hospital.X, hospital.Y))!;

                MinimaxSolution solution = Place.Ambulance(Window.FromPolygons(area), sites, oracle.Metric);
                (Quad X, Quad Y)[] bends = [.. Towns.Sides(area).SelectMany(side => Bends(oracle, hospitals, side))];
                Check(oracle, [.. bends.Select(at => (at.X, at.Y, Onward(at.X, at.Y)))], solution);
                foreach (WorstTrip trip in solution.WorstTrips)
                {
                    (Quad x, Quad y, (Quad X, Quad Y) end) =
                        (Quad.Of(trip.Incident.X), Quad.Of(trip.Incident.Y), hospitals[trip.Hospital!.Value]);
                    Assert.Equal($"{Onward(x, y)}", $"{Quad.Of(trip.Delay)}");
                    Assert.Equal($"{Onward(x, y)}", $"{oracle.Distance(x, y, end.X, end.Y)}");
                }
            });
        }
    }

    /// <summary>
    /// A side's start, and the points on it where linear functions of two hospitals are equal and least.
    /// </summary>
    private static IEnumerable<(Quad X, Quad Y)> Bends(
        MetricOracle oracle, (Quad X, Quad Y)[] hospitals, (Point From, Point To) side)
    {
        (Quad x, Quad y) = (Quad.Of(side.From.X), Quad.Of(side.From.Y));
        (Quad east, Quad north) = (Quad.Of(side.To.X) - x, Quad.Of(side.To.Y) - y);
        (Quad Start, Quad Slope)[][] lines = [.. hospitals.Select(site => oracle.Forms.Select(form =>
            ((form.X * (x - site.X)) + (form.Y * (y - site.Y)), (form.X * east) + (form.Y * north))).ToArray())];
        IEnumerable<Quad> shares =
            from later in Enumerable.Range(0, lines.Length)
            from earlier in lines.Take(later)
            from a in lines[later]
            from b in earlier
            where (a.Slope - b.Slope).Sign != 0
            let share = (b.Start - a.Start) / (a.Slope - b.Slope)
            where share.Sign > 0 && (share - 1).Sign < 0
            let level = a.Start + (share * a.Slope)
            where lines[later].Concat(earlier).All(line => (line.Start + (share * line.Slope) - level).Sign <= 0)
            select share;
        return shares.Prepend(0).Select(share => (x + (share * east), y + (share * north)));
    }

    /// <summary>
    /// Compares all but the list of pins, and returns the calls whose trips are as long as the radius.
    /// </summary>
    private static int[] Check(MetricOracle oracle, (Quad X, Quad Y, Quad Delay)[] calls, MinimaxSolution solution)
    {
        (Quad radius, (Quad X, Quad Y)[] ends) = oracle.Cover(calls);
        (Quad x, Quad y) = ((ends[0].X + ends[1].X) / 2, (ends[0].Y + ends[1].Y) / 2);
        static string Text(RootPoint point) => $"{(Quad.Of(point.X), Quad.Of(point.Y))}";
        Assert.True(solution.IsExact);
        Assert.Equal($"{radius}", $"{Quad.Of(solution.Radius)}");
        Assert.Equal(ends.Select(end => $"{end}").Distinct(), solution.OptimalSet.Select(Text));
        Assert.Equal($"{(x, y)}", Text(solution.Center));

        bool IsWorst((Quad X, Quad Y, Quad Delay) call) =>
            (oracle.Distance(x, y, call.X, call.Y) + call.Delay - radius).Sign == 0;
        Assert.NotEmpty(solution.WorstTrips);
        Assert.All(solution.WorstTrips, trip =>
            Assert.True(IsWorst((Quad.Of(trip.Incident.X), Quad.Of(trip.Incident.Y), Quad.Of(trip.Delay)))));
        return [.. Enumerable.Range(0, calls.Length).Where(i => IsWorst(calls[i]))];
    }
}
