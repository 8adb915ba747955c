namespace SPhenoSharp.Model;

/// <summary>The vertices of a real, diagonal point, where a sfermion couples within its own generation only.</summary>
internal static class DiagonalVertices
{
    extension(Vertices v)
    {
        public Chiral WFermion => v.WFermions(Flavour.Top, Flavour.Bottom);

        public Chiral SfermionNeutralino(Flavour f, int j, int i) => v.SfermionNeutralino(f, j, f, i);

        public Chiral SfermionChargino(Flavour f, int j, int i) => v.SfermionChargino(f, j, f.Partner, i);

        public Chiral SquarkGluino(Flavour q, int j) => v.SquarkGluino(q, j, q);

        public Chiral ChargedHiggsFermion(int m, Flavour upper) => v.ChargedHiggsFermion(m, upper, upper.Partner);

        public double ZSfermion(Flavour f, int i, int j) => v.ZSfermion(f, i, f, j);

        public double WSfermion(Flavour upper, int i, int j) => v.WSfermion(upper, i, upper.Partner, j);

        public Matrix2 HiggsSfermion(int k, Flavour f) => v.HiggsSfermion(k, f, f);

        public Matrix2 ChargedHiggsSfermion(int m, Flavour upper) => v.ChargedHiggsSfermion(m, upper, upper.Partner);
    }
}
