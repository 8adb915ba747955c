using System.Numerics;
using System.Runtime.CompilerServices;
using SPhenoSharp.Loops;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// Everything that runs in a one-loop diagram, in Feynman gauge: the vertices, and each mass with its logarithm.
/// A tachyon runs with the magnitude of its squared mass, so that the iteration can step over it.
/// </summary>
internal sealed class LoopSpectrum
{
    public readonly RunningParameters Parameters;
    public readonly MassBasis Basis;
    public readonly GaugeCouplings Gauge;

    /// <summary>Whether a block has more than one flavour.</summary>
    public readonly bool Mixes;

    public readonly LoopMass Massless, Z, W, Gluino;
    public readonly Twelve<LoopMass> Fermions;
    public readonly Twelve<Two<LoopMass>> Sfermions;
    public readonly Four<LoopMass> Neutralinos, NeutralHiggs;
    public readonly Two<LoopMass> Charginos, ChargedHiggs;

    /// <summary>With the running masses of the parameters.</summary>
    public LoopSpectrum(in RunningParameters parameters)
        : this(parameters, TreeMasses.Compute(parameters))
    {
    }

    public LoopSpectrum(in RunningParameters parameters, MassBasis basis)
    {
        Parameters = parameters;
        Basis = basis;
        Gauge = IsComplex ? new Vertices<Complex>(parameters, basis) : new Vertices<double>(parameters, basis);
        Mixes = Gauge is Vertices<Complex> { Mixes: true };
        Massless = Mass(0);
        Z = Mass(basis.ZMass);
        W = Mass(basis.WMass);
        Gluino = Mass(basis.GluinoMass);
        foreach (Flavour f in Flavour.All)
        {
            Fermions[f] = f.Sfermions == 1 ? Massless : Mass(basis.FermionMass[f]);
            for (int j = 0; j < f.Sfermions; j++)
            {
                Sfermions[f][j] = Scalar(basis.SfermionMass2[f][j]);
            }
        }

        for (int i = 0; i < 4; i++)
        {
            Neutralinos[i] = Mass(basis.NeutralinoMass[i]);
            NeutralHiggs[i] = i == MassBasis.NeutralGoldstone ? Z : Scalar(basis.NeutralHiggsMass2[i]);
        }

        Charginos[0] = Mass(basis.CharginoMass[0]);
        Charginos[1] = Mass(basis.CharginoMass[1]);
        ChargedHiggs[MassBasis.ChargedGoldstone] = W;
        ChargedHiggs[MassBasis.ChargedHiggs] = Scalar(basis.ChargedHiggsMass2[MassBasis.ChargedHiggs]);
    }

    /// <summary>Whether the point has phases or generation mixing.</summary>
    public bool IsComplex => Basis.Beyond is not null;

    /// <summary>The vertices, for the type that <see cref="IsComplex"/> says.</summary>
    public Vertices<T> Vertices<T>()
        where T : unmanaged, INumberBase<T> => (Vertices<T>)Gauge;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Block<T> BlockOf<T>(Flavour f)
        where T : unmanaged, INumberBase<T> => new(f, Mixes);

    public LoopMass Mass(double mass) => LoopMass.FromSquare(mass * mass, Parameters.Scale);

    /// <summary>|m²|, rounded off over (3 GeV)² so that no logarithm diverges where it changes sign.</summary>
    public static double InLoops(double squared) => Math.Sqrt(Square(squared) + 81);

    private LoopMass Scalar(double squared) => LoopMass.FromSquare(InLoops(squared), Parameters.Scale);
}
