using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>
/// The decays of h, H and A to gg, γγ and Zγ, as in HDECAY, hep-ph/9704448. Each loop is weighted by v ∂ ln m / ∂S of
/// its particle. Sparticles and H⁺ are in the first two only. An instance is the CP-even (parity 1) or the CP-odd
/// part (parity -1) of a boson; the two do not interfere.
/// </summary>
internal sealed class LoopInducedDecays<T>(DecayContext<T> context, int k, int parity)
    where T : unmanaged, INumberBase<T>
{
    private readonly Vertices<T> v = context.Vertices;
    private readonly StandardFermions<T> fermions = context.Fermions;
    private readonly double mass = context.Basis.HiggsMass(k), vev = context.Spectrum.Parameters.Vev;

    private static ReadOnlySpan<int> HeavyFermions => [4, Pdg.Bottom, Pdg.Top, Pdg.Tau];

    private bool IsEven => parity > 0;

    public static void Add(ChannelList list, DecayContext<T> context, int k, double alphaS)
    {
        (double gluons, double photons, double photonZ) = (0, 0, 0);
        foreach (int parity in Parities(k))
        {
            (double Gluons, double Photons, double PhotonZ) part =
                new LoopInducedDecays<T>(context, k, parity).Widths(alphaS);
            (gluons, photons, photonZ) = (gluons + part.Gluons, photons + part.Photons, photonZ + part.PhotonZ);
        }

        list.Add(gluons, Pdg.Gluon, Pdg.Gluon);
        list.Add(photons, Pdg.Photon, Pdg.Photon);
        list.Add(photonZ, Pdg.Z, Pdg.Photon);
    }

    /// <summary>The amplitude to two gluons over that of a Standard Model Higgs boson of this mass.</summary>
    public static double GluonCoupling(DecayContext<T> context, int k)
    {
        double sum = 0;
        foreach (int parity in Parities(k))
        {
            var part = new LoopInducedDecays<T>(context, k, parity);
            sum += part.Amplitudes(0).Gluons.Norm / part.StandardGluons().Norm;
        }

        return Math.Sqrt(sum);
    }

    private static ReadOnlySpan<int> Parities(int k) =>
        Num<T>.IsComplex ? [1, -1] : Vertices<T>.Parity(k) > 0 ? [1] : [-1];

    private (double Gluons, double Photons, double PhotonZ) Widths(double alphaS)
    {
        StandardModelInputs sm = context.Spectrum.StandardModel;
        double unit = sm.FermiConstant * mass * mass * mass / (64 * Sqrt2 * Math.PI * PiSquared);
        double alpha = 1 / sm.InverseAlphaAtZero, alphaW = Sqrt2 * sm.FermiConstant * Square(v.Basis.WMass) / Math.PI;
        (Complex gluons, Complex photons) = Amplitudes(alphaS);
        double qcd = QcdCorrections.Gluons(alphaS, parity, fermions.PoleMass(Flavour.Top) / mass);
        double energy = 1 - Square(v.Basis.ZMass / mass);
        return (
            unit * qcd * (alphaS * gluons).Norm,
            0.5 * unit * (alpha * photons).Norm,
            energy > 0 ? unit * alpha * alphaW * energy * (energy * PhotonZ()).Norm : 0);
    }

    private Complex StandardGluons()
    {
        Complex standard = 0;
        foreach (int code in HeavyFermions[..3])
        {
            double loop = fermions.PoleMass(Flavour.FromCode(code));
            standard += loop > 0 ? LoopAmplitudes.Fermion(Tau(loop)) : 0;
        }

        return standard;
    }

    /// <summary>The scalar or the pseudoscalar part of the coupling to f̄_R f_L.</summary>
    private double Part(T coupling) => Num<T>.IsComplex && !IsEven ? coupling.Im : coupling.Re;

    private double Tau(double loop) => Square(0.5 * mass / loop);

    private Complex FermionLoop(double loop) =>
        loop == 0 ? 0 : IsEven ? LoopAmplitudes.Fermion(Tau(loop)) : LoopAmplitudes.FermionOdd(Tau(loop));

    private Complex ScalarLoop(double coupling, double loopSquared) =>
        -0.5 * vev * coupling / loopSquared * LoopAmplitudes.Scalar(0.25 * mass * mass / loopSquared);

    private (Complex Gluons, Complex Photons) Amplitudes(double alphaS)
    {
        Complex gluons = 0, photons = 0;
        foreach (int code in HeavyFermions)
        {
            var f = Flavour.FromCode(code);
            Complex loop = Part(fermions.Coupling(k, f)) * FermionLoop(fermions.PoleMass(f));
            gluons += f.IsQuark ? loop : 0;
            photons += f.Colours * Square(f.Charge) * (IsEven && f == Flavour.Top ? 1 - alphaS / Math.PI : 1) * loop;
        }

        foreach (Ino chargino in Ino.Charginos)
        {
            double loop = chargino.Mass(v.Basis);
            photons -= loop > 0 ? vev * Part(v.NeutralHiggs(k, chargino, chargino).L) / loop * FermionLoop(loop) : 0;
        }

        if (!IsEven)
        {
            return (gluons, photons);
        }

        foreach (Flavour f in Flavour.All)
        {
            if (f.Sfermions == 2)
            {
                var coupling = v.HiggsSfermion(k, f, f);
                Complex loop = ScalarLoop(coupling.M00.Re, v.Basis.SfermionMass2[f][0])
                    + ScalarLoop(coupling.M11.Re, v.Basis.SfermionMass2[f][1]);
                gluons += f.IsQuark ? loop : 0;
                photons += f.Colours * Square(f.Charge) * loop;
            }
        }

        const int Charged = MassBasis.ChargedHiggs;
        photons += v.VectorCoupling(k) * LoopAmplitudes.Vector(Tau(v.Basis.WMass))
            + ScalarLoop(v.HiggsChargedHiggs(k, Charged, Charged).Re, v.Basis.ChargedHiggsMass2[Charged]);
        return (gluons, photons);
    }

    private Complex PhotonZ()
    {
        double cos = v.Basis.WMass / v.Basis.ZMass, sin2 = 1 - cos * cos, tan2 = sin2 / (cos * cos);
        double tau = Tau(v.Basis.WMass);
        (Complex i1, Complex i2) = LoopAmplitudes.PhotonZ(tau, Square(0.5 / cos));
        Complex sum = (IsEven ? v.VectorCoupling(k) : 0) * cos
            * (4 * (3 - tan2) * i2 + ((1 + 2 * tau) * tan2 - 5 - 2 * tau) * i1);
        foreach (Flavour f in (ReadOnlySpan<Flavour>)[Flavour.Bottom, Flavour.Top])
        {
            double loop = fermions.PoleMass(f), vector = 2 * f.Isospin - 4 * f.Charge * sin2;
            (i1, i2) = LoopAmplitudes.PhotonZ(Tau(loop), Square(0.5 * v.Basis.ZMass / loop));
            sum += Part(fermions.Coupling(k, f)) * f.Colours * f.Charge * vector / cos * (IsEven ? i1 - i2 : i2);
        }

        return sum;
    }
}
