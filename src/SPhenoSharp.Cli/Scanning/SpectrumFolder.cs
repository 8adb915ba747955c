using SPhenoSharp.Scans;

namespace SPhenoSharp.Cli.Scanning;

/// <summary>The folder with each point's SLHA file. All shards of a scan may share it.</summary>
/// <param name="shell">The surroundings.</param>
/// <param name="folder">Its path.</param>
/// <param name="scan">The scan and its shard.</param>
internal sealed class SpectrumFolder(Shell shell, string folder, ScanInfo scan)
{
    private const string Extension = ".spc";

    private readonly int digits = Cells.Integer(scan.Count).Length;

    /// <summary>Makes the folder.</summary>
    /// <param name="mayHaveFiles">Whether files of this shard's points may be there already.</param>
    /// <exception cref="CommandException">It cannot be made, or has such files.</exception>
    public void Prepare(bool mayHaveFiles)
    {
        try
        {
            DirectoryInfo made = Directory.CreateDirectory(shell.FullPath(folder));
            if (!mayHaveFiles && made.EnumerateFiles("*" + Extension).FirstOrDefault(IsOfShard) is { } taken)
            {
                throw new CommandException(
                    $"{Path.Join(folder, taken.Name)} exists; choose another folder, or replace it with --overwrite");
            }
        }
        catch (Exception e) when (Files.IsFileError(e))
        {
            throw new CommandException($"cannot write to the folder {folder}: {Files.Reason(e)}");
        }
    }

    /// <summary>The first of the shard's first points that has no file; null if all have one.</summary>
    public string? FirstMissing(long rows)
    {
        for (long row = 0; row < rows; row++)
        {
            string path = PathOf(scan.Shard.IndexAfter(row));
            if (!File.Exists(shell.FullPath(path)))
            {
                return path;
            }
        }

        return null;
    }

    public void Write(long index, string spectrum) => Files.Write(shell, PathOf(index), spectrum);

    private string PathOf(long index) => Path.Join(folder, Cells.Integer(index).PadLeft(digits, '0') + Extension);

    private bool IsOfShard(FileInfo file) => file.Name.Length == digits + Extension.Length
        && Cells.TryParseInteger(file.Name.AsSpan(0, digits), out long index)
        && index <= scan.Count && scan.Shard.Contains(index);
}
