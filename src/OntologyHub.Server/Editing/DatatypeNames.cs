using OntologyHub.Server.Pages;

namespace OntologyHub.Server.Editing;

internal static class DatatypeNames
{
    /// <summary>What to type, for one who has never heard of XML Schema.</summary>
    public static string Of(Words words, IEnumerable<Iri> datatypes) => string.Join("; ", datatypes.Select(datatype =>
        datatype.Value.Replace(Xsd.Namespace, "xsd:", StringComparison.Ordinal) switch
        {
            "xsd:string" => words["text"],
            "xsd:integer" or "xsd:int" or "xsd:long" => words["a whole number"],
            "xsd:nonNegativeInteger" => words["a whole number from 0"],
            "xsd:positiveInteger" => words["a whole number from 1"],
            "xsd:decimal" or "xsd:double" or "xsd:float" => words["a number, as 0.25"],
            "xsd:gYear" => words["a year, as 2024"],
            "xsd:gYearMonth" => words["a month, as 2024-05"],
            "xsd:date" => words["a day, as 2024-05-31"],
            "xsd:dateTime" => words["a time, as 2024-05-31T14:30:00"],
            "xsd:duration" => words["a duration, as PT1H30M"],
            var other => other,
        }).Distinct());
}
