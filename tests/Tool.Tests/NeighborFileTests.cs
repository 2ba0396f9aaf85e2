using System.Diagnostics;
using ExactVoronoi.Cli;
using ExactVoronoi.Formats;
using ExactVoronoi.Formats.Sqlite;
using Microsoft.Data.Sqlite;

namespace ExactVoronoi.Tests;

/// <summary>An output harms no file beside it, and says why it could not be written.</summary>
public sealed class NeighborFileTests : IDisposable
{
    private static readonly string Zone35 = CoordinateSystem.FromEpsg(32635).Wkt + "\r\n";

    private readonly Scratch scratch = new();

    public NeighborFileTests()
    {
        scratch.Write("s.csv", "id,x,y\na,385000,6672000\nb,386000,6672000\n");
        scratch.Write("s.prj", Zone35);
        scratch.Write("t.csv", "id,x,y\nc,385000,6672000\nd,386000,6672000\n");
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("diagram s.csv -o s.shp", 0)]
    [InlineData("diagram t.csv --crs s.prj -o s.shp", 0)]
    [InlineData("diagram s.csv --crs 32634 -o s.shp", 2)]
    [InlineData("diagram t.csv -o s.shp", 2)]
    public void ATablesProjectionIsSharedIfItFitsAndIsNeverTouched(string command, int code)
    {
        Assert.Equal(code, scratch.Run(command).Code);
        Assert.Equal((Zone35, code == 0), (scratch.Read("s.prj"), scratch.Names.Contains("s.shp")));
    }

    [Fact]
    public void NoProjectionIsMadeThatWouldMoveTheArea()
    {
        scratch.Write("a.tsv", "wkt\nPOLYGON ((24.9 60.1, 25 60.1, 25 60.2, 24.9 60.1))\n");
        const string Command = "diagram s.csv --area a.tsv --area-crs 4326";
        Assert.Contains("error: a.shp: A Shapefile needs a.prj.", scratch.Run($"{Command} -o a.shp").Messages);
        Assert.Contains("warning: a.prj was not written", scratch.Run($"{Command} -o a.csv").Messages);
        Assert.DoesNotContain("a.prj", scratch.Names);
    }

    [Fact]
    public void AnOldTablesProjectionGoesWithIt()
    {
        Assert.Equal(0, scratch.Run("diagram s.csv -o d.csv").Code);
        Assert.Contains("d.prj", scratch.Names);
        Assert.Equal(0, scratch.Run("diagram t.csv -o d.csv").Code);
        Assert.DoesNotContain("d.prj", scratch.Names);
    }

    [Theory]
    [InlineData("WAL", "", "edited")]
    [InlineData("DELETE", "BEGIN;", "a")]
    public void AGeoPackageThatIsBeingEditedIsKept(string mode, string begin, string id)
    {
        scratch.Run("diagram s.csv -o d.gpkg");
        using (SqliteConnection editor = Edit(mode, begin))
        {
            (int code, _, string messages) = scratch.Run("diagram t.csv -o d.gpkg");
            Assert.Equal(2, code);
            Assert.StartsWith("error: d.gpkg: Another program is editing", messages);
        }

        Assert.Equal([id, "b"], SiteTable.Read(scratch.PathOf("d.gpkg")).Ids);
        Assert.Equal(["d.gpkg", "s.csv", "s.prj", "t.csv"], scratch.Names);
    }

    [Theory]
    [InlineData("d.gpkg", "d.gpkg-wal", "d.gpkg-shm")]
    [InlineData("d.gpkg-wal", "d.gpkg-shm")]
    public void TheJournalsOfAnEditorThatCrashedGoWithTheOldFile(params string[] left)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows copies no file that is locked.");
        scratch.Run("diagram s.csv -o d.gpkg");
        using (SqliteConnection editor = Edit("WAL", ""))
        {
            Array.ForEach(left, name => File.Copy(scratch.PathOf(name), scratch.PathOf($"e{name[1..]}")));
        }

        Assert.Equal(0, scratch.Run("diagram t.csv -o e.gpkg").Code);
        Assert.Equal(["d.gpkg", "e.gpkg", "s.csv", "s.prj", "t.csv"], scratch.Names);
        Assert.Equal(["c", "d"], SiteTable.Read(scratch.PathOf("e.gpkg")).Ids);
    }

    [Fact]
    public void AFullDiskIsNamed()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has a device that is always full.");
        using var full =
            new OutputStream(new FileStream("/dev/full", FileMode.Open, FileAccess.Write, FileShare.ReadWrite, 0));
        Assert.StartsWith("The disk is full", Assert.Throws<IOException>(() => full.Write([1])).Message);
    }

    [Theory]
    [InlineData("d.geojson")]
    [InlineData("d.gpkg")]
    public void AnOutputPastTheLimitOnFileSizeIsNamedAndLeavesNothing(string name)
    {
        scratch.Write("t.csv", "x,y\n" + string.Concat(Enumerable.Range(0, 100).Select(i => $"{i},{i * i}\n")));
        string tool = Path.Join(AppContext.BaseDirectory, "exactvoronoi.dll");
        string[] command = [Checker.Find("dotnet"), tool, .. scratch.Arguments($"diagram t.csv -o {name}")];
        var start = new ProcessStartInfo(Checker.Find("sh"), ["-c", "ulimit -f 8; exec \"$@\"", "sh", .. command])
        {
            RedirectStandardError = true,

            // Otherwise .NET keeps its code in a file, which is past the limit too.
            Environment = { ["DOTNET_EnableWriteXorExecute"] = "0" },
        };
        using Process process = Process.Start(start)!;
        string messages = process.StandardError.ReadToEnd();
        process.WaitForExit();

        Assert.Matches($"{name}: The file could not be written.*limit on file size", messages);
        Assert.Equal(1, process.ExitCode);
        Assert.Equal(["s.csv", "s.prj", "t.csv"], scratch.Names);
    }

    private SqliteConnection Edit(string mode, string begin)
    {
        SqliteConnection editor = Sql.Open(scratch.PathOf("d.gpkg"), SqliteOpenMode.ReadWrite);
        editor.Execute($"PRAGMA journal_mode = {mode}");
        editor.Execute($"{begin} UPDATE sites SET id = 'edited' WHERE id = 'a'");
        return editor;
    }
}
