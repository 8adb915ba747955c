using SPhenoSharp.Model;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// What the superpartners and the heavy Higgs bosons change at one loop, for fixed α(0), G_F, m_Z and fermion masses.
/// Each value is an MSSM loop less the Standard Model's with the same couplings, so heavy particles decouple exactly.
/// The loops of fermions, gauge bosons and Goldstone bosons alone are the same in both, and are left out.
/// </summary>
internal readonly struct HeavyThresholds
{
    /// <summary>From eqs. C.3 to C.5 of Pierce, Bagger, Matchev and Zhang, hep-ph/9606211, to first order.</summary>
    public HeavyThresholds(LoopSpectrum s)
    {
        StandardModelLoops light = new(s);
        double z2 = s.Z.Squared, w2 = s.W.Squared, sin2 = s.Gauge.SinSquaredTheta;
        double zMass2 = (GaugeBosonSelfEnergy.BeyondInZ(s, z2) - light.HiggsInZ(z2)) / z2;
        double rho = zMass2 - (GaugeBosonSelfEnergy.BeyondInW(s, w2) - light.HiggsInW(w2)) / w2;
        double deltaR = (GaugeBosonSelfEnergy.BeyondInW(s, 0) - light.HiggsInW(0)) / w2 - zMass2
            + MuonDecay.Superpartners(s, s.Basis.ZMass);
        double alpha = Square(s.Gauge.E) / (4 * Math.PI);
        double inverseAlpha = Thresholds.InverseAlpha(s) - Thresholds.InverseAlphaToDrBar;

        // The relative change of sin² θ_W cos² θ_W, over cos 2θ_W.
        double angle = (deltaR - alpha * inverseAlpha) / (1 - 2 * sin2);
        InverseWeak = sin2 * (inverseAlpha + (1 - sin2) * angle / alpha) / (4 * Math.PI);
        InverseHypercharge = inverseAlpha / (4 * Math.PI) - InverseWeak;
        VevSquared = zMass2 + deltaR;
        WMass = 0.5 * (rho - sin2 * angle);
    }

    /// <summary>The change of the DR-bar 1/g².</summary>
    public double InverseWeak { get; }

    /// <summary>The change of 1/g′².</summary>
    public double InverseHypercharge { get; }

    /// <summary>1 - (the Standard Model's v²) / (the MSSM's).</summary>
    public double VevSquared { get; }

    /// <summary>The relative change of the W pole mass.</summary>
    public double WMass { get; }

    /// <summary>
    /// 1 - (the Standard Model's MS-bar mass) / (the MSSM's DR-bar mass) of a fermion, with the latter in the loops.
    /// </summary>
    public static double Fermion(LoopSpectrum s, in StandardModelLoops light, Flavour f)
    {
        double heavy = MatterSelfEnergy.Superpartners(s, f) + MatterSelfEnergy.HiggsBosons(s, f) - light.Higgs(f);
        double gluonAndPhoton = (f.IsQuark ? 4.0 / 3 * Square(s.Gauge.G3) : 0) + Square(s.Gauge.E * f.Charge);
        return heavy / s.Basis.FermionMass[f] - LoopFactor * gluonAndPhoton - light.WeakSchemeShift(f);
    }
}
