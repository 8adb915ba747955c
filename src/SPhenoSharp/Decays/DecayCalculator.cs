using System.Numerics;
using SPhenoSharp.Decays.FourBody;
using SPhenoSharp.Decays.Hadrons;
using SPhenoSharp.Decays.Higgs;
using SPhenoSharp.Decays.ThreeBody;
using SPhenoSharp.Model;
using SPhenoSharp.Solver;

namespace SPhenoSharp.Decays;

/// <summary>
/// The decays of the sparticles, the Higgs bosons, the top quark, the W and the Z for one spectrum. Each table is
/// computed when it is first asked for. Threads may share a calculator.
/// </summary>
public sealed class DecayCalculator
{
    private readonly Spectrum spectrum;
    private readonly DecayContext context;
    private readonly Dictionary<int, DecayTable> tables = [];

    /// <summary>Prepares the decays of a spectrum, and computes none yet.</summary>
    /// <exception cref="ArgumentException">An option is outside its range.</exception>
    public DecayCalculator(Spectrum spectrum, DecayOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(spectrum);
        options ??= new DecayOptions();
        options.Validate();
        this.spectrum = spectrum;
        context = spectrum.Basis.Beyond is null
            ? new DecayContext<double>(spectrum, options)
            : new DecayContext<Complex>(spectrum, options);
    }

    /// <summary>The couplings of the neutral Higgs bosons relative to the Standard Model's.</summary>
    internal HiggsCouplings HiggsCouplings => new(context);

    /// <summary>The particles that have a table, in the order of SPheno's output.</summary>
    internal static ReadOnlySpan<int> Particles =>
    [
        Pdg.Z, Pdg.W,
        2000011, 1000011, 2000013, 1000013, Pdg.Stau1, 2000015, 1000012, 1000014, 1000016,
        2000001, 1000001, 2000003, 1000003, 1000005, 2000005, 2000002, 1000002, 2000004, 1000004, Pdg.Stop1, Pdg.Stop2,
        Pdg.Chargino1, Pdg.Chargino2, Pdg.Neutralino1, Pdg.Neutralino2, Pdg.Neutralino3, Pdg.Neutralino4, Pdg.Gluino,
        Pdg.LightHiggs, Pdg.HeavyHiggs, Pdg.Pseudoscalar, Pdg.ChargedHiggs, Pdg.Top,
    ];

    /// <summary>The table for a PDG code; a negative code gives the antiparticle's.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The particle is not one of those in <see cref="All"/>.</exception>
    public DecayTable Of(int code)
    {
        if (!HasTable(code))
        {
            throw new ArgumentOutOfRangeException(nameof(code), code, "There is no decay table for this particle.");
        }

        lock (tables)
        {
            if (!tables.TryGetValue(code, out DecayTable? table))
            {
                int own = spectrum.Inside(Math.Abs(code));
                ChannelList channels = context is DecayContext<double> real
                    ? Corrected(real, own)
                    : Corrected((DecayContext<Complex>)context, own);
                tables[code] = table = new DecayTable(code, Shown(channels), context.WarningsAbout(own));
            }

            return table;
        }
    }

    /// <summary>The tables of the Z, the W, all sparticles but the gravitino, the Higgs bosons and the top.</summary>
    public IReadOnlyList<DecayTable> All()
    {
        var all = new DecayTable[Particles.Length];
        for (int i = 0; i < all.Length; i++)
        {
            all[i] = Of(Particles[i]);
        }

        return all;
    }

    /// <summary>The warnings of the tables computed so far, in the order of <see cref="Particles"/>.</summary>
    internal List<Warning> WarningsSoFar()
    {
        List<Warning> found = [];
        lock (tables)
        {
            foreach (int code in Particles)
            {
                if (tables.TryGetValue(code, out DecayTable? table) || tables.TryGetValue(-code, out table))
                {
                    found.AddRange(table.Warnings);
                }
            }
        }

        return found;
    }

    /// <summary>Whether <see cref="Of"/> takes this code.</summary>
    internal static bool HasTable(int code) =>
        Particles.Contains(code) || (Particles.Contains(-code) && Channel.Antiparticle(-code) == code);

    /// <summary>The channels with the codes that users see.</summary>
    private ChannelList Shown(ChannelList channels)
    {
        if (spectrum == context.Spectrum)
        {
            return channels;
        }

        var shown = new ChannelList();
        foreach (Channel c in channels.Items)
        {
            shown.Add(new Channel(
                c.Width,
                spectrum.Shown(c.First),
                spectrum.Shown(c.Second),
                spectrum.Shown(c.Third),
                spectrum.Shown(c.Fourth),
                spectrum.Shown(c.Fifth)));
        }

        return shown;
    }

    private static ChannelList Corrected<T>(DecayContext<T> context, int code)
        where T : unmanaged, INumberBase<T>
    {
        ChannelList channels = Channels(context, code);
        return context.Qcd?.Correct(code, channels) ?? channels;
    }

    private static ChannelList Channels<T>(DecayContext<T> context, int code)
        where T : unmanaged, INumberBase<T>
    {
        ChannelList direct = context.DirectChannels(code);
        if (code <= Pdg.ChargedHiggs)
        {
            return direct;
        }

        ChannelList list = direct.Copy();
        double widthOverMass = direct.Width / context.Spectrum.Mass(code);
        bool forced = context.Options.ForceThreeBody || widthOverMass < context.Options.WidthToMassRatio;

        // Rare kinds of decay count only where little else is open.
        double narrow = Threshold.Fade(widthOverMass, 1e-5, 1e-4);
        if (Pdg.IsSfermion(code))
        {
            AddSfermion(list, context, Flavour.FromCode(code % 100), code / 1000000 - 1, narrow);
        }
        else
        {
            AddIno(list, context, Ino.FromCode(code), narrow, forced);
        }

        if (narrow > 0)
        {
            GenerationChange.Add(list, context, code, narrow);
            new FourBodyDecays<T>(list, context, code, narrow).Add();
            SleptonAndGluino<T>.Add(list, context, code, narrow);
            new MissingModes<T>(context, code).Check(list);
        }

        return list;
    }

    private static void AddSfermion<T>(ChannelList list, DecayContext<T> context, Flavour f, int state, double narrow)
        where T : unmanaged, INumberBase<T>
    {
        new SfermionThreeBody<T>(context, f, state).AddTo(list, narrow);
        StopBottomBoson<T>.AddStop(list, context, f, state, narrow);
    }

    private static void AddIno<T>(ChannelList list, DecayContext<T> context, Ino ino, double narrow, bool forced)
        where T : unmanaged, INumberBase<T>
    {
        RadiativeDecays.Add(list, context, ino);
        InoToHadrons.Add(list, context, ino);
        new InoThreeBody<T>(context, ino, forced).AddTo(list);
        StopBottomBoson<T>.AddIno(list, context, ino, narrow, forced);
    }
}
