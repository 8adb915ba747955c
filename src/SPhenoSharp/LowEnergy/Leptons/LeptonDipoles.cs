using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.LowEnergy;

/// <summary>The photon's dipoles between charged leptons, at their masses: g - 2, EDMs and l → l′ γ.</summary>
internal sealed class LeptonDipoles
{
    private readonly FlavourPoint point;
    private readonly ChiralMatrix oneLoop;
    private readonly Lazy<ChiralMatrix> transitions;

    public LeptonDipoles(FlavourPoint point)
    {
        (this.point, Vertices) = (point, ElectroweakTheory.Of(point.Own));
        Loops = new(Vertices, FermionKind.Lepton);
        oneLoop = Loops.PhotonDipole();
        transitions = new(() => oneLoop + HiggsDipoles.Of(Vertices.Basis, Loops, BarrZee));
    }

    /// <summary>The <see cref="ElectroweakTheory"/>.</summary>
    public Vertices<Complex> Vertices { get; }

    public FermionLoops Loops { get; }

    public BarrZee BarrZee => field ??= new(point, Vertices);

    /// <summary>α at zero momentum.</summary>
    public double Alpha => 1 / point.Spectrum.StandardModel.InverseAlphaAtZero;

    /// <summary>With the Barr-Zee diagrams that have sparticles and a photon.</summary>
    private Complex[] Diagonal => field ??= WithBarrZee();

    /// <summary>The pole mass.</summary>
    public double Mass(int generation) => point.Spectrum.StandardModel.MassOf(new(FermionKind.Lepton, generation));

    /// <summary>The sparticles' part of (g - 2) / 2.</summary>
    public double Anomaly(int generation) => 2 * Mass(generation) * Factor(generation) * Diagonal[generation].Real;

    /// <summary>The electric dipole moment in e / GeV.</summary>
    public double Electric(int generation) => Factor(generation)
        * (Diagonal[generation].Imaginary + BarrZee.OthersImaginary(Loops, new(FermionKind.Lepton, generation)));

    /// <summary>The dipole that turns a lepton into a lighter one, in GeV⁻¹.</summary>
    public Chiral<Complex> Transition(int to, int from) =>
        new(Factor(from) * transitions.Value.L[to, from], Factor(from) * transitions.Value.R[to, from]);

    /// <summary>
    /// Passes from the loop-corrected mass to the pole mass, which resums tan β (Marchetti, Mertens, Nierste and
    /// Stöckinger, arXiv:0808.1530), and adds the photon's logarithm (Degrassi and Giudice, hep-ph/9803384).
    /// </summary>
    private double Factor(int generation)
    {
        double mass = Mass(generation), running = Loops.Masses[generation];
        return mass > 0 && running > 0
            ? mass / running * (1 - 4 * Alpha / Math.PI * Math.Log(Vertices.Parameters.Scale / mass))
            : 0;
    }

    private Complex[] WithBarrZee()
    {
        Three<Complex> sfermions = BarrZee.OfSfermions(Loops, -1), charginos = BarrZee.OfCharginos(Loops, -1);
        return [Of(0), Of(1), Of(2)];

        Complex Of(int g) => oneLoop.L[g, g] + sfermions[g] + charginos[g];
    }
}
