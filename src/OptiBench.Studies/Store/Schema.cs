using System.Buffers.Binary;
using Microsoft.Data.Sqlite;

namespace OptiBench.Studies;

/// <summary>The format of study.db. docs/store.md describes it.</summary>
internal static class Schema
{
    public const string FileName = "study.db";
    public const int Version = 1;

    // "OptB"
    private const int ApplicationId = 0x4F707442;

    private const string Tables = """
        CREATE TABLE study (
            name TEXT NOT NULL, path TEXT NOT NULL, text TEXT NOT NULL, definition TEXT NOT NULL, seed INTEGER NOT NULL,
            product_version TEXT NOT NULL, optimizer_fingerprint TEXT NOT NULL, created TEXT NOT NULL);
        CREATE TABLE budgets (stage INTEGER PRIMARY KEY, evaluations INTEGER NOT NULL);
        CREATE TABLE candidates (id INTEGER PRIMARY KEY, name TEXT NOT NULL, model TEXT NOT NULL, plugin TEXT NOT NULL, plugin_version TEXT NOT NULL, outcome TEXT);
        CREATE TABLE evaluations (id INTEGER PRIMARY KEY, candidate INTEGER NOT NULL, violation REAL, inputs BLOB NOT NULL, outputs BLOB, findings TEXT, error TEXT);
        CREATE TABLE analyses (name TEXT PRIMARY KEY, result TEXT NOT NULL);
        """;

    // Item n holds the SQL that turns format n + 1 into format n + 2. A new format adds an item here and a stored fixture to the tests.
    private static readonly string[] Migrations = [];

    public static void Create(SqliteConnection connection) =>
        connection.Execute($"PRAGMA page_size = 16384; BEGIN; PRAGMA application_id = {ApplicationId}; PRAGMA user_version = {Version}; {Tables} COMMIT;");

    /// <summary>Brings an older study to this format, all at once or not at all.</summary>
    public static void Migrate(SqliteConnection connection, int from)
    {
        if (from < Version)
            connection.Execute($"BEGIN; {string.Concat(Migrations[(from - 1)..])} PRAGMA user_version = {Version}; COMMIT;");
    }

    /// <summary>Reads the file's header without SQLite, which would leave its own files beside a foreign database.</summary>
    public static void RequireOurs(string path)
    {
        var header = new byte[100];
        using (var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete))
            file.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        if (!header.AsSpan().StartsWith("SQLite format 3\0"u8))
            throw new Place(path).Error("This is not a SQLite database: it is damaged, or a foreign file. It was left untouched. Restore a copy, or run the study again.");
        if (BinaryPrimitives.ReadInt32BigEndian(header.AsSpan(68)) != ApplicationId)
            throw new Place(path).Error("This is a foreign database, not an OptiBench study. It was left untouched. Name a folder that `run` wrote.");
        RequireKnown(BinaryPrimitives.ReadInt32BigEndian(header.AsSpan(60)), path);
    }

    public static void RequireKnown(int version, string path)
    {
        if (version < 1)
            throw Damaged(path, "it has no format version");
        if (version > Version)
            throw new Place(path).Error($"This study is from a newer version of OptiBench: its format is {version}, and {Product.Version} reads up to {Version}. It was left untouched. Update OptiBench.");
    }

    public static InputException Damaged(string path, string detail) =>
        new Place(path).Error($"The study is damaged ({Spelling.Shorten(detail.ReplaceLineEndings(" "), 120)}). It was left untouched. Restore a copy, or run the study again.");
}
