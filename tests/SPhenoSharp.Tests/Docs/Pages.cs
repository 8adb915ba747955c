using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace SPhenoSharp.Tests.Docs;

/// <summary>The Markdown files of the checkout, by their paths from its root.</summary>
internal static class Pages
{
    public static string Root { get; } = Path.GetFullPath(Path.Join(Path.GetDirectoryName(ThisFile()), "../../.."));

    public static IEnumerable<string> All => Directory.GetFiles(Path.Join(Root, "docs"), "*.md")
        .Select(path => "docs/" + Path.GetFileName(path))
        .Concat(["README.md", "examples/README.md"]);

    public static string Text(string page) => File.ReadAllText(Path.Join(Root, page)).ReplaceLineEndings("\n");

    /// <summary>The fenced blocks of a page that are in this language.</summary>
    public static IEnumerable<string> Code(string page, string language) =>
        Regex.Matches(Text(page), $"```{language}\n(.*?)```", RegexOptions.Singleline).Select(m => m.Groups[1].Value);

    /// <summary>A page without its code.</summary>
    public static string Prose(string page) => Regex.Replace(Text(page), "```.*?```", "", RegexOptions.Singleline);

    private static string ThisFile([CallerFilePath] string path = "") => path;
}
