using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using OptiBench.Cli;

// The empty builder reads no configuration from the working folder, and starts fastest.
var builder = Host.CreateEmptyApplicationBuilder(new HostApplicationBuilderSettings { ContentRootPath = AppContext.BaseDirectory });
builder.Services
    .AddSingleton<Terminal>()
    .AddSingleton<Interruption>()
    .AddSingleton<PluginHost>()
    .AddSingleton<Runner>()
    .AddSingleton<ICommandGroup, RunCommands>()
    .AddSingleton<ICommandGroup, RateCommand>()
    .AddSingleton<ICommandGroup, CatalogCommands>()
    .AddSingleton<ICommandGroup, StoreCommands>()
    .AddSingleton<ICommandGroup, ShowCommand>()
    .AddSingleton<ICommandGroup, AnalysisCommands>()
    .AddSingleton<ICommandGroup, FitCommand>()
    .AddSingleton<ICommandGroup, NewCommand>()
    .AddSingleton<ICommandGroup, CheckCommand>()
    .AddSingleton<ICommandGroup, WorkerCommands>()
    .AddSingleton<CommandLine>();
using var host = builder.Build();
return host.Services.GetRequiredService<CommandLine>().Run(args);
