using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// The sleptons, charginos and neutralinos as a tree-level theory at their own scale, which may lie far below the
/// squarks'. Its mass terms are those of the pole masses, and its couplings those of the gauginos at that scale.
/// </summary>
/// <remarks>
/// The pole masses and their mixing would not do as they are. Each has its loops at its own momentum, which breaks
/// SU(2) by more than the vev does if they are heavy, and the Z penguins would take that for an effect.
/// </remarks>
internal static class ElectroweakTheory
{
    /// <param name="pole">The vertices of a spectrum. Its Higgs bosons and squarks are kept.</param>
    public static Vertices<Complex> Of(Vertices<Complex> pole)
    {
        MassBasis basis = FlavourPoint.Copy(pole.Basis);
        Complex m1 = basis.NeutralinoMatrix<Complex>()[0, 0];
        Matrix2<Complex> charginos = basis.NegativeCharginos<Complex>().Transposed
            * Matrix2<Complex>.Diagonal(basis.CharginoMass[0], basis.CharginoMass[1])
            * basis.PositiveCharginos<Complex>();
        (Complex m2, Complex mu) = (charginos[0, 0], charginos[1, 1]);

        // The loops that dominate have a wino, a higgsino and a left slepton, or a bino and both sleptons.
        Matrix2<Complex> smuons = basis.OwnPart(Flavour.Muon);
        double left = smuons[0, 0].Real, right = smuons[1, 1].Real;
        double wino = Lightest(basis, m2.Norm, mu.Norm, left), bino = Lightest(basis, m1.Norm, left, right);
        RunningParameters p = pole.Parameters.WithMassTerms(m1, m2, mu);
        p = p with
        {
            Couplings = GauginoCouplings(pole, mu.Norm, bino, wino) with { TanBeta = TanBeta(pole) },
            Scale = Math.Sqrt(Math.Sqrt(wino * double.Hypot(left, Square(basis.ZMass)))),
            Beyond = p.Beyond! with { Pmns = FlavourMatrix.Identity },
        };
        double turn = Math.Atan(p.Couplings.TanBeta) - Math.Atan(pole.Parameters.Couplings.TanBeta);
        basis.ScalarMixing *= Turned(turn);
        basis.GoldstoneMixing *= Turned(-turn);
        SetInos(basis, p, StopSplitting(pole, wino));
        RunningMixing.Set(basis, pole.Basis, p, Flavour.Tau);
        RunningMixing.Set(basis, pole.Basis, p, Flavour.Tau.Partner);
        return new(p, basis);

        // The Higgs bosons keep their angles to the vev.
        static Matrix2 Turned(double angle) => new(Math.Cos(angle), Math.Sin(angle), -Math.Sin(angle), Math.Cos(angle));
    }

    /// <summary>
    /// The stops' loops in the couplings of H_u to its higgsino and a gaugino: the wino's vertex has the left stop
    /// alone, and the bino's both by their hypercharges (Δ_WH and Δ_BH of Fargnoli et al., arXiv:1311.1775). What they
    /// give for equal stops is in <see cref="TanBeta"/>.
    /// </summary>
    private static void SetInos(MassBasis basis, in RunningParameters p, double splitting)
    {
        double bino = Math.Exp(-5 * splitting), wino = Math.Exp(3 * splitting);
        Matrix4<Complex> neutral = TreeMasses.Neutralinos<Complex>(p);
        neutral[3, 0] = neutral[0, 3] *= bino;
        neutral[3, 1] = neutral[1, 3] *= wino;
        (basis.NeutralinoMass, basis.Neutralinos<Complex>()) = neutral.Eigensystem();
        Matrix2<Complex> x = TreeMasses.Charginos<Complex>(p);
        (basis.CharginoMass[0], basis.CharginoMass[1], basis.Beyond!.U, basis.Beyond.V) =
            new Matrix2<Complex>(x.M00, wino * x.M01, x.M10, x.M11).SingularValues();
    }

    /// <summary>y_t² ln(m_R / m_L) / 16π² of the stops, as far as they lie above a squared mass.</summary>
    private static double StopSplitting(Vertices<Complex> pole, double end2)
    {
        Matrix2<Complex> stops = pole.Basis.OwnPart(Flavour.Top);
        return 0.5 * LoopFactor * Square(pole.Yukawa(Flavour.Top))
            * Math.Log((stops[1, 1].Real + end2) / (stops[0, 0].Real + end2));
    }

    /// <summary>A smooth minimum of three squared masses, none of which counts as lighter than the Z.</summary>
    private static double Lightest(MassBasis basis, double a, double b, double c)
    {
        double z4 = Square(Square(basis.ZMass));
        return Math.Sqrt(3 / (1 / (a * a + z4) + 1 / (b * b + z4) + 1 / (c * c + z4)));
    }

    /// <summary>
    /// Each Yukawa coupling moves tan β as far as its sfermions. Below them it renormalises a Higgs field alone, which
    /// cancels between the vev and its couplings.
    /// </summary>
    private static double TanBeta(Vertices<Complex> pole)
    {
        double sum = 0;
        foreach (Flavour f in (ReadOnlySpan<Flavour>)[Flavour.Top, Flavour.Bottom, Flavour.Tau])
        {
            Matrix2<Complex> masses = pole.Basis.OwnPart(f);
            double length = 0.25 * Math.Log(masses[0, 0].Real * masses[1, 1].Real) - Math.Log(pole.Parameters.Scale);
            sum += (f.IsUpper ? -1 : 1) * f.Colours * Square(pole.Yukawa(f)) * length;
        }

        return pole.Parameters.Couplings.TanBeta * Math.Exp(LoopFactor * sum);
    }

    /// <summary>
    /// A chiral multiplet leaves the running of a gaugino's coupling as a whole, at the mass of its sparticle (Cheng,
    /// Feng and Polonsky, hep-ph/9706438). These are the logarithms Δ_g of Fargnoli et al., arXiv:1311.1775, which
    /// end at the lightest mass in the loop.
    /// </summary>
    private static Couplings GauginoCouplings(Vertices<Complex> pole, double higgsino, double bino, double wino)
    {
        double scale2 = Square(pole.Parameters.Scale);
        double hypercharge = Length(higgsino, bino), isospin = Length(higgsino, wino) - 6 * Length(wino, wino);
        foreach (Flavour f in Flavour.All)
        {
            if (f.IsUpper && !f.IsQuark)
            {
                continue;
            }

            Matrix2<Complex> masses = pole.Basis.OwnPart(f);
            hypercharge += f.Colours * Square(f.Charge) * Length(masses[1, 1].Real, bino);
            if (!f.IsUpper)
            {
                hypercharge += 2 * f.Colours * Square(f.Hypercharge) * Length(masses[0, 0].Real, bino);
                isospin += 0.5 * f.Colours * Length(masses[0, 0].Real, wino);
            }
        }

        Couplings c = pole.Parameters.Couplings;
        return c with
        {
            G1 = c.G1 / Math.Sqrt(1 + LoopFactor * Square(c.GPrime) * hypercharge),
            G2 = c.G2 / Math.Sqrt(1 + LoopFactor * Square(c.G2) * isospin),
        };

        // Down to the larger of two squared masses, without a kink where they cross.
        double Length(double mass2, double end2) =>
            Math.Log(scale2 * (mass2 + end2) / (mass2 * mass2 + end2 * end2));
    }
}
