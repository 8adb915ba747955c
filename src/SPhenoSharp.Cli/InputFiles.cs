using SPhenoSharp.Formats;

namespace SPhenoSharp.Cli;

/// <summary>The input of a run on disk: an SLHA file, or HighScale.in with the optional files beside it.</summary>
internal sealed class InputFiles(Shell shell, string path)
{
    public const string DefaultName = "LesHouches.in";

    /// <summary>The main file.</summary>
    public string MainFile => path;

    /// <summary>Whether that is a HighScale.in; known once <see cref="Read"/> has been tried.</summary>
    public bool IsLegacy { get; private set; }

    /// <summary>The file that was named, or else LesHouches.in, or else HighScale.in.</summary>
    /// <exception cref="CommandException">None was named, and neither exists.</exception>
    public static InputFiles Find(Shell shell, string? path) => new(shell, path
        ?? Existing(shell, "", DefaultName)
        ?? Existing(shell, "", LegacyReader.HighScale)
        ?? throw new CommandException(
            $"there is neither a {DefaultName} nor a {LegacyReader.HighScale} in this folder. Try --help."));

    /// <exception cref="CommandException">A file cannot be read.</exception>
    /// <exception cref="InputException">The input has faults.</exception>
    public RunInput Read()
    {
        string name = Files.NameOf(path), text = Files.Read(shell, path);
        var document = SlhaDocument.Parse(text, name);
        var file = new LegacyFile(name, text);
        bool hasBlocks = document.Blocks.Any(block => block.Name is "MODSEL" or "MINPAR" or "EXTPAR" or "MASS");
        IsLegacy = !hasBlocks && (LegacyReader.IsHighScale(file)
            || Path.GetFileName(path).StartsWith("HighScale", StringComparison.OrdinalIgnoreCase));
        return !IsLegacy ? RunInput.FromSlha(shell.Reading.Apply(document))
            : shell.Reading.UseSpectrum
            ? throw new InputException(new InputFault(name, 0, $"{CommonOptions.UseSpectrum} needs an SLHA spectrum"))
            : shell.Reading.ApplyToLegacy(LegacyReader.Read(file, Beside));
    }

    // The manual itself spells its file names in two ways, so the letter case does not count.
    private static string? Existing(Shell shell, string folder, string name)
    {
        string exact = Path.Join(folder, name);
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        return File.Exists(shell.FullPath(exact))
            ? exact
            : Directory.EnumerateFiles(shell.FullPath(folder), name, anyCase)
                .Select(found => Path.Join(folder, Path.GetFileName(found)))
                .Min(StringComparer.Ordinal);
    }

    private LegacyFile? Beside(string name)
    {
        try
        {
            return path != "-" && Existing(shell, Path.GetDirectoryName(path)!, name) is { } found
                ? new LegacyFile(found, Files.Read(shell, found))
                : null;
        }
        catch (CommandException e)
        {
            throw new InputException(new InputFault(path, 0, e.Message));
        }
    }
}
