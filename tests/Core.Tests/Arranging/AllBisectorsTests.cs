using ExactVoronoi.Tests.Tours;

namespace ExactVoronoi.Tests.Arranging;

/// <summary>The builders against the arrangement of all bisectors, on every layout of sites.</summary>
public sealed class AllBisectorsTests
{
    public static TheoryData<string> AllLayouts => [.. Enum.GetNames<Layout>()];

    [Theory]
    [MemberData(nameof(AllLayouts))]
    public void StraightDiagramsAreTheMergedArrangement(string layout)
    {
        Compare(layout, 1, 5, new NearestModel());
        Compare(layout, 2, 5, new FarthestModel());
        Compare(layout, 3, 4, new OrderModel(2));
        Compare(layout, 4, 3, new OrderedModel(2));
        Compare(layout, 5, 4, new MultipleModel(Names("abab")), "abab");
    }

    [Theory]
    [MemberData(nameof(AllLayouts))]
    public void OpenToursAreTheMergedArrangement(string layout)
    {
        Compare(layout, 6, 3, TourModel.Through(2).AsOpen());
        Compare(layout, 7, 6, TourModel.InSequence(Names("abacaa"), Names("abc")).AsOpen(), "abacaa");
    }

    [Theory]
    [MemberData(nameof(AllLayouts))]
    public void ToursThatShareAnEndAreTheMergedArrangement(string layout)
    {
        Compare(layout, 8, 5, TourModel.OnePerClass(Names("bbabb")), "bbabb");
        Compare(layout, 9, 6, TourModel.InSequence(Names("cabcbc"), Names("abc")), "cabcbc");
    }

    private static IEnumerable<string> Names(string letters) => letters.Select(letter => $"{letter}");

    private static void Compare(string layout, int seed, int count, Model model, string? classes = null)
    {
        var kind = Enum.Parse<Layout>(layout);
        var random = new Random((100 * seed) + (int)kind);
        (Point[] sites, Point[][][] polygons) = (Layouts.Sites(kind, count, random), Layouts.Window(random));
        Diagram diagram = Voronoi.Build(sites, model, Window.FromPolygons(polygons), new BuildOptions { Threads = 1 });
        new MergedArrangement(sites, model, classes, polygons).AssertEquals(diagram);
    }
}
