using System.Diagnostics;
using System.Globalization;
using SPhenoSharp.Tests.Docs;

namespace SPhenoSharp.Tests.Cli.Scanning;

/// <summary>Real processes that meet real signals and limits.</summary>
public sealed class ProcessTests : ScanFolder
{
    private const string Spheno = "dotnet \"$SPHENO\" ";

    private static readonly TimeSpan Deadline = TimeSpan.FromMinutes(2);

    private long Length => new FileInfo(Folder.PathOf("scan.csv")) is { Exists: true } file ? file.Length : 0;

    // The scan is too long ever to end. A short one with the same seed has the same first rows.
    [LinuxFact]
    public void A_scan_survives_kill_and_Ctrl_C_and_keeps_others_out_meanwhile()
    {
        const string Endless = "1e9 --resume";
        foreach ((string signal, int code) in ((string, int)[])[("KILL", 137), ("INT", 130), ("TERM", 143)])
        {
            long enough = Length + 500;
            using Process scan = Start($"exec env --default-signal {Spheno}{Random(Endless)}");
            try
            {
                SpinWait.SpinUntil(() => Length > enough || scan.HasExited, Deadline).Should().BeTrue();
                Run(Random("1 --overwrite")).Error.Should().Contain("a scan is still writing it");
                Run("merge scan.csv --out -").Error.Should().Contain("a scan is still writing it");
                Folder["scan.csv"].Should().StartWith("index,");
                using Process kill = Start($"kill -{signal} {scan.Id}");
                Outcome outcome = Finish(scan);
                outcome.Code.Should().Be(code);
                outcome.Error.Should().MatchRegex(code == 137 ? "^$" : "^spheno: interrupted; scan.csv has .*--resume");
            }
            finally
            {
                scan.Kill();
            }
        }

        Run(Random($"{Column("index").Length} --out -")).Output.Should().Be(Folder["scan.csv"]);
    }

    [LinuxFact]
    public void A_write_that_fails_leaves_whole_rows_to_resume_from()
    {
        using Process scan = Start($"ulimit -f 2; exec {Spheno}{Random("60")}");
        Outcome outcome = Finish(scan);
        outcome.Code.Should().Be(2);
        outcome.Error.Should().Match("spheno: error: cannot write scan.csv: *larger*has * of 60 points*--resume*");
        Folder["scan.csv"].Should().EndWith("\n");
        Succeeds(Random("60 --resume"));
        Run(Random("60 --out -")).Output.Should().Be(Folder["scan.csv"]);
    }

    [LinuxFact]
    public void A_scan_ends_when_its_reader_does()
    {
        using Process scan = Start($"{Spheno}{Random("1e9 --out -")} | head -n 2");
        Finish(scan).Should().Be(Run(Random("1 --out -")));
    }

    [LinuxFact]
    public void Points_may_come_through_a_pipe()
    {
        using Process scan = Start($"printf 'MINPAR.1\\n100\\n200\\n' | {Spheno}scan --points - --out -");
        Finish(scan).Should().Be(Run("scan --vary MINPAR.1=100,200 --out -"));
    }

    // Each point depends on the row before it, so this ends only if no row waits for further input.
    [LinuxFact]
    public void The_Markov_chain_keeps_one_process_open()
    {
        string script = Path.Join(Pages.Root, "examples/scan/chain.py");
        using Process chain = Start($"SPHENO=\"dotnet '$SPHENO'\" python3 '{script}' 200");
        Outcome outcome = Finish(chain);
        outcome.Code.Should().Be(0, outcome.Error);
        string[] rows = outcome.Output.TrimEnd().Split('\n');
        rows.Should().HaveCount(201).And.StartWith("m0,m12,A0,tanb,mh,mgluino");
        rows.Distinct().Count().Should().BeInRange(20, 190);
        rows[100..].Average(row => double.Parse(row.Split(',')[4], CultureInfo.InvariantCulture))
            .Should().BeInRange(121, 129);
    }

    [LinuxFact]
    public void The_Python_in_the_docs_runs_as_printed()
    {
        Folder["example.py"] = Pages.Code("docs/library.md", "python").Single();
        Folder["spheno"] = $"#!/bin/sh\nexec {Spheno}\"$@\"\n";
        Directory.CreateSymbolicLink(Folder.PathOf("examples"), Path.Join(Pages.Root, "examples"));
        using Process python = Start("chmod +x spheno && PATH=$PWD:$PATH python3 example.py");
        Outcome outcome = Finish(python);
        outcome.Output.Should().MatchRegex(@"^ +25 +1\.2\S+ +# h0\n([1-4]0 ok 1\.2\S+ \S+E-04\n){4}$", outcome.Error);
    }

    // The just-in-time runtime needs more room than the native one, and a limit on its heap.
    [LinuxFact]
    public void Many_jobs_fit_under_a_limit_on_the_address_space()
    {
        const string Line = "scan --vary MINPAR.1=100:200:300 --columns mh --out - --jobs 300";
        using Process scan = Start($"ulimit -v 2000000; DOTNET_GCHeapHardLimit=8000000 exec {Spheno}{Line}");
        Finish(scan).Should().Be(Run(Line));
    }

    private static string Random(string rest) =>
        "scan --vary MINPAR.1=100:900 --columns MASS.25 --jobs 2 --random " + rest;

    private static Outcome Finish(Process process)
    {
        if (!process.WaitForExit(Deadline))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail("The process did not end.");
        }

        return new Outcome(process.ExitCode, process.StandardOutput.ReadToEnd(), process.StandardError.ReadToEnd());
    }

    private Process Start(string script) => Process.Start(new ProcessStartInfo("sh", ["-c", script])
    {
        WorkingDirectory = Folder.Folder,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        Environment =
        {
            ["SPHENO"] = Path.Join(AppContext.BaseDirectory, "spheno.dll"),

            // The runtime would otherwise map a file larger than the limit, and leave its pipes behind when killed.
            ["DOTNET_EnableWriteXorExecute"] = "0",
            ["DOTNET_EnableDiagnostics"] = "0",
        },
    })!;

    private sealed class LinuxFactAttribute : FactAttribute
    {
        public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It needs the tools of Linux.";
    }
}
