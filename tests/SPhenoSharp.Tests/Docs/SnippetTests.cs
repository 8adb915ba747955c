using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SPhenoSharp.Tests.Docs;

/// <summary>Each block of C# in the docs is the whole Program.cs of a new console project.</summary>
public class SnippetTests
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; " +
        "global using System.Linq;";

    public static TheoryData<string> PagesWithCode => [.. Pages.All.Where(page => Pages.Code(page, "csharp").Any())];

    [Theory]
    [MemberData(nameof(PagesWithCode))]
    public void The_CSharp_compiles_and_runs_as_printed(string page)
    {
        foreach (string snippet in Pages.Code(page, "csharp"))
        {
            using var image = new MemoryStream();
            Compilation(snippet).Emit(image).Diagnostics
                .Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
                .Select(diagnostic => diagnostic.ToString())
                .Should().BeEmpty();
            MethodInfo main = Assembly.Load(image.ToArray()).EntryPoint!;
            main.Invoking(method => method.Invoke(null, [Array.Empty<string>()])).Should().NotThrow();
        }
    }

    private static CSharpCompilation Compilation(string snippet) => CSharpCompilation.Create(
        "Snippet",
        [CSharpSyntaxTree.ParseText(ImplicitUsings), CSharpSyntaxTree.ParseText(snippet)],
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.') is ["System", ..] or ["SPhenoSharp", "dll"])
            .Select(path => MetadataReference.CreateFromFile(path)),
        new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
}
