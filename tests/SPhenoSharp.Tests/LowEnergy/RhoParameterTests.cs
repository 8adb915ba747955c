using SPhenoSharp.LowEnergy;
using SPhenoSharp.Model;
using SPhenoSharp.Tests.Production;
using static SPhenoSharp.Numerics.Constants;

namespace SPhenoSharp.Tests.LowEnergy;

public class RhoParameterTests
{
    private static double FermiConstant => TreeSpectra.StandardModel.FermiConstant;

    /// <summary>Expected values are from mpmath at 80 digits.</summary>
    [Theory]
    [InlineData(1, 0, 1)]
    [InlineData(2, 1, 0.227411277760219)]
    [InlineData(1, 1.0009765625, 3.1773630926328e-07)]
    [InlineData(5, 5, 0)]
    public void Veltmans_function(double x, double y, double expected) =>
        RhoParameter.Splitting(x, y).Should().BeApproximately(expected, 1e-12 * expected);

    [Fact]
    public void The_fermion_loop_gives_the_top_quarks_known_term()
    {
        double z = RhoParameter.FermionLoop(new Chiral(0.5 - 0.154, -0.154), 175, 175);
        double w = RhoParameter.FermionLoop(new Chiral(InverseSqrt2, 0), 175, 0);
        (4 * (z - w)).Should().BeApproximately(175 * 175, 1e-8);
    }

    /// <summary>Unmixed heavy stops at tan β = 1 give m_t⁴ / (16 π² v² m²).</summary>
    [Fact]
    public void Heavy_stops_give_their_dimension_six_term()
    {
        RunningParameters p = TreeSpectra.Parameters(2e4, 1);
        p = p with { Mu = 0, Soft = SoftTerms.Universal(2e4, 2e4, 0) };
        double expected = LoopFactor * Square(160 * 160 / (TreeSpectra.Vev * 2e4));
        RhoParameter.Sfermions(TreeMasses.Compute(p), FermiConstant)
            .Should().BeApproximately(expected, 1e-3 * expected);
    }

    [Fact]
    public void Custodial_symmetry_leaves_nothing()
    {
        RunningParameters p = TreeSpectra.Parameters(150, 1);
        p = p with { Mu = -90, Couplings = p.Couplings with { G1 = 0 } };
        RhoParameter.CharginosAndNeutralinos(p).Should().BeApproximately(0, 1e-15);
    }

    /// <summary>With the Standard Model's part added back, h and H must be interchangeable.</summary>
    [Fact]
    public void The_Higgs_part_depends_on_the_reference_mass_as_the_Standard_Model_does()
    {
        MassBasis basis = TreeMasses.Compute(TreeSpectra.Parameters(110, 3));
        MassBasis swapped = TreeMasses.Compute(TreeSpectra.Parameters(110, 3));
        double light = basis.NeutralHiggsMass2[0], heavy = basis.NeutralHiggsMass2[1];
        (swapped.NeutralHiggsMass2[0], swapped.NeutralHiggsMass2[1]) = (heavy, light);
        swapped.SetHiggsAngles(basis.Alpha + Math.PI / 2, 3);
        (RhoParameter.HiggsBosons(basis, FermiConstant) + StandardHiggs(light))
            .Should().BeApproximately(RhoParameter.HiggsBosons(swapped, FermiConstant) + StandardHiggs(heavy), 1e-15);

        double StandardHiggs(double h) => 3 * Sqrt2 * LoopFactor * FermiConstant
            * (Term(h, Square(basis.WMass)) - Term(h, Square(basis.ZMass)));

        static double Term(double h, double v) => v * h * Math.Log(h / v) / (h - v);
    }
}
