using System.Diagnostics;
using System.Text;

namespace ExactVoronoi.Cli;

/// <summary>Tells sites in space from planar ones, and builds and writes their cells.</summary>
internal sealed partial class DiagramCommand
{
    private const string Json = ".json", Obj = ".obj";

    private readonly SpaceOptions space = new();

    /// <summary>
    /// Options that only space has decide. Without them the outputs suggest what to read first, and the file decides.
    /// </summary>
    protected override void Run(ParseResult parsed)
    {
        string[] paths = parsed.GetValue(outputs) ?? [];
        bool isAsked = space.IsAsked(parsed, windowOptions.BoxText(parsed));
        bool isLikely =
            isAsked || Array.Exists(paths, path => Path.GetExtension(path).ToLowerInvariant() is Json or Obj);
        try
        {
            (isLikely ? RunInSpace : (Action<ParseResult>)RunInPlane)(parsed);
        }
        catch (InputException e)
            when (e.IsOtherDimension && !isAsked && (isLikely || paths is []) && CanBeReadAgain(e.Path))
        {
            (isLikely ? RunInPlane : (Action<ParseResult>)RunInSpace)(parsed);
        }
    }

    /// <summary>A pipe has no length, and would be empty or wait forever the second time.</summary>
    private static bool CanBeReadAgain(string path) => new FileInfo(RealPath.Of(path)) is { Exists: true, Length: > 0 };

    private void RunInSpace(ParseResult parsed)
    {
        SiteTable3 sites = ReadSitesInSpace(parsed, space.ZColumn(parsed));
        space.RequireFitting(parsed);
        Window3 window = space.Choose(parsed, windowOptions.BoxText(parsed), sites);
        string[] paths = parsed.GetValue(outputs) ?? [];
        string[] formats = Array.ConvertAll(paths, path => Flag.RequireExtension("-o", path, Json, Obj));
        string[] statsPaths = parsed.GetValue(stats) is string statsPath ? [statsPath] : [];
        Array.ForEach(statsPaths, path => Flag.RequireExtension("--stats", path, Json));
        using var files = new OutputFiles([.. paths, .. statsPaths], SiteFiles(parsed), Cancellation);

        long start = Stopwatch.GetTimestamp();
        Diagram3 diagram = Compute(parsed, "Building", build => Voronoi.Nearest3(sites.Points, window, build));
        TimeSpan time = Stopwatch.GetElapsedTime(start);
        var options = new WriteOptions { Ids = sites.Ids, CancellationToken = Cancellation };
        using (new ProgressBar(Terminal, "Writing"))
        {
            foreach ((string path, string format) in paths.Zip(formats))
            {
                files.Write(path, format == Json
                    ? stream => Diagram3Writer.WriteJson(diagram, stream, options)
                    : stream => Diagram3Writer.WriteObj(diagram, stream, options));
            }

            Array.ForEach(statsPaths, path => files.Write(path, to => Diagram3Writer.WriteStats(diagram, to, time)));
            files.Commit();
        }

        int[] empty = [.. diagram.Cells.Where(cell => cell.IsEmpty).Select(cell => cell.Site)];
        if (empty is [int first, ..])
        {
            Terminal.Warn(
                $"{sites.Table.Path}: {Wording.Count(empty.Length, "row")} with an empty cell, being at the position "
                + $"of an earlier one or too far outside the box. The first is {Wording.Quote(sites.Ids[first])} "
                + $"{sites.Table.PlaceOf(first)}.");
        }

        string summary = $"Sites: {sites.Ids.Count}, cells: {sites.Ids.Count - empty.Length}, "
            + $"faces: {diagram.FaceCount}, edges: {diagram.EdgeCount}, vertices: {diagram.VertexCount}. "
            + FormattableString.Invariant($"Built in {time.TotalSeconds:0.00} s.");
        if (paths is [])
        {
            Terminal.Output.Write(Encoding.UTF8.GetBytes(summary + "\n"));
        }
        else
        {
            Terminal.Note($"{summary} Wrote {string.Join(", ", paths.Concat(statsPaths))}.");
        }
    }
}
