using System.Numerics;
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
    /// <param name="basis">The masses and their mixing.</param>
    /// <param name="fermiConstant">G_F.</param>
    /// <param name="parameters">For the CKM and PMNS matrices of a complex point.</param>
    public static double Sfermions(MassBasis basis, double fermiConstant, in RunningParameters parameters = default) =>
        Sqrt2 * LoopFactor * fermiConstant
        * (basis.Beyond is null ? Sfermions<double>(basis, parameters) : Sfermions<Complex>(basis, parameters));

    /// <summary>
    /// Two Higgs doublets, less the Standard Model's one with the mass of h (Grimus, Lavoura, Ogreid and Osland,
    /// arXiv:0711.4022).
    /// </summary>
    public static double HiggsBosons(MassBasis basis, double fermiConstant)
    {
        ReadOnlySpan<int> bosons = [MassBasis.LightHiggs, MassBasis.HeavyHiggs, MassBasis.Pseudoscalar];
        Four<double> neutral = basis.NeutralHiggsMass2;
        double charged = basis.ChargedHiggsMass2[MassBasis.ChargedHiggs], sum = 0;
        for (int n = 0; n < 3; n++)
        {
            // The share of each in the doublet that has the vev: cos²(β - α) for H.
            (int k, int next, int last) = (bosons[n], bosons[(n + 1) % 3], bosons[(n + 2) % 3]);
            double share = Square(basis.HiggsShare(k, 1).Even * basis.GoldstoneMixing.M01
                - basis.HiggsShare(k, 0).Even * basis.GoldstoneMixing.M00);
            sum += (1 - share) * Splitting(charged, neutral[k]) - share * Splitting(neutral[next], neutral[last])
                + 3 * share * (WithVectors(neutral[k]) - WithVectors(neutral[MassBasis.LightHiggs]));
        }

        return InverseSqrt2 * LoopFactor * fermiConstant * sum;

        double WithVectors(double mass2) =>
            Splitting(Square(basis.ZMass), mass2) - Splitting(Square(basis.WMass), mass2);
    }

    /// <summary>
    /// Charginos and neutralinos (Pierce, Bagger, Matchev and Zhang, hep-ph/9606211, appendix D). Their divergences
    /// cancel only between masses and mixings of one set of mass matrices, so these are taken at tree level.
    /// </summary>
    public static double CharginosAndNeutralinos(in RunningParameters parameters) =>
        parameters.Beyond is null ? Inos<double>(parameters) : Inos<Complex>(parameters);

    /// <summary>
    /// Veltman's x + y - 2 x y ln(x / y) / (x - y), as 2 (x - y)² F₄(x / y) / y, which keeps its digits for x near y.
    /// </summary>
    public static double Splitting(double x, double y)
    {
        (x, y) = (Math.Min(x, y), Math.Max(x, y));
        return x == y ? 0 : 2 * Square(x - y) * DipoleFunctions.At(x / y).F4 / y;
    }

    /// <summary>16 π² Π(0) = (L² + R²) H + 4 L R m₁ m₂ B₀, with H = F / 2 - (m₁² + m₂²) B₀, at Q = 1 GeV.</summary>
    public static double FermionLoop<T>(Chiral<T> vertex, double mass1, double mass2)
        where T : unmanaged, INumberBase<T>
    {
        double x = Math.Min(mass1 * mass1, mass2 * mass2), y = Math.Max(mass1 * mass1, mass2 * mass2);
        if (y == 0)
        {
            return 0;
        }

        double f = Splitting(x, y), b0 = 0.5 * (y - x + f) / y - Math.Log(y);
        return vertex.Norm * (0.5 * f - (x + y) * b0) + 4 * vertex.Flip * mass1 * mass2 * b0;
    }

    private static double Inos<T>(in RunningParameters parameters)
        where T : unmanaged, INumberBase<T>
    {
        MassBasis tree = TreeMasses.Compute(parameters);
        Vertices<T> vertices = new(parameters, tree);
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

    private static double Sfermions<T>(MassBasis basis, in RunningParameters p)
        where T : unmanaged, INumberBase<T>
    {
        double sum = 0;
        foreach (Flavour f in Flavour.All)
        {
            foreach (Flavour g in new Block<T>(f))
            {
                sum -= 0.5 * Pairs<T>(basis, p, f, g);
                sum += f.IsUpper ? Pairs<T>(basis, p, f, g.Partner) : 0;
            }
        }

        return sum;
    }

    /// <summary>The splittings between the states of two flavours, times the overlap of their left parts.</summary>
    private static double Pairs<T>(MassBasis basis, in RunningParameters p, Flavour f, Flavour g)
        where T : unmanaged, INumberBase<T>
    {
        Matrix2<T> overlap = default;
        foreach (Flavour a in new Block<T>(f))
        {
            foreach (Flavour b in new Block<T>(g))
            {
                T link = a.Kind != b.Kind ? p.Link<T>(a, b) : a == b ? T.One : T.Zero;
                overlap += basis.Sfermions<T>(f, a) * new Matrix2<T>(link, T.Zero, T.Zero, T.Zero)
                    * basis.Sfermions<T>(g, b).Adjoint;
            }
        }

        double sum = 0;
        for (int i = 0; i < f.Sfermions; i++)
        {
            for (int j = 0; j < g.Sfermions; j++)
            {
                sum += overlap[i, j].Norm * Splitting(basis.SfermionMass2[f][i], basis.SfermionMass2[g][j]);
            }
        }

        return f.Colours * sum;
    }
}
