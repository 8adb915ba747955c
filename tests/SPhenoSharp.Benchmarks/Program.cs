using SPhenoSharp.Benchmarks;

if (args is ["--own"])
{
    Comparison.OwnCosts();
    return 0;
}

if (args is ["--sweep", string size, .. { Length: < 2 } rest]
    && int.TryParse(size, out int count) && int.TryParse(rest is [string from] ? from : "0", out int first))
{
    return Sweep.Run(count, first);
}

if (args is ["--sweep-input", string number] && int.TryParse(number, out int index))
{
    Console.Write(new SweepPoint(index));
    return 0;
}

using Workspace workspace = new();
if (args is ["--scans", string native] && File.Exists(native))
{
    new ScanCosts(workspace, Path.GetFullPath(native)).Print();
    return 0;
}

if (args.Length is < 2 or > 3 || !File.Exists(args[0]) || !File.Exists(args[1]))
{
    Console.Error.WriteLine("Usage: SPhenoSharp.Benchmarks FORTRAN_SPHENO NATIVE_SPHENO [FOLDER]");
    Console.Error.WriteLine("The scans use each LesHouches.in below FOLDER, or else seeded random points.");
    Console.Error.WriteLine("With --own alone, it times only what SPheno lacks.");
    Console.Error.WriteLine("With --scans NATIVE_SPHENO, it measures streams, --solve and the memory of scans.");
    Console.Error.WriteLine("With --sweep COUNT [FIRST], it counts how seeded points of all models end.");
    Console.Error.WriteLine("With --sweep-input INDEX, it prints the input of one of them.");
    return 2;
}

Comparison comparison = new(workspace, Path.GetFullPath(args[0]), Path.GetFullPath(args[1]));
Console.WriteLine("| Case | SPheno (ms) | spheno (ms) | Ratio |\n|---|---|---|---|");
comparison.SinglePoints();
comparison.GeneralPoints();
comparison.Scans(args.Length == 3
    ? [.. Directory.GetFiles(args[2], "LesHouches.in", SearchOption.AllDirectories).Order().Select(File.ReadAllText)]
    : Inputs.Random(80));
comparison.Jobs();
Console.WriteLine();
Comparison.OwnCosts();
return 0;
