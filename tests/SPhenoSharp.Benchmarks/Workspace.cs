using System.Diagnostics;

namespace SPhenoSharp.Benchmarks;

/// <summary>A scratch folder in which programs are run and timed.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("spheno-benchmark");

    /// <summary>Writes a file, and returns its name.</summary>
    public string Write(string name, string text)
    {
        File.WriteAllText(Path.Combine(folder.FullName, name), text);
        return name;
    }

    public string Read(string name) => File.ReadAllText(Path.Combine(folder.FullName, name));

    /// <summary>
    /// The wall time in ms of one run, as the mean over a shell loop. That is how users script it, and it keeps the
    /// cost of starting a process from .NET out of the result.
    /// </summary>
    public double Time(int repeats, string program, params string[] arguments)
    {
        const string loop = "n=$1; shift; while [ $n -gt 0 ]; do \"$@\" >/dev/null 2>&1; n=$((n - 1)); done";
        ProcessStartInfo start = new("/bin/sh", ["-c", loop, "sh", $"{repeats}", program, .. arguments])
        {
            WorkingDirectory = folder.FullName,
        };
        long begin = Stopwatch.GetTimestamp();
        using Process process = Process.Start(start)!;
        process.WaitForExit();
        return Stopwatch.GetElapsedTime(begin).TotalMilliseconds / repeats;
    }

    /// <summary>Starts a program with pipes for its standard input and output.</summary>
    public Process Start(string program, string[] arguments) => Process.Start(new ProcessStartInfo(program, arguments)
    {
        WorkingDirectory = folder.FullName,
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
    })!;

    public void Dispose() => folder.Delete(recursive: true);
}
