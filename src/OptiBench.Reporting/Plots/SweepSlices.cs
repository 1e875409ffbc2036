namespace OptiBench.Reporting;

/// <summary>What is drawn of one candidate's sweep: slices through the middle of a grid, or a sample of a Latin hypercube.</summary>
internal sealed class SweepSlices
{
    private const int MostCurves = 7;
    private const int MostSampled = 20_000;
    private const int MostDrawnLevels = 200;

    private readonly List<(double[] Design, Evaluation Result)> kept = [];
    private readonly double[][] levels;
    private readonly int stride;
    private int seen;

    public SweepSlices(Candidate candidate, SweepSettings settings)
    {
        (Candidate, IsGrid) = (candidate, settings.Method == SweepPlan.Grid);
        stride = 1 + settings.Points!.Value / MostSampled;
        levels = [.. candidate.Variables.Select(variable => Optimization.Designs.Grid([variable], [LevelCount(variable, settings)]).Select(design => design[0]).ToArray())];
        var numeric = Enumerable.Range(0, levels.Length).Where(i => Setting(i).IsNumeric).OrderByDescending(i => levels[i].Length).ToList();
        Curves = Enumerable.Range(0, levels.Length).Where(i => levels.Length > 1 && (numeric.Count == 0 || i != numeric[0]) && (IsGrid || levels[i].Length <= MostCurves))
            .OrderBy(i => levels[i].Length).Cast<int?>().FirstOrDefault();
        Across = [.. (numeric.Count > 0 ? numeric : Enumerable.Range(0, levels.Length)).Where(i => i != Curves || levels[i].Length > MostCurves).Take(3)];
        Map = numeric is [var first, var second, ..] ? (first, second) : null;
    }

    public Candidate Candidate { get; }

    public bool IsGrid { get; }

    /// <summary>The variables that get a panel of their own.</summary>
    public List<int> Across { get; }

    /// <summary>The variable that has one curve for each of its values.</summary>
    public int? Curves { get; }

    /// <summary>The two variables of the heat map.</summary>
    public (int X, int Y)? Map { get; }

    public InputSetting Setting(int variable) => Candidate.Inputs[Candidate.Free[variable]];

    public Measure MeasureOf(int variable) => Candidate.InputMeasures[Candidate.Free[variable]];

    /// <summary>A number in SI, or the place of a choice.</summary>
    public double ValueAt(int variable, double position) => Setting(variable).Free!.ToStored(position, Setting(variable).IsNumeric);

    public string Describe(int variable, double position) => ValueText.ForPeople(Setting(variable).FromStored(ValueAt(variable, position)), MeasureOf(variable));

    public double[] Levels(int variable) => levels[variable];

    public double[] CurveLevels(int variable) => levels[variable].Length <= MostCurves ? levels[variable] : [.. Enumerable.Range(0, 5).Select(i => levels[variable][i * (levels[variable].Length - 1) / 4])];

    public void Add(Evaluation evaluation)
    {
        if (evaluation.Outputs is null)
            return;
        var design = Candidate.DesignOf(evaluation);
        if (IsGrid ? design.Where((value, i) => value != Middle(i)).Count() <= 2 : seen++ % stride == 0)
            kept.Add((design, evaluation));
    }

    /// <summary>The designs in which every variable but these stands at its middle value. For a hypercube, all of them.</summary>
    public List<(double[] Design, Evaluation Result)> Slice(int first, int? second) =>
        kept.FindAll(item => !IsGrid || item.Design.Index().All(value => value.Index == first || value.Index == second || value.Item == Middle(value.Index)));

    public string Caption(int first, int? second) =>
        Candidate.Name + (IsGrid && Enumerable.Range(0, levels.Length).Where(i => i != first && i != second).ToList() is { Count: > 0 } held
            ? held.Count == 1 ? $", at {MeasureOf(held[0]).Name} {Describe(held[0], Middle(held[0]))}" : ", others at mid-range"
            : "");

    private int LevelCount(SearchVariable variable, SweepSettings settings) => variable.Kind == VariableKind.Continuous
        ? IsGrid ? settings.Points!.Value : MostDrawnLevels
        : (int)Math.Min(Optimization.Designs.Levels(variable), IsGrid ? int.MaxValue : MostDrawnLevels);

    private double Middle(int variable) => levels[variable][levels[variable].Length / 2];
}
