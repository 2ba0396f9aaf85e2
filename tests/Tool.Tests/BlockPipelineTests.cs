using ExactVoronoi.Formats;

namespace ExactVoronoi.Tests;

public sealed class BlockPipelineTests
{
    private const int Count = 3001;

    [Fact]
    public void RowsComeOutInOrder()
    {
        using var output = new MemoryStream();
        DiagramWriter.WriteCsv(Scattered(), output);

        string[] rows = System.Text.Encoding.UTF8.GetString(output.ToArray()).Split('\n')[1..^1];
        Assert.Equal(
            Enumerable.Range(1, Count).Select(id => FormattableString.Invariant($"{id}")),
            rows.Select(row => row.Split(',')[1]));
    }

    [Fact]
    public async Task AFailureComesOutAsItselfAndLeavesNoThreadWaiting()
    {
        using var full = new MemoryStream(new byte[300_000]);
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        Task writing = Task.Run(() => DiagramWriter.WriteGeoJson(Scattered(), full), cancellation);
        await Assert.ThrowsAsync<NotSupportedException>(() => writing.WaitAsync(TimeSpan.FromMinutes(2), cancellation));
    }

    private static Diagram Scattered()
    {
        var random = new Random(1);
        return Voronoi.Nearest(
            Enumerable.Range(0, Count).Select(_ => new Point(random.NextDouble(), random.NextDouble())),
            Window.Rectangle(0.0, 0, 1, 1));
    }
}
