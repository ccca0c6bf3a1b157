using System.Collections;
using System.Text;

namespace Beachmark.Files.Studies.Storage;

/// <summary>Reads back a table of runs that may have been cut off at any byte.</summary>
internal static class StoredRows
{
    private const int FirstBufferBytes = 1 << 16;

    // No row comes near this, and a file of another kind must not fill the memory.
    private const int LongestLineBytes = 1 << 26;

    /// <summary>
    /// Each whole row with its bytes, line end included. What follows the last line end is left out. The rows of an
    /// older table are given as they would be written now.
    /// </summary>
    public static IEnumerable<(StudyRow Row, byte[] Bytes)> Read(string path, Study study, Shard shard)
    {
        if (new FileInfo(path).Length == 0)
            yield break;
        var seen = new BitArray(study.Count);
        ValueColumn[] columns = ValueColumn.Of(study);
        bool isOlder = false;
        int lineNumber = 0;
        foreach (ReadOnlyMemory<byte> bytes in WholeLines(path))
        {
            lineNumber++;
            string line = Encoding.UTF8.GetString(bytes.Span[..^1]);
            if (lineNumber == 1)
            {
                isOlder = IsOlderHeader(line, study);
                if (!isOlder && line != StudyRow.Header(study))
                    throw BadLine(path, lineNumber);
                continue;
            }

            if (StudyRow.Parse(line, study) is not { } row || !shard.Holds(row.Run) || seen[row.Run])
                throw BadLine(path, lineNumber);
            seen[row.Run] = true;
            if (isOlder)
                line = StudyRow.WithValues(line, columns, study.Plan.Values(row.Run));
            yield return (row, isOlder ? Encoding.UTF8.GetBytes(line + "\n") : bytes.ToArray());
        }
    }

    /// <summary>Rewrites an older table as it would be written now, in one step that a kill cannot tear.</summary>
    public static void Renew(string path, Study study, Shard shard, string scratchPath)
    {
        if (new FileInfo(path).Length == 0)
            return;
        string? header = WholeLines(path).Select(bytes => Encoding.UTF8.GetString(bytes.Span[..^1])).FirstOrDefault();
        if (header is null || !IsOlderHeader(header, study))
            return;
        try
        {
            using (FileStream renewed = File.Create(scratchPath))
            {
                renewed.Write(Encoding.UTF8.GetBytes(StudyRow.Header(study) + "\n"));
                foreach ((_, byte[] bytes) in Read(path, study, shard))
                    renewed.Write(bytes);
                renewed.Flush(flushToDisk: true);
            }

            File.Move(scratchPath, path, overwrite: true);
        }
        finally
        {
            File.Delete(scratchPath);
        }
    }

    // Release 1.0.0 wrote a value and its unit as one text, under the bare name of the key.
    private static bool IsOlderHeader(string line, Study study) =>
        line != StudyRow.Header(study)
        && line == StudyRow.Header(study, study.Plan.Variables.Select(variable => variable.Key));

    private static InputException BadLine(string path, int lineNumber) =>
        new(
            Invariant($"{path}, line {lineNumber}: this is not a row as the study wrote it, or it is there twice. ")
                + "Delete the line, or discard all rows with --restart"
        );

    // Each line is valid only until the next is asked for.
    private static IEnumerable<ReadOnlyMemory<byte>> WholeLines(string path)
    {
        using FileStream stream = InputFile.Open(path, long.MaxValue);
        byte[] buffer = new byte[FirstBufferBytes];
        int unfinished = 0;
        while (true)
        {
            if (unfinished >= LongestLineBytes)
                throw new InputException($"{path} is not a table of runs");
            if (unfinished == buffer.Length)
                Array.Resize(ref buffer, 2 * buffer.Length);
            int read = stream.Read(buffer, unfinished, buffer.Length - unfinished);
            if (read == 0)
                yield break;

            ReadOnlyMemory<byte> rest = buffer.AsMemory(0, unfinished + read);
            for (int length = FirstLineLength(rest); length > 0; length = FirstLineLength(rest))
            {
                yield return rest[..length];
                rest = rest[length..];
            }

            rest.CopyTo(buffer);
            unfinished = rest.Length;
        }
    }

    // With its line end; 0 if there is none.
    private static int FirstLineLength(ReadOnlyMemory<byte> bytes) => bytes.Span.IndexOf((byte)'\n') + 1;
}
