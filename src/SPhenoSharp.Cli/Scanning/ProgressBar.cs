using System.Diagnostics;
using System.Globalization;

namespace SPhenoSharp.Cli.Scanning;

/// <summary>One line of a terminal that shows how far a scan is, its rate and the time left.</summary>
/// <param name="shell">The surroundings.</param>
/// <param name="doneBefore">The points of earlier runs, which do not count for the rate.</param>
/// <param name="total">All points.</param>
internal sealed class ProgressBar(Shell shell, long doneBefore, long total) : IDisposable
{
    private const int Width = 20;
    private const double Interval = 0.2;

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private double nextTime;
    private int length;

    public static string Text(long done, long total, double rate)
    {
        int filled = (int)(Width * done / total);
        string bar = new string('#', filled).PadRight(Width, '.'), left = Duration((total - done) / rate);
        return string.Create(
            CultureInfo.InvariantCulture, $"[{bar}] {100 * done / total,3}%  {done}/{total}  {rate:F0}/s  {left} left");
    }

    public void Show(long done)
    {
        double time = clock.Elapsed.TotalSeconds;
        if (time >= nextTime)
        {
            nextTime = time + Interval;
            Draw(Text(done, total, (done - doneBefore) / time));
        }
    }

    public void Dispose() => Draw("");

    private static string Duration(double seconds)
    {
        long s = (long)Math.Ceiling(seconds);
        return string.Create(CultureInfo.InvariantCulture, $"{s / 3600}:{s / 60 % 60:00}:{s % 60:00}");
    }

    // Spaces wipe out the line before, and the ^C that a terminal echoes after it.
    private void Draw(string text)
    {
        try
        {
            shell.Print("\r" + (text == "" ? new string(' ', length + 2) + "\r" : text.PadRight(length)));
            length = Math.Max(length, text.Length);
        }
        catch (CommandException)
        {
            // A terminal that has gone away is no reason to stop a scan.
        }
    }
}
