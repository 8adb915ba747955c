using SPhenoSharp.Scans;

namespace SPhenoSharp.Cli.Scanning;

/// <summary>The folder with each point's SLHA file. All shards of a scan may share it.</summary>
/// <param name="shell">The surroundings.</param>
/// <param name="folder">Its path.</param>
/// <param name="scan">The scan and its shard.</param>
internal sealed class SpectrumFolder(Shell shell, string folder, ScanInfo scan)
{
    private const string Extension = ".spc";

    // The length of a stream is not known.
    private readonly int digits = scan.Count == long.MaxValue ? 0 : Digits(scan.Count);

    /// <summary>Makes the folder.</summary>
    /// <param name="mayHaveFiles">Whether files of this shard's points may be there already.</param>
    /// <exception cref="CommandException">It cannot be made, or has such files.</exception>
    public void Prepare(bool mayHaveFiles) => Change(() =>
    {
        DirectoryInfo made = Directory.CreateDirectory(shell.FullPath(folder));
        if (!mayHaveFiles && made.EnumerateFiles("*" + Extension).FirstOrDefault(IsOfShard) is { } taken)
        {
            throw new CommandException(
                $"{Path.Join(folder, taken.Name)} exists; choose another folder, or replace it with --overwrite");
        }
    });

    /// <summary>The file of a point if it is missing, and else null.</summary>
    public string? Missing(long index) => File.Exists(shell.FullPath(PathOf(index))) ? null : PathOf(index);

    /// <summary>Stores a point's file. A point without one must not keep that of an earlier scan.</summary>
    public void Write(long index, string? spectrum)
    {
        if (spectrum is null)
        {
            Change(() => File.Delete(shell.FullPath(PathOf(index))));
        }
        else
        {
            Files.Write(shell, PathOf(index), spectrum);
        }
    }

    /// <summary>Gives the files of a stream their leading zeros, once it has ended after so many points.</summary>
    public void PadNames(long count) => Change(() =>
    {
        for (long index = scan.Shard.Number; Digits(index) < Digits(count); index += scan.Shard.Of)
        {
            string padded = shell.FullPath(PathOf(index, Digits(count)));
            if (Missing(index) is null)
            {
                File.Move(shell.FullPath(PathOf(index)), padded, overwrite: true);
            }
            else
            {
                File.Delete(padded);
            }
        }
    });

    private static int Digits(long number) => Cells.Integer(number).Length;

    private void Change(Action change)
    {
        try
        {
            change();
        }
        catch (Exception e) when (Files.IsFileError(e))
        {
            throw new CommandException($"cannot write to the folder {folder}: {Files.Reason(e)}");
        }
    }

    private string PathOf(long index, int? width = null) =>
        Path.Join(folder, Cells.Integer(index).PadLeft(width ?? digits, '0') + Extension);

    private bool IsOfShard(FileInfo file) => (digits == 0 || file.Name.Length == digits + Extension.Length)
        && Cells.TryParseInteger(file.Name.AsSpan(..^Extension.Length), out long index)
        && index <= scan.Count && scan.Shard.Contains(index);
}
