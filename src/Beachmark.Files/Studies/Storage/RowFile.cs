using System.Buffers;
using System.Diagnostics;
using System.Text;
using Beachmark.Files.Results;

namespace Beachmark.Files.Studies.Storage;

/// <summary>
/// A table of runs on disk. Rows are appended as they finish, so a kill loses none, and are put in order at the end.
/// </summary>
internal sealed class RowFile : IDisposable
{
    private const int CopyBufferBytes = 1 << 16;

    // A power cut loses at most this much work. Syncing every row would cost more than a handbook life.
    private static readonly TimeSpan SyncInterval = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LockRetryInterval = TimeSpan.FromMilliseconds(100);

    private readonly string path;
    private readonly byte[] header;
    private readonly FileStream writerLock;

    // Where each run's row lies in the file. A run that has no row has no length.
    private readonly (long Start, int Length)[] places;
    private readonly Stopwatch sinceSync = Stopwatch.StartNew();
    private readonly ArrayBufferWriter<byte> pending = new();
    private Stream? stream;
    private long endOfWholeRows;
    private int lastRun = -1;
    private bool isInOrder = true;

    /// <summary>Opens the table, or starts it, and adds the rows that it has to the outcomes.</summary>
    /// <param name="folder">The folder of results.</param>
    /// <param name="job">The study and the shard.</param>
    /// <param name="outcomes">Takes the stored rows.</param>
    /// <param name="open">Opens the file for writing; a test gives a disk that fills up.</param>
    public RowFile(ResultFolder folder, StudyJob job, RunOutcomes outcomes, Func<string, Stream>? open = null)
    {
        path = Path.Combine(folder.Path, job.Shard.File);
        header = Encoding.UTF8.GetBytes(StudyRow.Header(job.Study) + "\n");
        endOfWholeRows = header.Length;
        places = new (long, int)[job.Study.Count];
        folder.RefuseInputs([job.Shard.File]);
        writerLock = TakeLock(job.LockTimeout);
        try
        {
            if (job.Restart)
                Discard(folder, job.Shard);
            if (File.Exists(path))
                ReadStoredRows(job, outcomes);
            else
                folder.Write([(Manifest.Beside(job.Shard.File), job.Manifest.Json)]);

            ResultFolder.Guarded(path, () =>
            {
                stream = (open ?? OpenUnbuffered)(path);
                stream.Write(header);
                CutAfterWholeRows();
            });
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Appends the rows of those runs. If that fails, the file keeps just its earlier rows.</summary>
    public void Append(IReadOnlyList<StudyRun> runs)
    {
        pending.ResetWrittenCount();
        int[] lengths = new int[runs.Count];
        for (int i = 0; i < lengths.Length; i++)
        {
            lengths[i] = (int)Encoding.UTF8.GetBytes(runs[i].Line, pending) + 1;
            pending.Write("\n"u8);
        }

        try
        {
            stream!.Write(pending.WrittenSpan);
            if (sinceSync.Elapsed > SyncInterval)
                Sync();
        }
        catch (Exception error) when (error is IOException or ArgumentException)
        {
            ResultFolder.Guarded(path, CutAfterWholeRows);
            string cause = error is IOException ? error.Message : "the system allows no larger file";
            throw new InputException(
                $"cannot write to {path}: {cause}. "
                    + "The earlier rows are whole; once there is room, the same command goes on from them"
            );
        }

        for (int i = 0; i < lengths.Length; i++)
            NoteRow(runs[i].Row.Run, lengths[i]);
    }

    /// <summary>Puts the rows in the order of their runs, in one step that a kill cannot tear.</summary>
    public void Finish() => ResultFolder.Guarded(path, CloseAndSort);

    public void Dispose()
    {
        stream?.Dispose();
        writerLock.Dispose();
    }

    private static FileStream OpenUnbuffered(string file) =>
        new(file, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    private void Discard(ResultFolder folder, Shard shard)
    {
        if (shard == Shard.Whole)
            StudyFolder.DiscardResults(folder);
        ResultFolder.Guarded(path, () => File.Delete(path));
    }

    private void ReadStoredRows(StudyJob job, RunOutcomes outcomes)
    {
        job.Manifest.RequireSame(path);
        ResultFolder.Guarded(path, () => StoredRows.Renew(path, job.Study, job.Shard, HiddenSibling(".sorting")));
        foreach ((StudyRow row, byte[] bytes) in StoredRows.Read(path, job.Study, job.Shard))
        {
            outcomes.Add(row);
            NoteRow(row.Run, bytes.Length);
        }
    }

    private void NoteRow(int run, int length)
    {
        places[run] = (endOfWholeRows, length);
        endOfWholeRows += length;
        if (run <= lastRun)
            isInOrder = false;
        lastRun = run;
    }

    private void CutAfterWholeRows()
    {
        stream!.Position = endOfWholeRows;
        stream.SetLength(endOfWholeRows);
    }

    private void Sync()
    {
        (stream as FileStream)?.Flush(flushToDisk: true);
        sinceSync.Restart();
    }

    private void CloseAndSort()
    {
        // A table that is about to be replaced by its sorted copy need not reach the disk.
        if (isInOrder)
            Sync();
        stream!.Dispose();
        if (isInOrder)
            return;

        string sorted = HiddenSibling(".sorting");
        try
        {
            CopyInOrder(sorted);
            File.Move(sorted, path, overwrite: true);
        }
        finally
        {
            File.Delete(sorted);
        }
    }

    private void CopyInOrder(string targetPath)
    {
        using FileStream source = File.OpenRead(path);
        using FileStream target = File.Create(targetPath, CopyBufferBytes);
        byte[] buffer = new byte[CopyBufferBytes];
        target.Write(header);
        foreach ((long start, long end) in StretchesInOrder())
        {
            source.Position = start;
            while (source.Position < end)
            {
                int length = (int)Math.Min(buffer.Length, end - source.Position);
                source.ReadExactly(buffer, 0, length);
                target.Write(buffer, 0, length);
            }
        }

        target.Flush(flushToDisk: true);
    }

    // The file's bytes in the order of their runs. Rows that already follow each other make one stretch.
    private IEnumerable<(long Start, long End)> StretchesInOrder()
    {
        long start = 0;
        long end = 0;
        foreach ((long Start, int Length) row in places)
        {
            if (row.Length == 0)
                continue;
            if (row.Start != end)
            {
                yield return (start, end);
                start = row.Start;
            }

            end = row.Start + row.Length;
        }

        yield return (start, end);
    }

    private string HiddenSibling(string suffix) =>
        Path.Combine(Path.GetDirectoryName(path)!, $".{Path.GetFileName(path)}{suffix}");

    // Two writers would double rows. The system drops this lock when its process dies, which may take a moment.
    private FileStream TakeLock(TimeSpan patience)
    {
        string lockFile = HiddenSibling(".lock");

        // Making the file first tells a folder that cannot be written from a lock that is held.
        ResultFolder.Guarded(path, () =>
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            if (!File.Exists(lockFile))
                File.AppendAllBytes(lockFile, []);
        });
        var waiting = Stopwatch.StartNew();
        while (true)
        {
            try
            {
                return new FileStream(lockFile, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                if (waiting.Elapsed > patience)
                {
                    throw new InputException(
                        $"{path} is being written by another process; wait for it, or choose another folder with --out"
                    );
                }
            }

            Thread.Sleep(LockRetryInterval);
        }
    }
}
