namespace SPhenoSharp.Benchmarks;

/// <summary>Seeded points at masses that the LHC still allows, with today's measured values.</summary>
internal sealed class TodayPoints(int seed)
{
    private const string Measured =
        "Block SMINPUTS\n 1 127.93\n 2 1.1663788e-5\n 3 0.118\n 4 91.188\n 5 4.183\n 6 172.57\n 7 1.77693\n";

    private readonly Random random = new(seed);

    /// <summary>An mSUGRA point that has m_h = 125 GeV for some A₀ between 0 and -12 TeV.</summary>
    public static string Solvable { get; } = Minimal(1, 3000, 1500, 20, 1, 0);

    /// <summary>Of eight points, four are of the pMSSM, and one each of mSUGRA, GMSB, AMSB and the NUHM.</summary>
    public string[] Take(int count) =>
    [
        .. Enumerable.Range(0, count).Select(i => (i % 8) switch
        {
            0 => Sugra(),
            1 => Minimal(2, Flat(4e5, 1.2e6), Math.Pow(10, Flat(6.5, 12)), Flat(5, 45), 1, random.Next(1, 4)),
            2 => Minimal(3, Flat(4000, 15000), Flat(1.5e5, 5e5), Flat(5, 45), 1),
            3 => Sugra() + Block("EXTPAR", (23, Flat(200, 1500)), (26, Flat(1000, 4000))),
            _ => Pmssm(),
        }),
    ];

    private static string Minimal(int model, params double[] values) =>
        Block("MODSEL", (1, model)) + Measured + Block("MINPAR", [.. values.Select((value, i) => (i + 1, value))]);

    private static string Block(string name, params (int Key, double Value)[] entries) =>
        $"Block {name}\n" + string.Concat(entries.Select(entry => $" {entry.Key} {entry.Value:G7}\n"));

    private double Flat(double from, double to) => from + (to - from) * random.NextDouble();

    private double Signed(double from, double to) => (random.Next(3) == 0 ? -1 : 1) * Flat(from, to);

    private string Sugra()
    {
        double m0 = Flat(2000, 8000);
        return Minimal(1, m0, Flat(1000, 2500), Flat(5, 45), 1, m0 * Flat(-1.8, -0.8));
    }

    private string Pmssm()
    {
        double left = Flat(1500, 5000), right = Flat(1500, 5000), scale = Math.Sqrt(left * right);
        List<(int, double)> entries =
        [
            (0, scale), (1, Signed(300, 4000)), (2, Signed(300, 4000)), (3, Flat(1800, 4500)),
            (11, scale * Flat(-2.4, 2.4)), (12, Flat(-2000, 2000)), (13, Flat(-2000, 2000)), (23, Flat(200, 4000)),
            (25, Flat(5, 55)), (26, Flat(500, 4000)),
        ];
        foreach (int key in (int[])[31, 34, 41, 44, 47])
        {
            double lowest = key < 40 ? 400 : 1500, light = Flat(lowest, 4000);
            double third = key == 41 ? left : key == 44 ? right : Flat(lowest, 4000);
            entries.AddRange([(key, light), (key + 1, light), (key + 2, third)]);
        }

        return Block("MODSEL", (1, 0)) + Measured + Block("EXTPAR", [.. entries]);
    }
}
