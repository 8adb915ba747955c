using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Decays.FourBody;

/// <summary>
/// What the diagrams without a W add to a sfermion's decay to a neutralino and three fermions, with their interference:
/// H⁺ in place of the W, and a chargino that decays through the sfermions of the pair (Boehm, Djouadi and Mambrini,
/// hep-ph/9907428). A product rule in five variables gives it to a few per cent.
/// </summary>
internal struct ScalarExchange<T> : IPointSum
    where T : unmanaged, INumberBase<T>
{
    /// <summary>The W's peak is widened to this, in GeV. Only its principal value interferes.</summary>
    private const double WidenedPeak = 5;

    private readonly Emission<T> emission;
    private readonly Vertices<T> v;
    private readonly double fermiFactor, gap;

    /// <summary>Of the fermion (0) and the antifermion (1) of the pair.</summary>
    private readonly Two<double> masses;

    private readonly List<Branch> sfermions = [];
    private readonly Virtual higgs;
    private readonly Emission<T>.ScalarVertices higgsLine;
    private readonly Chiral<T> wPair, higgsPair;
    private double sum;

    private ScalarExchange(DecayContext<T> context, Emission<T> emission, Two<Flavour> pair, double fermiFactor)
    {
        (this.emission, v, this.fermiFactor) = (emission, context.Vertices, fermiFactor);
        (masses[0], masses[1]) = (v.Basis.FermionMass[pair[0]], v.Basis.FermionMass[pair[1]]);
        gap = emission.Gap - masses[0] - masses[1];
        for (int member = 0; member < 2; member++)
        {
            foreach (Flavour f in new Block<T>(pair[member]))
            {
                for (int j = 0; j < f.Sfermions; j++)
                {
                    AddSfermion(context, pair, member, f, j);
                }
            }
        }

        higgs = Virtual.OfThreeBody(context.Propagator(Pdg.ChargedHiggs), emission.Gap, gap);
        higgsLine = emission.Higgs(MassBasis.ChargedHiggs);
        if (pair[0].Generation == pair[1].Generation)
        {
            (wPair, higgsPair) = (v.WDoublet(pair[0]), v.HiggsDoublet(MassBasis.ChargedHiggs, pair[0]));
            higgsPair = pair[0].IsUpper ? higgsPair : higgsPair.Adjoint;
        }
    }

    /// <summary>
    /// The addition to the width for a fermion and an antifermion, in the sense of <see cref="DoubletVertices"/>. It
    /// may be negative within a doublet, and is the whole width between two.
    /// </summary>
    public static double Width(
        DecayContext<T> context, Emission<T> emission, Flavour fermion, Flavour anti, double fermiFactor)
    {
        MassBasis basis = context.Basis;
        Two<Flavour> pair = default;
        (pair[0], pair[1]) = (fermion, anti);
        double lowest = basis.FermionMass[fermion] + basis.FermionMass[anti];
        double size = RelativeSize(context.Vertices, emission, pair);
        double weight = Blend.Step(fermion.Partner == anti ? size : size * size, 1e-3, 2e-3);
        if (weight == 0 || lowest >= (1 - 1e-6) * emission.Gap)
        {
            return 0;
        }

        var exchange = new ScalarExchange<T>(context, emission, pair, fermiFactor);
        double from = Math.Asinh((lowest - basis.WMass) / WidenedPeak), width = 0;
        double length = Math.Asinh((emission.Gap - basis.WMass) / WidenedPeak) - from;
        foreach ((double x, double share) in GaussRule.Eight)
        {
            // dΓ = Γ₃ ds / 2π times the pair's phase space.
            double y = from + length * x, mass = basis.WMass + WidenedPeak * Math.Sinh(y);
            exchange.sum = 0;
            new PhaseSpace<T>(emission, mass).Estimate(ref exchange);
            width += share * length * WidenedPeak * Math.Cosh(y) * exchange.sum
                * TwoBody.RootKallen(mass, exchange.masses[0], exchange.masses[1]) / (8 * PiSquared * mass);
        }

        return weight * fermion.Colours * width;
    }

    public void Add(in Products p, double weight)
    {
        emission.Prepare(p, out Emission<T>.Line line);
        emission.Vector(line, out Four<Current> vector);
        emission.Scalar(line, higgsLine, out Four<Complex> scalar);
        double s = Square(p.BosonMass), w = v.Basis.WMass;
        Complex toW = p.Oriented(-fermiFactor / new Complex(w * w - s, -WidenedPeak * p.BosonMass));
        Complex toHiggs = p.Oriented(higgs.Propagator(0, s));
        for (int i = 0; i < 4; i++)
        {
            vector[i] = toW * (vector[i] + Current.Along(p.Boson * vector[i] * (-1 / (w * w)), p.Boson));
            scalar[i] *= toHiggs;
        }

        foreach (Branch branch in sfermions)
        {
            for (int spin = 0; spin < 2; spin++)
            {
                branch.Chargino[spin] =
                    branch.AtChargino[0] * line.Charginos[0][spin] + branch.AtChargino[1] * line.Charginos[1][spin];
            }
        }

        // The other momenta lie in the x-z plane, so half the azimuths are enough.
        double size = TwoBody.RootKallen(p.BosonMass, masses[0], masses[1]) / (2 * p.BosonMass);
        double first = double.Hypot(size, masses[0]), second = double.Hypot(size, masses[1]);
        Two<Momentum> momenta = default;
        foreach ((double angle, double share) in GaussRule.Three)
        {
            double z = size * (2 * angle - 1), y = size * Math.Sqrt(2 * angle * (1 - angle));
            double across = p.IsConjugate ? -y : y;
            foreach (double x in (ReadOnlySpan<double>)[y, -y])
            {
                momenta[0] = new Momentum(first, x, across, z).Boosted(p.Boson, p.BosonMass);
                momenta[1] = new Momentum(second, -x, -across, -z).Boosted(p.Boson, p.BosonMass);
                sum += 0.5 * weight * share * Squared(p, momenta, line.Ino, vector, scalar);
            }
        }
    }

    /// <summary>A high guess at these amplitudes over that of the W.</summary>
    private static double RelativeSize(Vertices<T> v, Emission<T> emission, Two<Flavour> pair)
    {
        MassBasis basis = v.Basis;
        double sfermion = 0;
        for (int member = 0; member < 2; member++)
        {
            foreach (Flavour f in new Block<T>(pair[member]))
            {
                for (int j = 0; j < f.Sfermions; j++)
                {
                    double shares = v.DoubletShare(f, j, pair[member]) * v.DoubletShare(f, j, pair[1 - member].Partner);
                    double nearest = Math.Max(basis.SfermionMass(f, j), emission.Parent);
                    sfermion = Math.Max(sfermion, Math.Sqrt(shares) / (Square(nearest) - Square(emission.Daughter)));
                }
            }
        }

        double own = basis.FermionMass[emission.Heavy];
        double chargino = own / Math.Max(own, basis.CharginoMass[0] - emission.Parent);
        Flavour lower = emission.Heavy.IsUpper ? emission.Fermion : emission.Heavy;
        double yukawas = pair[0].Partner == pair[1] ? v.Yukawa(pair[pair[0].Doublet]) * v.Yukawa(lower) : 0;
        return Square(basis.WMass)
            * (chargino * sfermion + Math.Abs(yukawas) / Square(v.G * basis.ChargedHiggsMass()));
    }

    private readonly void AddSfermion(DecayContext<T> context, Two<Flavour> pair, int member, Flavour f, int j)
    {
        BreitWigner shape = context.Propagator(Pdg.Sfermion(f, j));
        var pole = Virtual.OfThreeBody(
            shape with { Width = Math.Max(shape.Width, 1e-10 * shape.Mass) },
            emission.Daughter + emission.Gap - masses[1 - member],
            gap);

        // Admixtures below these change the sum by far less than the error of its rule.
        double shares = v.DoubletShare(f, j, pair[member]) * v.DoubletShare(f, j, pair[1 - member].Partner);
        if (pole.Weight == 0 || shares < 1e-8)
        {
            return;
        }

        Chiral<T> neutralino = v.SfermionDoublet(emission.Ino, f, j, pair[member]);
        Branch branch = new(member, pole, member == 0 ? neutralino.Adjoint : neutralino);
        foreach (Ino ino in Ino.Charginos)
        {
            Chiral<T> chargino = v.SfermionDoublet(ino, f, j, pair[1 - member]);
            branch.AtChargino[ino.State] = member == 0 ? chargino.Adjoint : chargino;
        }

        sfermions.Add(branch);
    }

    /// <summary>|W + others|² - |W|², summed over all spins.</summary>
    private readonly double Squared(
        in Products p, in Two<Momentum> momenta, in Two<Spinor> ino, in Four<Current> vector, in Four<Complex> scalar)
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
        foreach (Branch branch in sfermions)
        {
            int member = branch.Member;
            double rest = Square(masses[member]) + 2 * (p.Daughter * momenta[member]);
            Complex propagator = -p.Oriented(branch.Pole.Propagator(emission.Daughter, rest));
            Four<Complex> made = default, decayed = default;
            for (int i = 0; i < 4; i++)
            {
                (int ofLine, int ofPair) = (i / 2, i % 2);
                made[i] = propagator * branch.Chargino[ofLine].Bar(anti[1 - member][ofPair]);
                decayed[i] = member == 0
                    ? u[0][ofPair].Bar(branch.AtNeutralino * ino[ofLine])
                    : ino[ofLine].Conjugate.Bar(branch.AtNeutralino * anti[1][ofPair]);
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
            Current current = u[0][i / 2].Current(wPair * anti[1][i % 2]);
            Complex density = u[0][i / 2].Bar(higgsPair * anti[1][i % 2]);
            for (int k = 0; k < 4; k++)
            {
                Complex other = others[i][k] + scalar[k] * density, viaW = vector[k] * current;
                total += Spinor.Overlap(other, other + viaW + viaW).Real;
            }
        }

        return total;
    }

    /// <summary>A sfermion that turns into the neutralino and one member of the pair.</summary>
    private sealed record Branch(int Member, Virtual Pole, Chiral<T> AtNeutralino)
    {
        /// <summary>By chargino. It multiplies the spinor whose adjoint is taken.</summary>
        public Two<Chiral<T>> AtChargino;

        /// <summary>That product at the present point, by spin.</summary>
        public Two<Spinor> Chargino;
    }
}
