using System.Globalization;
using System.Text;

namespace SPhenoSharp.Benchmarks;

/// <summary>
/// The SLHA input of one point of the <see cref="Sweep"/>, in the ranges that studies scan. It depends on its index
/// alone.
/// </summary>
internal sealed class SweepPoint
{
    /// <summary>Of the points without a seesaw, the share with generation mixing, phases or both.</summary>
    public const double GeneralShare = 0.15;

    /// <summary>The share for which all else is computed and written too.</summary>
    public const double FullShare = 0.1;

    private const string Fields = "QUDLE";

    private readonly Random random;
    private readonly SortedDictionary<string, Dictionary<string, double>> blocks = new(StringComparer.Ordinal);

    /// <summary>The sizes of the soft masses of squarks and sleptons at their input scale, by generation.</summary>
    private readonly Dictionary<char, double[]> sfermions = [];

    public SweepPoint(int index)
    {
        // Neighbouring seeds of System.Random give correlated numbers, so the index is scrambled first.
        ulong seed = (ulong)(index + 1) * 0x9E3779B97F4A7C15;
        random = new((int)(((seed ^ (seed >> 29)) * 0xBF58476D1CE4E5B9) >> 33));
        int slot = index % Families.Sum(family => family.Weight);
        (Family, _, Action<SweepPoint> draw) = Families.First(family => (slot -= family.Weight) < 0);
        Set("SMINPUTS", 3, Flat(0.116, 0.120));
        Set("SMINPUTS", 5, Flat(4.1, 4.3));
        Set("SMINPUTS", 6, Flat(171, 175));
        Set("MINPAR", 3, Flat(2, 60));
        Set("MINPAR", 4, Sign());
        draw(this);
        IsGeneral = blocks["MODSEL"].ContainsKey("6");
        if (IsGeneral ? Chance(0.3) : Chance(GeneralShare))
        {
            IsGeneral = true;
            MixingOrPhases();
        }

        IsFull = Chance(FullShare);
        Switches();
    }

    /// <summary>The families, with their shares in per cent.</summary>
    public static IReadOnlyList<(string Name, int Weight, Action<SweepPoint> Draw)> Families { get; } =
    [
        ("mSUGRA", 16, p => p.Sugra()),
        ("NUHM", 8, p => p.Nuhm()),
        ("General SUGRA", 8, p => p.GeneralSugra()),
        ("GMSB", 10, p => p.Gmsb()),
        ("AMSB", 10, p => p.Amsb()),
        ("Mirage", 8, p => p.Mirage()),
        ("Strings", 6, p => p.Strings()),
        ("pMSSM", 26, p => p.Pmssm()),
        ("Right-handed neutrinos", 4, p => p.RightHandedNeutrinos()),
        ("Seesaw I", 1, p => p.SeesawI()),
        ("Seesaw I, fitted", 1, p => p.FittedSeesawI()),
        ("Seesaw II", 1, p => p.SeesawII()),
        ("Seesaw III", 1, p => p.SeesawIII()),
    ];

    public string Family { get; }

    /// <summary>Whether it has generation mixing or phases.</summary>
    public bool IsGeneral { get; }

    /// <summary>Whether decays, cross sections, observables and the output are wanted.</summary>
    public bool IsFull { get; }

    public override string ToString()
    {
        StringBuilder text = new();
        foreach ((string name, Dictionary<string, double> entries) in blocks)
        {
            text.Append("Block ").Append(name).Append('\n');
            foreach ((string key, double value) in entries)
            {
                text.Append(CultureInfo.InvariantCulture, $" {key} {value:G7}\n");
            }
        }

        return text.ToString();
    }

    private void Sugra()
    {
        double m0 = Log(100, 10000), m12 = Log(200, 4000);
        Model(1, m0, m12);
        Set("MINPAR", 5, Flat(-3, 3) * Math.Max(m0, m12));
        Sfermions(m0, m0);
    }

    private void Nuhm()
    {
        Sugra();
        if (Chance(0.3))
        {
            Set("EXTPAR", 21, Flat(-1, 2) * Math.Pow(sfermions['Q'][0], 2));
            Set("EXTPAR", 22, Flat(-1, 2) * Math.Pow(sfermions['Q'][0], 2));
        }
        else
        {
            HiggsSector();
        }
    }

    private void GeneralSugra()
    {
        Nuhm();
        for (int key = 1; key <= 3; key++)
        {
            Set("EXTPAR", key, blocks["MINPAR"]["2"] * Log(0.3, 3) * (key < 3 ? Sign() : 1));
            Set("EXTPAR", key + 10, blocks["MINPAR"]["5"] * Flat(0, 1.2));
        }

        foreach (char field in Fields)
        {
            SoftMasses(field, sfermions[field][0] * Log(0.7, 1.5), sfermions[field][2] * Log(0.7, 1.5));
        }
    }

    private void Gmsb()
    {
        double lambda = Log(4e4, 1.5e6);
        Model(2, lambda, lambda * Log(1.01, 1e8));
        Set("MINPAR", 5, random.Next(1, 6));
        Set("MINPAR", 6, Log(1, 1e3));
        Sfermions(5e-3 * lambda, 1.5e-3 * lambda);
    }

    private void Amsb()
    {
        double m0 = Log(300, 20000);
        Model(3, m0, Log(3e4, 1e6));
        Sfermions(m0, m0);
    }

    private void Mirage()
    {
        double gravitino = Log(1e4, 2e5), alpha = Flat(2, 15), modulus = alpha * gravitino / (16 * Math.PI * Math.PI);
        Model(4);
        double[] values = [gravitino, alpha, Flat(0, 6), Log(0.3, 20), Flat(0, 2), Flat(0, 2)];
        for (int i = 0; i < values.Length; i++)
        {
            Set("EXTPAR", 210 + i, values[i]);
        }

        Sfermions(modulus, modulus);
    }

    private void Strings()
    {
        int model = random.Next(101, 104);
        double gravitino = Log(150, 5000);
        Model(model, gravitino, Flat(0.5, 16));
        Set("MINPAR", 5, 0.5);
        Set("MINPAR", 6, Flat(0.5, 1));
        Set("MINPAR", 7, Flat(-30, 0));
        for (int key = 11; key <= 17 && model == 101; key++)
        {
            Set("MINPAR", key, -random.Next(4));
        }

        Sfermions(0.5 * gravitino, 0.5 * gravitino);
    }

    private void Pmssm()
    {
        Model(0);
        Set("EXTPAR", 0, Chance(0.7) ? -1 : Log(1000, 3000));
        HiggsSector();
        Set("EXTPAR", 1, Sign() * Log(50, 4000));
        Set("EXTPAR", 2, Sign() * Log(100, 4000));
        Set("EXTPAR", 3, Log(600, 5000));
        double scalars = Chance(0.85) ? 5000 : 50000;
        foreach (char field in Fields)
        {
            double least = scalars * (field is 'L' or 'E' ? 0.03 : 0.15);
            SoftMasses(field, Log(least, scalars), Log(least, scalars));
        }

        Set("EXTPAR", 11, Flat(-2.6, 2.6) * Math.Sqrt(sfermions['Q'][2] * sfermions['U'][2]));
        Set("EXTPAR", 12, Flat(-4000, 4000));
        Set("EXTPAR", 13, Flat(-2000, 2000));
    }

    private void RightHandedNeutrinos()
    {
        Sugra();
        Set("MODSEL", 3, 3);
        Set("MNURNURIN", "1 1", Log(1e9, 5e14));
        LightNeutrinos();
    }

    private void SeesawI()
    {
        Seesaw(111, "MNURNURIN", 1e9, 1e15);
        Couplings("YNURLHUIN", (i, j) => $"{i} {j} 1");
    }

    private void FittedSeesawI()
    {
        Seesaw(111, "MNURNURIN", 1e9, 3e14);
        LightNeutrinos();
        double[] angles = [Flat(0.55, 0.62), Flat(0.7, 0.9), Flat(0.14, 0.16), Flat(0, 6), Flat(0, 6), Flat(0, 6)];
        for (int i = 0; i < angles.Length; i++)
        {
            Set("UPMNSIN", i + 1, angles[i]);
        }

        for (int key = random.Next(1, 5); key <= 3; key++)
        {
            Set("CASASIBARRAIN", key, Flat(-3, 3));
            Set("IMCASASIBARRAIN", key, Flat(-1, 1));
        }

        Set("MODSEL", 5, 2);
    }

    private void SeesawII()
    {
        Seesaw(112);
        Set("M15IN", "1 1", Log(1e10, 1e16));
        Couplings("Y15IN", (i, j) => $"{Math.Min(i, j)} 1 {Math.Max(i, j)}");
        Set("YHD15THDIN", "1 1 1", Log(0.01, 0.7));
        Set("YHU15TBHUIN", "1 1 1", Log(0.01, 0.7));
    }

    private void SeesawIII()
    {
        Seesaw(113, "M24IN", 2e13, 1e16);
        Couplings("Y24IN", (i, j) => $"1 {i} {j}");
    }

    private void Seesaw(int type, string? masses = null, double from = 0, double to = 0)
    {
        Sugra();
        Set("MODSEL", 3, type);
        Set("MODSEL", 6, 3);
        double[] values = masses is null ? [] : [Log(from, to), Log(from, to), Log(from, to)];
        Array.Sort(values);
        bool degenerate = Chance(0.2);
        for (int i = 0; i < values.Length; i++)
        {
            Set(masses!, $"{i + 1} {i + 1}", values[degenerate ? 1 : i]);
        }
    }

    private void Couplings(string block, Func<int, int, string> key)
    {
        for (int at = 0; at < 9; at++)
        {
            Set(block, key(at / 3 + 1, at % 3 + 1), Sign() * Log(1e-4, 0.8));
        }
    }

    /// <summary>In either ordering, with the measured splittings.</summary>
    private void LightNeutrinos()
    {
        double least = Log(1e-14, 1e-10), solar = 8.6e-12, atmospheric = 5e-11;
        bool normal = Chance(0.6);
        double first = normal ? least : double.Hypot(least, atmospheric);
        Set("SMINPUTS", 12, first);
        Set("SMINPUTS", 14, double.Hypot(first, solar));
        Set("SMINPUTS", 8, normal ? double.Hypot(least, atmospheric) : least);
    }

    private void HiggsSector()
    {
        blocks["MINPAR"].Remove("4");
        Set("EXTPAR", 23, Sign() * Log(100, 4000));
        (int key, double mass) = (Chance(0.6) ? 26 : Chance(0.5) ? 24 : 27, Log(200, 5000));
        Set("EXTPAR", key, key == 24 ? mass * mass : mass);
    }

    private void SoftMasses(char field, double light, double third)
    {
        sfermions[field] = [light, light, third];
        int first = field switch { 'L' => 31, 'E' => 34, 'Q' => 41, 'U' => 44, _ => 47 };
        for (int g = 0; g < 3; g++)
        {
            Set("EXTPAR", first + g, sfermions[field][g]);
        }
    }

    private void MixingOrPhases()
    {
        int kind = random.Next(3);
        if (kind != 0)
        {
            Phases();
        }

        if (kind != 1)
        {
            Set("MODSEL", 6, 3);
            Set("MODSEL", 5, kind == 2 ? 2 : blocks["MODSEL"].GetValueOrDefault("5", random.Next(2)));
            for (int count = random.Next(4); count > 0; count--)
            {
                Insertion(complex: kind == 2);
            }
        }
    }

    private void Insertion(bool complex)
    {
        char field = Fields[random.Next(5)];
        (int i, int j) = random.Next(3) switch { 0 => (0, 1), 1 => (0, 2), _ => (1, 2) };
        double size = Sign() * Log(1e-4, 0.5) * sfermions[field][i] * sfermions[field][j];
        string block = $"MS{field}2IN";
        if (field is 'U' or 'D' or 'E' && Chance(0.4))
        {
            (block, size) = ($"T{field}IN", size / sfermions[field][i] * (field == 'U' ? 2 : 0.2));
            (i, j) = Chance(0.5) ? (j, i) : (i, j);
        }

        double phase = complex ? Flat(-Math.PI, Math.PI) : 0;
        Set(block, $"{i + 1} {j + 1}", size * Math.Cos(phase));
        if (complex)
        {
            Set("IM" + block, $"{i + 1} {j + 1}", size * Math.Sin(phase));
        }
    }

    private void Phases()
    {
        Set("MODSEL", 5, 2);
        foreach (int key in (int[])[1, 2, 3, 11, 12, 13, 23])
        {
            Turn("EXTPAR", key);
        }

        Turn("MINPAR", 4);
        if (blocks["MODSEL"]["1"] == 1)
        {
            Turn("MINPAR", 5);
        }

        void Turn(string block, int key)
        {
            if (blocks.GetValueOrDefault(block)?.GetValueOrDefault($"{key}") is { } value and not 0 && Chance(0.6))
            {
                double phase = Chance(0.5) ? Flat(-Math.PI, Math.PI) : Sign() * Log(1e-4, 0.3);
                Set(block, key, value * Math.Cos(phase));
                Set("IM" + block, key, value * Math.Sin(phase));
            }
        }
    }

    private void Switches()
    {
        // Mostly the scheme is the automatic one.
        if (Chance(0.2))
        {
            Set("SPhenoInput", 49, random.Next(2));
        }

        if (IsFull)
        {
            Set("SPhenoInput", 22, Log(250, 10000));
            Set("SPhenoInput", 23, Flat(-0.9, 0.9));
            Set("SPhenoInput", 24, Flat(-0.6, 0.6));
            Set("SPhenoInput", 205, Chance(0.2) ? 1 : 0);
            Set("SPhenoInput", 207, random.Next(2));
        }
    }

    private void Model(int model, params double[] values)
    {
        Set("MODSEL", 1, model);
        for (int i = 0; i < values.Length; i++)
        {
            Set("MINPAR", i + 1, values[i]);
        }
    }

    private void Sfermions(double squarks, double sleptons)
    {
        foreach (char field in Fields)
        {
            sfermions[field] = [.. Enumerable.Repeat(field is 'L' or 'E' ? sleptons : squarks, 3)];
        }
    }

    private void Set(string block, int key, double value) => Set(block, $"{key}", value);

    private void Set(string block, string key, double value)
    {
        blocks.TryAdd(block, []);
        blocks[block][key] = value;
    }

    private bool Chance(double share) => random.NextDouble() < share;

    private int Sign() => 2 * random.Next(2) - 1;

    private double Flat(double from, double to) => from + (to - from) * random.NextDouble();

    private double Log(double from, double to) => Math.Exp(Flat(Math.Log(from), Math.Log(to)));
}
