using ExactVoronoi.Cli;

namespace ExactVoronoi.Tests;

public sealed class OutputFilesTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly CancellationTokenSource cancellation = new();
    private readonly string old;
    private readonly string fresh;

    public OutputFilesTests() => (old, fresh) = (scratch.Write("old.svg", "old"), scratch.PathOf("fresh.svg"));

    public void Dispose()
    {
        cancellation.Dispose();
        scratch.Dispose();
    }

    [Fact]
    public void FilesAppearOnlyOnCommit()
    {
        using OutputFiles files = Written(old, fresh);
        Assert.Equal(("old", false), (scratch.Read("old.svg"), File.Exists(fresh)));
        files.Commit();
        Assert.Equal(["fresh.svg", "old.svg"], scratch.Names);
        Assert.Equal(("new", "new"), (scratch.Read("old.svg"), scratch.Read("fresh.svg")));
    }

    [Fact]
    public void AFailedWriteLeavesNothing()
    {
        using (var files = new OutputFiles([old, fresh], [], cancellation.Token))
        {
            files.Write(old, stream => stream.Write("new"u8));
            IOException fault =
                Assert.Throws<IOException>(() => files.Write(fresh, _ => throw new IOException("Disk full.")));
            Assert.StartsWith(fresh, fault.Message);
        }

        AssertUntouched();
    }

    [Fact]
    public void CancellingRemovesTemporaryFilesAtOnce()
    {
        using OutputFiles files = Written(old, fresh);
        cancellation.Cancel();
        AssertUntouched();
        Assert.Throws<OperationCanceledException>(files.Commit);
        AssertUntouched();
    }

    [Fact]
    public void AFailedRenamePutsTheOldFilesBack()
    {
        string blocked = scratch.PathOf("blocked.svg");
        using (OutputFiles files = Written(old, fresh, blocked))
        {
            Directory.CreateDirectory(blocked);
            Assert.ThrowsAny<IOException>(files.Commit);
        }

        Directory.Delete(blocked);
        AssertUntouched();
    }

    [Fact]
    public void LinksAreFollowedAndPermissionsKept()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Links need a privilege on Windows.");
            return;
        }

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.SetUnixFileMode(old, Private);
        Directory.CreateSymbolicLink(scratch.PathOf("here"), ".");
        string link = File.CreateSymbolicLink(scratch.PathOf("link.svg"), "here/old.svg").FullName;
        Assert.Throws<UsageException>(() => new OutputFiles([link], [old], cancellation.Token));

        using OutputFiles files = Written(link);
        files.Commit();
        Assert.Equal(("new", Private), (scratch.Read("old.svg"), File.GetUnixFileMode(old)));
        Assert.NotNull(new FileInfo(link).LinkTarget);
    }

    private OutputFiles Written(params string[] paths)
    {
        var files = new OutputFiles(paths, [], cancellation.Token);
        Array.ForEach(paths, path => files.Write(path, stream => stream.Write("new"u8)));
        return files;
    }

    private void AssertUntouched()
    {
        Assert.Equal(["old.svg"], scratch.Names);
        Assert.Equal("old", scratch.Read("old.svg"));
    }
}
