namespace ExactVoronoi.Benchmarks.Harness;

/// <summary>The folder that keeps compiled programs between runs. It may be deleted at any time.</summary>
internal static class Cache
{
    /// <summary>The path of a file in the folder.</summary>
    /// <exception cref="UnauthorizedAccessException">The folder is another user's.</exception>
    public static string PathOf(string name)
    {
        string folder = Path.Combine(Path.GetTempPath(), $"exactvoronoi-benchmarks-{Environment.UserName}");
        if (Directory.CreateDirectory(folder) is var created && !OperatingSystem.IsWindows())
        {
            // Its programs are run, so nobody else may write to it.
            created.UnixFileMode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        }

        return Path.Combine(folder, name);
    }

    /// <summary>Lends the path of a file that no other run uses, and deletes the file afterwards.</summary>
    public static T WithScratch<T>(string extension, Func<string, T> use)
    {
        string path = PathOf($"{Guid.NewGuid():N}{extension}");
        try
        {
            return use(path);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
