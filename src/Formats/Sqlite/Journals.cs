using Microsoft.Data.Sqlite;

namespace ExactVoronoi.Formats.Sqlite;

/// <summary>
/// The files in which SQLite keeps changes beside a GeoPackage. It applies them to whatever file has that name, so they
/// would ruin one that took the old one's place.
/// </summary>
internal static class Journals
{
    private const int Busy = 5, Locked = 6;

    /// <summary>The journals that are beside a file.</summary>
    public static string[] Of(string path) =>
        Array.FindAll([$"{path}-wal", $"{path}-shm", $"{path}-journal"], File.Exists);

    /// <summary>
    /// Whether another program is using the journals. If none is, SQLite applies them to the file and removes them.
    /// </summary>
    public static bool AreInUse(string path)
    {
        if (Of(path) is [] || !File.Exists(path))
        {
            return false;
        }

        try
        {
            using SqliteConnection database = Sql.Open(path, SqliteOpenMode.ReadWrite);
            database.DefaultTimeout = 1;

            // The driver drops the errors of statements that follow one with a result, so the pragma stands alone.
            database.Execute("PRAGMA locking_mode = EXCLUSIVE");
            database.Execute("BEGIN EXCLUSIVE; COMMIT");
            return false;
        }
        catch (SqliteException e)
        {
            return e.SqliteErrorCode is Busy or Locked;
        }
    }
}
