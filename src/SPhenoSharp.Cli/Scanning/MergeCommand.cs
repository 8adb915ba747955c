using System.CommandLine;
using SPhenoSharp.Scans;

namespace SPhenoSharp.Cli.Scanning;

/// <summary><c>spheno merge</c>: joins the tables of a scan's shards.</summary>
internal static class MergeCommand
{
    private const int BufferBytes = 1 << 24, RowsPerWrite = 256;

    public static Command Create(Shell shell)
    {
        Argument<string[]> tables =
            CommonOptions.FileArguments("TABLE", "The tables of all shards, in any order.", true);
        Option<string?> output = ScanCommand.OutputOption();
        Option<bool> overwrite = ScanCommand.OverwriteOption();
        var command = new Command("merge", "Joins the shards of a scan, if they have every point exactly once.")
        {
            tables, output, overwrite,
        };
        command.SetAction(parsed => ScanCommand.Guard(() => Execute(
            shell,
            parsed.GetValue(tables)!,
            parsed.GetValue(output) ?? ScanCommand.DefaultTable,
            parsed.GetValue(overwrite))));
        return command;
    }

    private static int Execute(Shell shell, string[] named, string path, bool overwrite)
    {
        // A pattern such as parts/* also matches the file beside each table.
        HashSet<string> beside = [.. named.Select(name => name + TableFile.InfoSuffix)];
        string[] paths = [.. named.Where(name => !beside.Contains(name))];
        TableFile.RefuseClash(shell, path, named);

        // A first pass finds every fault, so that nothing is written or replaced unless the result is whole.
        TableReader[] tables = Open(shell, paths);
        long count = Merger.Rows(tables).LongCount();
        ScanInfo whole = tables[0].Info with { Shard = Shard.Whole };
        IEnumerable<string> chunks =
            Merger.Rows(Open(shell, paths)).Chunk(RowsPerWrite).Select(rows => string.Join('\n', rows) + "\n");
        if (Files.IsStandardOutput(path))
        {
            foreach (string lines in chunks.Prepend(whole.Header + "\n"))
            {
                shell.Print(lines);
            }

            return ExitCode.Success;
        }

        using var interruption = new Interruption();
        using var table = TableFile.Open(shell, path, hasContents =>
        {
            if (hasContents && !overwrite)
            {
                throw new CommandException($"{path} exists; --overwrite replaces it");
            }
        });
        if (!Write(table, whole, chunks, interruption))
        {
            return interruption.GiveWay();
        }

        shell.Print(shell.IsTerminal ? $"Wrote {path}: {Cells.Integer(count)} points.\n" : "");
        return ExitCode.Success;
    }

    private static TableReader[] Open(Shell shell, string[] paths) => Array.ConvertAll(
        paths, path => TableFile.Reader(shell, path, Math.Clamp(BufferBytes / paths.Length, 1 << 10, 1 << 16)));

    private static bool Write(TableFile table, ScanInfo info, IEnumerable<string> chunks, Interruption interruption)
    {
        bool whole = false;
        try
        {
            table.Start(info);
            foreach (string lines in chunks.TakeWhile(_ => !interruption.IsRequested))
            {
                table.Append(lines);
            }

            table.Finish();
            return whole = !interruption.IsRequested;
        }
        finally
        {
            if (!whole)
            {
                table.Delete();
            }
        }
    }
}
