using System.Globalization;
using OntologyHub.Cli.Commands;

// Scripts read our numbers and dates, so they are the same in every locale.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

var root = new RootCommand("OntologyHub: a triple store, SPARQL endpoint and linked data server. Each option can also be set by "
    + "a variable: ONTOHUB_BASE_IRI for --base-iri, and so on.")
{
    ServeCommand.Create(),
    ImportCommand.Create(),
    ExportCommand.Create(),
    QueryCommand.Create(),
    UpdateCommand.Create(),
    ValidateCommand.Create(),
    CheckCommand.Create(),
    SearchCommand.Create(),
    UdcCommand.Create(),
    MapCommand.Create(),
    GuardCommand.Create(),
    GraphCommands.CreateList(),
    GraphCommands.CreateDrop(),
    ConceptCommands.Create(),
    EditionCommands.Create(),
    HistoryCommands.CreateHistory(),
    DiffCommand.Create(),
    HistoryCommands.CreateRevert(),
    UserCommands.Create(),
    TokenCommands.Create(),
};
StoreAccess.AddOptions(root);
return await CommandLine.RunAsync(root, args);
