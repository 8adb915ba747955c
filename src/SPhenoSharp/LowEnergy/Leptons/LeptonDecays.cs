using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>The branching ratios of a lepton's decays to a lighter one, whose mass is neglected.</summary>
internal static class LeptonDecays
{
    /// <summary>The widths of the muon and the tau in GeV, from the Particle Data Group's lifetimes of 2024.</summary>
    private const double MuonWidth = 6.582119569e-25 / 2.1969811e-6, TauWidth = 6.582119569e-25 / 290.3e-15;

    /// <summary>l → l′ γ (Hisano, Moroi, Tobe and Yamaguchi, hep-ph/9510309).</summary>
    public static double Radiative(LeptonDipoles dipoles, int to, int from) =>
        0.25 * dipoles.Alpha * Math.Pow(dipoles.Mass(from), 3) * dipoles.Transition(to, from).Norm / Width(from);

    /// <summary>l → 3 l′ from the photon, Z and Higgs penguins and the boxes.</summary>
    public static double ThreeBody(LeptonDipoles dipoles, int to, int from)
    {
        (FermionLoops loops, Vertices<Complex> v) = (dipoles.Loops, dipoles.Vertices);
        double e2 = 4 * Math.PI * dipoles.Alpha;
        FourFermion c = loops.Boxes(to, from, loops, to, to)
            + FourFermion.Vectors(-e2, loops.Radius()[to, from], new(1, 1))
            + FourFermion.Vectors(-1 / Square(v.Basis.ZMass), loops.Z[to, from], v.ZFermion(Flavour.Electron));
        for (int k = 0; k < 4; k++)
        {
            if (k != MassBasis.NeutralGoldstone)
            {
                ChiralMatrix higgs = loops.Higgs(k);
                c += FourFermion.Scalars(1 / v.Basis.NeutralHiggsMass2[k], higgs[to, from], higgs[to, to]);
            }
        }

        return ThreeBodyWidth(c, dipoles.Transition(to, from), e2, dipoles.Mass(from), dipoles.Mass(to)) / Width(from);
    }

    /// <summary>
    /// Kuno and Okada, hep-ph/9909265. For two equal leptons, Fierz identities turn the tensors and the mixed scalars
    /// into the other operators.
    /// </summary>
    public static double ThreeBodyWidth(FourFermion c, Chiral<Complex> dipole, double e2, double mass, double light)
    {
        double logarithm = 2 * Math.Log(mass / light) - 11.0 / 4;
        return Math.Pow(mass, 5) / (1536 * Math.PI * PiSquared)
            * (Side(c.VectorLL, c.VectorLR - 0.5 * c.ScalarLR, c.ScalarRR - 12 * c.TensorRR, dipole.R)
                + Side(c.VectorRR, c.VectorRL - 0.5 * c.ScalarRL, c.ScalarLL - 12 * c.TensorLL, dipole.L));

        double Side(Complex same, Complex opposite, Complex scalar, Complex d) =>
            2 * same.Norm + opposite.Norm + scalar.Norm / 8 + 8 * logarithm * Square(e2 / mass) * d.Norm
            + 4 * e2 / mass * d.Dot(2 * same + opposite);
    }

    private static double Width(int generation) => generation == 1 ? MuonWidth : TauWidth;
}
