using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>
/// The couplings of the neutral Higgs bosons, named by the PDG codes that users see, over those of a Standard Model
/// Higgs boson of the same mass. The HiggsBounds blocks hold their squares.
/// </summary>
internal sealed class HiggsCouplings
{
    private readonly DecayContext context;
    private Four<double> vector, gluon;
    private Four<Four<double>> withZ;

    public HiggsCouplings(DecayContext context)
    {
        this.context = context;
        if (context is DecayContext<double> real)
        {
            Fill(real);
        }
        else
        {
            Fill((DecayContext<Complex>)context);
        }
    }

    /// <summary>The two couplings to a fermion: the mixing factors alone.</summary>
    public (double Scalar, double Pseudoscalar) Fermion(int higgs, Flavour f)
    {
        (double even, double odd) = context.Basis.HiggsShare(Index(higgs), f.Doublet);
        double share = f.IsUpper ? context.Spectrum.Parameters.SinBeta : context.Spectrum.Parameters.CosBeta;
        return (even / share, odd / share);
    }

    /// <summary>The coupling to WW and to ZZ.</summary>
    public double Vector(int higgs) => vector[Index(higgs)];

    /// <summary>The coupling of two Higgs bosons to the Z, in units of g / 2 cos θ_W.</summary>
    public double HiggsZ(int first, int second) => withZ[Index(first)][Index(second)];

    /// <summary>The magnitude of the coupling to two gluons.</summary>
    public double Gluon(int higgs) => gluon[Index(higgs)];

    private int Index(int higgs) => NeutralHiggs.Index(context.Inside(higgs));

    private void Fill<T>(DecayContext<T> typed)
        where T : unmanaged, INumberBase<T>
    {
        Vertices<T> v = typed.Vertices;
        foreach (int k in NeutralHiggs.All)
        {
            (vector[k], gluon[k]) = (v.VectorCoupling(k), LoopInducedDecays<T>.GluonCoupling(typed, k));
            foreach (int l in NeutralHiggs.All)
            {
                withZ[k][l] = 2 * v.ZHiggs(Math.Min(k, l), Math.Max(k, l)) / v.GZ;
            }
        }
    }
}
