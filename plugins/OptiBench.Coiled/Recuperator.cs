namespace OptiBench.Coiled;

/// <summary>Both streams, solved along the tube for enthalpy and pressure.</summary>
internal sealed class Recuperator
{
    private const string Mach = "velocity over the isothermal speed of sound";
    private const string StepTransferUnits = "NTU of one step";
    private const string WallMargin = "wall margin to the fluid's limit";
    private const string Conduction = "axial conductance over the smaller capacity rate";
    private const string Hottest = "temperature of the metal";

    // Of the inlet temperature difference, and of the pressure. Films change so slowly with the state that they may rest sooner.
    private const double Tolerance = 1e-6;
    private const double FilmTolerance = 2e-4;
    private const int UndampedPasses = 12;
    private const int MostPasses = 150;

    private readonly CoilDesign design;
    private readonly Winding winding;
    private readonly Casing casing;
    private readonly double wallResistance, axialConductance;
    private readonly double[] conductances;
    private double axialShare;

    /// <summary>With a cold end, the cold stream is the hot one after its throttle, and its pressure is the outlet's.</summary>
    public Recuperator(CoilDesign design, StreamInlet hot, StreamInlet cold, ColdEnd? coldEnd = null)
    {
        this.design = design;
        winding = new Winding(design);
        Hot = new TubePassage(design, winding, hot, coldEnd is null ? "hot" : "supply");
        Cold = new AnnulusPassage(design, winding, cold, coldEnd is null ? "cold" : "return") { IsHeldAtOutlet = coldEnd is not null };
        casing = new Casing(design, winding, cold.Pressure);
        wallResistance = Math.Log(design.TubeDiameter / winding.Tube.Bore) / (2 * Math.PI * design.WallConductivity * winding.Tubes * design.TubeLength);
        axialConductance = design.AxialConduction ? casing.AxialConductance : 0;
        conductances = new double[design.Steps + 1];
        Solve(coldEnd);
    }

    public static Correlation Method { get; } = new("the march", "Steady counterflow on real-fluid enthalpy and pressure, with no heat from the surroundings", CorrelationStatus.Assumption)
    {
        Ranges =
        [
            new(Mach, 0, 0.35),
            new(StepTransferUnits, 0, 1),
            new(WallMargin, 0, double.PositiveInfinity, Units.TemperatureDifference),
            new(Conduction, 0, 0.1),
            new(Hottest, 0, 423.15, "K"),
        ],
        Note = "Kinetic energy is left out of the enthalpy. Metals conduct as at room temperature. Raise steps when the NTU of one step is too great.",
    };

    public static IReadOnlyList<Correlation> Sources { get; } =
    [
        AnnularCoil.Factors, AnnularCoil.Film, TubeBank.HeatTransfer, TubeBank.Cylinder, InLineLoss.Source, HelicalCoil.HeatTransfer, HelicalCoil.Friction,
        AnnulusPassage.Finned, Fins.Efficiency, Winding.Layout, Method, .. Pricing.Sources,
    ];

    public TubePassage Hot { get; }

    public AnnulusPassage Cold { get; }

    public double Duty { get; private set; }

    public CoilRating Rate(Validity validity)
    {
        winding.Check(validity);
        validity.RequireAtLeast("design pressure for the difference between the streams", design.DesignPressure, Hot.Inlet.Pressure - Cold.Inlet.Pressure, Units.PressureDifference);
        Hot.Check(validity);
        Cold.Check(validity);
        CheckMethod(validity);

        var most = Math.Min(
            Hot.Inlet.MassFlow * (Hot.InletEnthalpy - Hot.OutletEnthalpyAt(Cold.Stations[^1].Temperature)),
            Cold.Inlet.MassFlow * (Cold.OutletEnthalpyAt(Hot.Inlet.InletTemperature) - Cold.InletEnthalpy));
        return new CoilRating(design.Rating(Duty, Hot.HydraulicPower + Cold.HydraulicPower, casing.Hardware, validity))
        {
            OverallCoefficient = (conductances.Sum() - (conductances[0] + conductances[^1]) / 2) / (design.Steps * winding.Area),
            Effectiveness = Duty < most ? Duty / most : 1,
            PressureLoss = 2 - Hot.OutletPressure / Hot.InletPressure - Cold.OutletPressure / Cold.InletPressure,
            Tubes = winding.Tubes,
            Length = winding.Length,
            CasingBore = winding.CasingBore,
            MandrelDiameter = winding.MandrelDiameter,
            DiameterOverLength = winding.MeanDiameter / winding.Length,
            EntryLength = Cold.EntryLength,
            AnnularCoilShare = Cold.Mean(Cold.AnnularShare),
            SurfaceEfficiency = Cold.Mean(station => station.Film.SurfaceEfficiency),
            AxialConductionShare = axialShare,
        };
    }

    private void Solve(ColdEnd? coldEnd)
    {
        var sweep = new CounterflowSweep(Hot, Cold);
        var taken = new double[conductances.Length];
        double span = Math.Max(1, Hot.Inlet.InletTemperature - Cold.Inlet.InletTemperature), change = 1;
        for (var pass = 0; change > Tolerance; pass++)
        {
            if (change > FilmTolerance)
            {
                Hot.UpdateFilms();
                Cold.UpdateFilms();
            }

            // The first pass has no temperatures yet from which to take densities.
            change = pass == 0 ? 1 : Math.Max(Hot.UpdatePressures(), Cold.UpdatePressures());
            RequireFlow(Hot, isFinal: pass == MostPasses || (pass > 3 && Hot.IsChoked));
            RequireFlow(Cold, isFinal: pass == MostPasses || (pass > 3 && Cold.IsChoked));
            if (pass == MostPasses)
                throw new DesignFailedException("the march does not settle: the properties change too sharply for this number of steps");

            coldEnd?.Evaporate(Cold);
            UpdateConductances();
            sweep.Eliminate(conductances);
            taken[^1] = coldEnd?.Superheat(Hot, Cold, sweep) ?? 0;
            sweep.Substitute(taken);
            Duty = taken[0] - taken[^1];
            if (!double.IsFinite(Duty))
                throw new DesignFailedException("the march does not settle: the exchanger is too long for this number of steps");
            change = Math.Max(change, Move(taken, pass < UndampedPasses ? 1 : 0.5) / span);
        }

        // A damped pass stops short of the enthalpies that balance.
        Move(taken, 1);
        RequireFlow(Hot, isFinal: true);
        RequireFlow(Cold, isFinal: true);
        Hot.RequireSinglePhase();
        Cold.RequireSinglePhase();
        if (Duty < 0)
            throw new DesignFailedException("heat would flow backwards: the pressure drops change the temperatures by more than the inlets differ");
    }

    private double Move(double[] taken, double share)
    {
        var moved = 0.0;
        for (var i = 0; i < taken.Length; i++)
        {
            var hot = Hot.InletEnthalpy - (taken[0] - taken[i]) / Hot.Inlet.MassFlow;
            var cold = Cold.InletEnthalpy + taken[i] / Cold.Inlet.MassFlow;
            moved = Math.Max(moved, Hot.MoveTo(i, double.Lerp(Hot.Stations[i].Enthalpy, hot, share)));
            moved = Math.Max(moved, Cold.MoveTo(i, double.Lerp(Cold.Stations[i].Enthalpy, cold, share)));
        }

        return moved;
    }

    private void UpdateConductances()
    {
        axialShare = 0;
        for (var i = 0; i < conductances.Length; i++)
        {
            // At a high NTU, a conductance K along the metal acts as a resistance K/(C_hot C_cold) between the streams.
            // The second term of the divisor makes balanced streams tend to an effectiveness of 1/2 when K is very large.
            double hot = Hot.CapacityRate(i), cold = Cold.CapacityRate(i);
            var axial = axialConductance / (hot * cold + axialConductance * Math.Max(hot, cold));
            conductances[i] = 1 / (Hot.Resistance(i) + wallResistance + Cold.Resistance(i) + axial);
            axialShare += axial * conductances[i] / conductances.Length;
        }
    }

    private static void RequireFlow(Passage passage, bool isFinal)
    {
        if (isFinal && (passage.IsChoked || passage.GreatestMach() >= 1))
            throw new DesignFailedException($"the {passage.Name} stream cannot pass: it would choke, or lose its whole pressure");
    }

    private void CheckMethod(Validity validity)
    {
        double hotMargin = double.PositiveInfinity, coldMargin = hotMargin, leastCapacity = hotMargin, transferUnits = 0;
        for (var i = 0; i < conductances.Length; i++)
        {
            Station hot = Hot.Stations[i], cold = Cold.Stations[i];
            var heat = conductances[i] * (hot.Temperature - cold.Temperature);
            hotMargin = Math.Min(hotMargin, hot.Temperature - heat / (hot.Film.Coefficient * Hot.Surface) - hot.Range.Temperatures.Min);
            coldMargin = Math.Min(coldMargin, cold.Range.Temperatures.Max - cold.Temperature - heat / (cold.Film.Coefficient * cold.Film.SurfaceEfficiency * Cold.Surface));
            var capacity = Math.Min(Hot.CapacityRate(i), Cold.CapacityRate(i));
            leastCapacity = Math.Min(leastCapacity, capacity);
            transferUnits = Math.Max(transferUnits, conductances[i] / (capacity * design.Steps));
        }

        validity.Check(Method, Mach, Hot.GreatestMach(), Hot.Name);
        validity.Check(Method, Mach, Cold.GreatestMach(), Cold.Name);
        validity.Check(Method, WallMargin, hotMargin, Hot.Name);
        validity.Check(Method, WallMargin, coldMargin, Cold.Name);
        validity.Check(Method, StepTransferUnits, transferUnits);
        validity.Check(Method, Conduction, axialConductance / leastCapacity);
        validity.Check(Method, Hottest, Hot.Inlet.InletTemperature);
    }
}
