using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.LowEnergy;

/// <summary>
/// Sfermions whose mass matrix has the diagonal of the pole masses and the running entries between the generations.
/// </summary>
/// <remarks>
/// Each pole mass has its loops at its own momentum. Between nearly degenerate states, the matrix that these masses and
/// their mixing stand for is therefore wrong by as much as a small insertion.
/// </remarks>
internal static class RunningMixing
{
    /// <summary>The vertices of a spectrum with such squarks.</summary>
    public static Vertices<Complex> OfSquarks(Vertices<Complex> pole)
    {
        MassBasis basis = FlavourPoint.Copy(pole.Basis);
        Set(basis, pole.Basis, pole.Parameters, Flavour.Bottom);
        Set(basis, pole.Basis, pole.Parameters, Flavour.Top);
        return new(pole.Parameters, basis);
    }

    /// <summary>
    /// Sets one kind. The third generation keeps its left-right mixing, and sneutrinos differ from the left sleptons
    /// as at tree level.
    /// </summary>
    public static void Set(MassBasis basis, MassBasis pole, in RunningParameters p, Flavour member)
    {
        SfermionBlock<Complex> block = new(member, stackalloc Matrix2<Complex>[SfermionBlock<Complex>.Length]);
        block.SetMasses(p);
        foreach (Flavour f in new Block<Complex>(member))
        {
            Matrix2<Complex> tree = block[f, f], own = pole.OwnPart(f.Sfermions == 1 ? f.Partner : f);
            if (f.Sfermions == 1)
            {
                Complex left = tree[0, 0] + own[0, 0] - TreeMasses.OwnPart(p, f.Partner)[0, 0];
                block[f, f] = new(left, 0, 0, left);
            }
            else
            {
                block[f, f] = f.Generation == 2 ? own : new(own[0, 0], tree[0, 1], tree[1, 0], own[1, 1]);
            }
        }

        block.Diagonalise(basis);
        KeepPositive(basis, pole, member);
    }

    /// <summary>Where large entries cancel in a light state, the loops that are left out must not undo it.</summary>
    private static void KeepPositive(MassBasis basis, MassBasis pole, Flavour member)
    {
        double least = double.PositiveInfinity;
        foreach (Flavour f in new Block<Complex>(member))
        {
            least = Math.Min(least, 0.5 * pole.SfermionMass2[f][pole.LighterSfermion(f)]);
        }

        foreach (Flavour f in new Block<Complex>(member))
        {
            for (int i = 0; i < f.Sfermions; i++)
            {
                basis.SfermionMass2[f][i] = Math.Max(basis.SfermionMass2[f][i], least);
            }
        }
    }
}
