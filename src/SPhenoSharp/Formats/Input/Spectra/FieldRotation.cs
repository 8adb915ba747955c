using System.Numerics;
using SPhenoSharp.Model;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Formats;

/// <summary>
/// The way from the fields of a file to the super-CKM basis. The accord asks for that basis, but programs made by
/// SARAH write theirs, with full Yukawa matrices that have the right-handed field as the row.
/// </summary>
internal sealed class FieldRotation
{
    private readonly (Triple Values, FlavourMatrix Right, FlavourMatrix Left)?[] sectors =
        new (Triple, FlavourMatrix, FlavourMatrix)?[3];

    public FieldRotation(SlhaDocument document, InputLog log)
    {
        // The scale of the mixing blocks is not known yet. The last blocks are those that go with the masses.
        for (int key = 11; key <= 13; key++)
        {
            string name = $"Y{SoftKeys.Letter(key)}";
            NumberBlock real = Last(name), imaginary = Last("IM" + name);
            var y = FlavourMatrix.Of((i, j) => new(real.Value(i + 1, j + 1) ?? 0, imaginary.Value(i + 1, j + 1) ?? 0));
            if (y.Size < 10 && real.Entries.Any(e => e.Key != e.Column && Math.Abs(e.Value) > 1e-10))
            {
                sectors[(int)SoftKeys.Kind(key)] = y.SingularValues();
            }
        }

        NumberBlock Last(string name) => new(document.Named(name).TakeLast(1), name, 2, log);
    }

    /// <summary>The CKM matrix, if the Yukawa matrices of the file hold it.</summary>
    public FlavourMatrix? Ckm => (Yukawas(FermionKind.Up) ?? Yukawas(FermionKind.Down)) is null
        ? null
        : Left(FermionKind.Up) * Left(FermionKind.Down).Adjoint;

    /// <summary>The Yukawa couplings, if the file has a full matrix of them.</summary>
    public Triple? Yukawas(FermionKind kind) => Sector(kind)?.Values;

    public FlavourMatrix Left(FermionKind kind) => Sector(kind)?.Left ?? FlavourMatrix.Identity;

    public FlavourMatrix Right(FermionKind kind) => Sector(kind)?.Right ?? FlavourMatrix.Identity;

    /// <summary>A row of a sfermion mixing matrix in the new basis.</summary>
    public Complex[] Apply(FermionKind kind, Complex[] row) => Sector(kind) is not { } sector ? row :
    [
        .. row.Select((_, j) => Enumerable.Range(0, 3).Aggregate(
            Complex.Zero, (sum, k) => sum + row[j - j % 3 + k] * (j < 3 ? sector.Left : sector.Right)[j % 3, k].Conj)),
    ];

    // The sneutrinos go with the charged leptons.
    private (Triple Values, FlavourMatrix Right, FlavourMatrix Left)? Sector(FermionKind kind) =>
        sectors[Math.Min((int)kind, (int)FermionKind.Lepton)];
}
