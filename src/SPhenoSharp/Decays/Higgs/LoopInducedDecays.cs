using System.Numerics;
using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.Higgs;

/// <summary>
/// The decays of h, H and A to gg, γγ and Zγ, as in HDECAY, hep-ph/9704448. Each loop is weighted by v ∂ ln m / ∂S of
/// its particle. Sparticles and H⁺ are in the first two only.
/// </summary>
internal sealed class LoopInducedDecays(DecayContext context, int k)
{
    private readonly Vertices v = context.Vertices;
    private readonly StandardFermions fermions = context.Fermions;
    private readonly double mass = context.Basis.HiggsMass(k), vev = context.Spectrum.Parameters.Vev;

    private static ReadOnlySpan<int> HeavyFermions => [4, Pdg.Bottom, Pdg.Top, Pdg.Tau];

    private bool IsEven => Vertices.Parity(k) > 0;

    /// <summary>The coupling to WW and ZZ over the Standard Model's.</summary>
    public static double VectorCoupling(Vertices v, int k) =>
        2 * v.HiggsWW(k) / (v.G * v.G * Math.Sqrt(v.V1 * v.V1 + v.V2 * v.V2));

    public void AddTo(ChannelList list, double alphaS)
    {
        StandardModelInputs sm = context.Spectrum.StandardModel;
        double unit = sm.FermiConstant * mass * mass * mass / (64 * Sqrt2 * Math.PI * PiSquared);
        double alpha = 1 / sm.InverseAlphaAtZero;
        (Complex gluons, Complex photons) = Amplitudes(alphaS);
        double qcd = QcdCorrections.Gluons(alphaS, Vertices.Parity(k), fermions.PoleMass(Flavour.Top) / mass);
        list.Add(unit * qcd * Square(alphaS * gluons.Magnitude), Pdg.Gluon, Pdg.Gluon);
        list.Add(0.5 * unit * Square(alpha * photons.Magnitude), Pdg.Photon, Pdg.Photon);
        if (mass > v.Basis.ZMass)
        {
            double alphaW = Sqrt2 * sm.FermiConstant * Square(v.Basis.WMass) / Math.PI;
            double energy = 1 - Square(v.Basis.ZMass / mass);
            list.Add(unit * alpha * alphaW * energy * Square(energy * PhotonZ().Magnitude), Pdg.Z, Pdg.Photon);
        }
    }

    /// <summary>The amplitude to two gluons over that of a Standard Model Higgs boson of this mass.</summary>
    public double GluonCoupling()
    {
        Complex standard = 0;
        foreach (int code in HeavyFermions[..3])
        {
            double loop = fermions.PoleMass(Flavour.FromCode(code));
            standard += loop > 0 ? LoopAmplitudes.Fermion(Tau(loop)) : 0;
        }

        return Amplitudes(0).Gluons.Magnitude / standard.Magnitude;
    }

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
            Complex loop = fermions.Coupling(k, f) * FermionLoop(fermions.PoleMass(f));
            gluons += f.IsQuark ? loop : 0;
            photons += f.Colours * Square(f.Charge) * (IsEven && f == Flavour.Top ? 1 - alphaS / Math.PI : 1) * loop;
        }

        foreach (Ino chargino in Ino.Charginos)
        {
            double loop = chargino.Mass(v.Basis);
            photons -= loop > 0 ? vev * v.NeutralHiggs(k, chargino, chargino).L / loop * FermionLoop(loop) : 0;
        }

        if (!IsEven)
        {
            return (gluons, photons);
        }

        foreach (Flavour f in Flavour.All)
        {
            if (f.Sfermions == 2)
            {
                var coupling = v.HiggsSfermion(k, f);
                Complex loop = ScalarLoop(coupling.M00, v.Basis.SfermionMass2[f][0])
                    + ScalarLoop(coupling.M11, v.Basis.SfermionMass2[f][1]);
                gluons += f.IsQuark ? loop : 0;
                photons += f.Colours * Square(f.Charge) * loop;
            }
        }

        const int Charged = MassBasis.ChargedHiggs;
        photons += VectorCoupling(v, k) * LoopAmplitudes.Vector(Tau(v.Basis.WMass))
            + ScalarLoop(v.HiggsChargedHiggs(k, Charged, Charged), v.Basis.ChargedHiggsMass2[Charged]);
        return (gluons, photons);
    }

    private Complex PhotonZ()
    {
        double cos = v.Basis.WMass / v.Basis.ZMass, sin2 = 1 - cos * cos, tan2 = sin2 / (cos * cos);
        double tau = Tau(v.Basis.WMass);
        (Complex i1, Complex i2) = LoopAmplitudes.PhotonZ(tau, Square(0.5 / cos));
        Complex sum = VectorCoupling(v, k) * cos * (4 * (3 - tan2) * i2 + ((1 + 2 * tau) * tan2 - 5 - 2 * tau) * i1);
        foreach (Flavour f in (ReadOnlySpan<Flavour>)[Flavour.Bottom, Flavour.Top])
        {
            double loop = fermions.PoleMass(f), vector = 2 * f.Isospin - 4 * f.Charge * sin2;
            (i1, i2) = LoopAmplitudes.PhotonZ(Tau(loop), Square(0.5 * v.Basis.ZMass / loop));
            sum += fermions.Coupling(k, f) * f.Colours * f.Charge * vector / cos * (IsEven ? i1 - i2 : i2);
        }

        return sum;
    }
}
