using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>B → X_s with a photon, muons or neutrinos, as the mean of B and its antiparticle.</summary>
internal static class InclusiveDecays
{
    /// <summary>
    /// For photons above 1.6 GeV. The terms linear in C₇ and C₈ are those at NNLO of Misiak et al., arXiv:1503.01789.
    /// The square is that of the C₇(m_b) which they imply, with the NNLO rate of its operator and NLO running; the last
    /// term is the photon's emission from b → s g.
    /// </summary>
    public static double Photon(QuarkCoefficients c)
    {
        const double photon = 8.22e-4, gluon = 1.99e-4;
        Dipoles d = c.Dipoles;
        return Ckm(c) / HadronicInputs.InclusiveCkm * (HadronicInputs.BToSGamma
            - photon * d.C7.Real - gluon * d.C8.Real + Squared(d.C7, d.C8) + Squared(d.C7Prime, d.C8Prime));

        static double Squared(Complex c7, Complex c8) => 5.5e-4 * (c7 + gluon / photon * c8).Norm + 0.14e-4 * c8.Norm;
    }

    /// <summary>
    /// For q² from 1 to 6 GeV². The dependence on the coefficients at 120 GeV is that of Huber, Lunghi, Misiak and
    /// Wyler, hep-ph/0512066, with the scalar operators added at leading order.
    /// </summary>
    public static double Muons(QuarkCoefficients c)
    {
        const double scale = 120, perC10 = 10.7652;
        (double c7, double c8, double c9, double c10, _) = c.Top.At(scale);
        Dipoles d = StrongRunning.Run(c.Dipoles, -c.Strong.Above(scale));
        FourFermion f = c.Leptons(1, 2, 1);
        Complex unit = 0.5 / (c.Top.Unit * c.Link(1, 2));
        Complex left9 = unit * (f.VectorLR + f.VectorLL), left10 = unit * (f.VectorLR - f.VectorLL);
        Complex right9 = unit * (f.VectorRR + f.VectorRL), right10 = unit * (f.VectorRR - f.VectorRL);

        // The scalars' 3s/2 against the vectors' 1 + 2s, both averaged over the window with the weight (1 - s)².
        double scalars = 0.167 * 2 * unit.Norm * Square(c.Inputs.BottomMass * c.Inputs.MuonMass)
            * (f.ScalarLL.Norm + f.ScalarLR.Norm + f.ScalarRL.Norm + f.ScalarRR.Norm);
        double rate = Rate(1 + d.C7 / c7, 1 + d.C8 / c8, 1 + left9 / c9, 1 + left10 / c10)
            + Squared(d.C7Prime / c7, d.C8Prime / c8, right9 / c9, right10 / c10) + perC10 * scalars / (c10 * c10);
        return Ckm(c) / HadronicInputs.InclusiveCkm * HadronicInputs.BToSMuMu * rate / Rate(1, 1, 1, 1);

        static double Rate(Complex r7, Complex r8, Complex r9, Complex r10) => Squared(r7, r8, r9, r10)
            + 2.1913 + 0.0281 * r7.Real - 0.00866 * r8.Real + 2.7008 * r9.Real - 0.5426 * r10.Real;

        static double Squared(Complex r7, Complex r8, Complex r9, Complex r10) =>
            0.2880 * r7.Norm + 0.00381 * r8.Norm + 1.4884 * r9.Norm + perC10 * r10.Norm + 0.06859 * r7.Dot(r8)
            - 0.8554 * r7.Dot(r9) + 0.0153 * r7.Dot(r10) - 0.0981 * r8.Dot(r9) + 0.00185 * r8.Dot(r10)
            - 0.10705 * r9.Dot(r10);
    }

    /// <summary>All flavours, relative to B → X_u e ν, which has the same QCD and power corrections.</summary>
    public static double Neutrinos(QuarkCoefficients c)
    {
        Complex standard = -2 * c.Top.Strength * c.Top.X * c.Link(1, 2);
        double sum = 0;
        for (int pair = 0; pair < 9; pair++)
        {
            (int i, int j) = Math.DivRem(pair, 3);
            FourFermion f = c.Neutrinos(1, 2, i, j);
            sum += (f.VectorLL + (i == j ? standard : 0)).Norm + f.VectorRL.Norm;
        }

        // The semileptonic rate has Sirlin's factor 1 + (2α / π) ln(m_Z / m_b).
        return HadronicInputs.SemileptonicRate / 1.014 * sum / (8 * Square(c.Inputs.FermiConstant) * c.Ckm[1, 2].Norm);
    }

    private static double Ckm(QuarkCoefficients c) => c.Link(1, 2).Norm / c.Ckm[1, 2].Norm;
}
