using ExactVoronoi.Bisectors;
using ExactVoronoi.Shapes;
using ExactVoronoi.Verification;

namespace ExactVoronoi;

/// <summary>
/// Sites are shapes: a label is one shape, and costs the distance to its nearest point, which is 0 inside a polygon.
/// The point that stands for a shape among the sites is its first corner.
/// </summary>
internal sealed class ShapeModel(ShapeSet shapes) : Model
{
    internal override LabelRule Rule => RankRule.Nearest;

    internal override Caption Caption => Caption.OfNearest("shape");

    internal override EntryRule? Entry => null;

    private protected override bool AllowsMetrics => false;

    internal override BisectorSet BisectorOf(PointSet sites, int[] first, int[] second) =>
        throw new ArgumentException("The bisector of two shapes is no single curve. Build their diagram instead.");

    private protected override Diagram BuildEuclidean(PointSet sites, Window window, BuildOptions options) =>
        FeatureBuilder.Build(
            ShapesAt(sites), window, options.Threads, new ProgressMeter(options.Progress), options.CancellationToken);

    private protected override Func<ExactPoint, Choice> EuclideanChooser(PointSet sites) =>
        new ShapeSearch(ShapesAt(sites)).Choose;

    private protected override void Verify(Verifier verifier) => verifier.CheckShapes(shapes);

    private ShapeSet ShapesAt(PointSet sites) => sites == shapes.Sites
        ? shapes
        : throw new ArgumentException("The model of a diagram of shapes fits only its own Sites.", nameof(sites));
}
