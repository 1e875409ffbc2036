using System.Reflection;
using BenchmarkDotNet.Attributes;

namespace OptiBench.Benchmarks;

/// <summary>One rating of each exchanger through the contract, with real fluid properties, at its defaults.</summary>
[MemoryDiagnoser]
public class RatingBenchmarks
{
    private static readonly Dictionary<string, Model> Models = Directory.GetFiles(AppContext.BaseDirectory, "OptiBench.*.dll")
        .SelectMany(path => Assembly.Load(Path.GetFileNameWithoutExtension(path)).GetExportedTypes())
        .Where(type => type.IsSubclassOf(typeof(Model)) && type.IsDefined(typeof(ModelAttribute)))
        .Select(type => (Model)Activator.CreateInstance(type)!)
        .Where(model => model.Info.Outputs.Any(output => output.Name == "duty"))
        .ToDictionary(model => model.Info.Name);

    private Model? model;
    private InputValue[] defaults = [], inputs = [];
    private double[] outputs = [];

    public static IEnumerable<string> Names => Models.Keys.Order();

    [ParamsSource(nameof(Names))]
    public string Exchanger { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        model = Models[Exchanger];
        defaults = [.. model.Info.Inputs.Select(input => input.Default)];
        inputs = new InputValue[defaults.Length];
        outputs = new double[model.Info.Outputs.Count];
    }

    [Benchmark]
    public double Rate()
    {
        defaults.CopyTo(inputs, 0);
        model!.CompleteInputs(inputs);
        model.Evaluate(inputs, outputs, new Validity());
        return outputs[0];
    }
}
