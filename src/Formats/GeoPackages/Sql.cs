using Microsoft.Data.Sqlite;

namespace ExactVoronoi.Formats.GeoPackages;

/// <summary>SQL in which users' text is only ever a quoted name or a parameter.</summary>
internal static class Sql
{
    public static SqliteConnection Open(string path, SqliteOpenMode mode)
    {
        // A full path cannot be taken for ":memory:" or a URI.
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = Path.GetFullPath(path),
            Mode = mode,
            Pooling = false,
            DefaultTimeout = 5,
        };
        var connection = new SqliteConnection(settings.ToString());
        connection.Open();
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
}
