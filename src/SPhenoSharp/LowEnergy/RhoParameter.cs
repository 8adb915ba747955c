using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// The parts of Δρ = Π_ZZ(0) / m_Z² - Π_WW(0) / m_W² beyond the Standard Model, at one loop. Each is finite by itself
/// and vanishes as its particles become heavy.
/// </summary>
internal static class RhoParameter
{
    /// <summary>All squark and slepton doublets (Drees and Hagiwara, Phys. Rev. D42 (1990) 1709).</summary>
    public static double Sfermions(MassBasis basis, double fermiConstant)
    {
        double sum = 0;
        foreach (Flavour f in Flavour.All)
        {
            ref readonly Matrix2 r = ref basis.SfermionMixing[f], partner = ref basis.SfermionMixing[f.Partner];
            Two<double> mass2 = basis.SfermionMass2[f];
            if (f.Sfermions == 2)
            {
                sum -= f.Colours * Square(r.M00 * r.M10) * Splitting(mass2[0], mass2[1]);
            }

            for (int i = 0; f.IsUpper && i < f.Sfermions; i++)
            {
                for (int j = 0; j < 2; j++)
                {
                    sum += f.Colours * Square(r[i, 0] * partner[j, 0])
                        * Splitting(mass2[i], basis.SfermionMass2[f.Partner][j]);
                }
            }
        }

        return Sqrt2 * LoopFactor * fermiConstant * sum;
    }

    /// <summary>Two Higgs doublets, less the Standard Model's one with the mass of h.</summary>
    public static double HiggsBosons(MassBasis basis, double fermiConstant)
    {
        Four<double> neutral = basis.NeutralHiggsMass2;
        double light = neutral[MassBasis.LightHiggs], heavy = neutral[MassBasis.HeavyHiggs];
        double odd = neutral[MassBasis.Pseudoscalar], charged = basis.ChargedHiggsMass2[MassBasis.ChargedHiggs];
        double z = Square(basis.ZMass), w = Square(basis.WMass);

        // cos²(β - α) is the share of H in the doublet that has the vev.
        double cos2 = Square(basis.ScalarMixing.M11 * basis.GoldstoneMixing.M01
            - basis.ScalarMixing.M10 * basis.GoldstoneMixing.M00);
        double sum = Splitting(charged, odd) + (1 - cos2) * WithScalars(heavy)
            + cos2 * (WithScalars(light) + 3 * (WithVectors(heavy) - WithVectors(light)));
        return InverseSqrt2 * LoopFactor * fermiConstant * sum;

        double WithScalars(double mass2) => Splitting(charged, mass2) - Splitting(odd, mass2);

        double WithVectors(double mass2) => Splitting(z, mass2) - Splitting(w, mass2);
    }

    /// <summary>
    /// Charginos and neutralinos (Pierce, Bagger, Matchev and Zhang, hep-ph/9606211, appendix D). Their divergences
    /// cancel only between masses and mixings of one set of mass matrices, so these are taken at tree level.
    /// </summary>
    public static double CharginosAndNeutralinos(in RunningParameters parameters)
    {
        MassBasis tree = TreeMasses.Compute(parameters);
        Vertices vertices = new(parameters, tree);
        Four<double> neutral = tree.NeutralinoMass;
        Two<double> charged = tree.CharginoMass;
        double z = 0, w = 0;
        for (int i = 0; i < 4; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double orders = i == j ? 1 : 2;
                z += 0.5 * orders * FermionLoop(vertices.ZNeutralino(i, j), neutral[i], neutral[j]);
                z += i < 2 ? orders * FermionLoop(vertices.ZChargino(i, j), charged[i], charged[j]) : 0;
            }

            for (int j = 0; j < 2; j++)
            {
                w += FermionLoop(vertices.WNeutralinoChargino(i, j), neutral[i], charged[j]);
            }
        }

        return 4 * LoopFactor * (z / Square(vertices.GZ) - w / Square(vertices.G)) / Square(parameters.Vev);
    }

    /// <summary>
    /// Veltman's x + y - 2 x y ln(x / y) / (x - y), as 2 (x - y)² F₄(x / y) / y, which keeps its digits for x near y.
    /// </summary>
    public static double Splitting(double x, double y)
    {
        (x, y) = (Math.Min(x, y), Math.Max(x, y));
        return x == y ? 0 : 2 * Square(x - y) * DipoleFunctions.At(x / y).F4 / y;
    }

    /// <summary>16 π² Π(0) = (L² + R²) H + 4 L R m₁ m₂ B₀, with H = F / 2 - (m₁² + m₂²) B₀, at Q = 1 GeV.</summary>
    public static double FermionLoop(Chiral vertex, double mass1, double mass2)
    {
        double x = Math.Min(mass1 * mass1, mass2 * mass2), y = Math.Max(mass1 * mass1, mass2 * mass2);
        if (y == 0)
        {
            return 0;
        }

        double f = Splitting(x, y), b0 = 0.5 * (y - x + f) / y - Math.Log(y);
        return vertex.Norm * (0.5 * f - (x + y) * b0) + 4 * vertex.L * vertex.R * mass1 * mass2 * b0;
    }
}
