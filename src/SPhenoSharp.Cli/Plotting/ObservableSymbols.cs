namespace SPhenoSharp.Cli.Plotting;

/// <summary>The symbols of the low-energy observables, by SPheno 4's keys.</summary>
internal static class ObservableSymbols
{
    private const string Dipole = "e cm";
    private static readonly string[] Leptons = ["e", @"\mu", @"\tau"];

    public static Symbol? Of(int key) => key switch
    {
        1 => Ratio("B", @"X_s\gamma"),
        2 => Ratio("B", @"X_s\mu^+\mu^-"),
        3 => Ratio("B", @"X_s\nu\bar{\nu}"),
        >= 4 and <= 9 => Ratio(key < 7 ? "B_d" : "B_s", $"{Leptons[(key - 4) % 3]}^+{Leptons[(key - 4) % 3]}^-"),
        10 => Ratio("B", @"\tau\nu"),
        11 => new(@"$R(B\to\tau\nu)$"),
        12 or 13 => new(key == 12 ? @"$\Delta M_d$" : @"$\Delta M_s$", "ps$^{-1}$"),
        14 or 15 => new($"$d_n$ ({(key == 14 ? "chiral" : "parton")})", Dipole, "EDM"),
        16 => new(@"$\epsilon_K$"),
        17 => new(@"$\Delta M_K$", "GeV"),
        18 => Ratio("K_L", @"\pi^0\nu\bar{\nu}"),
        19 => Ratio("K^+", @"\pi^+\nu\bar{\nu}"),
        >= 20 and <= 22 => new($"$a_{Leptons[key - 20]}$ (SUSY)"),
        >= 23 and <= 25 => new($"$d_{Leptons[key - 23]}$", Dipole, "EDM"),
        >= 26 and <= 28 => Ratio(Heavier(key - 26), $@"{Lighter(key - 26)}\gamma"),
        >= 29 and <= 31 => Ratio(Heavier(key - 29), $"3{Lighter(key - 29)}"),
        39 => new(@"$\Delta\rho$"),
        >= 40 and <= 42 => Ratio("Z", Lighter(key - 40) + Heavier(key - 40)),
        _ => null,
    };

    // The pairs of leptons come in the order (e, μ), (e, τ), (μ, τ).
    private static string Lighter(int pair) => Leptons[pair / 2];

    private static string Heavier(int pair) => Leptons[Math.Min(pair + 1, 2)];

    private static Symbol Ratio(string parent, string products) =>
        new($@"$\mathrm{{BR}}({parent}\to {products})$", "", "Branching ratio");
}
