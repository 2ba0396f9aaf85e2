using ExactVoronoi.Formats.Sqlite;

namespace ExactVoronoi.Cli;

/// <summary>
/// A run's output files, which appear together or not at all. Each is written beside its target under a temporary
/// name, and <see cref="Commit"/> renames them. Disposing or cancelling removes what was not committed.
/// </summary>
internal sealed class OutputFiles : IDisposable
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, string> targets = [];
    private readonly List<(string Temporary, string Target)> written = [];
    private readonly List<string> outdated = [];
    private readonly CancellationToken cancellation;
    private readonly CancellationTokenRegistration registration;

    /// <summary>Checks the paths before any work is done.</summary>
    /// <exception cref="UsageException">An output is an input, is named twice, or cannot be written.</exception>
    public OutputFiles(IEnumerable<string> outputs, IEnumerable<string> inputs, CancellationToken cancellation)
    {
        HashSet<string> read = new(inputs.Select(RealPath.Of), RealPath.Comparer);
        HashSet<string> taken = new(RealPath.Comparer);
        foreach (string path in outputs)
        {
            string target = targets[path] = RealPath.Of(path);
            string? fault = read.Contains(target) ? "This is also an input, and would be overwritten."
                : !taken.Add(target) ? "This output is named twice."
                : WhyUnwritable(target) ?? WhyInUse(target);
            if (fault is not null)
            {
                throw new UsageException($"{path}: {fault}");
            }
        }

        this.cancellation = cancellation;
        registration = cancellation.Register(Discard);
    }

    /// <summary>Writes one of the outputs under its temporary name.</summary>
    public void Write(string path, Action<Stream> write) => WriteTogether([path], create =>
    {
        using Stream stream = create(path);
        write(stream);
    });

    /// <summary>Writes files that belong together. The writer disposes the streams that it asks for.</summary>
    /// <param name="paths">The files. An old one that is not written anew is removed by <see cref="Commit"/>.</param>
    /// <param name="write">Is given the means to create each.</param>
    public void WriteTogether(string[] paths, Action<Func<string, Stream>> write)
    {
        try
        {
            Dictionary<string, FileStream> streams = [];
            write(path => new OutputStream(streams[path] = Create(targets[path])));
            foreach (FileStream closed in streams.Values)
            {
                using var stream = new FileStream(closed.Name, FileMode.Open, FileAccess.Write, FileShare.Delete);
                stream.Flush(flushToDisk: true);
            }

            outdated.AddRange(paths.Except(streams.Keys).Select(path => targets[path]));
        }
        catch (IOException e)
        {
            throw new IOException($"{paths[0]}: The file could not be written. {e.Message}", e);
        }
    }

    /// <summary>Gives every file its name. If one cannot have it, the old files are put back.</summary>
    /// <exception cref="UsageException">Another program has begun to edit an old file.</exception>
    public void Commit()
    {
        foreach ((string path, string target) in targets.Where(output => IsGeoPackage(output.Value)))
        {
            outdated.AddRange(
                WhyInUse(target) is string fault ? throw new UsageException($"{path}: {fault}") : Journals.Of(target));
        }

        lock (gate)
        {
            cancellation.ThrowIfCancellationRequested();
            List<(string Target, string? Backup)> done = [];
            try
            {
                foreach (string target in outdated.Where(File.Exists))
                {
                    string backup = Beside(target);
                    File.Move(target, backup);
                    done.Add((target, backup));
                }

                written.ForEach(file => done.Add((file.Target, Install(file.Temporary, file.Target))));
            }
            catch
            {
                done.ForEach(file => Restore(file.Target, file.Backup));
                throw;
            }

            done.Select(file => file.Backup).OfType<string>().ToList().ForEach(File.Delete);
            written.Clear();
        }
    }

    public void Dispose()
    {
        registration.Dispose();
        Discard();
    }

    private static string Beside(string target) =>
        Path.Join(Path.GetDirectoryName(target), $".exactvoronoi-{Guid.NewGuid():N}.tmp");

    private static string? WhyInUse(string target) => IsGeoPackage(target) && Journals.AreInUse(target)
        ? "Another program is editing this GeoPackage. Close it there, or give the output another name."
        : null;

    private static bool IsGeoPackage(string path) => path.EndsWith(".gpkg", StringComparison.OrdinalIgnoreCase);

    private static string? WhyUnwritable(string target)
    {
        try
        {
            if (Directory.Exists(target) || Path.GetDirectoryName(target) == "/dev")
            {
                return "This is a folder or a device, not a file.";
            }

            File.Create(Beside(target), 1, FileOptions.DeleteOnClose).Dispose();
            return File.Exists(target) && new FileInfo(target).IsReadOnly ? "The file is read-only." : null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return Directory.Exists(Path.GetDirectoryName(target))
                ? "No file can be written in its folder."
                : "Its folder does not exist.";
        }
    }

    /// <summary>Renames a file, and returns where the file that it replaced is kept.</summary>
    private static string? Install(string temporary, string target)
    {
        if (!File.Exists(target))
        {
            File.Move(temporary, target);
            return null;
        }

        string backup = Beside(target);
        File.Replace(temporary, target, backup);
        return backup;
    }

    private static void Restore(string target, string? backup)
    {
        if (backup is null)
        {
            File.Delete(target);
        }
        else
        {
            File.Move(backup, target, overwrite: true);
        }
    }

    private FileStream Create(string target)
    {
        lock (gate)
        {
            cancellation.ThrowIfCancellationRequested();

            // FileShare.Delete lets Windows discard the file while it is still being written.
            var stream =
                new FileStream(Beside(target), FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 1 << 16);
            written.Add((stream.Name, target));
            if (!OperatingSystem.IsWindows() && File.Exists(target))
            {
                File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
            }

            return stream;
        }
    }

    private void Discard()
    {
        lock (gate)
        {
            written.ForEach(file => File.Delete(file.Temporary));
            written.Clear();
        }
    }
}
