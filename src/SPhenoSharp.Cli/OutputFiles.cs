namespace SPhenoSharp.Cli;

/// <summary>The files that a run writes. A path that is null has its default.</summary>
internal sealed class OutputFiles(Shell shell, string? spectrumPath, string? reportPath, string? messagesPath)
{
    /// <summary>The line that scan wrappers search the standard output for.</summary>
    public const string ProblemLine = "There has been a problem during the run.";

    private const string DefaultReport = "SPheno.out";

    private readonly string spectrumPath = spectrumPath ?? "SPheno.spc", messagesPath = messagesPath ?? "Messages.out";

    /// <summary>The files that got any text.</summary>
    public List<string> Written { get; } = [];

    public bool UseStandardOutput => Paths.Any(Files.IsStandardOutput);

    private string[] Paths =>
        reportPath is null ? [spectrumPath, messagesPath] : [spectrumPath, reportPath, messagesPath];

    /// <summary>Where the report goes; null if there is none. The default gives way to a named file.</summary>
    public string? ReportPath(InputFiles source) => reportPath
        ?? (source.IsLegacy && !Paths.Append(source.MainFile).Any(path => Files.AreSame(shell, path, DefaultReport))
            ? DefaultReport
            : null);

    /// <exception cref="CommandException">An output would overwrite an input or another output.</exception>
    public void RefuseClashes(InputFiles source)
    {
        string[] paths = Paths;
        for (int i = 0; i < paths.Length; i++)
        {
            // Swapped arguments, or a pattern such as *.in, must not cost the user an input file.
            string path = paths[i];
            string? reason = Files.AreSame(shell, path, source.MainFile) ? "it is the input file"
                : paths.Take(i).Any(other => Files.AreSame(shell, path, other)) ? "two outputs would go there"
                : path.EndsWith(".in", StringComparison.OrdinalIgnoreCase) && File.Exists(shell.FullPath(path))
                ? "it exists, and its name is that of an input file"
                : null;
            if (reason is not null)
            {
                throw new CommandException($"will not write {path}: {reason}");
            }
        }
    }

    /// <summary>Writes every file that can be written.</summary>
    /// <exception cref="CommandException">Some could not.</exception>
    public void Write(InputFiles source, string spectrum, string? report, string messages, bool failed)
    {
        List<string> errors = [];
        Write(spectrumPath, spectrum, errors);
        if (ReportPath(source) is { } path)
        {
            Write(path, report!, errors);
        }

        Write(messagesPath, messages + string.Concat(errors.Select(error => $"Error: {error}\n")), errors);
        if (failed || errors.Count > 0)
        {
            // After a spectrum on the standard output, the line must be a comment for the output to stay readable.
            Write("-", (Files.IsStandardOutput(spectrumPath) ? "# " : "") + ProblemLine + "\n", errors);
        }

        if (errors.Count > 0)
        {
            throw new CommandException(string.Join('\n', errors.Distinct()));
        }
    }

    private void Write(string path, string text, List<string> errors)
    {
        try
        {
            Files.Write(shell, path, text);
            if (text.Length > 0)
            {
                Written.Add(path);
            }
        }
        catch (CommandException e)
        {
            errors.Add(e.Message + (path == "Messages.out" ? "; --messages FILE moves it" : ""));
        }
    }
}
