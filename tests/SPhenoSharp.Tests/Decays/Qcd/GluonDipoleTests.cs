using SPhenoSharp.Decays;
using SPhenoSharp.Decays.Qcd;
using SPhenoSharp.Loops;
using static SPhenoSharp.Decays.Qcd.GluonDipoles;
using static SPhenoSharp.Numerics.Constants;
using static SPhenoSharp.Tests.Loops.ThreePointTests;

namespace SPhenoSharp.Tests.Decays.Qcd;

/// <summary>Textbook results, in units of C_F α_s / (4π). The scale is the parent's mass, which is one.</summary>
public class GluonDipoleTests
{
    private const double Light = 1e-4;

    /// <summary>17 with the MS-bar Yukawa coupling, whose square is larger by 2 than the DR-bar one's.</summary>
    [Fact]
    public void A_Higgs_boson_decays_to_light_quarks_with_the_known_correction() =>
        Fermions(Kinematics(Light, Light, 1), 0, 1, new YukawaVertex<double>(new(1, 1), Light, Light, 1))
            .Should().BeApproximately(17 + 2, 1e-3);

    /// <summary>As t → W b for a light W. The pole mass squared is larger by 10 than the DR-bar one.</summary>
    [Fact]
    public void The_top_decays_to_a_Goldstone_boson_with_the_known_correction() =>
        Fermions(Kinematics(1, Light, Light), 0, 1, new YukawaVertex<double>(new(0, 1), 1, Light, Light))
            .Should().BeApproximately(5 - 4 * PiSquared / 3 + 10, 1e-3);

    /// <summary>Schwinger's 1 + 3 α / π.</summary>
    [Fact]
    public void A_vector_decays_to_light_scalars_with_the_known_correction() =>
        ScalarsWithVector(Kinematics(Light, Light, 1), 0, 1).Should().BeApproximately(12, 1e-3);

    [Fact]
    public void Slow_products_attract_each_other_with_the_Coulomb_term()
    {
        const double Velocity = 1e-3;
        double mass = 0.5 * Math.Sqrt(1 - Velocity * Velocity), coulomb = 2 * PiSquared / Velocity;
        DecayKinematics k = Kinematics(mass, mass, 1);
        ScalarsWithScalar(k, 0, 1).ShouldBeNear(coulomb, 2e-3);
        FermionAndScalar(k, 0, 1, new YukawaVertex<double>(new(1, 0), mass, 1, mass)).ShouldBeNear(coulomb, 2e-3);
    }

    [Theory]
    [InlineData(0.1, 0.5)]
    [InlineData(0.7, 0.02)]
    public void The_integrals_of_hard_gluons_are_those_over_the_Dalitz_plot(double a, double b)
    {
        // N₁ fixes the mass of leg 1 with the gluon. In their rest frame, N₂ is linear in the cosine of an angle.
        double Integral(Func<double, double, double> f) => Integrate(
            s =>
            {
                double n1 = a * a - s, centre = n1 * (1 - s - b * b) / (2 * s);
                double half = -n1 * TwoBody.RootKallen(1, Math.Sqrt(s), b) / (2 * s);
                return Integrate(n2 => f(n1, n2), centre + half, centre - half);
            },
            Square(1 - b),
            a * a) / TwoBody.RootKallen(1, a, b);
        DecayKinematics k = Kinematics(1, a, b);
        k.Volume.ShouldBeNear(Integral((_, _) => 1), 1e-6);
        k.Ratio(2, 1).ShouldBeNear(Integral((n1, n2) => n2 / n1), 1e-6);
        k.Ratio(0, 2).ShouldBeNear(Integral((n1, n2) => -(n1 + n2) / n2), 1e-6);
        k.Ratio(1, 0).ShouldBeNear(Integral((n1, n2) => -n1 / (n1 + n2)), 1e-6);
    }

    private static DecayKinematics Kinematics(double a, double b, double c) =>
        new(a, b, c, 1, LoopMass.FromSquare(1e-10, 1));
}
