using SPhenoSharp.Benchmarks;

if (args is ["--own"])
{
    OwnCosts.Print();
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

if (args.Length < 2 || !File.Exists(args[0]) || !File.Exists(args[1]))
{
    Console.Error.WriteLine("Usage: SPhenoSharp.Benchmarks FORTRAN_SPHENO NATIVE_SPHENO [PART] [FOLDER...]");
    Console.Error.WriteLine("PART is today, general or light; without it, all are run.");
    Console.Error.WriteLine("Today's points are each LesHouches.in below a FOLDER, or else seeded ones.");
    Console.Error.WriteLine("With --own alone, it times only what SPheno lacks.");
    Console.Error.WriteLine("With --scans NATIVE_SPHENO, it measures streams, --solve and the memory of scans.");
    Console.Error.WriteLine("With --sweep COUNT [FIRST], it counts how seeded points of all models end.");
    Console.Error.WriteLine("With --sweep-input INDEX, it prints the input of one of them.");
    return 2;
}

Comparison comparison = new(workspace, Path.GetFullPath(args[0]), Path.GetFullPath(args[1]));
Console.WriteLine("| Case | SPheno (ms) | spheno (ms) | Ratio |\n|---|---|---|---|");
string[] parts = ["today", "general", "light"], folders = [.. args[2..].Except(parts)];
parts = args.Intersect(parts).Any() ? [.. args.Intersect(parts)] : parts;
if (parts.Contains("today"))
{
    IEnumerable<string> files =
        folders.SelectMany(f => Directory.GetFiles(f, "LesHouches.in", SearchOption.AllDirectories));
    comparison.Today(folders is [] ? new TodayPoints(seed: 1).Take(48) : [.. files.Order().Select(File.ReadAllText)]);
}

if (parts.Contains("general"))
{
    comparison.GeneralPoints();
}

if (parts.Contains("light"))
{
    comparison.LightPoints();
    comparison.Jobs();
}

return 0;
