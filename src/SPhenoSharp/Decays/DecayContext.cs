using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Decays;

/// <summary>
/// What the decays of one spectrum share, apart from the couplings. Each part is made when it is first needed. All
/// codes are those of <see cref="Spectrum.ByFlavour"/>.
/// </summary>
internal abstract partial class DecayContext(Spectrum shown, DecayOptions options)
{
    private readonly Dictionary<int, ChannelList> direct = [];
    private readonly Dictionary<int, BreitWigner> propagators = [];
    private readonly List<(int Particle, Warning Warning)> warnings = [];

    public Spectrum Spectrum { get; } = shown.ByFlavour;

    public DecayOptions Options => options;

    public MassBasis Basis => Spectrum.Basis;

    public SquarkMixing SquarkMixing => field ??= new(Spectrum);

    /// <summary>
    /// Whether the point has no CKM matrix of its own, so that estimates with the measured one stand in for it.
    /// </summary>
    public bool EstimatesCkm { get; } = shown.Parameters.Beyond is not { } beyond
        || beyond.Ckm[0, 1].Magnitude + beyond.Ckm[0, 2].Magnitude + beyond.Ckm[1, 2].Magnitude < 1e-10;

    /// <summary>Our code for one that users see.</summary>
    public int Inside(int code) => shown.Inside(code);

    /// <summary>A particle's name for users.</summary>
    public string Name(int code) => shown.NameOf(shown.Shown(code));

    /// <summary>
    /// Raises a severe warning about a particle's decays. It goes with that particle's table, so it must be raised
    /// while that table or its direct channels are computed. A repeated one counts once.
    /// </summary>
    /// <param name="code">The particle.</param>
    /// <param name="cause">What follows "The decays of ~t_1 are unreliable: ", in ASCII, with no full stop.</param>
    public void Warn(int code, string cause)
    {
        int particle = Math.Abs(code);
        Warning warning = new(WarningKind.Unreliable, $"The decays of {Name(particle)} are unreliable: {cause}.");
        if (!warnings.Contains((particle, warning)))
        {
            warnings.Add((particle, warning));
        }
    }

    /// <summary>The warnings raised so far about a particle.</summary>
    public Warning[] WarningsAbout(int code)
    {
        Warning[] found = [];
        foreach ((int particle, Warning warning) in warnings)
        {
            found = particle == code ? [.. found, warning] : found;
        }

        return found;
    }

    /// <summary>
    /// The channels that need no three-body amplitude: a sparticle's tree-level two-body and gravitino modes, and all
    /// modes of the other particles. The caller must not change them.
    /// </summary>
    public ChannelList DirectChannels(int code)
    {
        if (!direct.TryGetValue(code, out ChannelList? list))
        {
            direct[code] = list = Compute(code);
        }

        return list;
    }

    /// <summary>
    /// The mass and width in a propagator. The width is never below what the vertices of the three-body amplitudes
    /// give, so that no resonance there has branching ratios that add up to more than one.
    /// </summary>
    public BreitWigner Propagator(int code)
    {
        if (!propagators.TryGetValue(code, out BreitWigner shape))
        {
            double width = Math.Max(TreeWidth(code), DirectChannels(code).Width);
            propagators[code] = shape = new BreitWigner(Spectrum.Mass(code), width);
        }

        return shape;
    }

    protected abstract ChannelList Compute(int code);

    /// <summary>The width of the top or of a boson with the vertices of the three-body amplitudes.</summary>
    protected abstract double TreeWidth(int code);
}
