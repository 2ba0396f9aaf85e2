using System.Runtime.InteropServices;
using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace ExactVoronoi.Formats.Sqlite;

/// <summary>SQL in which users' text is only ever a quoted name or a parameter.</summary>
internal static class Sql
{
    /// <summary>Where the header has two bytes that are 2 in write-ahead mode, and otherwise 1.</summary>
    private const int ModeOffset = 18;

    // A full path cannot be taken for ":memory:" or a URI.
    public static SqliteConnection Open(string path, SqliteOpenMode mode) => Connect(Path.GetFullPath(path), mode);

    /// <summary>
    /// Opens a file to read it. For one in write-ahead mode, SQLite would make journals and leave them, or fail in a
    /// folder that cannot be written. With no journal, no program has it open, and it is read as it lies.
    /// </summary>
    public static SqliteConnection OpenInput(string path)
    {
        string full = File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);
        if (Journals.Of(full) is not [] || !WritesAhead(full))
        {
            return Open(full, SqliteOpenMode.ReadOnly);
        }

        string escaped = string.Join('/', full.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));
        return Connect($"file://{(escaped[0] == '/' ? "" : "/")}{escaped}?immutable=1", SqliteOpenMode.ReadOnly);
    }

    /// <summary>Opens a copy of a database in memory.</summary>
    public static SqliteConnection OpenInput(byte[] bytes)
    {
        SqliteConnection connection = Connect(":memory:", SqliteOpenMode.ReadWrite);
        IntPtr copy = raw.sqlite3_malloc(bytes.Length);
        Marshal.Copy(bytes, 0, copy != 0 ? copy : throw new InsufficientMemoryException(), bytes.Length);
        if (bytes.Length > ModeOffset + 1)
        {
            // A database in memory cannot be in write-ahead mode.
            Marshal.WriteInt16(copy, ModeOffset, 0x0101);
        }

        int flags = raw.SQLITE_DESERIALIZE_FREEONCLOSE | raw.SQLITE_DESERIALIZE_READONLY;
        int result = raw.sqlite3_deserialize(connection.Handle, "main", copy, bytes.Length, bytes.Length, flags);
        SqliteException.ThrowExceptionForRC(result, connection.Handle);
        return connection;
    }

    public static string Name(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>A command whose parameters are $0, $1 and so on.</summary>
    public static SqliteCommand Command(this SqliteConnection connection, string text, params object?[] values)
    {
        SqliteCommand command = connection.CreateCommand();
        command.CommandText = text;
        command.Parameters.AddRange(values.Select((value, i) => new SqliteParameter($"${i}", value ?? DBNull.Value)));
        return command;
    }

    public static void Execute(this SqliteConnection connection, string text, params object?[] values)
    {
        using SqliteCommand command = connection.Command(text, values);
        command.ExecuteNonQuery();
    }

    public static IEnumerable<object[]> Rows(this SqliteConnection connection, string text, params object?[] values)
    {
        using SqliteCommand command = connection.Command(text, values);
        using SqliteDataReader reader = command.ExecuteReader();
        while (reader.Read())
        {
            object[] row = new object[reader.FieldCount];
            reader.GetValues(row);
            yield return row;
        }
    }

    private static SqliteConnection Connect(string source, SqliteOpenMode mode)
    {
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = source,
            Mode = mode,
            Pooling = false,
            DefaultTimeout = 5,
        };
        var connection = new SqliteConnection(settings.ToString());
        connection.Open();
        return connection;
    }

    private static bool WritesAhead(string path)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            file.Position = ModeOffset;
            return file.ReadByte() == 2;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // SQLite tells what is wrong.
            return false;
        }
    }
}
