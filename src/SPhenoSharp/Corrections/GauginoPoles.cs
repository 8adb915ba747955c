using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Corrections;

/// <summary>
/// One-loop masses of the gluino, the neutralinos and the charginos (Pierce, Bagger, Matchev and Zhang,
/// hep-ph/9606211, eqs. D.25 to D.43). Each mixing matrix is taken at the momentum of the lightest state.
/// </summary>
/// <param name="s">What runs in the loops.</param>
/// <param name="gauge">The couplings of the photon, the W and the Z, if not those of <paramref name="s"/>.</param>
internal sealed class GauginoPoles<T>(LoopSpectrum s, Vertices<T>? gauge = null)
    where T : unmanaged, INumberBase<T>
{
    private readonly FermionSelfEnergy<T> self = new(s.Mixes);
    private readonly Vertices<T> v = s.Vertices<T>(), vector = gauge ?? s.Vertices<T>();
    private readonly MassBasis basis = s.Basis;

    /// <summary>The signed mass.</summary>
    /// <param name="precision">As for <see cref="PoleSearch"/>.</param>
    /// <param name="mixingSign">+1, or -1 for the sign that Fortran SPheno gives the term with the quark mass.</param>
    public double Gluino(double precision, int mixingSign)
    {
        Four<Chiral<T>> c = default;
        c[0] = Chiral<T>.Of(v.G3, v.G3);
        self.Start(1);
        self.AddVector(3, c, basis.GluinoMass, s.Gluino, s.Massless);
        foreach (Flavour f in Flavour.All)
        {
            foreach (Flavour g in s.BlockOf<T>(f))
            {
                for (int j = 0; f.IsQuark && j < 2; j++)
                {
                    c[0] = v.SquarkGluino(f, j, g);
                    self.AddScalar(1, c, mixingSign * basis.FermionMass[g], s.Fermions[g], s.Sfermions[f][j]);
                }
            }
        }

        Matrix4<T> tree = new() { [0, 0] = Num<T>.Of(basis.GluinoMass) };
        PoleSearch search = new(s.Gluino.Squared, precision);
        T mass;
        do
        {
            mass = self.MajoranaMatrix(search.Momentum, tree)[0, 0];
        }
        while (!search.Accept(mass.Norm));

        return SignedRoot(search.Momentum, Num<T>.IsComplex ? 1 : mass.Re);
    }

    /// <summary>Fills in the masses and the mixing.</summary>
    /// <param name="tree">The tree-level mass matrix, with the loop-corrected μ.</param>
    /// <param name="precision">As for <see cref="PoleSearch"/>.</param>
    /// <param name="poles">Receives the masses and the mixing.</param>
    /// <param name="counterterm">Added to the mass matrix, but left out of the loops.</param>
    public void Neutralinos(in Matrix4<T> tree, double precision, MassBasis poles, in Matrix4<T> counterterm = default)
    {
        BuildNeutralinos();
        Matrix4<T> n = basis.Neutralinos<T>(), rotated = tree.Rotated(n), added = counterterm.Rotated(n);

        // States are followed by the rank of their signed mass: two of opposite sign may pass each other in magnitude.
        Four<double> masses = default;
        Matrix4<T> mixing = default;
        Four<int> rows = default;
        double lightest = double.PositiveInfinity;
        for (int i = 0; i < 4; i++)
        {
            int rank = Rank(basis.NeutralinoMass, i), state;
            PoleSearch search = new(s.Neutralinos[i].Squared, precision);
            (Four<double> Values, Matrix4<T> Mixing) found;
            do
            {
                found = self.MajoranaMatrix(search.Momentum, rotated, added).Eigensystem();
                state = WithRank(found.Values, rank);
            }
            while (!search.Accept(Square(found.Values[state])));

            // Complex masses have no sign. If the loops swap two, a single step must still use each one's own momentum.
            int origin = Num<T>.IsComplex && double.IsInfinity(precision) ? Origin(found.Mixing, state) : i;
            if (origin != i)
            {
                search = new(s.Neutralinos[origin].Squared, precision);
                found = self.MajoranaMatrix(search.Momentum, rotated, added).Eigensystem();
                search.Accept(Square(found.Values[state]));
            }

            masses[i] = SignedRoot(search.Momentum, found.Values[state]);
            if (search.Momentum < lightest)
            {
                (lightest, mixing) = (search.Momentum, found.Mixing * n);
                for (int j = 0; j < 4; j++)
                {
                    rows[j] = SameRank(basis.NeutralinoMass, j, found.Values);
                }
            }
        }

        poles.NeutralinoMass = masses;
        for (int i = 0; i < 16; i++)
        {
            poles.Neutralinos<T>()[i / 4, i % 4] = mixing[rows[i / 4], i % 4];
        }

        poles.Neutralinos<T>().SortRows(poles.NeutralinoMass);
    }

    /// <inheritdoc cref="Neutralinos"/>
    public void Charginos(in Matrix2<T> tree, double precision, MassBasis poles, in Matrix2<T> counterterm = default)
    {
        BuildCharginos();
        Matrix2<T> minus = basis.NegativeCharginos<T>(), plus = basis.PositiveCharginos<T>();
        Matrix2<T> rotated = minus.Conj * tree * plus.Adjoint, added = minus.Conj * counterterm * plus.Adjoint;
        for (int i = 1; i >= 0; i--)
        {
            PoleSearch search = new(s.Charginos[i].Squared, precision);
            (double Lower, double Upper, Matrix2<T> U, Matrix2<T> V) found;
            do
            {
                found = (self.DiracMatrix(search.Momentum, rotated) + added).SingularValues();
            }
            while (!search.Accept(Square(i == 0 ? found.Lower : found.Upper)));

            poles.CharginoMass[i] = SignedRoot(search.Momentum, 1);
            (poles.NegativeCharginos<T>(), poles.PositiveCharginos<T>()) = (found.U * minus, found.V * plus);
        }
    }

    /// <summary>The index of the value that has the place in <paramref name="to"/> that the given one has.</summary>
    public static int SameRank(in Four<double> from, int index, in Four<double> to) => WithRank(to, Rank(from, index));

    private static double SignedRoot(double square, double sign) => Math.CopySign(Math.Sqrt(Math.Abs(square)), sign);

    /// <summary>The tree-level state that has the largest share in a row.</summary>
    private static int Origin(in Matrix4<T> mixing, int row)
    {
        int best = 0;
        for (int j = 1; j < 4; j++)
        {
            best = mixing[row, j].Norm > mixing[row, best].Norm ? j : best;
        }

        return best;
    }

    /// <summary>How many of the values lie below the one at <paramref name="index"/>.</summary>
    private static int Rank(in Four<double> values, int index)
    {
        int rank = 0;
        for (int i = 0; i < 4; i++)
        {
            rank += values[i] < values[index] || (values[i] == values[index] && i < index) ? 1 : 0;
        }

        return rank;
    }

    private static int WithRank(in Four<double> values, int rank)
    {
        int index = 0;
        while (index < 3 && Rank(values, index) != rank)
        {
            index++;
        }

        return index;
    }

    private void BuildNeutralinos()
    {
        if (self.Size == 4)
        {
            return;
        }

        Four<Chiral<T>> c = default;
        self.Start(4);
        foreach (Flavour f in Flavour.All)
        {
            foreach (Flavour g in s.BlockOf<T>(f))
            {
                for (int j = 0; j < f.Sfermions; j++)
                {
                    for (int i = 0; i < 4; i++)
                    {
                        c[i] = v.SfermionNeutralino(f, j, g, i);
                    }

                    self.AddScalar(2 * f.Colours, c, basis.FermionMass[g], s.Fermions[g], s.Sfermions[f][j]);
                }
            }
        }

        for (int n = 0; n < 4; n++)
        {
            for (int i = 0; i < 4; i++)
            {
                c[i] = vector.ZNeutralino(n, i);
            }

            self.AddVector(1, c, basis.NeutralinoMass[n], s.Neutralinos[n], s.Z);
            for (int k = 0; k < 4; k++)
            {
                for (int i = 0; i < 4; i++)
                {
                    c[i] = v.HiggsNeutralino(k, n, i);
                }

                self.AddScalar(1, c, basis.NeutralinoMass[n], s.Neutralinos[n], s.NeutralHiggs[k]);
            }
        }

        for (int n = 0; n < 2; n++)
        {
            for (int i = 0; i < 4; i++)
            {
                c[i] = vector.WNeutralinoChargino(i, n).Conj;
            }

            self.AddVector(2, c, basis.CharginoMass[n], s.Charginos[n], s.W);
            for (int m = 0; m < 2; m++)
            {
                for (int i = 0; i < 4; i++)
                {
                    c[i] = v.ChargedHiggsNeutralinoChargino(m, i, n).Adjoint;
                }

                self.AddScalar(2, c, basis.CharginoMass[n], s.Charginos[n], s.ChargedHiggs[m]);
            }
        }
    }

    private void BuildCharginos()
    {
        self.Start(2);
        foreach (Flavour f in Flavour.All)
        {
            foreach (Flavour g in s.BlockOf<T>(f.Partner))
            {
                for (int j = 0; j < f.Sfermions; j++)
                {
                    Chiral<T> a = v.SfermionChargino(f, j, g, 0), b = v.SfermionChargino(f, j, g, 1);
                    self.AddScalar(
                        f.Colours, f.IsUpper ? Both(a, b) : Both(a.Adjoint, b.Adjoint), basis.FermionMass[g],
                        s.Fermions[g], s.Sfermions[f][j]);
                }
            }
        }

        for (int n = 0; n < 4; n++)
        {
            double mass = basis.NeutralinoMass[n];
            self.AddVector(1, Both(vector.WNeutralinoChargino(n, 0), vector.WNeutralinoChargino(n, 1)), mass,
                s.Neutralinos[n], s.W);
            for (int m = 0; m < 2; m++)
            {
                Four<Chiral<T>> c =
                    Both(v.ChargedHiggsNeutralinoChargino(m, n, 0), v.ChargedHiggsNeutralinoChargino(m, n, 1));
                self.AddScalar(1, c, mass, s.Neutralinos[n], s.ChargedHiggs[m]);
            }
        }

        for (int n = 0; n < 2; n++)
        {
            double mass = basis.CharginoMass[n];
            Four<Chiral<T>> photon = default;
            photon[n] = Chiral<T>.Of(vector.E, vector.E);
            self.AddVector(1, photon, mass, s.Charginos[n], s.Massless);
            self.AddVector(1, Both(vector.ZChargino(n, 0), vector.ZChargino(n, 1)), mass, s.Charginos[n], s.Z);
            for (int k = 0; k < 4; k++)
            {
                self.AddScalar(1, Both(v.HiggsChargino(k, n, 0), v.HiggsChargino(k, n, 1)), mass, s.Charginos[n],
                    s.NeutralHiggs[k]);
            }
        }

        static Four<Chiral<T>> Both(Chiral<T> first, Chiral<T> second)
        {
            Four<Chiral<T>> both = default;
            (both[0], both[1]) = (first, second);
            return both;
        }
    }
}
