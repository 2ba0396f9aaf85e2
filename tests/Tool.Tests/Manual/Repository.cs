namespace ExactVoronoi.Tests.Manual;

/// <summary>The checkout that these tests were built in.</summary>
internal static class Repository
{
    public static string Root { get; } = RootAbove(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    /// <summary>The files below a folder, without build output, as paths from the root with forward slashes.</summary>
    public static IEnumerable<string> Files(string folder, string pattern) => Directory
        .EnumerateFiles(PathOf(folder), pattern, SearchOption.AllDirectories)
        .Select(NameOf)
        .Where(name => !name.Split('/').Any(part => part is "bin" or "obj"))
        .Order(StringComparer.Ordinal);

    public static string NameOf(string path) => Path.GetRelativePath(Root, path).Replace('\\', '/');

    public static string Code(string folder) =>
        string.Join('\n', Files(folder, "*.cs").Select(name => File.ReadAllText(PathOf(name))));

    private static string RootAbove(DirectoryInfo folder) => File.Exists(Path.Join(folder.FullName, "ExactVoronoi.sln"))
        ? folder.FullName
        : RootAbove(folder.Parent ?? throw new InvalidOperationException("The tests are not inside the checkout."));
}
