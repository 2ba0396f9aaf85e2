using ExactVoronoi.Location;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Minimax;

/// <summary>
/// A center is optimal if no trip exceeds the radius, and no step shortens all the trips that attain it. That is
/// checked in decimals of 120 digits.
/// </summary>
public sealed class EuclideanTests
{
    private static readonly EContext Digits = EContext.ForPrecision(120);

    [Fact]
    public void DeliveryAndMessengerAreOptimal()
    {
        HashSet<int> sizes = [];
        for (int seed = 0; seed < 600; seed++)
        {
            var random = new Random(seed);
            Point[] points = Towns.Points(random, random.Next(1, 10));
            double[] delays = seed % 2 == 0 ? new double[points.Length] : Towns.Delays(random, points.Length);
            Input.Given(points.Zip(delays).ToArray()).Keeping(demand => demand.Length > 0).Check(demand =>
            {
                (points, delays) = ([.. demand.Select(call => call.First)], [.. demand.Select(call => call.Second)]);
                MinimaxSolution solution = seed % 2 == 0 ? Place.Delivery(points) : Place.Messenger(points, delays);

                // With reach = radius - delay, the trip is within the radius if reach² - distance² is not negative.
                (EDecimal radius, (EDecimal, EDecimal) center) =
                    (solution.Radius.ToEDecimal(120), Of(solution.Center));
                EDecimal[] reaches = [.. delays.Select(delay => radius - EDecimal.FromDouble(delay))];
                int[] signs = [.. points.Select((point, i) =>
                    SignOf((reaches[i] * reaches[i]) - Square(center, Of(point)), 1e-90))];
                Assert.True(solution.IsExact);
                Assert.All(reaches, reach => Assert.True(SignOf(reach, 1e-90) >= 0));
                Assert.DoesNotContain(-1, signs);
                Assert.Equal(
                    Enumerable.Range(0, points.Length).Where(i => signs[i] == 0),
                    solution.WorstTrips.Select(trip => trip.DemandPoint!.Value));
                CheckSurrounded(solution, 1e-90);
                sizes.Add(solution.WorstTrips.Count);
            });
        }

        Assert.Superset(new HashSet<int> { 1, 2, 3, 4, 5 }, sizes);
    }

    [Fact]
    public void AnAmbulancesWorstTripsAreRealAndSurroundTheStation()
    {
        for (int seed = 0; seed < 50; seed++)
        {
            var random = new Random(seed);
            Towns.Ambulances(Towns.Areas[seed % Towns.Areas.Length], random, mostHospitals: 6).Check(input =>
            {
                (Window area, Point[] hospitals) = (Window.FromPolygons(input.Area), input.Hospitals);
                MinimaxSolution solution = Place.Ambulance(area, hospitals);
                Assert.False(solution.IsExact);
                CheckSurrounded(solution, 1e-32);
                foreach (WorstTrip trip in solution.WorstTrips)
                {
                    (EDecimal, EDecimal) incident = Of(trip.Incident);
                    EDecimal onward = hospitals.Min(hospital => Square(incident, Of(hospital)))!.Sqrt(Digits);
                    EDecimal length = Square(Of(solution.Center), incident).Sqrt(Digits) + onward;
                    Assert.True(trip.Incident.TryGetExactPoint(out ExactPoint exact));
                    Assert.True(solution.HospitalRegions!.TryLocate(exact, out _));
                    Assert.Equal(0, SignOf(onward - trip.Delay.ToEDecimal(120), 1e-90));
                    EDecimal toNamed = Square(incident, Of(hospitals[trip.Hospital!.Value]));
                    Assert.Equal(0, SignOf(toNamed - (onward * onward), 1e-90));
                    Assert.Equal(0, SignOf(length - solution.Radius.ToEDecimal(120), 1e-69));
                }
            });
        }
    }

    /// <summary>The corner (5, 5) is 4√2 from the hospital, and its two neighbors are √17 from it.</summary>
    [Fact]
    public void AnAmbulanceHasTheStatedAccuracy()
    {
        MinimaxSolution solution = Place.Ambulance(Window.Rectangle(0.0, 0, 5, 5), [new(1, 1)]);

        // By symmetry the station is (t, t), with √2 (5 - t) + 4√2 = sqrt(t² + (5 - t)²) + √17.
        (EDecimal two, EDecimal seventeen) = (((EDecimal)2).Sqrt(Digits), ((EDecimal)17).Sqrt(Digits));
        EDecimal gap = (9 * two) - seventeen, t = ((gap * gap) - 25).Divide((2 * two * gap) - 10, Digits);
        double excess = (solution.Radius.ToEDecimal(120) - (two * (9 - t))).ToDouble();
        Assert.InRange(excess, 0, 1e-70 * solution.Radius.ToDouble());
        double offset = Math.Sqrt(Square(Of(solution.Center), (t, t)).ToDouble());
        Assert.InRange(offset, 0, 1e-35 * solution.Radius.ToDouble());
        Assert.Equal(3, solution.WorstTrips.Count);
    }

    [Fact]
    public void TripsThatTieOnlyBeforeRoundingAreAllListed()
    {
        // The corners are on an ellipse around the station and the hospital: 6√2 + 2√2 = 5√2 + 3√2.
        var area = Window.FromPolygons([[[new(4, 4), new(-1, 5), new(-4, -4), new(5, -1)]]]);
        MinimaxSolution solution = Place.Ambulance(area, [new(2, 2)]);
        Assert.Equal(new Point(-2, -2), solution.Center.ToPoint());
        Assert.Equal(4, solution.WorstTrips.Count);
    }

    private static (EDecimal X, EDecimal Y) Of(RootPoint point) => (point.X.ToEDecimal(120), point.Y.ToEDecimal(120));

    private static (EDecimal X, EDecimal Y) Of(Point point) =>
        (EDecimal.FromDouble(point.X), EDecimal.FromDouble(point.Y));

    private static EDecimal Square((EDecimal X, EDecimal Y) a, (EDecimal X, EDecimal Y) b) =>
        ((a.X - b.X) * (a.X - b.X)) + ((a.Y - b.Y) * (a.Y - b.Y));

    private static int SignOf(EDecimal value, double error) =>
        value.Abs().CompareTo(EDecimal.FromDouble(error)) > 0 ? value.Sign : 0;

    /// <summary>
    /// The ways to the worst incidents are in no open half-plane: none has all others just left of it.
    /// </summary>
    private static void CheckSurrounded(MinimaxSolution solution, double error)
    {
        (EDecimal x, EDecimal y) = Of(Assert.Single(solution.OptimalSet));
        (EDecimal X, EDecimal Y)[] ways =
            [.. solution.WorstTrips.Select(trip => Of(trip.Incident)).Select(at => (at.X - x, at.Y - y))];
        Assert.NotEmpty(ways);
        Assert.DoesNotContain(ways, a => ways.All(b => SignOf((a.X * b.Y) - (a.Y * b.X), error) is var turn
            && (turn > 0 || (turn == 0 && SignOf((a.X * b.X) + (a.Y * b.Y), error) > 0))));
    }
}
