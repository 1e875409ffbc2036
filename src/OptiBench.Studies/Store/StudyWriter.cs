using System.Globalization;
using System.Text.Json;
using Microsoft.Data.Sqlite;

namespace OptiBench.Studies;

/// <summary>The one writer of a study's folder. Evaluations are committed on a thread of its own, within moments of their arrival.</summary>
public sealed class StudyWriter : IDisposable
{
    private const int MostWaiting = 30_000;
    private const int WorthACommit = 4000;
    private const int PauseMilliseconds = 20;

    private readonly FileStream folderLock;
    private readonly SqliteConnection connection;
    private readonly string folder;
    private readonly List<int> budgets;
    private readonly object gate = new();
    private List<Evaluation> waiting = [];
    private Thread? thread;
    private bool isClosed, isUrgent;
    private RunFailedException? failure;

    private StudyWriter(string folder, FileStream folderLock)
    {
        (this.folder, this.folderLock) = (folder, folderLock);
        connection = Sql.Open(Path.Combine(folder, Schema.FileName), SqliteOpenMode.ReadWrite);
        Schema.Migrate(connection, connection.Query("PRAGMA user_version", row => row.GetInt32(0))[0]);
        budgets = connection.Query("SELECT evaluations FROM budgets ORDER BY stage", row => row.GetInt32(0));
    }

    public IReadOnlyList<int> Budgets => budgets;

    /// <summary>Loads and compiles what writing needs. It is for a second core, while the study is still being read.</summary>
    public static void WarmUp()
    {
        _ = (StoreJson.Default.StudyDefinition, StoreJson.Default.Outcome);
        using var connection = new SqliteConnection("Data Source=:memory:");
        connection.Open();
        connection.Execute("SELECT $1", 1);
    }

    public static StudyWriter Create(string folder, Study study, string optimizerFingerprint) => Locked(folder, () =>
    {
        var path = Path.Combine(folder, Schema.FileName);
        if (File.Exists(path))
            throw new Place(folder).Error($"This folder already holds a study, and a study is never overwritten. Choose another --out, or go on with `optibench resume {folder}`.");

        // Built under another name, so that a study.db is always a whole study. Logs left by a deleted study must not be applied to it.
        var draft = path + ".part";
        Array.ForEach([draft, draft + "-journal", path + "-wal", path + "-shm", path + "-journal"], File.Delete);
        using (var connection = Sql.Open(draft, SqliteOpenMode.ReadWriteCreate))
        {
            Schema.Create(connection);
            Describe(connection, study, optimizerFingerprint);
        }

        File.Move(draft, path);
    });

    /// <summary>Takes the lock on a study that <see cref="StudyStore.Open"/> has accepted.</summary>
    public static StudyWriter Open(string folder) => Locked(folder, () => { });

    /// <summary>Starts taking evaluations, under a larger budget if one is given.</summary>
    public void Begin(int? evaluations = null)
    {
        Guard(folder, () =>
        {
            connection.Execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; BEGIN; UPDATE candidates SET outcome = NULL; DELETE FROM analyses;");
            if (evaluations > budgets[^1])
            {
                connection.Execute("INSERT INTO budgets (evaluations) VALUES ($1)", evaluations.Value);
                budgets.Add(evaluations.Value);
            }

            connection.Execute("COMMIT");
        });
        (thread = new Thread(CommitAsTheyCome) { IsBackground = true, Name = "Study writer" }).Start();
    }

    public void Save(Comparison comparison) =>
        Guard(folder, () => connection.Execute("INSERT OR REPLACE INTO analyses VALUES ('comparison', $1)", JsonSerializer.Serialize(comparison, StoreJson.Default.Comparison)));

    public void Dispose()
    {
        Close();
        try
        {
            // One plain file can be copied, and read from a read-only disk. With a reader attached it stays in WAL mode, which is as sound.
            SQLitePCL.raw.sqlite3_busy_timeout(connection.Handle, 100);
            SQLitePCL.raw.sqlite3_exec(connection.Handle, "PRAGMA journal_mode = DELETE");
        }
        finally
        {
            connection.Dispose();
            folderLock.Dispose();
        }
    }

    /// <summary>False once the run has ended.</summary>
    internal bool Add(Evaluation evaluation, bool isSlow)
    {
        lock (gate)
        {
            while (waiting.Count >= MostWaiting && failure is null && !isClosed)
                Monitor.Wait(gate);
            if (failure is not null)
                throw failure;
            if (isClosed)
                return false;
            waiting.Add(evaluation);
            isUrgent |= isSlow || waiting.Count >= WorthACommit;
            if (waiting.Count is 1 or WorthACommit || isSlow)
                Monitor.PulseAll(gate);
            return true;
        }
    }

    /// <summary>Commits what is waiting, and takes no more.</summary>
    internal void Drain()
    {
        Close();
        if (failure is not null)
            throw failure;
    }

    internal void Finish(IReadOnlyList<Outcome> outcomes) => Guard(folder, () =>
    {
        connection.Execute("BEGIN");
        foreach (var (i, outcome) in outcomes.Index())
            connection.Execute("UPDATE candidates SET outcome = $1 WHERE id = $2", JsonSerializer.Serialize(outcome, StoreJson.Default.Outcome), i);
        connection.Execute("COMMIT");
    });

    private static StudyWriter Locked(string folder, Action prepare)
    {
        var folderLock = FolderLock.Take(folder);
        try
        {
            StudyWriter? writer = null;
            Guard(folder, () =>
            {
                prepare();
                writer = new StudyWriter(folder, folderLock);
            });
            return writer!;
        }
        catch
        {
            folderLock.Dispose();
            throw;
        }
    }

    private static void Describe(SqliteConnection connection, Study study, string optimizerFingerprint)
    {
        var definition = study.Definition;
        connection.Execute("BEGIN");
        connection.Execute(
            "INSERT INTO study VALUES ($1, $2, $3, $4, $5, $6, $7, $8)",
            definition.Name, study.Path, study.Text, JsonSerializer.Serialize(definition, StoreJson.Default.StudyDefinition), definition.Search.Seed,
            Product.Version, optimizerFingerprint, DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture));
        connection.Execute("INSERT INTO budgets VALUES (1, $1)", definition.Search.Evaluations);
        foreach (var (i, candidate) in definition.Candidates.Index())
            connection.Execute("INSERT INTO candidates VALUES ($1, $2, $3, $4, $5, NULL)", i, candidate.Name, candidate.Model, candidate.Provenance.Plugin, candidate.Provenance.Version);
        connection.Execute("COMMIT");
    }

    private static void Guard(string folder, Action write)
    {
        try
        {
            write();
        }
        catch (SqliteException error)
        {
            throw new RunFailedException($"The study in {folder} cannot be written: {error.Message} If the disk is full, make room."
                + (StudyStore.IsIn(folder) ? $" What was stored is safe; go on with `optibench resume {folder}`." : ""));
        }
    }

    private void Close()
    {
        lock (gate)
        {
            isClosed = true;
            Monitor.PulseAll(gate);
        }

        thread?.Join();
    }

    private void CommitAsTheyCome()
    {
        try
        {
            for (var batch = Take([]); batch.Count > 0; batch = Take(batch))
            {
                Guard(folder, () =>
                {
                    connection.Execute("BEGIN");
                    EvaluationRows.Insert(connection, batch);
                    connection.Execute("COMMIT");
                });
            }
        }
        catch (RunFailedException error)
        {
            lock (gate)
            {
                failure = error;
                Monitor.PulseAll(gate);
            }
        }
    }

    // It pauses, so that a fast model's results share a commit. A slow model's are committed at once.
    private List<Evaluation> Take(List<Evaluation> committed)
    {
        lock (gate)
        {
            while (waiting.Count == 0 && !isClosed)
                Monitor.Wait(gate);
            if (!isUrgent && !isClosed)
                Monitor.Wait(gate, PauseMilliseconds);
            committed.Clear();
            (committed, waiting, isUrgent) = (waiting, committed, false);
            Monitor.PulseAll(gate);
            return committed;
        }
    }
}
