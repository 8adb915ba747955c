using SPhenoSharp.Model;
using Gamma = SPhenoSharp.Running.AnomalousDimensions<double>;

namespace SPhenoSharp.Running;

/// <summary>A chiral superfield. Its triples are over U(1), in GUT normalisation, SU(2) and SU(3).</summary>
/// <param name="Hypercharge">Y, with Q = T₃ + Y.</param>
/// <param name="Casimirs">The Casimir invariants.</param>
/// <param name="Indices">The Dynkin indices of one generation.</param>
/// <param name="Generations">1 or 3. A single one has the first entry of its matrices.</param>
internal readonly record struct Superfield(double Hypercharge, Triple Casimirs, Triple Indices, int Generations)
{
    /// <summary>The number of components in one generation.</summary>
    public double Dimension { get; init; } = Hypercharge == 0 ? 1 : Indices.First / Casimirs.First;

    /// <summary>A field by the dimensions of its representations: 1, 3, 6 or 8 of SU(3), and any of SU(2).</summary>
    public static Superfield Of(int colour, int weak, double hypercharge, int generations)
    {
        double strong = colour switch { 1 => 0, 3 => 4.0 / 3, 6 => 10.0 / 3, _ => 3 }, size = colour * weak;
        Triple c = new(0.6 * hypercharge * hypercharge, 0.25 * (weak * weak - 1), strong);
        return new(hypercharge, c, new(size * c.First, size * c.Second / 3, size * c.Third / 8), generations)
        {
            Dimension = size,
        };
    }
}

/// <summary>Row_i Y_ij Column_j Third in the superpotential, where the third field has one generation.</summary>
/// <param name="Row">The field of the first index.</param>
/// <param name="Column">That of the second. If it is the same, each of the two legs has half its weight.</param>
/// <param name="Third">The field without an index.</param>
/// <param name="Weights">The factors of |Y|² in the three fields' one-loop γ.</param>
internal readonly record struct YukawaTerm(int Row, int Column, int Third, Triple Weights)
{
    /// <summary>Whether both indices are of one field. The matrix is then symmetric.</summary>
    public bool IsSymmetric => Row == Column;

    /// <summary>The weight of all legs of the row's field.</summary>
    public double RowWeight => Weights.First + (IsSymmetric ? Weights.Second : 0);
}

/// <summary>Row_i M_ij Column_j H_u^Power: a mass or the neutrinos' operator, which runs and acts on nothing.</summary>
internal readonly record struct Bilinear(int Row, int Column, int Power = 0)
{
    /// <summary>True for a mass that is given at its own scale, and is kept at that value.</summary>
    public bool IsFixed { get; init; }
}

/// <summary>Superfields and their superpotential: all that the RGEs with matrices know of a theory.</summary>
internal sealed class Theory(Superfield[] fields, YukawaTerm[] terms, Bilinear[] bilinears)
{
    /// <summary>The places of the fields. Those of an extension follow H_u.</summary>
    public const int Q = 0, U = 1, D = 2, L = 3, E = 4, Hd = 5, Hu = 6, N = 7;

    /// <summary>The places of the Yukawa terms.</summary>
    public const int Up = 0, Down = 1, Lepton = 2, Neutrino = 3;

    /// <summary>The MSSM with right-handed neutrinos.</summary>
    public static Theory WithNeutrinos { get; } = ReadOff();

    public static Theory Mssm { get; } = new(WithNeutrinos.Fields[..N], WithNeutrinos.Terms[..Neutrino], []);

    /// <summary>The Casimir invariants of the three gauge groups.</summary>
    public static Triple Adjoint => new(0, 2, 3);

    public Superfield[] Fields { get; } = fields;

    public YukawaTerm[] Terms { get; } = terms;

    public Bilinear[] Bilinears { get; } = bilinears;

    /// <summary>
    /// The MSSM's group factors stand in <see cref="AnomalousDimensions{T}"/> alone. Its formulas are linear, so each
    /// factor is their value for one coupling or one field set to 1.
    /// </summary>
    private static Theory ReadOff()
    {
        Superfields<double> hyper = GammaOf(new() { G1 = -0.5 }), weak = GammaOf(new() { G2 = -0.5 });
        Superfields<double> strong = GammaOf(new() { G3 = -0.5 });
        double[] hypercharges = [1.0 / 6, -2.0 / 3, 1.0 / 3, -0.5, 1, -0.5, 0.5, 0];
        var fields = new Superfield[hypercharges.Length];
        for (int f = 0; f < fields.Length; f++)
        {
            Superfields<double> unit = default;
            Entry(ref unit, f) = 1;
            (double first, double second, double third) = Gamma.IndexSums(unit);
            Triple casimirs = new(Entry(ref hyper, f), Entry(ref weak, f), Entry(ref strong, f));
            fields[f] = new(hypercharges[f], casimirs, new(first, second, third), f is Hd or Hu ? 1 : 3);
        }

        YukawaTerm[] terms =
        [
            Term(U, Q, Hu, new() { U = 1 }), Term(D, Q, Hd, new() { D = 1 }), Term(E, L, Hd, new() { E = 1 }),
            Term(N, L, Hu, new() { N = 1 }),
        ];
        return new Theory(fields, terms, []);

        static YukawaTerm Term(int row, int column, int third, Yukawas<double> unit)
        {
            Interactions<double> squares = default;
            squares.Generations[0] = unit;
            Superfields<double> g = GammaOf(squares);
            return new(row, column, third, new(Entry(ref g, row), Entry(ref g, column), Entry(ref g, third)));
        }

        static Superfields<double> GammaOf(in Interactions<double> squares)
        {
            Gamma.OneLoop(squares, out Superfields<double> gamma);
            return gamma;
        }

        static ref double Entry(ref Superfields<double> all, int f)
        {
            ref Matter<double> m = ref all.Generations[0];
            return ref f == Q ? ref m.Q : ref f == U ? ref m.U : ref f == D ? ref m.D : ref f == L ? ref m.L
                : ref f == E ? ref m.E : ref f == N ? ref m.N : ref f == Hd ? ref all.Hd : ref all.Hu;
        }
    }
}
