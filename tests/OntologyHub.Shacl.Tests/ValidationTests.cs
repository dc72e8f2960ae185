using static OntologyHub.Shacl.Tests.ShaclStore;

namespace OntologyHub.Shacl.Tests;

public sealed class ValidationTests
{
    [Theory]
    [InlineData("sh:class :C", ":c", ":d", "Class")]
    [InlineData("sh:datatype xsd:integer", "1", "'1.5'^^xsd:integer", "Datatype")]
    [InlineData("sh:datatype xsd:date", "'2024-02-29'^^xsd:date", "'2023-02-29'^^xsd:date", "Datatype")]
    [InlineData("sh:datatype xsd:duration", "'P1DT2H'^^xsd:duration", "'PT'^^xsd:duration", "Datatype")]
    [InlineData("sh:datatype xsd:time", "'23:59:00Z'^^xsd:time", "'25:00:00'^^xsd:time", "Datatype")]
    [InlineData("sh:datatype xsd:language", "'ru-RU'^^xsd:language", "'ru\\n'^^xsd:language", "Datatype")]
    [InlineData("sh:datatype rdf:langString", "'a'@ru", "'a'", "Datatype")]
    [InlineData("sh:nodeKind sh:IRIOrLiteral", "1", "[]", "NodeKind")]
    [InlineData("sh:minCount 2", "1, 2", "1", "MinCount")]
    [InlineData("sh:maxCount 1", "1", "1, 01", "MaxCount")]
    [InlineData("sh:minExclusive 1", "1.5", "1.0", "MinExclusive")]
    [InlineData("sh:minInclusive 1", "1.0", "'2'", "MinInclusive")]
    [InlineData("sh:maxExclusive 1", "0", "1", "MaxExclusive")]
    [InlineData("sh:maxInclusive 1", "1e0", "2", "MaxInclusive")]
    [InlineData("sh:minLength 2", "'яя'", "'𝔸'", "MinLength")]
    [InlineData("sh:maxLength 2", "'яя'", "[]", "MaxLength")]
    [InlineData("sh:pattern '^я$' ; sh:flags 'i'", "'Я'", "'я\\n'", "Pattern")]
    [InlineData("sh:languageIn ( 'en' )", "'a'@EN-gb", "'a'@eng", "LanguageIn")]
    [InlineData("sh:uniqueLang true", "'a'@en, 'b'@ru, 'c', 'd'", "'a'@en, 'b'@EN, 'c'@en", "UniqueLang")]
    [InlineData("sh:equals :q", "5", "5, 6", "Equals")]
    [InlineData("sh:disjoint :q", "6", "5", "Disjoint")]
    [InlineData("sh:lessThan :q", "4", "5", "LessThan")]
    [InlineData("sh:lessThanOrEquals :q", "5", "6", "LessThanOrEquals")]
    [InlineData("sh:not [ sh:class :C ]", ":d", ":c", "Not")]
    [InlineData("sh:and ( [ sh:minInclusive 1 ] [ sh:maxInclusive 2 ] )", "2", "3", "And")]
    [InlineData("sh:or ( [ sh:hasValue 1 ] [ sh:hasValue 2 ] )", "2", "3", "Or")]
    [InlineData("sh:xone ( [ sh:minInclusive 1 ] [ sh:minInclusive 2 ] )", "1", "2", "Xone")]
    [InlineData("sh:node [ sh:class :C ]", ":c", ":d", "Node")]
    [InlineData("sh:qualifiedValueShape [ sh:class :C ] ; sh:qualifiedMinCount 1", ":c, :d", ":d", "QualifiedMinCount")]
    [InlineData("sh:qualifiedValueShape [ sh:class :C ] ; sh:qualifiedMaxCount 0", ":d", ":c, :d", "QualifiedMaxCount")]
    [InlineData("sh:closed true", ":d", ":c", "Closed")]
    [InlineData("sh:hasValue 'a'@en", "'a'@EN, 2", "2", "HasValue")]
    [InlineData("sh:in ( 1 :c )", "1", "01", "In")]
    [InlineData("sh:sparql [ sh:select 'SELECT $this ?value { $this $PATH ?value FILTER (?value > 1) }' ]", "1", "2", "SPARQL")]
    public void A_constraint_passes_good_values_and_explains_bad_ones(
        string constraint, string good, string bad, string component)
    {
        var report = Validate(
            $":S sh:targetNode :good, :bad ; sh:path :p ; {constraint} .",
            $":good :p {good} ; :q 5 . :bad :p {bad} ; :q 5 . :c a :Sub . :Sub rdfs:subClassOf :C .");

        var result = Assert.Single(report.Results);
        Assert.Equal(
            (Name("bad"), Sh.Of(component + "ConstraintComponent")), (result.FocusNode, result.SourceConstraintComponent));
        Assert.Equal(["en", "ru"], result.Messages.Select(message => message.Language));
    }

    [Fact]
    public void A_query_that_counts_or_limits_is_run_for_each_focus_node_apart() => Assert.Equal(
        ["a SPARQL \"z\"", "b SPARQL \"y\"", "c SPARQL c"],
        Brief(Validate(
            """
            :S sh:targetNode :a, :b, :c ;
                sh:sparql [ sh:select "SELECT $this ?value { $this :p ?value } ORDER BY DESC(?value) LIMIT 1" ],
                    [ sh:select "SELECT (COUNT(*) AS ?n) { $this :p ?v } HAVING (COUNT(*) = 0)" ] .
            """,
            ":a :p 'x', 'z' . :b :p 'y' .")));

    [Fact]
    public void A_message_takes_the_values_of_its_solution_and_its_parameters()
    {
        var report = Validate(
            """
            :Most a sh:ConstraintComponent ; sh:parameter [ sh:path :most ] ;
                sh:propertyValidator [ sh:message "{$this}: {?sum} > {$most} {?nothing}"@en ; sh:select
                    "SELECT $this (SUM(?v) AS ?sum) { $this $PATH ?v } GROUP BY $this HAVING (SUM(?v) > $most)" ] .
            :S sh:targetSubjectsOf :p ; sh:path :p ; :most 3 .
            """,
            ":a :p 1, 2 . :b :p 1, 4 .");

        Assert.Equal([new Literal("<http://example.org/b>: 5 > 3 {?nothing}", "en")], Assert.Single(report.Results).Messages);
    }

    [Fact]
    public void A_dependency_is_read_but_its_nodes_are_not_in_focus() => Assert.Equal(
        ["mine Class stranger"],
        Brief(Validate(
            ":S sh:targetClass :C ; sh:path :p ; sh:class :C ; sh:minCount 1 .",
            ":own { :mine a :Sub ; :p :theirs, :stranger } :dep { :Sub rdfs:subClassOf :C . :theirs a :C } "
            + ":far { :stranger a :C }",
            new() { Graphs = [Name("own")], Dependencies = [Name("dep")] })));

    [Fact]
    public void A_triple_in_two_graphs_is_one_value() =>
        Assert.True(Validate(":S sh:targetNode :a ; sh:path :p ; sh:maxCount 1 .", ":g { :a :p 1 } :h { :a :p 1 }").Conforms);

    [Fact]
    public void A_short_report_lists_violations_first_and_counts_all()
    {
        var report = Validate(
            """
            :Mild sh:targetNode :a, :b ; sh:class :C ; sh:severity sh:Warning .
            :Slight sh:targetNode :a ; sh:class :C ; sh:severity sh:Info .
            :Grave sh:targetNode :z ; sh:class :C .
            """,
            "",
            new() { MostResults = 1 });

        Assert.Equal((false, 4, 1, 2), (report.Conforms, report.Count, report.Violations, report.Warnings));
        Assert.Equal(["z Class z"], Brief(report));
    }

    [Fact]
    public void A_validation_that_passes_its_time_limit_is_cancelled() =>
        Assert.Throws<Sparql.SparqlLimitException>(() => Validate(
        ":S sh:targetNode :a ; sh:sparql [ sh:select 'SELECT $this { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l "
        + "FILTER (?c + ?f + ?i + ?l < 0) }' ] .",
        $":a :p {string.Join(", ", Enumerable.Range(0, 2000))} .",
        new() { Timeout = TimeSpan.FromMilliseconds(50) }));
}
