using SPhenoSharp.Decays.Higgs;
using SPhenoSharp.Decays.Qcd;
using SPhenoSharp.Decays.ThreeBody;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Decays;

/// <summary>What the decays of one spectrum share. Each part is made when it is first needed.</summary>
internal sealed class DecayContext(Spectrum spectrum, DecayOptions options)
{
    private readonly Dictionary<int, ChannelList> direct = [];
    private readonly Dictionary<int, BreitWigner> propagators = [];
    private readonly List<(int Particle, Warning Warning)> warnings = [];

    public Spectrum Spectrum => spectrum;

    public DecayOptions Options => options;

    public MassBasis Basis => spectrum.Basis;

    /// <summary>Pole masses and their mixing, with the running couplings at the scale of the spectrum.</summary>
    public Vertices Vertices { get; } = new(spectrum.Parameters, spectrum.Basis);

    public StandardFermions Fermions => field ??= new(spectrum, Vertices);

    public SquarkMixing SquarkMixing => field ??= new(spectrum);

    /// <summary>The QCD corrections to two-body decays, if the options ask for them.</summary>
    public QcdDecays? Qcd => options.QcdCorrections ? field ??= new(this) : null;

    public DalitzIntegral Integral => field ??= new();

    public Amplitude<FourFermionDiagram> FourFermions => field ??= new(this);

    public Amplitude<FermionLine> FermionLines => field ??= new(this);

    public Amplitude<ColouredLine> SfermionLines => field ??= new(this);

    public RoughWidths RoughWidths => field ??= new(this);

    public Amplitude<VectorEmission> VectorEmissions => field ??= new(this);

    /// <summary>t̃₁* χ̄ Γ c + h.c., for a neutralino or the gluino.</summary>
    public Chiral StopCharmVertex(Ino ino) =>
        Vertices.Sfermion(ino, Flavour.Charm, 0).Times(SquarkMixing.Angle(Flavour.Charm));

    /// <summary>
    /// Raises a severe warning about a particle's decays. It goes with that particle's table, so it must be raised
    /// while that table or its direct channels are computed. A repeated one counts once.
    /// </summary>
    /// <param name="code">The particle.</param>
    /// <param name="cause">What follows "The decays of ~t_1 are unreliable: ", in ASCII, with no full stop.</param>
    public void Warn(int code, string cause)
    {
        int particle = Math.Abs(code);
        Warning warning = new(WarningKind.Unreliable, $"The decays of {Pdg.Name(particle)} are unreliable: {cause}.");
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
            double mass = spectrum.Mass(code);
            double tree = code == Pdg.Top
                ? TwoBody.FermionToFermionVector(
                    Vertices.WFermion, mass, Basis.FermionMass[Flavour.Bottom], Basis.WMass)
                : code <= Pdg.ChargedHiggs ? PairBosons.Width(Vertices, code) : 0;
            propagators[code] = shape = new BreitWigner(mass, Math.Max(tree, DirectChannels(code).Width));
        }

        return shape;
    }

    private ChannelList Compute(int code)
    {
        var list = new ChannelList();
        switch (code)
        {
            case Pdg.Top:
                StandardModelDecays.AddTop(list, this);
                return list;
            case Pdg.W or Pdg.Z:
                StandardModelDecays.AddVector(list, this, code);
                return list;
            case Pdg.LightHiggs or Pdg.HeavyHiggs or Pdg.Pseudoscalar:
                HiggsDecays.AddNeutral(list, this, NeutralHiggs.Index(code));
                return list;
            case Pdg.ChargedHiggs:
                HiggsDecays.AddCharged(list, this);
                return list;
            case var _ when Pdg.IsSfermion(code):
                SfermionDecays.Add(list, this, Flavour.FromCode(code % 100), code / 1000000 - 1);
                break;
            default:
                InoDecays.Add(list, this, Ino.FromCode(code));
                break;
        }

        GravitinoDecays.Add(list, this, code);
        return list;
    }
}
