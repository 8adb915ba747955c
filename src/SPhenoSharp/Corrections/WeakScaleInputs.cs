using SPhenoSharp.Model;
using SPhenoSharp.Numerics;
using SPhenoSharp.Running;

namespace SPhenoSharp.Corrections;

/// <summary>The measured values brought to m_Z in the MS-bar scheme of QCD and QED.</summary>
internal sealed class WeakScaleInputs
{
    /// <summary>By flavour; the top's is its pole mass.</summary>
    public readonly Twelve<double> Masses;

    public WeakScaleInputs(StandardModelInputs inputs)
    {
        (Inputs, Qcd) = (inputs, new QcdRunning(inputs));
        QcdState atZ = Qcd.At(inputs.ZMass);
        foreach (Flavour f in Flavour.All)
        {
            Masses[f] = Qcd.Mass(f, atZ);
        }

        double top = Math.Log(inputs.TopMass / inputs.ZMass) / Math.PI;
        InverseAlpha = Qcd.InverseAlphaAtZ + 8.0 / 9 * top;
        InverseAlphaS = 1 / inputs.AlphaS + top / 3;
    }

    public StandardModelInputs Inputs { get; }

    public QcdRunning Qcd { get; }

    /// <summary>The CKM matrix of a complex point; null on a real one.</summary>
    public FlavourMatrix? Ckm { get; init; }

    /// <summary>1/α with the top quark.</summary>
    public double InverseAlpha { get; }

    /// <summary>1/α_s with the top quark.</summary>
    public double InverseAlphaS { get; }
}
