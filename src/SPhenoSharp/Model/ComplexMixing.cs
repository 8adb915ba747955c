using System.Numerics;
using SPhenoSharp.Numerics;

namespace SPhenoSharp.Model;

/// <summary>The mixing of a point with phases or generation mixing, whose masses are all positive.</summary>
internal sealed class ComplexMixing
{
    /// <summary>The gluino's mixing matrix, of one entry: M₃ = |M₃| Gluino².</summary>
    public Complex Gluino = 1;

    public Matrix4<Complex> N;

    public Matrix2<Complex> U, V;

    /// <summary>By the flavour of the states, and the generation of the left and the right field.</summary>
    public Twelve<Three<Matrix2<Complex>>> Sfermions;

    /// <summary>False if each sfermion is known to have the fields of one generation only.</summary>
    public bool SfermionsMix;

    /// <summary>
    /// Rows and columns h, H, G⁰ and A: the neutral Higgs bosons in terms of those that the real mixing matrices give.
    /// </summary>
    public Matrix4 Higgs = Matrix4.Identity;
}
