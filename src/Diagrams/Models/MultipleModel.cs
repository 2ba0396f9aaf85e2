using ExactVoronoi.Bisectors;
using ExactVoronoi.Polygonal;
using ExactVoronoi.Straight;
using ExactVoronoi.Verification;

namespace ExactVoronoi;

/// <summary>
/// The multiple diagram (Ohyama and Suzuki 2000, equation 2.10): a label is one site of each class, in the order of
/// <see cref="Classes"/>, and costs the sum of their distances. It is the overlay of the classes' ordinary diagrams.
/// With c classes of n1, n2, ... sites, labels take memory in proportion to c (√(n1 - 1) + √(n2 - 1) + ...)², and a
/// diagram is refused if that is above 2^29.
/// </summary>
public sealed class MultipleModel : Model
{
    private const double MaxSize = 1 << 29;

    /// <summary>Labels with one site of each chosen class.</summary>
    /// <param name="classes">Each site's class, in the sites' order.</param>
    /// <param name="chosen">The classes to use. The default is all, in order of first appearance.</param>
    /// <exception cref="ArgumentException">A class is empty, unknown or chosen twice, or there is none.</exception>
    public MultipleModel(IEnumerable<string> classes, IEnumerable<string>? chosen = null)
    {
        Rule = new RankRule(1, new SiteClasses(classes, chosen));
        if (Classes.Count == 0)
        {
            throw new ArgumentException("A multiple diagram needs at least one class.", nameof(classes));
        }
    }

    /// <summary>The classes of a label's sites, in their order.</summary>
    public IReadOnlyList<string> Classes => Rule.Classes!.Names.AsReadOnly();

    internal override RankRule Rule { get; }

    internal override Caption Caption => Caption.Same(
        $"The nearest {Caption.Listed(Classes)}", "site of each class is the nearest",
            "its nearest site of each class");

    internal override EntryRule Entry => new(1, _ => new NearestModel());

    private protected override bool IsStraight => true;

    private protected override bool AllowsMetrics => true;

    internal override BisectorSet BisectorOf(PointSet sites, int[] first, int[] second) =>
        BisectorSet.OfRanks(sites, Rule, first, second);

    private protected override Diagram BuildEuclidean(PointSet sites, Window window, BuildOptions options)
    {
        var build = new StraightBuild(sites, Rule, window, options);
        Positions[] classes = Array.ConvertAll(Rule.Rankings(sites), build.Sort);
        double roots = classes.Sum(positions => Math.Sqrt(positions.Count - 1));
        if (classes.Length * roots * roots > MaxSize)
        {
            throw new ArgumentException(
                $"The multiple diagram of {classes.Length} classes of these sizes is too large. Choose fewer classes. "
                + "Locating points has no such limit.",
                nameof(sites));
        }

        var layers = new Subdivision[classes.Length];
        for (int i = 0, offset = 0; i < layers.Length; offset += classes[i++].Count)
        {
            layers[i] = Dual.Nearest(classes[i].Points, build.Work.Part(0.2 / layers.Length));
            layers[i].Labels = classes[i].FirstRows;
            layers[i].ShiftSites(offset);
        }

        LinePredicates predicates = build.PredicatesFor([.. classes.SelectMany(positions => positions.Points)]);
        return build.Finish(CommonRefinement.Of(layers, predicates, build.Work.Part(0.8)), predicates);
    }

    private protected override Func<ExactPoint, Choice> EuclideanChooser(PointSet sites) =>
        StraightBuild.Search(sites, Rule).Choose;

    private protected override CandidateSet CandidatesOf(PointSet sites, UnitBall ball) =>
        MetricBuild.Candidates(sites, ball, Rule);

    private protected override void Verify(Verifier verifier) => verifier.CheckRanks(Rule);
}
