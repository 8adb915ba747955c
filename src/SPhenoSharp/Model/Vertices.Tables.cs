using System.Runtime.CompilerServices;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Model;

// Where generations mix, a sfermion's coupling is a sum over its block. Such sums are made for the whole block when
// the first is asked for. A table is stored only once it is complete, so threads may share these vertices.
internal sealed partial class Vertices<T>
{
    // By Higgs boson and kind: the neutral bosons, then G⁺ and H⁺.
    private Matrix2<T>[]?[]? scalarTables;
    private (T Left, T Right)[]? linkedTable;

    /// <summary>A coupling between the states of two flavours, to S_k, or from k = 4 on to H⁺_(k-4).</summary>
    private Matrix2<T> Tabulated(int k, Flavour f, Flavour g)
    {
        ref Matrix2<T>[]? table = ref (scalarTables ??= new Matrix2<T>[24][])[4 * k + (int)f.Kind];
        return (table ??= ScalarTable(k, f, g))[3 * f.Generation + g.Generation];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (T Left, T Right) TabulatedLink(Flavour f, int j, Flavour partner) =>
        (linkedTable ??= LinkedTable())[6 * f.Index + 3 * j + partner.Generation];

    private Matrix2<T>[] ScalarTable(int k, Flavour left, Flavour right)
    {
        var table = new Matrix2<T>[9];
        foreach (Flavour b in BlockOf(right))
        {
            Three<Matrix2<T>> column = default;
            foreach (Flavour a in BlockOf(left))
            {
                Matrix2<T> fields = k < 4 ? HiggsFields(k, a, b) : ChargedHiggsFields(k - 4, a, b);
                foreach (Flavour f in BlockOf(left))
                {
                    Matrix2<T>.AddProduct(ref column[f.Generation], Basis.Sfermions<T>(f, a), fields);
                }
            }

            foreach (Flavour g in BlockOf(right))
            {
                Matrix2<T> states = Basis.Sfermions<T>(g, b).Adjoint;
                for (int row = 0; row < 3; row++)
                {
                    Matrix2<T>.AddProduct(ref table[3 * row + g.Generation], column[row], states);
                }
            }
        }

        return table;
    }

    private (T Left, T Right)[] LinkedTable()
    {
        var table = new (T Left, T Right)[72];
        for (int i = 0; i < table.Length; i++)
        {
            Flavour f = new(i / 6);
            table[i] = SumOfLinks(f, i / 3 % 2, new Flavour(f.Partner.Kind, i % 3));
        }

        return table;
    }
}
