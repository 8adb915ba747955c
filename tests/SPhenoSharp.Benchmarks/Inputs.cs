using System.Text.RegularExpressions;

namespace SPhenoSharp.Benchmarks;

/// <summary>The SLHA inputs that both programs run.</summary>
internal static partial class Inputs
{
    public static string Sps1a { get; } = Model(1, 100, 250, 10, 1, -100);

    /// <summary>Squarks far above the gluino, and gauginos closer together than the W mass.</summary>
    public static string ThreeBody { get; } = Model(1, 1500, 170, 10, 1, -1000);

    /// <summary>
    /// A stop near the bino, with the other sparticles so light that all diagrams of its four-body decay count.
    /// </summary>
    public static string FourBody { get; } = "Block MODSEL\n 1 0\nBlock EXTPAR\n 0 -1\n 1 400\n 2 520\n 3 1500\n 11 0\n"
        + " 12 0\n 13 0\n 23 900\n 25 10\n 26 1000\n"
        + string.Concat("31 32 33 34 35 36 41 42 43 44 45 46 47 48 49".Split().Select(key => $" {key} 600\n"));

    /// <summary>The input with its switches replaced by those that make both programs do the same work.</summary>
    public static string With(string input, bool decays, bool crossSections = false, bool twoScale = false) =>
        Switches().Replace(input, "") + $"\nBlock SPhenoInput\n 1 -1\n 11 {(decays ? 1 : 0)}\n 12 1e-4\n"
        + (crossSections ? " 21 1\n 22 500\n 23 0\n 24 0\n 25 1\n" : " 21 0\n")
        + (twoScale ? " 49 0\n" : " 9 1\n 10 1\n 49 1\n 70 1\n");

    private static string Model(int model, params double[] values) =>
        $"Block MODSEL\n 1 {model}\nBlock SMINPUTS\n 1 127.934\n 2 1.16639e-5\n 3 0.1172\n 4 91.1876\n 5 4.25\n 6 175\n"
        + " 7 1.777\nBlock MINPAR\n" + string.Concat(values.Select((value, i) => $" {i + 1} {value:G8}\n"));

    [GeneratedRegex(@"^block\s+sphenoinput.*?(?=^block|\z)",
        RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Switches();
}
