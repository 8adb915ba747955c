using System.Numerics;
using SPhenoSharp.Decays.ThreeBody;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>
/// What the diagrams without a W add to a sfermion's decay to a neutralino and three fermions, with their interference:
/// H⁺ in place of the W, and a chargino that decays through the sfermions of the pair (Boehm, Djouadi and Mambrini,
/// hep-ph/9907428). A product rule in five variables gives it to a few per cent.
/// </summary>
internal struct ScalarExchange : IPointSum
{
    /// <summary>The W's peak is widened to this, in GeV. Only its principal value interferes.</summary>
    private const double WidenedPeak = 5;

    private readonly Emission emission;
    private readonly Vertices v;
    private readonly double fermiFactor, gap;

    /// <summary>The fermion (0) and the antifermion (1) of the pair.</summary>
    private readonly Two<Flavour> pair;
    private readonly Two<double> masses;

    /// <summary>By 2 × the member of the pair + the state of its sfermion.</summary>
    private readonly Four<Virtual> sfermions;
    private readonly Four<Two<Chiral>> atChargino;
    private readonly Four<Chiral> atNeutralino;

    private readonly Virtual higgs;
    private readonly Emission.ScalarVertices higgsLine;
    private readonly Chiral higgsPair;
    private double sum;

    private ScalarExchange(DecayContext context, Emission emission, Flavour upper, double fermiFactor)
    {
        (this.emission, v, this.fermiFactor) = (emission, context.Vertices, fermiFactor);
        (pair[0], pair[1]) = emission.Flavour.IsUpper ? (upper, upper.Partner) : (upper.Partner, upper);
        (masses[0], masses[1]) = (v.Basis.FermionMass[pair[0]], v.Basis.FermionMass[pair[1]]);
        gap = emission.Gap - masses[0] - masses[1];
        for (int n = 0; n < 4; n++)
        {
            (int member, int j) = (n / 2, n % 2);
            if (j < pair[member].Sfermions)
            {
                BreitWigner shape = context.Propagator(Pdg.Sfermion(pair[member], j));
                sfermions[n] = Virtual.OfThreeBody(
                    shape with { Width = Math.Max(shape.Width, 1e-10 * shape.Mass) },
                    emission.Daughter + emission.Gap - masses[1 - member],
                    gap);
                Chiral neutralino = v.Sfermion(emission.Ino, pair[member], j);
                atNeutralino[n] = member == 0 ? neutralino.Swapped : neutralino;
                for (int c = 0; c < 2; c++)
                {
                    // It multiplies the spinor whose adjoint is taken.
                    Chiral chargino = v.SfermionChargino(pair[member], j, c);
                    atChargino[n][c] = member == 0 ? chargino.Swapped : chargino;
                }
            }
        }

        higgs = Virtual.OfThreeBody(context.Propagator(Pdg.ChargedHiggs), emission.Gap, gap);
        higgsLine = emission.Higgs(MassBasis.ChargedHiggs);
        higgsPair = PairBosons.Vertex(v, pair[0].IsUpper ? Pdg.ChargedHiggs : -Pdg.ChargedHiggs, pair[0], pair[1]);
    }

    /// <summary>The addition to the width for one doublet. It may be negative.</summary>
    public static double Width(DecayContext context, Emission emission, Flavour upper, double fermiFactor)
    {
        MassBasis basis = context.Basis;
        double lowest = basis.FermionMass[upper] + basis.FermionMass[upper.Partner];
        double weight = Blend.Step(RelativeSize(context.Vertices, emission, upper), 1e-3, 2e-3);
        if (weight == 0 || lowest >= (1 - 1e-6) * emission.Gap)
        {
            return 0;
        }

        var exchange = new ScalarExchange(context, emission, upper, fermiFactor);
        double from = Math.Asinh((lowest - basis.WMass) / WidenedPeak), width = 0;
        double length = Math.Asinh((emission.Gap - basis.WMass) / WidenedPeak) - from;
        foreach ((double x, double share) in GaussRule.Eight)
        {
            // dΓ = Γ₃ ds / 2π times the pair's phase space.
            double y = from + length * x, mass = basis.WMass + WidenedPeak * Math.Sinh(y);
            exchange.sum = 0;
            new PhaseSpace(emission, mass).Estimate(ref exchange);
            width += share * length * WidenedPeak * Math.Cosh(y) * exchange.sum
                * TwoBody.RootKallen(mass, exchange.masses[0], exchange.masses[1]) / (8 * PiSquared * mass);
        }

        return weight * upper.Colours * width;
    }

    public void Add(in Products p, double weight)
    {
        emission.Prepare(p, out Emission.Line line);
        emission.Vector(line, out Four<Current> vector);
        emission.Scalar(line, higgsLine, out Four<Complex> scalar);
        double s = Square(p.BosonMass), w = v.Basis.WMass;
        Complex toW = -fermiFactor / new Complex(w * w - s, -WidenedPeak * p.BosonMass);
        Complex toHiggs = higgs.Propagator(0, s);
        for (int i = 0; i < 4; i++)
        {
            vector[i] = toW * (vector[i] + Current.Along(p.Boson * vector[i] * (-1 / (w * w)), p.Boson));
            scalar[i] *= toHiggs;
        }

        Four<Two<Spinor>> charginos = default;
        for (int n = 0; n < 8; n++)
        {
            charginos[n / 2][n % 2] =
                atChargino[n / 2][0] * line.Charginos[0][n % 2] + atChargino[n / 2][1] * line.Charginos[1][n % 2];
        }

        // The other momenta lie in the x-z plane, so half the azimuths are enough.
        double size = TwoBody.RootKallen(p.BosonMass, masses[0], masses[1]) / (2 * p.BosonMass);
        double first = double.Hypot(size, masses[0]), second = double.Hypot(size, masses[1]);
        Two<Momentum> momenta = default;
        foreach ((double angle, double share) in GaussRule.Three)
        {
            double z = size * (2 * angle - 1), y = size * Math.Sqrt(2 * angle * (1 - angle));
            foreach (double x in (ReadOnlySpan<double>)[y, -y])
            {
                momenta[0] = new Momentum(first, x, y, z).Boosted(p.Boson, p.BosonMass);
                momenta[1] = new Momentum(second, -x, -y, -z).Boosted(p.Boson, p.BosonMass);
                sum += 0.5 * weight * share * Squared(p.Daughter, momenta, line.Ino, charginos, vector, scalar);
            }
        }
    }

    /// <summary>A high guess at these amplitudes over that of the W.</summary>
    private static double RelativeSize(Vertices v, Emission emission, Flavour upper)
    {
        MassBasis basis = v.Basis;
        double lightest = Math.Min(
            basis.SfermionMass(upper, basis.LighterSfermion(upper)),
            basis.SfermionMass(upper.Partner, basis.LighterSfermion(upper.Partner)));
        double own = basis.FermionMass[emission.Flavour], nearest = Math.Max(lightest, emission.Parent);
        double chargino = own / Math.Max(own, basis.CharginoMass[0] - emission.Parent);
        Flavour lower = emission.Flavour.IsUpper ? emission.Fermion : emission.Flavour;
        double yukawas = v.Yukawa(upper.Partner) * v.Yukawa(lower);
        return Square(basis.WMass) * (chargino / (Square(nearest) - Square(emission.Daughter))
            + Math.Abs(yukawas) / Square(v.G * basis.ChargedHiggsMass()));
    }

    /// <summary>|W + others|² - |W|², summed over all spins.</summary>
    private readonly double Squared(
        Momentum neutralino,
        in Two<Momentum> momenta,
        in Two<Spinor> ino,
        in Four<Two<Spinor>> charginos,
        in Four<Current> vector,
        in Four<Complex> scalar)
    {
        // By member and spin.
        Two<Two<Spinor>> u = default, anti = default;
        for (int n = 0; n < 4; n++)
        {
            u[n / 2][n % 2] = Spinor.U(momenta[n / 2], masses[n / 2], n % 2);
            anti[n / 2][n % 2] = u[n / 2][n % 2].Conjugate;
        }

        // By the spins of the pair, and those of the line. Each diagram exchanges two fermions, and has a minus sign.
        Four<Four<Complex>> others = default;
        for (int n = 0; n < 4; n++)
        {
            int member = n / 2;
            if (sfermions[n].Weight == 0)
            {
                continue;
            }

            double rest = Square(masses[member]) + 2 * (neutralino * momenta[member]);
            Complex propagator = -sfermions[n].Propagator(emission.Daughter, rest);
            Four<Complex> made = default, decayed = default;
            for (int i = 0; i < 4; i++)
            {
                (int ofLine, int ofPair) = (i / 2, i % 2);
                made[i] = propagator * charginos[n][ofLine].Bar(anti[1 - member][ofPair]);
                decayed[i] = member == 0
                    ? u[0][ofPair].Bar(atNeutralino[n] * ino[ofLine])
                    : ino[ofLine].Conjugate.Bar(atNeutralino[n] * anti[1][ofPair]);
            }

            for (int i = 0; i < 16; i++)
            {
                (int first, int second, int fermion, int spin) = (i >> 3, (i >> 2) & 1, (i >> 1) & 1, i & 1);
                others[i >> 2][i & 3] += member == 0
                    ? made[2 * fermion + second] * decayed[2 * spin + first]
                    : made[2 * fermion + first] * decayed[2 * spin + second];
            }
        }

        double total = 0;
        for (int i = 0; i < 4; i++)
        {
            Current current = u[0][i / 2].Current(v.WFermion * anti[1][i % 2]);
            Complex density = u[0][i / 2].Bar(higgsPair * anti[1][i % 2]);
            for (int k = 0; k < 4; k++)
            {
                Complex other = others[i][k] + scalar[k] * density, viaW = vector[k] * current;
                total += Spinor.Overlap(other, other + viaW + viaW).Real;
            }
        }

        return total;
    }
}
