namespace ExactVoronoi.Cli;

/// <summary>Tells whether two paths name the same file.</summary>
internal static class RealPath
{
    private const int MaxLinks = 40;

    /// <summary>Compares real paths as the platform's usual file system does.</summary>
    public static StringComparer Comparer =>
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The absolute path with every symbolic link followed. The file need not exist.</summary>
    /// <exception cref="UsageException">The links form a loop.</exception>
    public static string Of(string path)
    {
        int links = 0;
        return Follow(Path.GetFullPath(path));

        string Follow(string full)
        {
            if (Path.GetDirectoryName(full) is not string parent)
            {
                return full;
            }

            string folder = Follow(parent);
            string file = Path.Join(folder, Path.GetFileName(full));
            return new FileInfo(file).LinkTarget is not string target ? file
                : ++links <= MaxLinks ? Follow(Path.GetFullPath(target, folder))
                : throw new UsageException($"{path}: The symbolic links form a loop.");
        }
    }
}
